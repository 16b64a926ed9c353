"""Bow's spaces: the parts of the plane between a truss's bars and its external forces.

Bars that cross get an ideal joint there. A force at an inner joint is led out across the bars by the
shortest way, as along an ideal bar. Either makes a bar stand in the diagram more than once.
"""

import cmath
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import pairwise

from msgspec import Struct

from constructions.trusses.frame import Frame
from graphic_statics.primitives.force_polygon import cross
from graphic_statics.problems.errors import ProblemError

MOST_CROSSINGS = 2000


class Piece(Struct, gc=False):
    """Of a bar, with the spaces on its two sides as seen from its start."""

    bar: int
    left: int
    right: int


class Link(Struct, gc=False):
    """External forces that part two spaces. Clockwise about their joints, `after` follows `before`."""

    before: int
    after: int
    forces: list[int]


class Space(Struct, gc=False):
    is_outer: bool
    place: complex = 0j  # for its name
    inward: complex = 0j  # from the bar that an outer one's name stands beside


class Crossing(Struct, gc=False):
    bar: int
    other: int
    ratio: float  # how far along the first


class Faces:
    """Of the bars alone. Sides 2n and 2n + 1 run to and fro along one piece, with a face on the left."""

    def __init__(self, frame: Frame) -> None:
        # Shifting the joints a little parts bars that overlap, or that cross three at a point.
        self.places = [
            z + cmath.rect(1e-8 * frame.size * (1 + n * 0.618 % 1), n * n * 2.4)
            for n, z in enumerate(frame.places)
        ]
        self.crossings: list[Crossing] = []
        self.tails: list[int] = []
        self.bar_of: list[int] = []
        for index, nodes in enumerate(self._nodes_along(frame)):
            for ends in pairwise(nodes):
                self.tails += ends
                self.bar_of.append(index)
        ways = [self.places[frame.bars[bar].end] - self.places[frame.bars[bar].start] for bar in self.bar_of]
        self.angles = [cmath.phase(sign * way) for way in ways for sign in (1, -1)]
        self.leaving: list[list[int]] = [[] for _ in self.places]
        for side in sorted(range(len(self.tails)), key=self.angles.__getitem__):
            self.leaving[self.tails[side]].append(side)
        self.following = [0] * len(self.tails)
        for sides in self.leaving:
            for rank, side in enumerate(sides):
                self.following[side ^ 1] = sides[rank - 1]
        self._trace()

    def _nodes_along(self, frame: Frame) -> list[list[int]]:
        """Of each bar. The crossings are numbered on from the joints."""
        places, bars = self.places, frame.bars
        stops = [[(0.0, bar.start), (1.0, bar.end)] for bar in bars]
        for number, other in self._side_by_side(frame):
            start = places[bars[number].start]
            way = places[bars[number].end] - start
            gap = places[bars[other].start] - start
            across = places[bars[other].end] - places[bars[other].start]
            turn = cross(way, across)
            if (
                turn
                and 0 < (own := cross(gap, across) / turn) < 1
                and 0 < (its := cross(gap, way) / turn) < 1
            ):
                stops[number].append((own, len(places)))
                stops[other].append((its, len(places)))
                places.append(start + own * way)
                self.crossings.append(Crossing(number, other, own))
                if len(self.crossings) > MOST_CROSSINGS:
                    cause = f"cross one another more often than the limit of {MOST_CROSSINGS:,} times"
                    raise ProblemError("bars", cause)
        return [[node for _, node in sorted(each)] for each in stops]

    def _side_by_side(self, frame: Frame) -> Iterator[tuple[int, int]]:
        """Pairs of bars without a common joint that overlap along the truss's length."""
        places, bars = self.places, frame.bars
        is_tall = max(z.real for z in places) - min(z.real for z in places) < 0.99 * frame.size
        sweep = [z.imag if is_tall else z.real for z in places]
        reaches = [sorted((sweep[bar.start], sweep[bar.end])) for bar in bars]
        active: list[int] = []
        for number in sorted(range(len(bars)), key=reaches.__getitem__):
            active = [other for other in active if reaches[other][1] > reaches[number][0]]
            ends = bars[number].start, bars[number].end
            for other in active:
                if bars[other].start not in ends and bars[other].end not in ends:
                    yield number, other
            active.append(number)

    def _trace(self) -> None:
        self.face_of = [-1] * len(self.tails)
        self.rings: list[list[int]] = []
        for first in range(len(self.tails)):
            ring, side = [], first
            while self.face_of[side] < 0:
                self.face_of[side] = len(self.rings)
                ring.append(side)
                side = self.following[side]
            if ring:
                self.rings.append(ring)
        leftmost = min(range(len(self.places)), key=lambda node: self.places[node].real)
        self.outer = self.face_of[self.leaving[leftmost][-1]]
        # Each inner face's way out: the side by which it leaves. Faces are listed from the outside in.
        self.exits = {self.outer: -1}
        self.depths = {self.outer: 0}
        waiting = deque([self.outer])
        while waiting:
            face = waiting.popleft()
            for side in self.rings[face]:
                if (inner := self.face_of[side ^ 1]) not in self.exits:
                    self.exits[inner] = side ^ 1
                    self.depths[inner] = self.depths[face] + 1
                    waiting.append(inner)

    def opening(self, side: int) -> float:
        """The angle of the corner at a side's tail, anticlockwise from it."""
        sides = self.leaving[self.tails[side]]
        return (
            self.angles[sides[(sides.index(side) + 1) % len(sides)]] - self.angles[side]
        ) % cmath.tau or cmath.tau

    def corner_at(self, joint: int) -> int:
        """The side that begins at the joint's outermost corner."""
        return min(
            self.leaving[joint],
            key=lambda side: (self.depths[self.face_of[side]], -round(self.opening(side), 3)),
        )


class Spaces:
    def __init__(self, faces: Faces, joints: Sequence[int]) -> None:
        """`joints` are those of the external forces. The outer spaces come first, clockwise."""
        self.faces = faces
        self.spaces: list[Space] = []
        self.links: list[Link] = []
        self._at_corner: dict[int, list[int]] = {}
        for force, joint in enumerate(joints):
            self._at_corner.setdefault(faces.corner_at(joint), []).append(force)
        self._led_across: dict[int, list[int]] = {}
        for face, side in reversed(faces.exits.items()):
            led = [
                force
                for each in faces.rings[face]
                for group in (self._at_corner, self._led_across)
                for force in group.get(each, ())
            ]
            if led and side >= 0:
                self._led_across[side ^ 1] = led
        # The spaces along the first and the second half of each side.
        self._halves = [[0, 0] for _ in faces.tails]
        for face in faces.exits:
            self._walk(face)
        self.pieces = [
            Piece(bar, left, right)
            for index, bar in enumerate(faces.bar_of)
            for left, right in dict.fromkeys(
                zip(self._halves[2 * index], self._halves[2 * index + 1][::-1], strict=True)
            )
        ]

    def _walk(self, face: int) -> None:
        faces, ring = self.faces, self.faces.rings[face]
        is_outer = face == faces.outer
        # An inner face is walked from the middle of its way out, and the outer one from its leftmost force.
        loaded = [side for side in ring if side in self._at_corner] or ring
        first = (
            min(loaded, key=lambda side: faces.places[faces.tails[side]].real)
            if is_outer
            else faces.exits[face]
        )
        start = ring.index(first)
        base = len(self.spaces)
        halves = [(side, half) for side in ring[start:] + ring[:start] for half in (0, 1)]
        stretches: list[list[complex]] = [[]]
        ways: list[list[complex]] = [[]]
        for side, half in halves if is_outer else [*halves[1:], halves[0]]:
            groups = [self._led_across[side]] if half and side in self._led_across else []
            for forces in groups if half else [[force] for force in self._at_corner.get(side, ())]:
                self.links.append(Link(base + len(stretches) - 1, base + len(stretches), forces))
                stretches[-1] = stretches[-1] or [faces.places[faces.tails[side]]]
                stretches.append([])
                ways.append([])
            self._halves[side][half] = base + len(stretches) - 1
            tail, head = faces.places[faces.tails[side]], faces.places[faces.tails[side ^ 1]]
            stretches[-1].append(tail + (head - tail) * (0.25 + half / 2))
            ways[-1].append(head - tail)
        if is_outer and len(stretches) > 1:
            self._close_outer(stretches, ways)
        centre = sum(faces.places[faces.tails[side]] for side in ring) / len(ring)
        for stretch, along in zip(stretches, ways, strict=True):
            middle = (stretch[len(stretch) // 2] + stretch[(len(stretch) - 1) // 2]) / 2
            if is_outer:
                way = sum(each / abs(each) for each in along[(len(along) - 1) // 2 : len(along) // 2 + 1])
                self.spaces.append(Space(True, middle, 1j * way))
            else:
                self.spaces.append(Space(False, centre if len(stretches) == 1 else (centre + middle) / 2))

    def _close_outer(self, stretches: list[list[complex]], ways: list[list[complex]]) -> None:
        """The last space is the first again."""
        last = len(stretches) - 1
        stretches[0], ways[0] = stretches.pop(), ways.pop()
        self.links[-1].after = 0
        for halves in self._halves:
            halves[:] = [0 if space == last else space for space in halves]

    def names(self) -> list[str]:
        """Letters for the outer spaces, and numbers from left to right for the inner ones."""
        outer = sum(space.is_outer for space in self.spaces)
        inner = sorted(
            range(outer, len(self.spaces)),
            key=lambda n: (round(self.spaces[n].place.real, 5), self.spaces[n].place.imag),
        )
        numbers = {space: str(number) for number, space in enumerate(inner, 1)}
        letters = [chr(97 + (n - 1) % outer % 26) + str((n - 1) % outer // 26 or "") for n in range(outer)]
        return [*letters, *(numbers[space] for space in range(outer, len(self.spaces)))]
