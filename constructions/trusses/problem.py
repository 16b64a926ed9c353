"""A truss as a problem file gives it."""

import cmath
import math
from itertools import pairwise
from typing import Annotated, Literal, TypeAlias

from msgspec import Meta, field

from constructions.trusses import wording
from constructions.trusses.frame import Bar, Frame, Gauge, Support
from graphic_statics.drafting.terms import indexed
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.primitives.force_polygon import wanted_pole
from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.schema import Keys, Pair, Positive, Problem, one_or_each

MOST_BARS = 2000
Ends: TypeAlias = tuple[str | float, str | float]

STARTER = """\
# x runs right and y up. Tension is positive.
recipe = "truss"
title = "Truss"
units = { force = "kN", length = "m" }

joints = { A = [0, 0], B = [4, 0], C = [8, 0], D = [12, 0], E = [4, 3], F = [8, 3.5] }
bars = [
  ["A", "B"], ["B", "C"], ["C", "D"], ["A", "E"], ["E", "F"], ["F", "D"],
  ["B", "E"], ["C", "F"], ["E", "C"],
]
supports = { A = "pin", D = "roller" }     # or { roller = 30 }, on a track that rises at 30°
loads = { C = [0, -30], E = [6, -12] }     # [Fx, Fy]

# sections = [["E", "C"]]                  # Ritter's section for these bars
# deck = ["A", "B", "C", "D"]              # the joints that a moving load passes
# influence_lines = [["E", "C"]]
"""


class Roller(Keys, kw_only=True):
    roller: float


class TrussProblem(Problem, kw_only=True):
    joints: Annotated[dict[str, Pair], Meta(min_length=2, max_length=MOST_BARS)]
    bars: Annotated[list[Ends], Meta(min_length=1, max_length=MOST_BARS)]
    supports: dict[str, Literal["pin", "roller"] | Roller]
    loads: dict[str, Pair] = {}
    stiffness: Positive | list[Positive] | None = field(name="EA", default=None)
    redundants: Annotated[list[Ends], Meta(max_length=12)] = []
    sections: Annotated[list[Ends], Meta(max_length=12)] = []
    deck: Annotated[list[str | float], Meta(min_length=2, max_length=300)] | None = None
    influence_lines: Annotated[list[Ends], Meta(max_length=24)] = []
    live: LiveLoad | None = None

    measures = {"m": "joints", "kN": "loads EA", "=deg": "roller"}


class Names:
    """Finds what a problem's keys name. A joint named 1 may be written without quotes."""

    def __init__(self, problem: TrussProblem) -> None:
        self._joints = {name: index for index, name in enumerate(problem.joints)}
        self.bars: dict[frozenset[int], int] = {}
        self.ends = [
            (self.joint(f"bars[{n}]", start), self.joint(f"bars[{n}]", end))
            for n, (start, end) in enumerate(problem.bars)
        ]
        for index, ends in enumerate(self.ends):
            if (earlier := self.bars.setdefault(frozenset(ends), index)) != index:
                raise ProblemError(f"bars[{index}]", f"repeats bars[{earlier}]; leave one out")

    def joint(self, key: str, name: str | float) -> int:
        text = name if isinstance(name, str) else f"{name:g}"
        if text not in self._joints:
            raise ProblemError(
                key, f'there is no joint "{shortened(text)}"; {suggestion(text, self._joints)}'
            )
        return self._joints[text]

    def bars_under(self, key: str, pairs: list[Ends]) -> list[int]:
        found = []
        for index, pair in enumerate(pairs):
            ends = frozenset(self.joint(f"{key}[{index}]", name) for name in pair)
            if ends not in self.bars:
                raise ProblemError(f"{key}[{index}]", "no bar joins these joints")
            if self.bars[ends] in found:
                raise ProblemError(f"{key}[{index}]", "stands twice; leave one out")
            found.append(self.bars[ends])
        return found


def frame_of(problem: TrussProblem, names: Names) -> Frame:
    places = [complex(*each) for each in problem.joints.values()]
    size = max(abs(place - places[0]) for place in places)
    stiffnesses = one_or_each("EA", problem.stiffness or math.inf, len(problem.bars), "bar")
    for index, (start, end) in enumerate(names.ends):
        if abs(places[end] - places[start]) <= 1e-6 * size:
            raise ProblemError(
                f"bars[{index}]", "has no length, or less than the limit of 1e-6 of the truss's size"
            )
    supports = []
    for name, kind in problem.supports.items():
        angle = kind.roller if isinstance(kind, Roller) else 0.0
        way = 1j * cmath.rect(1, math.radians(angle))
        supports.append(
            Support(
                names.joint(f"supports.{shortened(name)}", name),
                None if kind == "pin" else complex(round(way.real, 15), round(way.imag, 15)),
            )
        )
    bars = [Bar(*ends, 1 / stiffness) for ends, stiffness in zip(names.ends, stiffnesses, strict=True)]
    frame = Frame(list(problem.joints), places, bars, supports)
    reached = frame.reached_from(names.ends[0][0])
    if apart := [name for index, name in enumerate(frame.names) if index not in reached]:
        cause = (
            "so it can move"
            if not any(each.joint not in reached for each in supports)
            else "and each part is a problem of its own"
        )
        raise ProblemError(f"joints.{shortened(apart[0])}", f"no bars join it to the rest, {cause}")
    return frame


def redundants_of(problem: TrussProblem, names: Names, frame: Frame) -> list[Gauge]:
    bars = names.bars_under("redundants", problem.redundants)
    if not bars:
        return []
    if frame.surplus < 0:
        raise frame.refusal()
    if len(bars) != frame.surplus:
        cause = f"names {len(bars)}, but the truss is redundant to degree {frame.surplus}"
        raise ProblemError("redundants", cause)
    primary = frame.without(set(bars))[0]
    if not primary.is_determinate():
        cause = primary.refusal().cause.partition(";")[0]
        raise ProblemError("redundants", f"without these, {cause}; choose others")
    return [Gauge(f"X{n}", bar, wording.redundant(indexed("X", n))) for n, bar in enumerate(bars, 1)]


def wanted_lines_of(problem: TrussProblem, names: Names, frame: Frame) -> list[Gauge]:
    bars = names.bars_under("influence_lines", problem.influence_lines)
    return [Gauge(frame.name_of(bar), bar, wording.bar_force(frame.bar_label(bar))) for bar in bars]


def deck_of(problem: TrussProblem, names: Names, frame: Frame) -> list[int]:
    if not problem.deck and (problem.live or problem.influence_lines):
        raise ProblemError("deck", f"is missing; `{'live' if problem.live else 'influence_lines'}` needs it")
    deck = [names.joint(f"deck[{index}]", name) for index, name in enumerate(problem.deck or ())]
    if any(frame.places[b].real - frame.places[a].real <= 1e-6 * frame.size for a, b in pairwise(deck)):
        raise ProblemError("deck", "must list its joints from left to right")
    return deck


def pole_of(problem: TrussProblem) -> complex | None:
    forces = [complex(*force) for force in problem.loads.values()]
    x, y = wanted_pole(problem.plate, sum(map(abs, forces)))
    if x is None:
        return None
    return complex(x, sum(forces).imag / 2 if y is None else y)
