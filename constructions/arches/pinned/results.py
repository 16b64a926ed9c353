"""An arch on hinges under the names that the abutment knows it by."""

from constructions.arches.pinned.problem import PinnedProblem
from constructions.arches.pinned.recipe import load_arch
from graphic_statics.drafting.construction import Construction


class PinnedArch:
    def __init__(self, c: Construction, problem: PinnedProblem) -> None:
        pinned = load_arch(c, problem)
        self.arch = pinned.arch
        self.chord = pinned.chord
        self.thrust = pinned.h_line
        self.state = pinned.loaded
        self.is_tied = pinned.loaded.is_tied
        self.live = pinned.live
        self.bracing = pinned.bracing
