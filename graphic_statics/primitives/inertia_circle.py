"""Mohr's inertia circle: conjugate and principal axes from two second moments and the product moment."""

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, drawn_length
from graphic_statics.drafting.sheets import Figure, Reading, Row, Stage
from graphic_statics.drafting.steps import Number, Point

CIRCLE = Stage(
    "From $O$ lay off $J_x$ and $J_y$ upward, and draw the circle on their sum. "
    "From the point between them lay off $Z$ to the right: the inertia point $T$."
)
PRINCIPAL = Stage(
    "The diameter through $T$ ends on the principal axes 1 and 2, and $T$ divides it into $J_1$ and $J_2$."
)
CONJUGATE = Stage("Any chord through $T$ ends on a pair of conjugate axes.")


class Chord(Struct):
    start: Point
    end: Point
    direction: Point  # of the axis through `end`, as a unit vector


def unit_vector(c: Construction, start: Point, end: Point) -> Point:
    length = c.distance(start, end)
    return c.point(*(c.calculate("d / s", d=measure(start, end), s=length) for measure in (c.run, c.rise)))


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
            # Rounding must not decide between +90° and -90°, nor turn the axes of a square.
            across, up = (
                c.calculate(
                    f"0 + d * (abs(d) > {NEGLIGIBLE} * R)",
                    d=measure(self.centre, self.inertia_point),
                    R=self.radius,
                )
                for measure in (c.run, c.rise)
            )
            outward = c.point(
                across, c.calculate("up + R * (across == 0) * (up == 0)", up=up, across=across, R=self.radius)
            )
            outward = unit_vector(c, c.origin, outward)
            self.ends = [
                c.lay_off(self.centre, c.calculate(f"{sign}R", R=self.radius), outward) for sign in ("-", "")
            ]
            self.principal = [c.distance(self.inertia_point, end) for end in self.ends]
            self.angle = c.calculate("angle(up, 0 - across) / 2", up=up, across=across)
            self.axes = [self._axis_through(end) for end in self.ends]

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
        self, figure: Figure, quantity: Quantity, names: tuple[str, str, str] = ("J_x", "J_y", "Z")
    ) -> list[Row]:
        """Gives a table's rows of what is read from it."""
        c, inertia_point = self.c, self.inertia_point
        with c.stage(CIRCLE):
            c.mark(
                figure,
                Shape.OVAL,
                Role.FUNICULAR,
                self.centre,
                self.top,
                c.lay_off(self.centre, self.radius, c.right),
            )
            lengths = (c.origin, self.between), (self.between, self.top), (self.between, inertia_point)
            for ends, symbol in zip(lengths, ("$J_x$", "$J_y$", "$Z$"), strict=True):
                c.mark(figure, Shape.LINE, Role.LOAD, *ends, label=symbol)
            for point, name, label in (
                (c.origin, "circle O", "$O$"),
                (self.between, "circle D", ""),
                (self.top, "circle B", ""),
            ):
                c.mark_point(figure, Role.AXIS, point, name, label)
            c.mark_point(figure, Role.RESULT, inertia_point, "T")
        with c.stage(PRINCIPAL):
            for number, end in enumerate(self.ends, 1):
                c.mark(figure, Shape.LINE, Role.RESULT, inertia_point, end, label=f"$J_{number}$")
                c.draw(figure, Role.TRANSFER, c.origin, end)
                c.mark_point(figure, Role.RESULT, end, f"axis {number}", str(number))
        read = [
            (names[0], "J_x", "circle O", "circle D", self.moments[0]),
            (names[1], "J_y", "circle D", "circle B", self.moments[1]),
            (names[2], "Z", "circle D", "T", self.moments[2]),
            *(
                (f"principal_moments[{n}]", f"J_{n + 1}", "T", f"axis {n + 1}", self.principal[n])
                for n in (0, 1)
            ),
        ]
        c.readings += [
            Reading(name, figure.name, start, end, value, size=quantity.size)
            for name, _, start, end, value in read
        ]
        return [
            Row([f"${symbol}$", drawn_length(name), quantity.plain(value)])
            for name, symbol, _, _, value in read
        ]

    def draw_chord(self, figure: Figure, chord: Chord, labels: tuple[str, str]) -> None:
        c = self.c
        with c.stage(CONJUGATE):
            c.draw(figure, Role.RAY, c.origin, chord.start, chord.end, c.origin)
            for point, label in zip((chord.start, chord.end), labels, strict=True):
                c.mark_point(figure, Role.RAY, point, f"on {label}", f"${label}$")

    def check(self, quantity: Quantity) -> str:
        c, (second_y, second_x, product) = self.c, self.moments
        greater = c.calculate(
            "(a + b) / 2 + ((a - b)**2 / 4 + z * z)**0.5", a=second_y, b=second_x, z=product
        )
        return (
            f"Calculated, $J_1$ = {quantity.with_unit(greater)}; drawn, "
            f"{quantity.with_unit(self.principal[0])}."
        )
