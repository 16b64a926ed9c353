"""The sheets with Ritter's approximation beside the exact result."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.envelopes import Envelopes, Limits
from constructions.suspension_bridges.girder.ritter import Ritter
from constructions.suspension_bridges.girder.ritter_envelopes import RitterEnvelopes, coefficients
from constructions.suspension_bridges.girder.sheets.figures import GirderSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, first_largest
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives import checks
from graphic_statics.sheets.chart import Chart, spaced

_KEY = {Role.RESULT: _("Ritter's approximation"), Role.DIAGRAM: _("exact")}
_COMPARED = [_("Ritter"), _("exact"), _("difference")]
_COEFFICIENTS = [
    "$ζ_1$ = 0.4/(1 − 2$t$² + $t$³)",
    "$ζ_2$ = $ζ_1$·$t$⁴·(5 − 3$t$)/4",
    "$ζ_3$ = $t$²/2",
    "$ζ_4$ = $ζ_5$·(1 − 2$t$)/2",
    "$ζ_5$ = $t$²·(5 − 5$t$² + 2$t$³)/2",
]
_LAST_DIVIDE = 0.68  # beyond it ζ1 passes 1: the moment vanishes nowhere in the span
_RATIO = Quantity(size=1.0)


def ritter_sheets(sheets: GirderSheets) -> list[Sheet]:
    analysis = sheets.analysis
    assert analysis.ritter
    made = [_locus_sheet(sheets, analysis.ritter), _zeros_sheet(sheets, analysis.ritter)]
    if analysis.ritter_envelopes and analysis.envelopes and analysis.envelopes.is_uniform:
        made.append(_envelope_sheet(sheets, analysis.ritter_envelopes, analysis.envelopes))
    return made


def _compared(sheets: GirderSheets, quantity: Quantity, own: Number, exact: Number) -> list[str]:
    difference = sheets.c.calculate("a - b", a=own, b=exact)
    return [quantity.plain(own), quantity.plain(exact), quantity.signed(difference)]


def _locus_sheet(sheets: GirderSheets, ritter: Ritter) -> Sheet:
    c, girder, exact = sheets.c, sheets.girder, sheets.line.ordinates
    structure = sheets.bridge_figure("bridge with locus")
    triangle = _resolve_a_load(sheets, ritter, structure)
    with c.stage(wording.STRETCH):
        lines = sheets.influence_figure(
            "exact H line", _("The $H$ lines, with the exact ordinates"), wording.PULL, exact
        )
        tips = [c.lay_off(*pair, c.up) for pair in zip(sheets.bridge.feet, ritter.ordinates, strict=True)]
        c.draw(lines, Role.RESULT, *tips, phrase=_("Ritter's $H$ line"))
    with c.stage(wording.COMPARE):
        errors = [c.calculate("a - b", a=a, b=b) for a, b in zip(ritter.ordinates, exact, strict=True)]
        effect = Term("Δ$H$", _("the error of Ritter's pull"))
        difference = sheets.influence_figure(
            "difference", _("Ritter's line less the exact one"), effect, errors
        )
    shares = [Row([str(span), _RATIO.plain(share)]) for span, share in enumerate(ritter.shares, 1)]
    pulls = [
        Row([_("loads and temperature"), *_compared(sheets, sheets.force, ritter.pull, girder.pull)]),
        Row([_("temperature"), *_compared(sheets, sheets.force, ritter.from_heat, girder.from_heat)]),
    ]
    widths = [(width, ritter.width_by_formula(post)) for post, width in ritter.widths.items()]
    return sheets.sheet(
        "Ritter",
        _("Ritter's locus of the reactions"),
        "18",
        [structure, lines, difference],
        [triangle],
        tables=[
            Table(_("The cable's share"), [_("span"), "$β$"], shares),
            Table(f"$H$, {sheets.units.force}", ["", *_COMPARED], pulls),
            sheets.table(_("Ordinates"), {_("Ritter"): ritter.ordinates, _("exact"): exact}),
        ],
        checks=[checks.agree(c, wording.WIDTHS_BY_FORMULA, widths, sheets.quantity(ritter.widths.values()))],
        key=_KEY | {Role.RAY: _("reactions")},
    )


def _resolve_a_load(sheets: GirderSheets, ritter: Ritter, structure: Figure) -> Figure:
    c, cable, (first, last) = sheets.c, sheets.bridge.cable, sheets.layout.main_span
    triangle = sheets.polygon("unit load", _("A unit load resolved"), Scale("unit load", _("forces")))
    load = _("the unit load")
    c.mark(triangle, Shape.ARROW, Role.LOAD, c.origin, ritter.tip, label="1", phrase=load)
    with c.stage(wording.LOCUS):
        for (start, end), locus in zip(ritter.spans, ritter.loci, strict=True):
            c.draw(structure, Role.GUIDE, cable[start], cable[end], phrase=_("the cable's chord"))
            label = _("locus") if start == first else ""
            c.draw(
                structure, Role.RESULT, *locus.values(), label=label, phrase=_("the locus of the reactions")
            )
    with c.stage(wording.RESOLVE):
        post = first + max(1, (last - first) // 3)
        knot = ritter.loci[ritter.spans.index((first, last))][post]
        apex = ritter.apexes[post]
        c.draw(structure, Role.RAY, cable[first], knot, cable[last], phrase=_("the reactions' lines"))
        c.mark(
            structure, Shape.PULL, Role.LOAD, knot, label="1", numbers=(c.zero, c.constant(-1)), phrase=load
        )
        c.draw(triangle, Role.RAY, c.origin, apex, ritter.tip, phrase=_("the two reactions"))
        c.mark(
            triangle,
            Shape.SPAN,
            Role.AXIS,
            c.origin,
            apex,
            label=f"$H_0$ = {_RATIO.plain(ritter.widths[post])}",
        )
        c.mark_point(triangle, Role.RAY, apex, "apex", "", phrase=_("the apex of the triangle of forces"))
    return triangle


def _zeros_sheet(sheets: GirderSheets, ritter: Ritter) -> Sheet:
    c = sheets.c
    share = max(ritter.shares, key=c.value)
    title = _("Where moment and shear vanish, for $β$ = {share}").format(share=_RATIO.plain(share))
    zeros = [(t, coefficients(t)[0] / c.value(share)) for t in spaced(0.0, 0.7, 140)]
    zeros = [(t, u) for t, u in zeros if u <= 1]
    places = spaced(0.0, 1.0, 20)
    with c.stage(wording.TABLE):
        workings = [c.working_out(written, []) for written in _COEFFICIENTS]
        table = [
            [record(each) for record, each in zip(workings, coefficients(t), strict=True)] for t in places
        ]
    with c.stage(wording.ZEROS):
        chart = Chart(c, "zeros", title, formula="$u$ = $ζ_1$·$l$/$β$; $v$ = ($u$ + $l$)/2")
        chart.curve(Role.RESULT, zeros, _("$u$, for the moment"), _("the curve of the moment's zeros"))
        shears = [(t, (1 + u) / 2) for t, u in zeros]
        chart.curve(Role.DIAGRAM, shears, _("$v$, for the shear"), _("the curve of the shear's zeros"))
        chart.curve(
            Role.GUIDE, [(0.0, 0.0), (1.0, 1.0)], _("the load itself"), _("the line of the load's place")
        )
    rows = []
    for t, row in zip(places, table, strict=True):
        cells = [Quantity(size=0.1).plain(each) for each in row]
        rows.append(Row([f"{t:.2f}", *(cells if t <= _LAST_DIVIDE else ["–", "–", *cells[2:]])]))
    sums = [(c.total((row[-1], other[-1])), c.one) for row, other in zip(table, table[::-1], strict=True)]
    return sheets.sheet(
        "Ritter",
        _("Ritter's zeros, and Table I"),
        "20",
        [chart.frame(_("the load's place, $a$/$l$"), _("the zero's, over $l$"))],
        tables=[Table(_("Table I"), ["$t$", *(f"$ζ_{n}$" for n in range(1, 6))], rows)],
        checks=[checks.agree(c, wording.SHARES_ADD_UP, sums, _RATIO)],
    )


class _EnvelopeFigure:
    def __init__(self, sheets: GirderSheets, key: str, title: str, scale: Scale, exact: Limits) -> None:
        self.c, self.sheets, self.key, self.exact = sheets.c, sheets, key, exact
        self.effect = wording.EFFECTS[key]
        self.quantity = sheets.quantity([*exact.greatest, *exact.least], scale.unit)
        self.figure = sheets.diagram(f"Ritter's {key}", title, scale, self.quantity.size, down=key == "M")
        self._drawn: list[tuple[Number, Point, Point]] = []

    def _ordinate(self, x: float, value: Number) -> tuple[Point, Point]:
        c = self.c
        foot = c.point(c.constant(x), c.zero)
        return c.lay_off(foot, value, c.down if self.figure.positive_down else c.up), foot

    def draw_span(
        self, xs: Sequence[float], branches: Sequence[Sequence[Number]], limits: Limits
    ) -> list[list[Point]]:
        """Gives the points of its two limits."""
        c, effect = self.c, self.effect.phrase
        for branch in branches:
            tips = [self._ordinate(*pair)[0] for pair in zip(xs, branch, strict=True)]
            c.draw(
                self.figure, Role.CALCULATED, *tips, phrase=_("a branch for {effect}").format(effect=effect)
            )
        curves = []
        for limit, phrase in (
            (limits.greatest, _("Ritter's upper limit of {effect}")),
            (limits.least, _("Ritter's lower limit of {effect}")),
        ):
            ordinates = [(value, *self._ordinate(x, value)) for x, value in zip(xs, limit, strict=True)]
            curves.append([tip for value, tip, foot in ordinates])
            c.draw(self.figure, Role.RESULT, *curves[-1], phrase=phrase.format(effect=effect))
            self._drawn += ordinates
        return curves

    def letter_extremes(self) -> None:
        c, feet = self.c, self.sheets.bridge.feet
        c.draw(self.figure, Role.AXIS, feet[0], feet[-1], phrase=_("the base line"))
        for sign in (1, -1):
            value, tip, foot = max(
                self._drawn, key=lambda each: round(sign * c.value(each[0]) / self.quantity.size, 9)
            )
            c.mark(self.figure, Shape.VALUE, Role.RESULT, tip, foot, label=self.quantity.signed(value))

    def compare(self, xs: Sequence[float], own: Limits) -> list[Row]:
        """Mark the exact limits, and give a row for the furthest of each."""
        c, rows = self.c, []
        phrase = _("an exact limit of {effect}").format(effect=self.effect.phrase)
        for word, exact, ritter in (
            ("max", self.exact.greatest, own.greatest),
            ("min", self.exact.least, own.least),
        ):
            for number, pair in enumerate(zip(xs, exact, strict=True)):
                tip = self._ordinate(*pair)[0]
                c.mark_point(self.figure, Role.DIAGRAM, tip, f"{word} {self.key} {number}", "", phrase=phrase)
            at = first_largest(map(c.value, exact))
            cells = _compared(self.sheets, self.quantity, ritter[at], exact[at])
            rows.append(
                Row([f"{word} {self.effect.label}", self.sheets.place.plain(c.constant(xs[at])), *cells])
            )
        return rows


def _envelope_sheet(sheets: GirderSheets, curves: RitterEnvelopes, exact: Envelopes) -> Sheet:
    c, xs = sheets.c, sheets.layout.xs
    structure = sheets.bridge_figure("bridge for Ritter's envelopes")
    moments = _EnvelopeFigure(sheets, "M", _("Limits of the moment"), sheets.moments, exact.live_moments)
    shears = _EnvelopeFigure(sheets, "V", _("Limits of the shear"), sheets.forces, exact.live_shears)
    with c.stage(wording.moment_branches(sheets.bridge)):
        for span in curves.spans:
            moments.draw_span(span.xs, span.moment_branches, span.moments)
        moments.letter_extremes()
    with c.stage(wording.shear_branches(sheets.bridge)):
        drawn = [shears.draw_span(span.xs, span.shear_branches, span.shears) for span in curves.spans]
        shears.letter_extremes()
    with c.stage(wording.EXACT_LIMITS):
        middles = [(a + b) / 2 for a, b in pairwise(xs)]
        rows = [*moments.compare(xs, curves.moments), *shears.compare(middles, curves.shears)]
    sums = [
        (c.total((c.rise(c.origin, upper), c.rise(c.origin, lower))), full)
        for span, limits in zip(curves.spans, drawn, strict=True)
        for upper, lower, full in zip(*limits, span.shears_under_full_load(), strict=True)
    ]
    heads = ["", f"$x$, {sheets.units.length}", *_COMPARED]
    return sheets.sheet(
        "Ritter",
        _("Ritter's envelopes for the live load"),
        "22 23",
        [structure, moments.figure, shears.figure],
        tables=[Table(_("Where the exact limits are largest"), heads, rows)],
        checks=[checks.agree(c, wording.RITTER_LIMITS_SUM, sums, shears.quantity)],
        remarks=[
            _("The small circles are the exact limits, at the panel points and in the middles of the panels.")
        ],
        key=_KEY | {Role.CALCULATED: _("Ritter's branches")},
    )
