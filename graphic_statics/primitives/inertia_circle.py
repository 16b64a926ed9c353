"""Mohr's inertia circle: conjugate and principal axes from two second moments and the product moment."""

from msgspec import Struct

from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, drawn_length
from graphic_statics.drafting.sheets import Figure, Row
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks

CIRCLE = Stage(
    do=_(
        "From $O$ lay off $J_x$ upward to $D$, and $J_y$ on to $B$, and draw the circle on $OB$. From $D$ "
        "lay off $Z$ to the right, or to the left if it is negative: the inertia point $T$."
    ),
    why=_(
        "The second moments about any two axes at right angles have the same sum, which is the diameter. "
        "The point $T$ then holds the moments for every direction."
    ),
)
PRINCIPAL = Stage(
    do=_(
        "The diameter through $T$ ends on the principal axes 1 and 2, and $T$ divides it into "
        "$J_1$, the longer part, and $J_2$."
    ),
    why=_(
        "Two axes through $O$ have as product moment the distance of $T$ from the chord between their ends. "
        "For this diameter it is nil, and the axes are at right angles as well."
    ),
)
CONJUGATE = Stage(
    do=_("From where an axis through $O$ cuts the circle, draw the chord through $T$ to the conjugate axis."),
    why=_(
        "Axes are conjugate if their product moment is nil, and that is the distance of $T$ from the chord "
        "between their ends."
    ),
)
_MOMENTS = (
    Term("$J_x$", _("the second moment about the $x$ axis")),
    Term("$J_y$", _("the second moment about the $y$ axis")),
    Term("$Z$", _("the product moment")),
)
_PRINCIPAL_MOMENTS = (
    Term("$J_1$", _("the greater principal moment")),
    Term("$J_2$", _("the lesser principal moment")),
)


class Chord(Struct):
    start: Point
    end: Point
    direction: Point  # of the axis through `end`, as a unit vector


def unit_vector(c: Construction, start: Point, end: Point) -> Point:
    length = c.distance(start, end)
    return c.point(*(c.scaled(measure(start, end), over=length) for measure in (c.run, c.rise)))


def conjugate_to_vertical(c: Construction, second_x: Number, product: Number) -> Point:
    """Burgdorfer's eq. 3a: lay off the moment of x² to the right, then that of xy upward."""
    return c.lay_off(c.lay_off(c.origin, second_x, c.right), product, c.up)


class InertiaCircle:
    def __init__(self, c: Construction, second_y: Number, second_x: Number, product: Number) -> None:
        """The moments are those of y², x² and xy."""
        self.c, self.moments = c, (second_y, second_x, product)
        with c.stage(CIRCLE):
            self.between = c.lay_off(c.origin, second_y, c.up)
            self.top = c.lay_off(self.between, second_x, c.up)
            self.centre = c.divide(c.origin, self.top, c.constant(0.5))
            self.radius = c.rise(c.origin, self.centre)
            self.inertia_point = c.lay_off(self.between, product, c.right)
        with c.stage(PRINCIPAL):
            across, up = self._from_the_centre()
            outward = self._direction_of(across, up)
            self.ends = [
                c.lay_off(self.centre, c.calculate(f"{sign}R", R=self.radius), outward) for sign in ("-", "")
            ]
            self.principal = [c.distance(self.inertia_point, end) for end in self.ends]
            self.angle = c.calculate("angle(up, 0 - across) / 2", up=up, across=across)
            self.axes = [self._axis_through(end) for end in self.ends]

    def _from_the_centre(self) -> list[Number]:
        """Across and up to T. Rounding must not decide between +90° and -90°."""
        c, rounded = self.c, f"0 + d * (abs(d) > {NEGLIGIBLE} * R)"
        lengths = (measure(self.centre, self.inertia_point) for measure in (c.run, c.rise))
        return [c.calculate(rounded, d=length, R=self.radius) for length in lengths]

    def _direction_of(self, across: Number, up: Number) -> Point:
        """Upright if T is the centre, as for a square, which any diameter serves."""
        c = self.c
        up = c.calculate("up + R * (across == 0) * (up == 0)", up=up, across=across, R=self.radius)
        return unit_vector(c, c.origin, c.point(across, up))

    def _axis_through(self, point: Point) -> Point:
        """Near O the chord from the top, which is square to the axis, gives its direction better."""
        c = self.c
        if c.position(point)[1] > c.value(self.radius):
            return unit_vector(c, c.origin, point)
        return unit_vector(c, c.origin, c.point(c.rise(point, self.top), c.run(self.top, point)))

    def conjugate(self, direction: Point) -> Chord:
        c = self.c
        with c.stage(CONJUGATE):
            axis = c.join(c.origin, direction)
            start = c.meet(axis, c.perpendicular(axis, self.top))
            chord = c.join(start, self.inertia_point)
            end = c.divide(start, c.meet(chord, c.perpendicular(chord, self.centre)), c.constant(2))
            return Chord(start, end, self._axis_through(end))

    def draw(
        self, figure: Figure, quantity: Quantity, keys: tuple[str, str, str] = ("J_x", "J_y", "Z")
    ) -> list[Row]:
        """Gives a table's rows of what is read from it."""
        c = self.c
        with c.stage(CIRCLE):
            self._draw_circle(figure)
        with c.stage(PRINCIPAL):
            for number, (end, term) in enumerate(zip(self.ends, _PRINCIPAL_MOMENTS, strict=True), 1):
                axis = _("principal axis {number}").format(number=number)
                c.draw(figure, Role.RESULT, self.inertia_point, end, label=term.label, phrase=term.phrase)
                c.draw(figure, Role.TRANSFER, c.origin, end, phrase=axis)
                phrase = _("the point of the circle on {axis}").format(axis=axis)
                c.mark_point(figure, Role.RESULT, end, f"axis {number}", str(number), phrase=phrase)
        readings = zip(
            (*keys, "principal_moments[0]", "principal_moments[1]"),
            (
                ("circle O", "circle D"),
                ("circle D", "circle B"),
                ("circle D", "T"),
                ("T", "axis 1"),
                ("T", "axis 2"),
            ),
            (*self.moments, *self.principal),
            (*_MOMENTS, *_PRINCIPAL_MOMENTS),
            strict=True,
        )
        rows = []
        for key, ends, value, term in readings:
            c.read(figure, key, ends, value, quantity, term)
            rows.append(Row([term.label, drawn_length(key), quantity.plain(value)]))
        return rows

    def _draw_circle(self, figure: Figure) -> None:
        c = self.c
        radii = self.top, c.lay_off(self.centre, self.radius, c.right)
        c.mark(figure, Shape.OVAL, Role.FUNICULAR, self.centre, *radii, phrase=_("the inertia circle"))
        lengths = (c.origin, self.between), (self.between, self.top), (self.between, self.inertia_point)
        for ends, term in zip(lengths, _MOMENTS, strict=True):
            c.draw(figure, Role.LOAD, *ends, label=term.label, phrase=term.phrase)
        c.mark_point(
            figure, Role.AXIS, c.origin, "circle O", "$O$", phrase=_("the circle's lowest point $O$")
        )
        for point, name, term in (
            (self.between, "circle D", Term("$D$", _("the point between $J_x$ and $J_y$"))),
            (self.top, "circle B", Term("$B$", _("the top of the circle"))),
        ):
            c.mark_point(figure, Role.AXIS, point, name, "", phrase=term.phrase)
            c.call(figure, point, term)
        c.mark_point(figure, Role.RESULT, self.inertia_point, "T", phrase=_("the inertia point $T$"))

    def draw_chord(self, figure: Figure, chord: Chord, letters: tuple[str, str]) -> None:
        c = self.c
        with c.stage(CONJUGATE):
            phrase = _("two conjugate axes and their chord")
            c.draw(figure, Role.RAY, c.origin, chord.start, chord.end, c.origin, phrase=phrase)
            for point, letter in zip((chord.start, chord.end), letters, strict=True):
                phrase = _("the point of the circle on {axis}").format(axis=f"${letter}$")
                c.mark_point(figure, Role.RAY, point, f"on {letter}", f"${letter}$", phrase=phrase)

    def check(self, quantity: Quantity) -> Check:
        second_y, second_x, product = self.moments
        greater = self.c.calculate(
            "(a + b) / 2 + ((a - b)**2 / 4 + z * z)**0.5", a=second_y, b=second_x, z=product
        )
        text = _("As drawn, $J_1$ equals its calculated value, {value}.").format(
            value=quantity.with_unit(greater)
        )
        return checks.agree(self.c, text, [(self.principal[0], greater)], quantity)
