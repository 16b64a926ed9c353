"""The three sheets of the chained funiculars, for any figure that has weights."""

from collections.abc import Callable

from msgspec import Struct

from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length, size_of
from graphic_statics.drafting.sheets import Figure, Reading, Row, Scale, Sheet, Stage, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives import mass_moments as stages
from graphic_statics.primitives.mass_moments import MassMoments
from graphic_statics.primitives.parallel_forces import MOST_NUMBERED, draw_chain, draw_outer_sides

_KEY = {
    Role.CALCULATED: "weights",
    Role.RAY: "rays, produced sides",
    Role.FUNICULAR: "funiculars",
    Role.CENTRE_LINE: "axes",
    Role.RESULT: "what is read off",
}
_SYMBOLS = {(0, 0): "J_y", (1, 1): "J_x", (0, 1): "Z", (1, 0): "Z'"}
_CENTROID = Stage("The outer sides of each funicular meet on a line through the centroid.")


class Subject(Struct, kw_only=True):
    """What the weights are of."""

    # Makes a figure of this name and title with the subject drawn in it, and the stage that divides it.
    figure: Callable[[str, str], Figure]
    dividing: Stage
    length: str
    weight_power: int  # of the unit of length that a weight has
    origin_name: str
    is_centroid: bool
    source: str
    signs: str


def unit_to_the(length: str, power: int) -> str:
    return "" if power == 0 else length if power == 1 else f"{length}$^{{{power}}}$".replace("-", "−")


class MassSheets:
    def __init__(self, mass: MassMoments, subject: Subject) -> None:
        self.c, self.mass, self.subject = mass.c, mass, subject
        self._units = [unit_to_the(subject.length, subject.weight_power + order) for order in range(3)]

    def _site(self, name: str, title: str) -> Figure:
        c, origin = self.c, self.mass.origin
        figure = self.subject.figure(name, title)
        for direction, letter in ((c.right, "$x$"), (c.up, "$y$")):
            c.mark(
                figure,
                Shape.ENDLESS,
                Role.CENTRE_LINE,
                origin,
                c.lay_off(origin, c.one, direction),
                label=letter,
            )
        c.mark_point(figure, Role.RESULT, origin, self.subject.origin_name)
        return figure

    def _polygon(self, name: str, title: str, order: int, scale: str) -> Figure:
        weights = Scale(scale, "weights", self._units[order])
        return self.c.figure(Figure(name, title, weights, weights))

    def weights_sheet(self) -> Sheet:
        c, mass = self.c, self.mass
        site, polygons = self._site("weights", "Weights and their funiculars"), []
        with c.stage(self.subject.dividing):
            for axis in (0, 1) if mass.elements[0] is not mass.elements[1] else (0,):
                is_numbered = len(mass.elements[axis]) <= MOST_NUMBERED
                for number, element in enumerate(mass.elements[axis], 1):
                    label = (str(number) + "′" * axis) * is_numbered
                    c.mark_point(
                        site, Role.CALCULATED, element.centroid, f"w{number}" + "'" * axis, label, True
                    )
        for axis, way in enumerate(("vertical", "horizontal")):
            chain, cuts = mass.first(axis), mass.cuts(axis)
            polygons.append(self._polygon(f"{way} weights", f"Weights $w$, {way}", 0, "weight"))
            with c.stage(stages.FIRST):
                draw_chain(c, site, polygons[-1], chain, "$w$")
                draw_outer_sides(c, site, chain, cuts)
            with c.stage(_CENTROID if self.subject.is_centroid else stages.FIRST):
                c.mark_point(site, Role.RESULT, cuts[0], f"cut {way}", label="")
            with c.stage(stages.CUTS):
                if len(cuts) <= 3 * MOST_NUMBERED:
                    for vertex, cut in zip(chain.vertices, cuts[1:], strict=True):
                        c.draw(site, Role.RAY, vertex, cut)
                    for number, cut in enumerate(cuts[1:], 1):
                        c.mark_point(site, Role.AXIS, cut, f"cut {way} {number}", label="")
                ends = sorted(cuts, key=c.position)
                c.mark(
                    site,
                    Shape.LINE,
                    Role.RESULT,
                    ends[0],
                    ends[-1],
                    label=f"$w_{axis + 1}$/$H$",
                    optional=True,
                )
        for corner, name in ((0, "f0"), (-1, "fn")):
            c.mark_point(polygons[0], Role.CALCULATED, mass.first(0).corners[corner], name, label="")
        c.readings.append(
            Reading(
                "area" if self.subject.weight_power == 2 else "sum of weights",
                polygons[0].name,
                "f0",
                "fn",
                mass.total,
            )
        )
        return self._sheet(
            "weights",
            "Weights of the first and second order",
            site,
            polygons,
            self._weight_tables(),
            self._area_check(),
        )

    def _weight_tables(self) -> list[Table]:
        c, mass, length = self.c, self.mass, self.subject.length
        tables = []
        for axis, letter in enumerate("xy"):
            elements, statics = mass.elements[axis], mass.statics(axis)
            levers = [(c.rise if axis else c.run)(mass.origin, each.centroid) for each in elements]
            columns = [each.weight for each in elements], levers, statics
            quantities = [Quantity(size=size_of(map(c.value, column), 0.0)) for column in columns]
            mark = "′" * (axis and mass.elements[0] is not mass.elements[1])
            rows = [
                Row(
                    [f"{number}{mark}", *(q.plain(value) for q, value in zip(quantities, cells, strict=True))]
                )
                for number, cells in enumerate(zip(*columns, strict=True), 1)
            ]
            heads = [
                "",
                f"$w$, {self._units[0]}",
                f"${letter}$, {length}",
                f"$w_{axis + 1}$, {self._units[1]}",
            ]
            tables.append(Table(f"Weights and their levers {letter}", heads, rows))
        return tables

    def _area_check(self) -> str:
        """Mohr's method: twice the pole distance, times the area that the curve, sides and axis enclose."""
        c, mass = self.c, self.mass
        triangles = [
            c.calculate(
                "w1 * x + w * k",
                w1=static,
                x=c.run(mass.origin, each.centroid),
                w=each.weight,
                k=each.spread_x,
            )
            for static, each in zip(mass.statics(0), mass.elements[0], strict=True)
        ]
        second = mass.second(0, 0).value
        quantity = Quantity(self._units[2], abs(c.value(second)))
        return (
            f"After Mohr, 2$H$ times the area between the lower curve, its outer sides and the $y$ axis is "
            f"$J_y$ = {quantity.with_unit(c.total(triangles))}. The second funicular gives "
            f"{quantity.with_unit(second)}."
        )

    def second_moments_sheet(self) -> Sheet:
        return self._second_order_sheet("second moments", "Second moments", stages.SECOND, ((0, 0), (1, 1)))

    def product_moment_sheet(self) -> Sheet:
        return self._second_order_sheet(
            "product moment", "Product moment, both ways", stages.PRODUCT, ((0, 1), (1, 0))
        )

    def _second_order_sheet(
        self, name: str, title: str, stage: Stage, keys: tuple[tuple[int, int], ...]
    ) -> Sheet:
        c, mass = self.c, self.mass
        site, polygons, rows = self._site(name, "Antipoles, and the funiculars of $w_1$ and $w_2$"), [], []
        moments = [mass.second(*key) for key in keys]
        quantity = Quantity(self._units[2], max(c.value(mass.second(axis, axis).value) for axis in (0, 1)))
        for key, moment in zip(keys, moments, strict=True):
            weight, symbol = f"w_{key[0] + 1}", _SYMBOLS[key]
            with c.stage(stages.ANTIPOLES):
                for number, (point, _, _) in enumerate(mass.antipoles(key[0]), 1):
                    label = f"$S_{key[0] + 1}$" * (number == 1)
                    c.mark_point(
                        site, Role.CALCULATED, point, f"S{key[0] + 1}_{number}", label, optional=True
                    )
            way = ("vertical", "horizontal")[key[1]]
            polygons.append(
                self._polygon(f"{weight} {way}", f"Weights ${weight}$, {way}", 1, weight.replace("_", ""))
            )
            with c.stage(stage):
                draw_chain(c, site, polygons[-1], moment.chain, f"${weight}$")
                draw_outer_sides(c, site, moment.chain, moment.cuts)
                c.draw(site, Role.RESULT, *moment.cuts, label=f"${symbol}$/$H$")
                ends = [
                    c.mark_point(site, Role.RESULT, cut, f"{symbol} {n}", "")
                    for n, cut in enumerate(moment.cuts)
                ]
            c.readings.append(
                Reading(
                    symbol, site.name, ends[0], ends[1], moment.value, moment.chain.distance, quantity.size
                )
            )
            cells = [
                drawn_length(symbol),
                Quantity().plain(moment.chain.distance),
                quantity.plain(moment.value),
            ]
            rows.append(Row([f"${symbol}$", *cells]))
        table = Table("Read off", ["", "drawn, mm", f"$H$, {self._units[1]}", self._units[2]], rows)
        if stage is stages.PRODUCT:
            difference = c.calculate("a - b", a=moments[0].value, b=moments[1].value)
            check = f"The two ways must agree. They differ by {quantity.with_unit(difference)}."
        else:
            drawn = c.total([moment.value for moment in moments])
            check = (
                f"$J_x$ + $J_y$ = {quantity.with_unit(drawn)}; calculated, "
                f"{quantity.with_unit(self._polar_moment())}."
            )
        return self._sheet(name, title, site, polygons, [table], check)

    def _polar_moment(self) -> Number:
        c, mass = self.c, self.mass
        terms = [
            c.calculate(
                "w * (d * d + k)",
                w=e.weight,
                d=measure(mass.origin, e.centroid),
                k=e.spread_y if axis else e.spread_x,
            )
            for axis, measure in enumerate((c.run, c.rise))
            for e in mass.elements[axis]
        ]
        return c.total(terms)

    def _sheet(
        self, name: str, title: str, site: Figure, polygons: list[Figure], tables: list[Table], check: str
    ) -> Sheet:
        return Sheet(
            name=name,
            title=title,
            source=self.subject.source,
            stacked=[site.name],
            beside=[polygon.name for polygon in polygons],
            tables=tables,
            checks=[check],
            key=dict(_KEY),
            signs=self.subject.signs,
        )
