"""The three sheets of the chained funiculars, for any figure that has weights."""

from collections.abc import Callable

from msgspec import Struct

from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, drawn_length
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _
from graphic_statics.primitives import checks, wording
from graphic_statics.primitives import mass_moments as stages
from graphic_statics.primitives.mass_moments import MassMoments
from graphic_statics.primitives.parallel_forces import MOST_NUMBERED, draw_chain, draw_outer_sides
from graphic_statics.problems.schema import Units
from graphic_statics.sheets.sheet_making import SheetMaker, unit_to_the

_KEY = {
    Role.CALCULATED: _("weights"),
    Role.RAY: _("rays, produced sides"),
    Role.FUNICULAR: _("funiculars"),
    Role.CENTRE_LINE: _("axes"),
    Role.RESULT: _("what is read off"),
}
# By the two levers: the reading's key, and what people call it.
_MOMENTS = {
    (0, 0): ("J_y", Term("$J_y$", _("the second moment about the $y$ axis"))),
    (1, 1): ("J_x", Term("$J_x$", _("the second moment about the $x$ axis"))),
    (0, 1): ("Z", Term("$Z$", _("the product moment, from $w_1$"))),
    (1, 0): ("Z'", Term("$Z'$", _("the product moment, from $w_2$"))),
}
_WAYS = ("vertical", "horizontal")
_POLYGON_TITLES = (_("Weights {symbol}, vertical"), _("Weights {symbol}, horizontal"))
_TABLE_TITLES = (_("Weights to hang vertically"), _("Weights to hang horizontally"))
_CROSSINGS = (
    Term("$R$", _("the point where the outer sides of the vertical weights' funicular meet")),
    Term("$R$′", _("the point where the outer sides of the horizontal weights' funicular meet")),
)


def _cut(number: int, prime: str) -> Term:
    phrase = _("the point where {side} cuts the axis").format(side=wording.side(number))
    return Term(indexed("C", number) + prime, phrase)


class Subject(Struct, kw_only=True):
    """What the weights are of."""

    # Makes a figure of this name and title with the subject drawn in it, and the stage that divides it.
    figure: Callable[[str, str], Figure]
    dividing: Stage
    units: Units
    weight_power: int  # of the unit of length that a weight has
    origin_name: str
    is_centroid: bool
    source: str
    signs: str


class MassSheets(SheetMaker):
    def __init__(self, mass: MassMoments, subject: Subject) -> None:
        super().__init__(mass.c, subject.units)
        self.mass, self.subject, self.signs = mass, subject, subject.signs
        self._units = [unit_to_the(self.units.length, subject.weight_power + order) for order in range(3)]

    def _site(self, name: str, title: str) -> Figure:
        c, origin, subject = self.c, self.mass.origin, self.subject
        figure = subject.figure(name, title)
        for direction, letter in ((c.right, "$x$"), (c.up, "$y$")):
            onward, phrase = c.lay_off(origin, c.one, direction), _("the {letter} axis").format(letter=letter)
            c.mark(figure, Shape.ENDLESS, Role.CENTRE_LINE, origin, onward, label=letter, phrase=phrase)
        phrase = _("the centroid ${name}$") if subject.is_centroid else _("the origin ${name}$")
        c.mark_point(
            figure, Role.RESULT, origin, subject.origin_name, phrase=phrase.format(name=subject.origin_name)
        )
        return figure

    def _polygon(self, name: str, symbol: str, axis: int, scale: str, order: int) -> Figure:
        title = _POLYGON_TITLES[axis].format(symbol=symbol)
        return self.polygon(name, title, Scale(scale, _("weights"), self._units[order]))

    def weights_sheet(self) -> Sheet:
        c, mass = self.c, self.mass
        site = self._site("weights", _("Weights and their funiculars"))
        with c.stage(self.subject.dividing):
            self._mark_elements(site)
        polygons = [
            self._polygon(f"{way} weights", "$w$", axis, "weight", 0) for axis, way in enumerate(_WAYS)
        ]
        self._prime_horizontal_chain(site, polygons[1])
        for axis, polygon in enumerate(polygons):
            with c.stage(stages.FIRST):
                draw_chain(c, site, polygon, mass.first(axis), "$w$")
            self._draw_cuts(site, axis)
        self._read_total(polygons[0])
        title = _("Weights of the first and second order")
        return self._sheet("weights", title, site, polygons, self._weight_tables(), self._area_check())

    def _prime_horizontal_chain(self, site: Figure, polygon: Figure) -> None:
        """A worksheet letters the points of both chains, and must tell them apart."""
        c, chain = self.c, self.mass.first(1)
        c.call(polygon, chain.pole, Term("$Ω$′", _("the pole $Ω$′")))
        for index, corner in enumerate(chain.corners):
            c.call(polygon, corner, wording.load_line_point(index, "′"))
        for number, vertex in enumerate(chain.vertices, 1):
            c.call(site, vertex, wording.vertex(number, "′"))

    def _prime(self, axis: int) -> str:
        """A figure that is divided twice has a second set of elements."""
        return "′" if axis and self.mass.elements[0] is not self.mass.elements[1] else ""

    def _mark_elements(self, site: Figure) -> None:
        for axis in (0, 1) if self._prime(1) else (0,):
            elements = self.mass.elements[axis]
            for number, element in enumerate(elements, 1):
                counted = f"{number}{self._prime(axis)}"
                label = counted if len(elements) <= MOST_NUMBERED else ""
                phrase = _("the centroid of element {number}").format(number=counted)
                name = f"w{number}'" if axis else f"w{number}"
                self.c.mark_point(site, Role.CALCULATED, element.centroid, name, label, True, phrase)

    def _draw_cuts(self, site: Figure, axis: int) -> None:
        c, chain, cuts = self.c, self.mass.first(axis), self.mass.cuts(axis)
        key, prime = f"cut {_WAYS[axis]}", "′" * axis
        is_crossing = self.subject.is_centroid
        with c.stage(stages.CENTROID if is_crossing else stages.FIRST):
            draw_outer_sides(c, site, chain, cuts[:1] if is_crossing else cuts)
            term = _CROSSINGS[axis] if is_crossing else _cut(0, prime)
            c.mark_point(site, Role.RESULT, cuts[0], key, "", phrase=term.phrase)
            c.call(site, cuts[0], term)
        with c.stage(stages.CUTS):
            shown = zip(chain.vertices, cuts[1:], strict=True) if len(cuts) <= 3 * MOST_NUMBERED else ()
            for number, (vertex, cut) in enumerate(shown, 1):
                term = _cut(number, prime)
                c.draw(site, Role.RAY, vertex, cut, phrase=wording.side(number))
                c.mark_point(site, Role.AXIS, cut, f"{key} {number}", "", phrase=term.phrase)
                c.call(site, cut, term)
            ends, symbol = sorted(cuts, key=c.position), f"$w_{axis + 1}$"
            phrase = _("the intercepts that give {symbol}").format(symbol=symbol)
            c.mark(
                site,
                Shape.LINE,
                Role.RESULT,
                ends[0],
                ends[-1],
                label=f"{symbol}/$h$",
                optional=True,
                phrase=phrase,
            )

    def _read_total(self, polygon: Figure) -> None:
        c, corners = self.c, self.mass.first(0).corners
        with c.stage(stages.FIRST):
            c.mark_point(
                polygon, Role.CALCULATED, corners[0], "f0", "$a$", phrase=_("the start of the weights' line")
            )
            c.mark_point(
                polygon, Role.CALCULATED, corners[-1], "fn", "", phrase=_("the end of the weights' line")
            )
        if self.subject.weight_power == 2:
            key, term = "area", Term("$A$", _("the area"))
        else:
            key, term = "sum of weights", Term("Σ$w$", _("the sum of the weights"))
        c.read(polygon, key, ("f0", "fn"), self.mass.total, Quantity(self._units[0]), term)

    def _weight_tables(self) -> list[Table]:
        c, mass, tables = self.c, self.mass, []
        for axis, (letter, measure) in enumerate((("$x$", c.run), ("$y$", c.rise))):
            elements = mass.elements[axis]
            columns = {
                f"$w$, {self._units[0]}": [each.weight for each in elements],
                f"{letter}, {self.units.length}": [measure(mass.origin, each.centroid) for each in elements],
                f"$w_{axis + 1}$, {self._units[1]}": mass.statics(axis),
            }
            names = [f"{number}{self._prime(axis)}" for number in range(1, len(elements) + 1)]
            tables.append(self.columns_table(_TABLE_TITLES[axis], names, columns))
        return tables

    def _area_check(self) -> Check:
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
        drawn, calculated = c.total(triangles), self._calculated_moment(0)
        quantity = self.quantity([calculated], self._units[2])
        text = _(
            "After Mohr, 2$h$ times the area between the lower funicular, its outer sides and the $y$ axis "
            "is $J_y$, which is {value} by calculation."
        )
        return checks.agree(
            c, text.format(value=quantity.with_unit(calculated)), [(drawn, calculated)], quantity
        )

    def second_moments_sheet(self) -> Sheet:
        c, mass = self.c, self.mass
        calculated = c.total([self._calculated_moment(axis) for axis in (0, 1)])
        drawn = c.total([mass.second(axis, axis).value for axis in (0, 1)])
        quantity = self._second_order()
        text = _("As drawn, $J_x$ + $J_y$ equals its calculated value, {value}.")
        check = checks.agree(
            c, text.format(value=quantity.with_unit(calculated)), [(drawn, calculated)], quantity
        )
        return self._second_order_sheet(
            "second moments", _("Second moments"), stages.SECOND, ((0, 0), (1, 1)), check
        )

    def product_moment_sheet(self) -> Sheet:
        ways = self.mass.second(0, 1).value, self.mass.second(1, 0).value
        check = checks.agree(self.c, _("The two ways give the same $Z$."), [ways], self._second_order())
        title = _("Product moment, both ways")
        return self._second_order_sheet("product moment", title, stages.PRODUCT, ((0, 1), (1, 0)), check)

    def _second_order(self) -> Quantity:
        return self.quantity([self.mass.second(axis, axis).value for axis in (0, 1)], self._units[2])

    def _second_order_sheet(
        self, name: str, title: str, stage: Stage, levers: tuple[tuple[int, int], ...], check: Check
    ) -> Sheet:
        site = self._site(name, _("Antipoles, and the funiculars of $w_1$ and $w_2$"))
        polygons, rows = [], []
        for first, second in levers:
            weight = f"w_{first + 1}"
            polygons.append(
                self._polygon(f"{weight} {_WAYS[second]}", f"${weight}$", second, f"w{first + 1}", 1)
            )
            with self.c.stage(stages.ANTIPOLES):
                self._mark_antipoles(site, first)
            with self.c.stage(stage):
                rows.append(self._draw_moment(site, polygons[-1], first, second))
        table = Table(_("Read off"), ["", _("drawn, mm"), f"$h$, {self._units[1]}", self._units[2]], rows)
        return self._sheet(name, title, site, polygons, [table], check)

    def _mark_antipoles(self, site: Figure, axis: int) -> None:
        symbol = f"$S_{axis + 1}$"
        for number, antipole in enumerate(self.mass.antipoles(axis), 1):
            phrase = _("the antipole {symbol} of element {number}").format(symbol=symbol, number=number)
            label = symbol if number == 1 else ""
            self.c.mark_point(
                site, Role.CALCULATED, antipole[0], f"S{axis + 1}_{number}", label, True, phrase
            )

    def _draw_moment(self, site: Figure, polygon: Figure, first: int, second: int) -> Row:
        c, moment, quantity = self.c, self.mass.second(first, second), self._second_order()
        key, term = _MOMENTS[first, second]
        draw_chain(c, site, polygon, moment.chain, f"$w_{first + 1}$")
        draw_outer_sides(c, site, moment.chain, moment.cuts)
        intercept = _("the intercept for {value}").format(value=term.label)
        c.draw(site, Role.RESULT, *moment.cuts, label=f"{term.label}/$h$", phrase=intercept)
        start, end = (
            c.mark_point(
                site, Role.RESULT, cut, f"{key} {n}", "", phrase=_("an end of {line}").format(line=intercept)
            )
            for n, cut in enumerate(moment.cuts)
        )
        c.read(site, key, (start, end), moment.value, quantity, term, moment.chain.distance)
        distance = Quantity().plain(moment.chain.distance)
        return Row([term.label, drawn_length(key), distance, quantity.plain(moment.value)])

    def _calculated_moment(self, axis: int) -> Number:
        c, mass = self.c, self.mass
        measure = c.rise if axis else c.run
        return c.total(
            [
                c.calculate(
                    "w * (d * d + k)",
                    w=each.weight,
                    d=measure(mass.origin, each.centroid),
                    k=each.spread_y if axis else each.spread_x,
                )
                for each in mass.elements[axis]
            ]
        )

    def _sheet(
        self, name: str, title: str, site: Figure, polygons: list[Figure], tables: list[Table], check: Check
    ) -> Sheet:
        return self.sheet(
            name, title, self.subject.source, [site], polygons, tables=tables, checks=[check], key=dict(_KEY)
        )
