"""Arches on two and on three hinges: H line, thrust line, influence areas and envelopes (Brabandt 1910)."""

from constructions.arches.pinned import wording
from constructions.arches.pinned.arch import PinnedArch
from constructions.arches.pinned.bracing import Bracing
from constructions.arches.pinned.girder import Girder, form_of
from constructions.arches.pinned.h_line import ByElasticWeights, ByStatics, Chord
from constructions.arches.pinned.plate_ends import PlateEnds
from constructions.arches.pinned.problem import (
    THREE_HINGED_STARTER,
    TWO_HINGED_STARTER,
    PinnedProblem,
    ThreeHingedProblem,
    Tie,
    TwoHingedProblem,
    check_needs,
)
from constructions.arches.pinned.reporting import report
from constructions.arches.pinned.thrust_line import PinnedLoadCase
from constructions.arches.pinned.traffic import LiveLoads, SimilarArch
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.construction import Construction
from graphic_statics.live_loads.loading import SHARES
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: PinnedProblem) -> None:
    pinned = load_arch(c, problem)
    if pinned.live and problem.girder:
        pinned.plate_ends = _end_plates(c, PlateEnds(Girder(problem.girder), pinned.live, pinned.sections))
    if pinned.live and problem.similar_span:
        with c.stage(wording.SIMILAR):
            pinned.similar = SimilarArch(pinned.live, problem.similar_span)
            pinned.similar.load(pinned.sections, pinned.kinds)
    report(pinned)
    c.defer(lambda: _draw(pinned))


def load_arch(c: Construction, problem: PinnedProblem) -> PinnedArch:
    """As far as the forces on its hinges, which is what an abutment needs."""
    form = form_of(problem)
    check_needs(problem, form.count)
    chord = Chord(Arch(c, form))
    if isinstance(problem, TwoHingedProblem):
        loaded = _on_two_hinges(c, chord, problem.tie)
    else:
        loaded = _on_three_hinges(c, chord)
    if not chord.arch.has_only_vertical_loads:
        with c.stage(wording.SIDEWAYS):
            loaded.add_horizontal_loads()
    loaded.draw_thrust_line()

    pinned = PinnedArch(problem, loaded)
    c.plan(*wording.OF_AREAS, SHARES)
    if problem.live:
        pinned.live = LiveLoads(loaded, problem.live)
        c.plan(pinned.live.stage, wording.BRAKING)
    c.plan(wording.SHEARS, wording.CORE_MOMENTS, wording.ENVELOPES)
    if problem.bracing:
        pinned.bracing = Bracing(c, problem.bracing)
        with c.stage(wording.TRANSVERSE_FORCE):
            pinned.bracing.add_forces(pinned.live)
        with c.stage(wording.RESOLVE):
            pinned.bracing.resolve()
    return pinned


def _on_three_hinges(c: Construction, chord: Chord) -> PinnedLoadCase:
    h_line = ByStatics(chord)
    with c.stage(wording.TRIANGLE):
        h_line.set_up_triangle()

    loaded = PinnedLoadCase(h_line)
    with c.stage(wording.TRIAL):
        loaded.hang_trial_funicular()
    with c.stage(wording.TWO_CLOSINGS):
        loaded.close_trial_funicular()
    with c.stage(wording.POLE_OF_THREE):
        loaded.find_pole_from_three_hinges()
    return loaded


def _on_two_hinges(c: Construction, chord: Chord, tie: Tie | None) -> PinnedLoadCase:
    h_line = ByElasticWeights(chord, tie)
    with c.stage(wording.WEIGHTS):
        h_line.share_out_weights()
    with c.stage(wording.STRETCH):
        h_line.find_stretches()
    with c.stage(wording.DEFLECTIONS):
        h_line.hang_weights()
    with c.stage(wording.SPREAD):
        h_line.turn_weights_along_chord()
    with c.stage(wording.DIVIDE):
        h_line.divide_by_spread()

    loaded = PinnedLoadCase(h_line)
    with c.stage(wording.TRIAL):
        loaded.hang_trial_funicular()
    with c.stage(wording.ONE_CLOSING):
        loaded.close_trial_funicular()
    with c.stage(wording.THRUST):
        loaded.sum_thrust(h_line)
    with c.stage(wording.POLE_OF_TWO):
        loaded.find_pole_at_thrust()
    return loaded


def _end_plates(c: Construction, plates: PlateEnds) -> PlateEnds:
    with c.stage(wording.CAPACITIES):
        plates.lay_off_capacities()
    with c.stage(wording.CROSSINGS):
        plates.cut_capacities()
    with c.stage(wording.PITCH):
        plates.find_pitches()
    return plates


def _draw(pinned: PinnedArch) -> None:
    from constructions.arches.pinned.exercises import declare_exercises
    from constructions.arches.pinned.sheets.choosing import draw_sheets

    declare_exercises(draw_sheets(pinned))


THREE_HINGED = Recipe(
    summary=_("The thrust line through three hinges, with influence areas and load divides"),
    schema=ThreeHingedProblem,
    construct=construct,
    starter=THREE_HINGED_STARTER,
)
TWO_HINGED = Recipe(
    summary=_("The arch on two hinges, tied or not, under railway loads (Brabandt 1910)"),
    schema=TwoHingedProblem,
    construct=construct,
    starter=TWO_HINGED_STARTER,
)
