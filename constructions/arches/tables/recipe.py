"""Burgdorfer's tables (1924, chapter III), for any m, n and r. They are calculated, as in the book."""

from constructions.arches.tables import wording
from constructions.arches.tables.problem import STARTER, TablesProblem
from constructions.arches.tables.sheets import TableSheets
from constructions.arches.tables.tabulation import POINTS, Tabulation
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import Quantity
from graphic_statics.drafting.results import Listing
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: TablesProblem) -> None:
    tables = Tabulation(c, problem)
    with c.stage(wording.AXIS):
        tables.find_axis()
    with c.stage(wording.SLOPING_DECK):
        tables.find_skew()
    with c.stage(wording.DEPTHS):
        tables.find_depths()
    with c.stage(wording.REDUNDANTS):
        tables.find_redundants()
    with c.stage(wording.MOMENTS):
        tables.find_moment_lines()
    with c.stage(wording.WORST_LOADS):
        tables.load_moment_lines()
    _report(c, tables)
    c.defer(lambda: TableSheets(tables).draw())


def _report(c: Construction, tables: Tabulation) -> None:
    points = [str(point) for point in range(len(POINTS))]
    ratios = [f"$n$ = {Quantity().plain(ratio)}" for ratio in tables.ratios]
    c.report("dead_load.H", tables.dead_thrust, caption=_("dead load's thrust, $H$·$f$/$gl$²"))
    c.report("dead_load.V", tables.dead_reaction, caption=_("dead load's reaction, $V$/$gl$"))
    axis = Listing(_("Axis, in twelfths from the crown"), _("point"), points)
    c.report("axis.drop", tables.drops, size=1.0, caption=axis.column("$y$/$f$"))
    c.report("axis.slope", tables.slopes, size=1.0, caption=axis.column("tan $φ$·$l$/$f$"))
    c.report("axis.skew", tables.skews, size=1.0, caption=axis.column(wording.SKEW_HEAD))
    arches = Listing(_("Arches"), "", ratios)
    c.report("n", tables.ratios, size=1.0, caption=arches.row("$n$"))
    c.report("N", tables.units, size=1.0, caption=arches.row(_("unit of the thrust, $N$·$EI$/$lf$²")))
    improved = arches.row(_("improved axis, Δ$X$·$f$/$Hη$"))
    c.report("improvement_factor", tables.improvements, size=1.0, caption=improved)
    for key, lines, title in (
        ("c", tables.depths, _("Depth factor $c$")),
        ("H", tables.thrusts, _("Thrust for a unit load, $X$·$f$/$l$")),
        ("Y", tables.lifts, _("The hinge's shear for a unit load, $Y$")),
    ):
        c.report_lines(key, lines, size=1.0, caption=Listing(title, _("point"), points).columns(ratios))
    left = [_("{point} left").format(point=point) for point in points[:0:-1]]
    right = [_("{point} right").format(point=point) for point in points[1:]]
    for name, section in wording.SECTIONS.items():
        loaded = Listing(wording.UNIFORM_LOAD.format(section=section), "", ratios)
        for key, extreme, heads in zip(("max", "min"), tables.extremes[name], wording.EXTREMES, strict=True):
            c.report(f"{name}.M_{key}", extreme.moments, size=1.0, caption=loaded.row(heads[0]))
            c.report(f"{name}.H_with_{key}", extreme.thrusts, size=1.0, caption=loaded.row(heads[1]))
        title = _("Moment at the left {section} for a unit load, $M$/$l$").format(section=section)
        line = Listing(title, _("point"), [*left, points[0], *right])
        c.report_lines(f"{name}.line", tables.moment_lines[name], size=1.0, caption=line.columns(ratios))


RECIPE = Recipe(
    summary=_("Burgdorfer's tables and charts of the symmetric one-hinged arch, for any m, n and r"),
    schema=TablesProblem,
    construct=construct,
    starter=STARTER,
)
