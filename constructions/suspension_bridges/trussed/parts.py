"""The parts that the trussed systems are put together from."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from constructions.suspension_bridges.shared.layout import Layout
from constructions.suspension_bridges.trussed import wording
from constructions.suspension_bridges.trussed.problem import TrussedProblem
from constructions.trusses.frame import Bar, Frame, Gauge, Support
from graphic_statics.problems.errors import ProblemError


class Parts:
    """A joint's name is a letter and its post: C on the cable, D on the deck, O and U on the chords.

    A and B are the anchors.
    """

    def __init__(self, layout: Layout, problem: TrussedProblem) -> None:
        self.layout, self.problem = layout, problem
        self.places: dict[str, complex] = {}
        self.bars: list[Bar] = []
        self.supports: list[Support] = []
        self._joints: dict[str, int] = {}
        self.deck: list[int] = []
        self.gauges: list[Gauge] = []  # the cable's pull first; all but the surplus ones are redundants
        self.shown: dict[int, dict[str, int]] = {}  # in each panel, its bars by their letters
        self.chord_under: dict[int, int] = {}  # of a girder: the bar whose moment centre is a post
        self.girder_depth = 0.0
        self.girder_bars = range(0)
        self.chain_heights: dict[int, float] = {}  # of Köchlin's stiff chains, by their posts

    def joint(self, name: str, place: complex) -> int:
        self.places.setdefault(name, place)
        return self._joints.setdefault(name, len(self._joints))

    def place(self, joint: int) -> complex:
        return list(self.places.values())[joint]

    def bar(self, start: int, end: int, kind: str) -> int:
        keys, heat = self.problem.stiffness, self.problem.temperature
        if abs(self.place(end) - self.place(start)) < 1e-5 * self.layout.length:
            raise ProblemError(
                "saddles",
                f"leave no room for a {kind} at x = {self.place(start).real:.6g}; write higher ones",
            )
        stiffness = getattr(keys, kind, None)
        is_warm = kind != "link" and (kind != "tie" or stiffness)
        strain = heat.change * heat.expansion if heat and is_warm else 0.0
        self.bars.append(Bar(start, end, 1 / (stiffness or math.inf), strain, kind))
        return len(self.bars) - 1

    def chain(self, joints: Sequence[int], kind: str) -> list[int]:
        return [self.bar(start, end, kind) for start, end in pairwise(joints)]

    def gauge(self, name: str, bar: int) -> None:
        """The level part of a bar's force."""
        way = self.place(self.bars[bar].end) - self.place(self.bars[bar].start)
        self.gauges.append(Gauge(name, bar, wording.horizontal_force(name), abs(way / way.real)))

    def rest_on(self, joints: Sequence[int], pinned: Sequence[int] = ()) -> None:
        self.supports += [Support(joint, None if joint in pinned else 1j) for joint in joints]

    def saddles(self) -> list[int]:
        return [self.joint(f"C{post}", self.layout.cable[post]) for post in self.layout.supports]

    def anchor(self) -> None:
        """The saddles roll. Without backstays, short rigid links hold the outer two."""
        saddles, stays = self.saddles(), self.problem.backstays
        self.rest_on(saddles)
        for end, side, name in ((0, -1, "A"), (-1, 1, "B")):
            reach = stays[end].reach(side) if stays else 0.04 * side * self.layout.length
            anchor = self.joint(name, self.place(saddles[end]) + reach)
            bar = self.bar(saddles[end], anchor, "cable" if stays else "link")
            self.rest_on([anchor], [anchor])
            if end == 0:
                self.gauge("H", bar)

    def cable_over(self, hung: Callable[[int], int]) -> None:
        """`hung` gives the joint that each hanger holds."""
        self.anchor()
        joints = [self.joint(f"C{post}", place) for post, place in enumerate(self.layout.cable)]
        self.chain(joints, "cable")
        self.hang(joints, hung, [post for post in range(len(joints)) if post not in self.layout.supports])

    def hang(
        self, joints: Sequence[int] | dict[int, int], hung: Callable[[int], int], posts: Sequence[int]
    ) -> None:
        for post in posts:
            if self.place(joints[post]).imag < self.place(hung(post)).imag:
                cause = f"let the cable dip below what it carries at x = {self.layout.xs[post]:.6g}"
                raise ProblemError("saddles", f"{cause}; write higher ones")
            self.bar(joints[post], hung(post), "hanger")

    def girder(self, depth: float, breaks: Sequence[int]) -> None:
        """A Warren truss under the deck. Leaving out the lower chord under a post makes a hinge there."""
        xs, first = self.layout.xs, len(self.bars)
        self.deck = [self.joint(f"D{post}", complex(x)) for post, x in enumerate(xs)]
        lower = [
            self.joint(f"U{panel}", complex((a + b) / 2, -depth)) for panel, (a, b) in enumerate(pairwise(xs))
        ]
        for panel, upper in enumerate(self.chain(self.deck, "chord")):
            self.shown[panel] = {
                "O": upper,
                "D": self.chain((self.deck[panel], lower[panel], self.deck[panel + 1]), "web")[0],
            }
            if panel and panel not in breaks:
                self.shown[panel]["U"] = self.chord_under[panel] = self.bar(
                    lower[panel - 1], lower[panel], "chord"
                )
        self.girder_depth = depth
        self.girder_bars = range(first, len(self.bars))
        ends = [self.deck[post] for post in self.layout.supports]
        self.rest_on(ends, ends[:1])

    def disc(
        self, first: int, ends: tuple[int, int], upper: Sequence[float], lower: Sequence[float]
    ) -> tuple[list[int], list[int]]:
        """Two chords that meet at both ends, with their heights at the posts between. Gives their joints."""
        if not upper:
            raise ProblemError(
                "hinges", "leave a single panel beside a hinge; a truss there needs two or more"
            )
        if (gap := min(a - b for a, b in zip(upper, lower, strict=True))) < 1e-4 * self.layout.length:
            raise ProblemError(
                "saddles" if gap < 0 else "depth", "leaves the upper chord no room above the lower one"
            )
        top = [ends[0], *self._chord_joints("O", first + 1, upper), ends[1]]
        bottom = [ends[0], *self._chord_joints("U", first + 1, lower), ends[1]]
        chords = self.chain(top, "chord"), self.chain(bottom, "chord")
        for step in range(len(top) - 1):
            self.shown[first + step] = {"O": chords[0][step], "U": chords[1][step]}
            if step:
                self.bar(top[step], bottom[step], "web")
            if 0 < step < len(top) - 2:
                pair = (
                    (top[step], bottom[step + 1])
                    if 2 * step < len(top) - 1
                    else (bottom[step], top[step + 1])
                )
                self.shown[first + step]["D"] = self.bar(*pair, "web")
        return top, bottom

    def _chord_joints(self, letter: str, first: int, heights: Sequence[float]) -> list[int]:
        xs = self.layout.xs
        return [self.joint(f"{letter}{post}", complex(xs[post], y)) for post, y in enumerate(heights, first)]

    def frame(self) -> Frame:
        return Frame(list(self.places), list(self.places.values()), self.bars, self.supports)
