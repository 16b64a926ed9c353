"""The arch with fixed springings, with one hinge or none (Burgdorfer 1924, chapter I)."""

from constructions.arches.clamped import wording
from constructions.arches.clamped.clamped_arch import ClampedArch
from constructions.arches.clamped.conjugate_axes import ConjugateAxes
from constructions.arches.clamped.elastic_weights import (
    elastic_weights_of,
    read_second_moments,
    with_axial_strain,
)
from constructions.arches.clamped.imposed_movements import Imposed
from constructions.arches.clamped.problem import (
    FIXED_STARTER,
    ONE_HINGED_STARTER,
    ArchProblem,
    OneHingedProblem,
    checked_form,
)
from constructions.arches.clamped.results import report
from constructions.arches.clamped.thrust_line import ClampedLoadCase
from constructions.arches.clamped.x_and_y_lines import XAndYLines
from constructions.arches.shared.arch import Arch
from graphic_statics.drafting.construction import Construction
from graphic_statics.locale import _
from graphic_statics.recipes import Recipe


def construct(c: Construction, problem: ArchProblem) -> None:
    clamped = analyse(c, problem)
    report(clamped)
    c.defer(lambda: _draw(clamped))


def analyse(c: Construction, problem: ArchProblem) -> ClampedArch:
    arch = Arch(c, checked_form(problem), weighing=wording.WEIGHTS)
    with c.stage(wording.WEIGHTS):
        weights = elastic_weights_of(arch)
    moments = read_second_moments(weights)
    if arch.areas:
        with c.stage(wording.AXIAL_STRAIN):
            moments = with_axial_strain(arch, moments)
    with c.stage(wording.AXIS):
        axes = ConjugateAxes(c, weights.origin, moments)
    lines = _influence_lines(c, arch, axes)
    loaded = _under_the_loads(c, lines, problem)
    c.plan(wording.SHORTCUT, *wording.FURTHER_STAGES)
    return ClampedArch(problem, weights, loaded)


def _influence_lines(c: Construction, arch: Arch, axes: ConjugateAxes) -> XAndYLines:
    with c.stage(wording.JOINT_WEIGHTS):
        lines = XAndYLines(arch, axes)
    with c.stage(wording.Y_FUNICULAR):
        lines.y.hang_vertically()
    with c.stage(wording.Y_LINE):
        lines.y.read_for_vertical_loads(lines.unit_of_y())
    with c.stage(wording.X_FUNICULAR):
        lines.x.hang_vertically()
    with c.stage(wording.HORIZONTAL_FUNICULARS):
        for each in lines.redundants:
            each.hang_horizontally()
    with c.stage(wording.UNIT_OF_X):
        unit_of_x = lines.unit_of_x()
    with c.stage(wording.X_LINE):
        lines.x.read_for_vertical_loads(unit_of_x)
    if lines.couple:
        with c.stage(wording.COUPLE_LINE):
            lines.couple.hang_vertically()
            lines.couple.read_for_vertical_loads(lines.unit_of_couple())
    with c.stage(wording.HORIZONTAL_LINES):
        for each in lines.redundants:
            each.read_for_horizontal_loads()
    with c.stage(wording.SLOPES):
        for each in lines.redundants:
            each.read_for_couples()
    return lines


def _under_the_loads(c: Construction, lines: XAndYLines, problem: ArchProblem) -> ClampedLoadCase:
    loaded = ClampedLoadCase(lines)
    c.plan(wording.THREE_HINGED)
    with c.stage(wording.IMPOSED):
        loaded.close_gaps(Imposed(lines, problem))
    with c.stage(wording.REDUNDANTS):
        loaded.find_pole()
    loaded.draw_thrust_line()
    return loaded


def _draw(clamped: ClampedArch) -> None:
    from constructions.arches.clamped.sheets.choosing import draw_sheets

    draw_sheets(clamped)


ONE_HINGED = Recipe(
    summary=_(
        "The arch with fixed ends and one hinge, by elastic weights and conjugate axes (Burgdorfer 1924)"
    ),
    schema=OneHingedProblem,
    construct=construct,
    starter=ONE_HINGED_STARTER,
)
FIXED = Recipe(
    summary=_("The arch without hinges, by its elastic centre and conjugate axes"),
    schema=ArchProblem,
    construct=construct,
    starter=FIXED_STARTER,
)
