"""A plane truss: its reactions, its Cremona diagram, Ritter's sections, and influence lines."""

from typing import TYPE_CHECKING

from constructions.trusses import wording
from constructions.trusses.frame import Gauge
from constructions.trusses.problem import (
    STARTER,
    Names,
    TrussProblem,
    deck_of,
    frame_of,
    pole_of,
    redundants_of,
    wanted_lines_of,
)
from constructions.trusses.results import report_forces, report_limits, report_lines
from constructions.trusses.ritter import Section, centre_of
from constructions.trusses.setting_out import Forces
from constructions.trusses.truss import Truss
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _
from graphic_statics.problems.errors import ProblemError, shortened
from graphic_statics.problems.schema import Units
from graphic_statics.recipes import Recipe

if TYPE_CHECKING:
    from constructions.trusses.influence_lines import InfluenceLines


def construct(c: Construction, problem: TrussProblem) -> None:
    names, units = Names(problem), problem.units
    frame = frame_of(problem, names)
    loads = _given_loads(c, problem, names)
    truss = Truss(c, frame, loads, redundants_of(problem, names, frame), is_movable=True)
    truss.find_redundants()
    truss.find_reactions(pole_of(problem))
    truss.draw_cremona_diagram()
    cut_bars = names.bars_under("sections", problem.sections)
    sections = [_ritter_section(truss, index, bar) for index, bar in enumerate(cut_bars)]
    report_forces(truss, sections, units)

    wanted = wanted_lines_of(problem, names, frame)
    lines = _influence_lines(truss, deck_of(problem, names, frame))
    limits: list[list[Number]] = []
    if lines:
        report_lines(lines, wanted, units)
    if lines and problem.live:
        piers = [frame.places[each.joint].real for each in frame.supports]
        limits = lines.limits(truss.loaded.forces, problem.live, units, piers)
        report_limits(truss, limits, units, truss.force_size)
    c.defer(lambda: _draw(truss, units, sections, lines, wanted, limits))


def _given_loads(c: Construction, problem: TrussProblem, names: Names) -> Forces:
    loads = []
    for name, (x, y) in problem.loads.items():
        joint = names.joint(f"loads.{shortened(name)}", name)
        loads.append((joint, c.point(c.given(f"loads.{name}[0]", x), c.given(f"loads.{name}[1]", y))))
    return loads


def _ritter_section(truss: Truss, index: int, bar: int) -> Section:
    c, cut = truss.c, truss.loaded.cut_through(bar)
    if cut is None:
        cause = "no section through it and at most two other bars gives its force; choose another bar"
        raise ProblemError(f"sections[{index}]", cause)
    c.plan(wording.CUT, wording.CENTRE, wording.LEVER, wording.MOMENTS)
    with c.stage(wording.PARALLEL if centre_of(truss.set_out.primary, cut) is None else wording.MOMENTS):
        return truss.loaded.section(cut)


def _influence_lines(truss: Truss, deck: list[int]) -> "InfluenceLines | None":
    if not deck:
        return None
    from constructions.trusses.influence_lines import InfluenceLines

    return InfluenceLines(truss, deck)


def _draw(
    truss: Truss,
    units: Units,
    sections: list[Section],
    lines: "InfluenceLines | None",
    wanted: list[Gauge],
    limits: list[list[Number]],
) -> None:
    from constructions.trusses.sheets import diagrams, reactions, section
    from constructions.trusses.sheets.figures import TrussSheets

    c, sheets = truss.c, TrussSheets(truss, units)
    funiculars = [reactions.reactions_sheet(sheets, truss.funicular)] if truss.funicular else []
    unit_states = diagrams.unit_state_sheets(sheets)
    cremona = diagrams.cremona_sheet(sheets, limits)
    cuts = [section.section_sheet(sheets, each) for each in sections]
    c.sheets += [*funiculars, *unit_states, cremona, *cuts]
    diagrams.set_exercise(sheets, "cremona", cremona, wording.CREMONA_TASK, range(len(truss.frame.bars)))
    if sections:
        section.set_exercise(sheets, cuts[0], sections[0])
    if funiculars:
        c.carry(c.figures[funiculars[0].beside[0]], c.figures[cremona.beside[0]])
        reactions.set_exercise(sheets, funiculars[0])
    if lines:
        from constructions.trusses.sheets.influence import LineSheets

        c.sheets += LineSheets(sheets, lines).usual_sheets(wanted)


RECIPE = Recipe(
    summary=_("The Maxwell-Cremona diagram, Ritter's sections, and influence lines of bars"),
    schema=TrussProblem,
    construct=construct,
    starter=STARTER,
)
