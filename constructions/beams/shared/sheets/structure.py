"""The figure of the beam itself, with its supports, loads, reactions and dimensions."""

from itertools import pairwise

from constructions.beams.shared import wording
from constructions.beams.shared.beam import Beam, Node
from constructions.beams.shared.results import BeamResults
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, spell
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.steps import Point
from graphic_statics.locale import _
from graphic_statics.sheets.load_marks import LoadMarks, dimension_chain
from graphic_statics.sheets.sheet_making import SheetMaker


def draw_bare_beam(sheets: SheetMaker, beam: Beam) -> Figure:
    figure = sheets.site("bare beam", _("Beam"))
    _draw_body(sheets.c, figure, beam)
    return figure


def draw_loaded_beam(sheets: SheetMaker, results: BeamResults, loads: LoadMarks) -> Figure:
    c, beam = results.c, results.beam
    figure = sheets.site("beam", _title(beam))
    places = _draw_body(c, figure, beam)
    for node in beam.supports:
        _draw_reactions(results, figure, node, places[node.index])
    node_stations = {node.index for node in beam.nodes}
    for index, station in enumerate(beam.stations):
        is_marked = station.force is not None or station.couple is not None or index in beam.hinges
        if is_marked and index not in node_stations:
            c.mark(figure, Shape.TIE, Role.PROJECTION, places[index])
    loads.on_structure(figure, places)
    for left, right in pairwise(beam.nodes):
        if right.index - left.index > 1:
            dimension_chain(c, figure, Shape.DIMENSION, places[left.index : right.index + 1])
    return figure


def _title(beam: Beam) -> str:
    gradient = beam.problem.temperature
    if not gradient:
        return _("Beam, loads and reactions")
    degrees = spell(abs(gradient.difference))
    if gradient.difference > 0:
        return _("Beam, loads and reactions; underside {degrees}° warmer").format(degrees=degrees)
    return _("Beam, loads and reactions; underside {degrees}° cooler").format(degrees=degrees)


def _draw_body(c: Construction, figure: Figure, beam: Beam) -> list[Point]:
    """Gives the beam's point at each station."""
    figure.is_rigid_body = True
    _draw_haunches(c, figure, beam)
    places = [c.point(station.x, c.zero) for station in beam.stations]
    c.draw(figure, Role.STRUCTURE, places[0], places[-1], phrase=_("the beam"))
    is_clamped = any(node.bearing and node.bearing.fixed for node in beam.supports)
    for node in beam.nodes:
        c.mark(figure, Shape.TIE, Role.PROJECTION, places[node.index])
        label = wording.support(node.number)
        if node.settlement != c.zero:
            unit, factor = beam.units.fine_length
            label += f", $Δ$ = {Quantity(unit, factor=factor).with_unit(node.settlement)}"
        for shape in _symbols(node, is_anchor=node is beam.supports[0] and not is_clamped):
            c.mark(figure, shape, Role.STRUCTURE, places[node.index], label=label)
            label = ""
    for index in beam.hinges:
        c.mark(figure, Shape.HINGE, Role.STRUCTURE, places[index])
    dimension_chain(c, figure, Shape.SPAN, [places[node.index] for node in beam.nodes], beam.units.length)
    return places


def _symbols(node: Node, is_anchor: bool) -> list[Shape]:
    """One support holds the beam along its length, and the others roll."""
    bearing = node.bearing
    if not bearing:
        return []
    shapes = [Shape.SPRING] if bearing.spring else []
    if bearing.fixed:
        shapes.append(Shape.CLAMP)
    if not shapes:
        shapes.append(Shape.PIN if is_anchor else Shape.ROLLER)
    return [*shapes, Shape.COIL] if bearing.rotation_spring else shapes


def _draw_haunches(c: Construction, figure: Figure, beam: Beam) -> None:
    """The problem gives no depths, so these only grow with the cube root of EI."""
    stiffness = beam.stiffness
    deepest = beam.length / len(beam.bays) / 25
    low, high = 0.9 * stiffness.least ** (1 / 3), stiffness.greatest ** (1 / 3)
    for haunch in stiffness.haunches:
        tops = [c.point(x, c.zero) for x in (haunch.start, haunch.end)]
        depths = (deepest * (each ** (1 / 3) - low) / (high - low) for each in haunch.stiffnesses)
        soffit = [c.lay_off(top, c.constant(depth), c.down) for top, depth in zip(tops, depths, strict=True)]
        c.mark(figure, Shape.REGION, Role.STRUCTURE, *tops, *soffit[::-1])
        c.draw(figure, Role.AXIS, tops[0], *soffit, tops[1], phrase=_("the underside of a haunch"))


def _draw_reactions(results: BeamResults, figure: Figure, node: Node, place: Point) -> None:
    c, closed, units = results.c, results.closed, results.beam.units
    force = Quantity(units.force, results.force_size)
    moment = Quantity(units.moment, results.moment_size)
    couple = _("the restraining couple at {support}").format(support=wording.support(node.number))
    for shape, size, quantity, phrase in (
        (Shape.REACTION, closed.reactions[node.number], force, wording.reaction(node.number).phrase),
        (Shape.COUPLE, closed.restraining_couple(node), moment, couple),
    ):
        if abs(c.value(size)) > NEGLIGIBLE * quantity.size:
            label = quantity.magnitude(size)
            c.mark(
                figure, shape, Role.RESULT, place, label=label, numbers=(size,), optional=True, phrase=phrase
            )
