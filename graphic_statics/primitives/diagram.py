"""A diagram: measured ordinates, laid off from a level base."""

from collections.abc import Container, Sequence
from itertools import pairwise

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.geometry import bezier
from graphic_statics.locale import _
from graphic_statics.primitives.funicular_curve import point_on_curve


class Piece(Struct):
    start: Number
    end: Number
    ordinates: list[Number]  # of its Bézier control points


def lay_off_piece(c: Construction, piece: Piece, along: Point) -> tuple[list[Point], list[Point]]:
    """The feet of a piece's control points on the base, and those points."""
    ordinates = piece.ordinates * 2 if len(piece.ordinates) == 1 else piece.ordinates
    start, end, degree = c.point(piece.start, c.zero), c.point(piece.end, c.zero), len(ordinates) - 1
    feet = [start, *(c.divide(start, end, c.constant(i / degree)) for i in range(1, degree)), end]
    return feet, [c.lay_off(foot, ordinate, along) for foot, ordinate in zip(feet, ordinates, strict=True)]


def effect_at(effect: Term, x: Number, unit: str) -> Term:
    place = Quantity(unit)
    phrase = _("{effect} at $x$ = {place}").format(effect=effect.phrase, place=place.with_unit(x))
    return Term(f"{effect.label}({place.plain(x)})", phrase)


def draw_reading(
    c: Construction, figure: Figure, ends: tuple[Point, Point], names: tuple[str, str], term: Term
) -> None:
    """An ordinate, from its foot to its tip."""
    phrases = _("the foot of the ordinate for {value}"), _("the tip of the ordinate for {value}")
    for point, name, phrase in zip(ends, names, phrases, strict=True):
        c.mark_point(figure, Role.RESULT, point, name, label="", phrase=phrase.format(value=term.phrase))
    c.draw(figure, Role.RESULT_GUIDE, *ends, phrase=_("the ordinate for {value}").format(value=term.phrase))


class Diagram:
    def __init__(self, c: Construction, figure: Figure, letter: str, effect: Term) -> None:
        """The names of its points begin with `letter`. `effect` is what its ordinates are."""
        self.c, self.figure, self.letter, self.effect = c, figure, letter, effect
        self.quantity = Quantity(figure.y.unit, figure.size, figure.y.factor)
        self._along = c.down if figure.positive_down else c.up
        self._nil = NEGLIGIBLE * figure.size
        self._lettered: set[tuple[str, str]] = set()
        self._readings = 0

    def plot(
        self, pieces: Sequence[Piece], role: Role = Role.DIAGRAM, hatched: bool = True, phrase: str = ""
    ) -> None:
        c, figure = self.c, self.figure
        phrase = phrase or _("the line of {effect}").format(effect=self.effect.phrase)
        laid = [lay_off_piece(c, piece, self._along) for piece in pieces]
        base = laid[0][0][0], laid[-1][0][-1]
        c.draw(figure, Role.AXIS, *base, phrase=_("the base line"))
        for feet, controls in laid:
            c.mark(figure, Shape.CURVE, role, *controls, phrase=phrase)
            if hatched:
                c.mark(figure, Shape.AREA, role, feet[0], feet[-1], *controls)
        if hatched:
            tips = [base[0], *(controls[end] for _, controls in laid for end in (0, -1)), base[1]]
            for before, after in zip(tips[::2], tips[1::2], strict=True):
                if abs(c.position(before)[1] - c.position(after)[1]) > self._nil:
                    c.draw(figure, role, before, after, phrase=phrase)

    def letter_extremes(
        self, pieces: Sequence[Piece], effect: Term | None = None
    ) -> list[tuple[Number, Number]]:
        """Letter each true maximum and minimum within a piece, and give its abscissa and value."""
        c, found = self.c, []
        for piece in pieces:
            values = [c.value(ordinate) for ordinate in piece.ordinates]
            for t in bezier.turning_points(values) if max(values) - min(values) > self._nil else ():
                if 1e-7 < t < 1 - 1e-7:
                    tip = point_on_curve(c, lay_off_piece(c, piece, self._along)[1], c.constant(t))
                    x = c.run(c.origin, tip)
                    foot = c.point(x, c.zero)
                    value = c.rise(tip, foot) if self.figure.positive_down else c.rise(foot, tip)
                    found.append((x, value))
        for before, after in pairwise(pieces):
            if self._turns_between(before, after):
                found.append((after.start, after.ordinates[0]))
        found = sorted(
            (each for each in found if abs(c.value(each[1])) > self._nil), key=lambda e: c.value(e[0])
        )
        for x, value in found:
            self.read(f"extreme {self.letter} at {c.value(x):.6g}", x, value, effect=effect)
        return found

    def _turns_between(self, before: Piece, after: Piece) -> bool:
        left, right = ([self.c.value(o) for o in piece.ordinates] for piece in (before, after))
        arriving = next((left[-1] - y for y in left[::-1] if abs(left[-1] - y) > self._nil), 0.0)
        leaving = next((y - right[0] for y in right if abs(y - right[0]) > self._nil), 0.0)
        return abs(left[-1] - right[0]) <= self._nil and arriving * leaving < 0

    def letter_corners(self, pieces: Sequence[Piece], kinks: Container[Number] = ()) -> None:
        """Letter the ends, both sides of each jump, and the abscissae in `kinks`."""
        c = self.c
        ends = [(piece.start, piece.ordinates[0], piece.end, piece.ordinates[-1]) for piece in pieces]
        corners, level_since = [(ends[0][0], ends[0][1])], ends[0][1]
        for before, after in pairwise([*ends, (c.zero, c.zero, c.zero, c.zero)]):
            x, left, right = before[2], before[3], after[1]
            is_last = x == ends[-1][2]
            jumps = abs(c.value(left) - c.value(right)) > self._nil
            if (jumps or is_last or x in kinks) and abs(c.value(left) - c.value(level_since)) > self._nil:
                corners.append((x, left))
                level_since = left
            if jumps and not is_last:
                corners.append((x, right))
                level_since = right
        for x, value in corners:
            if abs(c.value(value)) > self._nil:
                self._letter(x, value, *self._ordinate(x, value), optional=True)

    def read(
        self,
        key: str,
        x: Number,
        value: Number,
        optional: bool = False,
        effect: Term | None = None,
        term: Term | None = None,
    ) -> None:
        """Draw one ordinate as a reading. Without a `term`, it is called the `effect` at its place."""
        c, figure = self.c, self.figure
        if abs(c.value(value)) <= self._nil:
            return
        self._readings += 1
        term = term or effect_at(effect or self.effect, x, figure.x.unit)
        foot, tip = self._ordinate(x, value)
        names = f"{self.letter}o{self._readings}", f"{self.letter}{self._readings}"
        draw_reading(c, figure, (foot, tip), names, term)
        self._letter(x, value, foot, tip, optional)
        c.read(figure, key, names, value, self.quantity, term)

    def _ordinate(self, x: Number, value: Number) -> tuple[Point, Point]:
        foot = self.c.point(x, self.c.zero)
        return foot, self.c.lay_off(foot, value, self._along)

    def _letter(self, x: Number, value: Number, foot: Point, tip: Point, optional: bool) -> None:
        key = f"{self.c.value(x):.7g}", f"{self.c.value(value):.7g}"
        if key not in self._lettered:
            self._lettered.add(key)
            label = self.quantity.signed(value)
            self.c.mark(self.figure, Shape.VALUE, Role.RESULT, tip, foot, label=label, optional=optional)
