"""A cable over a plate girder: the H line, and all that follows from it (Bohny 1905, III to V)."""

from constructions.suspension_bridges.girder import wording
from constructions.suspension_bridges.girder.bridge import Bridge
from constructions.suspension_bridges.girder.cable_forces import CableForces
from constructions.suspension_bridges.girder.envelopes import Envelopes
from constructions.suspension_bridges.girder.h_line import HLine
from constructions.suspension_bridges.girder.influence_areas import InfluenceAreas
from constructions.suspension_bridges.girder.moments import LoadedGirder
from constructions.suspension_bridges.girder.problem import STARTER, GirderProblem
from constructions.suspension_bridges.girder.results import Analysis, Report
from constructions.suspension_bridges.girder.ritter import Ritter
from constructions.suspension_bridges.girder.ritter_envelopes import RitterEnvelopes
from graphic_statics.drafting.construction import Construction
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: GirderProblem) -> None:
    bridge = Bridge(c, problem)
    line = _h_line(c, bridge)
    girder = _loaded_girder(c, line)
    c.plan(wording.CABLE_POLE)
    with c.stage(wording.CABLE):
        cable = CableForces(bridge, girder.total_pull)
    analysis = Analysis(bridge, line, girder, cable, InfluenceAreas(line))
    if problem.stiffness:
        with c.stage(wording.bending(bridge)):
            weights = girder.weigh_moments()
        with c.stage(wording.sagging(bridge)):
            analysis.deflections = girder.hang_deflections(weights)
    if problem.live:
        analysis.envelopes = envelopes = Envelopes(girder, analysis.areas, problem.live)
        with c.stage(envelopes.stage):
            envelopes.load_areas()
            envelopes.add_permanent_effects()
    if problem.method == "ritter":
        _approximate(c, analysis)
    Report(analysis).write()
    c.defer(lambda: _draw(analysis))


def _h_line(c: Construction, bridge: Bridge) -> HLine:
    line = HLine(bridge)
    with c.stage(wording.ORDINATES):
        line.hang_ordinates()
    with c.stage(wording.closing(bridge)):
        line.close_moment_area()
    with c.stage(wording.weights(bridge)):
        line.weigh()
    c.plan(wording.WEIGHT_LINE)
    with c.stage(wording.FUNICULAR):
        line.hang_weights()
    with c.stage(wording.dividing(bridge)):
        line.divide()
    return line


def _loaded_girder(c: Construction, line: HLine) -> LoadedGirder:
    with c.stage(wording.loads(line.bridge)):
        girder = LoadedGirder(line)
        girder.hang_loads()
    with c.stage(wording.pull(line.bridge)):
        girder.find_pull()
    with c.stage(wording.SUBTRACT):
        girder.subtract_cable()
    with c.stage(wording.SHEARS):
        girder.find_shears()
    return girder


def _approximate(c: Construction, analysis: Analysis) -> None:
    analysis.ritter = ritter = Ritter(analysis.bridge)
    with c.stage(wording.LOCUS):
        ritter.plot_locus()
    with c.stage(wording.RESOLVE):
        ritter.resolve_unit_loads()
    with c.stage(wording.STRETCH):
        ritter.allow_for_stretch()
    with c.stage(wording.COMPARE):
        ritter.find_pull(analysis.girder)
    if analysis.envelopes and RitterEnvelopes.can_follow(analysis.envelopes):
        analysis.ritter_envelopes = curves = RitterEnvelopes(ritter, analysis.envelopes)
        with c.stage(wording.moment_branches(analysis.bridge)):
            curves.add_moment_branches()
        with c.stage(wording.shear_branches(analysis.bridge)):
            curves.add_shear_branches()


def _draw(analysis: Analysis) -> None:
    from constructions.suspension_bridges.girder.sheets.choosing import draw_sheets

    draw_sheets(analysis)


RECIPE = Recipe(
    summary=_("A cable over a simple, hinged or continuous girder: the H line and its uses (Bohny 1905)"),
    schema=GirderProblem,
    construct=construct,
    starter=STARTER,
)
