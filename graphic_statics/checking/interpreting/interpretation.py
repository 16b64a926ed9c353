"""Choosing between the ways to read a drawing: without a slip if there is one, and else with the fewest."""

from collections.abc import Callable, Iterator
from itertools import chain

import numpy
from msgspec import Struct

from graphic_statics.checking.interpreting.evidence import Evidence
from graphic_statics.checking.interpreting.in_ink import InkSearch
from graphic_statics.checking.interpreting.in_tables import RenamingSearch, TableSearch
from graphic_statics.checking.interpreting.methods import freedoms_of, in_other_orders
from graphic_statics.checking.interpreting.needs import Needs
from graphic_statics.checking.interpreting.search import Reading, Search
from graphic_statics.checking.reading.drawn import Drawn, Ink
from graphic_statics.checking.reading.pieces import in_mm, straight_pieces
from graphic_statics.plates.ink import Text
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.assignment import Assignment
from graphic_statics.teaching.worksheet import Worksheet

SMALLEST_PRINT, LARGEST_SMALL_PRINT = 0.895, 0.985
_BESIDE = 12.0  # mm
_CLEARLY = 0.5  # by which a small print must explain a drawing better
_OTHER_ORDER = 1.0  # what it costs to explain a wrong drawing by one


class Interpretation(Struct):
    reading: Reading
    ink: Evidence | None = None
    needs: Needs | None = None


def interpret(sheet: Worksheet, drawn: Drawn) -> Interpretation:
    try:
        with numpy.errstate(all="ignore"):
            if drawn.ink:
                return _of_ink(sheet, drawn.ink)
            return _of_table(sheet.assignment, drawn)
    except (ArithmeticError, numpy.linalg.LinAlgError):
        raise ProblemError("", "its lines could not be followed") from None


def _of_table(assignment: Assignment, drawn: Drawn) -> Interpretation:
    if drawn.magnified or not drawn.places:  # plain paper has been fitted already
        return Interpretation(Reading(assignment, assignment.values, places=drawn.places))

    def others() -> Iterator[Search]:
        return (TableSearch(each, drawn.places) for each in in_other_orders(assignment))

    reading = _best(TableSearch(assignment, drawn.places), others, [1.0], [])[1]
    if reading.slips:
        orders = chain([assignment], in_other_orders(assignment))
        renamed = (RenamingSearch(each, drawn.places, assignment).best(False) for each in orders)
        reading = next(filter(None, renamed), reading)
    elif _has_a_pole_just_beside(assignment, reading, drawn.places):
        # Such a pole can take up a single slip, which is then the likelier.
        as_printed = TableSearch(assignment, drawn.places, infers_poles=False).best(True)
        reading = as_printed if as_printed and as_printed.slips == 1 else reading
    return Interpretation(reading)


def _has_a_pole_just_beside(assignment: Assignment, reading: Reading, listed: dict[str, complex]) -> bool:
    """One that the table does not list, near to the printed one."""
    poles = (task for task in assignment.tasks if len(task.choices) > 1 and task.name not in listed)
    return any(1 < abs(reading.places[each.name] - assignment.right_place(each)) < _BESIDE for each in poles)


def _of_ink(sheet: Worksheet, ink: Ink) -> Interpretation:
    scale = sheet.paper.magnification
    lettering = [in_mm(each.box, scale) for each in sheet.without_panel if isinstance(each, Text)]
    evidence = Evidence(ink, straight_pieces(sheet.without_panel, scale), lettering)
    usual = InkSearch(sheet.assignment, evidence)

    def others() -> Iterator[Search]:
        for each in in_other_orders(sheet.assignment):
            if _has_its_force_polygon(each, usual):
                yield InkSearch(each, evidence)

    if ink.print_size is None:
        likely, rulers = (
            [1.0],
            (1 / numpy.arange(LARGEST_SMALL_PRINT - 0.005, SMALLEST_PRINT, -0.005)).tolist(),
        )
    else:
        is_small = SMALLEST_PRINT <= ink.print_size <= LARGEST_SMALL_PRINT
        likely, rulers = [1 / ink.print_size, 1.0] if is_small else [1.0], []
    search, reading = _best(usual, others, likely, rulers)
    assert isinstance(search, InkSearch)
    return Interpretation(reading, evidence, search.needs)


def _has_its_force_polygon(assignment: Assignment, search: InkSearch) -> bool:
    for name, freedom in freedoms_of(assignment).items():
        if freedom.goes_anywhere and freedom.anchor is not None and freedom.rigid:
            offsets = numpy.array(
                [assignment.right_place(each) for each in freedom.rigid]
            ) - assignment.place(name, freedom.anchor)
            starts = search.likely_starts(offsets, may_slip=False)
            return any(
                search.ink.has_node_near(start + sense * offsets, 1.8).all() for start, sense in starts
            )
    return False


def _stretch(search: Search, reading: Reading) -> float:
    """How much larger the force polygons are drawn than the reading has them."""
    along = squared = 1e-9
    for figure, freedom in search.freedoms.items():
        for task in freedom.rigid if freedom.goes_anywhere and freedom.anchor is not None else ():
            start = reading.at(figure, freedom.anchor or 0)
            right = reading.assignment.place(figure, task.step, search.assignment.values) - start
            along += ((reading.at(figure, task.step) - start) * right.conjugate()).real
            squared += abs(right) ** 2
    return along / squared


def _best(
    usual: Search, others: Callable[[], Iterator[Search]], likely: list[float], rulers: list[float]
) -> tuple[Search, Reading]:
    """A student's ruler is `likely` to be one of some lengths, and may be one of the further `rulers`."""
    for ruler in likely:
        if reading := usual.best(False, ruler):
            longer = rulers if _stretch(usual, reading) > 1 / LARGEST_SMALL_PRINT else []
            readings = filter(None, (usual.best(False, each) for each in longer))
            better = (each for each in readings if each.cost < reading.cost - _CLEARLY)
            return usual, min(better, key=lambda each: each.cost, default=reading)
    permuted = list(others())
    tries = [(each, likely[0]) for each in permuted] + [(usual, ruler) for ruler in rulers]
    right = [(search, reading) for search, ruler in tries if (reading := search.best(False, ruler))]
    if right:
        return min(right, key=lambda each: each[1].cost)
    tries = [(usual, ruler) for ruler in likely] + [(each, likely[0]) for each in permuted[:24]]
    wrong = [(search, reading) for search, ruler in tries if (reading := search.best(True, ruler))]
    if not wrong:
        raise ArithmeticError
    return min(wrong, key=lambda each: each[1].cost + (0.0 if each[0] is usual else _OTHER_ORDER))
