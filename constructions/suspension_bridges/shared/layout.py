"""What every suspension bridge has: spans, panels, and a cable on its parabolas."""

import math
from bisect import bisect_left
from itertools import accumulate, pairwise
from typing import Annotated, Literal

from msgspec import Meta

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.sheets import Sheet
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.schema import LiveLoad
from graphic_statics.locale import _
from graphic_statics.primitives.loading import Loading, by_the_lever_rule
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.loads import Extent, Loads, check_loads
from graphic_statics.problems.schema import Keys, Positive, Problem, one_or_each
from graphic_statics.sheets.sheet_making import Book

BOHNY = Book("Bohny", 1905, "Fig.")
FIRST_ORDER = _(
    "The theory is of the first order: the cable keeps its shape, which overstates the moments of a long "
    "span."
)


class Backstay(Keys, kw_only=True):
    length: Positive
    angle: Annotated[float, Meta(ge=0, le=85)]

    def reach(self, side: int) -> complex:
        """From the saddle to the anchor, on the left (-1) or the right."""
        angle = math.radians(self.angle)
        return self.length * complex(side * math.cos(angle), -math.sin(angle))


class Temperature(Keys, kw_only=True):
    change: float
    expansion: Positive


class AnyBridge(Problem, kw_only=True):
    spans: Annotated[list[Positive], Meta(min_length=1, max_length=20)]
    panels: float | list[float] = 10.0
    sag: Positive | None = None
    saddles: float | list[float] | None = None
    girder: Literal["simple", "continuous"] = "simple"
    hinges: Annotated[list[float], Meta(max_length=100)] = []
    backstays: tuple[Backstay, Backstay] | None = None
    loads: Loads = []
    temperature: Temperature | None = None
    live: LiveLoad | None = None
    sections: Annotated[list[float], Meta(max_length=12)] = []

    measures = {
        "m": "spans sag saddles hinges sections length depth rise chain_sag",
        "m4": "chord_inertias",
        "kN": "EA hanger_EA",
        "kN/m": "cable_load dead_load",
        "kNm2": "EI",
        "=deg": "angle",
    }


def _panel_counts(problem: AnyBridge, most_panels: int) -> list[int]:
    counts = one_or_each("panels", problem.panels, len(problem.spans), "span")
    if any(count < 2 or count % 1 for count in counts):
        raise ProblemError("panels", "must be whole numbers, of at least 2")
    if sum(counts) > most_panels:
        raise ProblemError("panels", f"are {sum(counts):g} in all, more than the limit of {most_panels}")
    return [int(count) for count in counts]


def _sag(problem: AnyBridge) -> float:
    if problem.sag is None:
        raise ProblemError("sag", "is missing; `graphic-statics new` prints an example")
    if min(problem.spans) < 1e-3 * max(problem.spans):
        raise ProblemError("spans", "the shortest is less than the limit of 0.001 of the longest")
    if not 1e-3 <= problem.sag / max(problem.spans) <= 2:
        raise ProblemError("sag", "is outside the limits of 0.001 to 2 times the longest span")
    return problem.sag


def _saddles(problem: AnyBridge, sag: float) -> list[float]:
    spans = problem.spans
    has_short_ends = max(spans[0], spans[-1]) <= max(spans) / 2
    outer = (0.2 if has_short_ends else 1.2) * sag
    usual = [outer, *(1.2 * sag for span in spans[1:]), outer]
    saddles = one_or_each(
        "saddles", usual if problem.saddles is None else problem.saddles, len(usual), "support"
    )
    if max(map(abs, saddles)) > 5 * sum(spans):
        raise ProblemError("saddles", "are higher than the limit of 5 times the bridge's length")
    return saddles


class Layout:
    """`supports`, `hinges` and `sections` are the numbers of posts, counted from the left end."""

    def __init__(self, problem: AnyBridge, most_panels: int) -> None:
        self.problem = problem
        counts = _panel_counts(problem, most_panels)
        self.supports = list(accumulate(counts, initial=0))
        self.sag = _sag(problem)
        self.sags = [self.sag * (span / max(problem.spans)) ** 2 for span in problem.spans]
        self.saddles = _saddles(problem, self.sag)
        self._hang_cable(counts)
        self.length = self.xs[-1]
        self.extent = Extent("bridge", 0.0, self.length)
        hinges = self._posts("hinges", problem.hinges)
        self.hinges = sorted(hinges)
        self.sections = self._posts("sections", problem.sections)
        for number, post in enumerate(hinges):
            if post in (self.supports if problem.girder == "simple" else (0, self.supports[-1])):
                cause = "is at a support, where the girder turns freely already; leave it out"
                raise ProblemError(f"hinges[{number}]", cause)
        check_loads(problem.loads, self.extent)
        for number, load in enumerate(problem.loads):
            if load.couple is not None:
                raise ProblemError(f"loads[{number}].M", "a bridge takes no couple; write it as two forces")

    def _hang_cable(self, counts: list[int]) -> None:
        self.xs = [0.0]
        self.chords = [self.saddles[0]]  # the heights of the lines from saddle to saddle
        self.drops = [0.0]  # of the cable under those
        for span, count in enumerate(counts):
            start = self.xs[-1]
            for ratio in (step / count for step in range(1, count + 1)):
                self.xs.append(start + ratio * self.problem.spans[span])
                self.drops.append(4 * self.sags[span] * ratio * (1 - ratio))
                self.chords.append(self.saddles[span] * (1 - ratio) + self.saddles[span + 1] * ratio)
        self.cable = [
            complex(x, chord - drop) for x, chord, drop in zip(self.xs, self.chords, self.drops, strict=True)
        ]
        self.slopes = [(b - a).imag / (b - a).real for a, b in pairwise(self.cable)]

    def _posts(self, key: str, places: list[float]) -> list[int]:
        posts: list[int] = []
        for number, x in enumerate(places):
            self.extent.check(f"{key}[{number}]", x)
            post = min(range(len(self.xs)), key=lambda each: abs(self.xs[each] - x))
            if abs(self.xs[post] - x) > 1e-4 * self.length:
                raise ProblemError(
                    f"{key}[{number}]", f"is not at a panel point; the nearest is x = {self.xs[post]:.6g}"
                )
            if post in posts:
                raise ProblemError(f"{key}[{number}]", "stands twice; leave one out")
            posts.append(post)
        return posts

    def span_of(self, panel: int) -> tuple[int, int]:
        """The posts at the ends of the span that has the panel to the right of this post."""
        span = min(bisect_left(self.supports, panel + 1), len(self.supports) - 1)
        return self.supports[span - 1], self.supports[span]

    @property
    def main_span(self) -> tuple[int, int]:
        spans = self.problem.spans
        index = max(range(len(spans)), key=lambda n: (spans[n], -abs(2 * n + 1 - len(spans))))
        return self.supports[index], self.supports[index + 1]

    @property
    def shown_sections(self) -> list[int]:
        """The problem's, or one near the quarter point of the main span."""
        first, last = self.main_span
        return self.sections or [first + max(1, (last - first) // 4)]

    def load_the_posts(self, c: Construction, xs: list[Number]) -> tuple[Loading, list[Number]]:
        loading = Loading(c, xs, self.problem.loads, self.extent.tolerance)
        return loading, [c.total(shares) for shares in by_the_lever_rule(c, loading, xs)]


def credited(sheet: Sheet, figures: str) -> Sheet:
    """`figures` are the numbers of Bohny's that the sheet redraws."""
    sheet.remarks = [*sheet.remarks, FIRST_ORDER]
    return BOHNY.credited(sheet, figures)
