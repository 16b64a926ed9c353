"""The figure of the beam itself, with its supports, loads, reactions and dimensions."""

from itertools import pairwise

from constructions.beams.shared.beam import Node
from constructions.beams.shared.results import BeamResults
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity, spell
from graphic_statics.drafting.sheets import Figure, Scale
from graphic_statics.drafting.steps import Point
from graphic_statics.drafting.terms import indexed
from graphic_statics.sheets.load_marks import LoadMarks, dimension_chain


def draw_structure(solved: BeamResults, loads: LoadMarks | None, length: Scale) -> Figure:
    """Without `loads` it has no reactions either."""
    c, beam = solved.c, solved.beam
    title = "Beam, loads and reactions" if loads else "Beam"
    if loads and (gradient := beam.problem.temperature):
        title += (
            f"; underside {spell(abs(gradient.difference))}° "
            f"{'warmer' if gradient.difference > 0 else 'cooler'}"
        )
    figure = c.figure(Figure("beam" if loads else "bare beam", title, length, length))
    _draw_haunches(solved, figure)
    places = [c.point(station.x, c.zero) for station in beam.stations]
    c.draw(figure, Role.STRUCTURE, places[0], places[-1])
    for node in beam.nodes:
        place = places[node.index]
        c.mark(figure, Shape.TIE, Role.PROJECTION, place)
        if node.bearing:
            _draw_support(solved, figure, node, place)
        if node.bearing and loads:
            _draw_reactions(solved, figure, node, place)
    for index in beam.hinges:
        c.mark(figure, Shape.HINGE, Role.STRUCTURE, places[index])
    dimension_chain(c, figure, Shape.SPAN, [places[node.index] for node in beam.nodes], length.unit)
    if loads:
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


def _draw_haunches(solved: BeamResults, figure: Figure) -> None:
    """The problem gives no depths, so these only grow with the cube root of EI."""
    c, beam, stiffness = solved.c, solved.beam, solved.beam.stiffness
    deepest, shallowest = beam.length / len(beam.bays) / 25, 0.9 * stiffness.least ** (1 / 3)
    for haunch in stiffness.haunches:
        tops = [c.point(x, c.zero) for x in (haunch.start, haunch.end)]
        shares = (
            (each ** (1 / 3) - shallowest) / (stiffness.greatest ** (1 / 3) - shallowest)
            for each in haunch.stiffnesses
        )
        soffit = [
            c.lay_off(top, c.constant(deepest * share), c.down)
            for top, share in zip(tops, shares, strict=True)
        ]
        c.mark(figure, Shape.REGION, Role.STRUCTURE, *tops, *soffit[::-1])
        c.draw(figure, Role.AXIS, tops[0], *soffit, tops[1])


def _draw_support(solved: BeamResults, figure: Figure, node: Node, place: Point) -> None:
    c, beam, bearing = solved.c, solved.beam, node.bearing
    assert bearing
    label = indexed("A", node.number)
    if bearing.settlement:
        unit, factor = beam.units.fine_length
        label += f", $Δ$ = {Quantity(unit, factor=factor).with_unit(node.settlement)}"
    if bearing.spring:
        shape = Shape.SPRING
    elif bearing.fixed:
        shape = Shape.CLAMP
    else:
        is_first = node is beam.supports[0] and not any(n.bearing and n.bearing.fixed for n in beam.supports)
        shape = Shape.PIN if is_first else Shape.ROLLER
    c.mark(figure, shape, Role.STRUCTURE, place, label=label)
    if bearing.rotation_spring or (bearing.spring and bearing.fixed):
        c.mark(figure, Shape.COIL if bearing.rotation_spring else Shape.CLAMP, Role.STRUCTURE, place)


def _draw_reactions(solved: BeamResults, figure: Figure, node: Node, place: Point) -> None:
    c, beam, reaction = solved.c, solved.beam, solved.closed.reactions[node.number]
    if abs(c.value(reaction)) > NEGLIGIBLE * solved.force_size:
        label = Quantity(beam.units.force, solved.force_size).magnitude(reaction)
        c.mark(figure, Shape.REACTION, Role.RESULT, place, label=label, numbers=(reaction,), optional=True)
    couple = solved.closed.restraining_couple(node)
    if abs(c.value(couple)) > NEGLIGIBLE * solved.moment_size:
        label = Quantity(beam.units.moment, solved.moment_size).magnitude(couple)
        c.mark(figure, Shape.COUPLE, Role.RESULT, place, label=label, numbers=(couple,), optional=True)
