"""The figure of the closing line for a load of 1, and reading that load's effects from it."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import TypeAlias

from constructions.beams.shared import wording
from constructions.beams.shared.beam import Bay, Beam
from constructions.beams.shared.effects import Effect
from constructions.beams.shared.influence import UnitLoadCase
from constructions.beams.shared.live_loads import LiveLoads
from constructions.beams.shared.moment_funicular import ClosingSide
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.sheets import Scale
from graphic_statics.drafting.steps import Number, Point
from graphic_statics.drafting.terms import lettered
from graphic_statics.locale import _
from graphic_statics.sheets.sheet_making import SheetMaker

_Stretch: TypeAlias = tuple[Point, Point]


class UnitLoadFigure:
    def __init__(self, sheets: SheetMaker, live: LiveLoads, premises: Sequence[Number]) -> None:
        """The beam is set out again, and a replay leaves that copy out once the `premises` change."""
        c = self.c = sheets.c
        effects = [line.effect for line in live.shown]
        self.position = _clear_place(live.beam, effects[0])
        left_end = c.working_out("", premises)(0.0)
        with c.again("unit load, "):
            self.case = UnitLoadCase(c, live.beam, live.method, effects, self.position, left_end)
            self._fixed_points = self.case.closed.closure.fixed_points()
        self.beam = self.case.beam
        # What is read off under the load holds only for this place of it.
        x = c.working_out("", [*premises, c.names["unit load, position"]])(self.position)
        self._place = c.point(x, c.zero)
        self.x = c.run(c.origin, self._place)
        scale = Scale("unit moment", _("moments"), sheets.units.length)
        self.figure = sheets.diagram("unit load", _("Closing line for a load of 1"), scale, down=True)
        c.mark(self.figure, Shape.TIE, Role.PROJECTION, self._place)
        self.stage = wording.one_place_stage(bool(self._fixed_points))
        with c.stage(self.stage):
            self._draw()

    def _draw(self) -> None:
        c, beam, figure, closed = self.c, self.beam, self.figure, self.case.closed
        ends = (c.point(beam.stations[end].x, c.zero) for end in (0, -1))
        c.draw(figure, Role.AXIS, *ends, phrase=_("the base line"))
        downward = c.zero, c.constant(-1)
        load = _("the load of 1")
        c.mark(figure, Shape.PULL, Role.CALCULATED, self._place, label="1", numbers=downward, phrase=load)
        self._closing = [self._draw_side(*each) for each in zip(beam.bays, closed.sides, strict=True)]
        field = _field_at(beam, self.position)
        self._loaded_bay = beam.bay_of[field]
        bay = beam.bays[self._loaded_bay]
        under_load = closed.funicular.moments_against(closed.funicular.chord(bay), field).ordinates[1]
        left, right = (c.point(node.station.x, c.zero) for node in (bay.left, bay.right))
        self._triangle = left, c.lay_off(self._place, under_load, c.down), right
        c.draw(figure, Role.FUNICULAR, *self._triangle, phrase=_("the simple-beam moments"))
        for name, point in self._fixed_points:
            figure.remote.append(point)
            role = Role.RESULT if name.startswith("J") else Role.CHECK
            phrase = _("the fixed point {label}").format(label=lettered(name))
            c.mark_point(figure, role, point, name, optional=True, phrase=phrase)

    def _draw_side(self, bay: Bay, side: ClosingSide) -> _Stretch:
        c, funicular = self.c, self.case.closed.funicular
        left, right = (
            c.point(node.station.x, funicular.moment(funicular.point_at(node.index), end))
            for node, end in ((bay.left, side.left), (bay.right, side.right))
        )
        phrase = _("the closing line over span {number}").format(number=bay.right.number)
        c.draw(self.figure, Role.RESULT, left, right, phrase=phrase)
        return left, right

    def read(self, index: int, effect: Effect) -> Number:
        """The effect of one of the shown lines. A deflection's elastic line is not drawn."""
        c, beam = self.c, self.beam
        if effect.kind == "deflection":
            return self.case.effects[index]
        if effect.kind == "reaction":
            node = beam.nodes[int(effect.at)]
            after, before = (
                self._shear(beam.bay_of[field], node.station.at) if 0 <= field < len(beam.fields) else c.zero
                for field in (node.index, node.index - 1)
            )
            return c.calculate("after - before", after=after, before=before)
        bay = beam.bay_of[_field_at(beam, effect.at)]
        if effect.kind == "V":
            return self._shear(bay, effect.at)
        vertical = c.vertical(c.constant(effect.at))
        stretches = self._simple_moments(bay, effect.at), self._closing[bay]
        return c.rise(*(c.meet(c.join(*each), vertical) for each in stretches))

    def _simple_moments(self, bay: int, at: float) -> _Stretch:
        """Their straight stretch over a section. A load on the section counts to its left."""
        if bay != self._loaded_bay:
            return self.c.origin, self.c.right
        left, apex, right = self._triangle
        return (left, apex) if self.position > at + self.beam.loading.tolerance else (apex, right)

    def _shear(self, bay: int, at: float) -> Number:
        c = self.c
        stretches = self._closing[bay], self._simple_moments(bay, at)
        closing, simple = (c.scaled(c.rise(*each), over=c.run(*each)) for each in stretches)
        return c.calculate("a - b", a=closing, b=simple)


def _field_at(beam: Beam, x: float) -> int:
    """At a station that to its right, or else the last."""
    return bisect_right(beam.fields, x + beam.loading.tolerance, key=lambda field: field.start.at) - 1


def _clear_place(beam: Beam, effect: Effect) -> float:
    """In the effect's bay, and well away from its section."""
    at = beam.nodes[int(effect.at)].station.at if effect.kind == "reaction" else effect.at
    bay = next((bay for bay in beam.bays if bay.right.station.at > at), beam.bays[-1])
    start = bay.left.station.at
    return start + bay.length * (0.62 if at - start < 0.55 * bay.length else 0.33)
