"""What a determinate beam adds to the sheets of every beam: the construction of its influence lines."""

from constructions.beams.determinate import wording
from constructions.beams.determinate.influence_lines import StraightLine
from constructions.beams.shared.beam import Beam
from constructions.beams.shared.effects import Effect
from constructions.beams.shared.moment_funicular import ConstructedLine
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity
from graphic_statics.drafting.sheets import Figure
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _

_TALLEST = 2.5  # times the line's largest ordinate: a longer one that is laid off may leave the figure


def draw_straight_line(c: Construction, beam: Beam, figure: Figure, effect: Effect) -> ConstructedLine:
    stage = wording.influence_stage(effect.kind, has_hinges=bool(beam.hinges))
    with c.stage(stage):
        line = StraightLine(c, beam, effect, figure.positive_down)
        for number, ordinate in enumerate(line.laid_off, 1):
            place = Quantity(beam.units.length).with_unit(beam.stations[ordinate.station].x)
            tip = _("the tip of the length laid off at $x$ = {place}").format(place=place)
            c.call(figure, ordinate.tip, Term(indexed("L", number, len(line.laid_off)), tip))
            length = abs(c.value(ordinate.length))
            if length > _TALLEST * figure.size:
                figure.remote.append(ordinate.tip)
            if length > NEGLIGIBLE * figure.size:
                c.mark(
                    figure,
                    Shape.LINE,
                    Role.TRIAL,
                    ordinate.foot,
                    ordinate.tip,
                    label=Quantity().magnitude(ordinate.length),
                    optional=True,
                    phrase=_("the length laid off at $x$ = {place}").format(place=place),
                )
        for ends in line.joins:
            c.draw(figure, Role.TRIAL, *ends, phrase=_("the line to the tip of a length laid off"))
    return ConstructedLine(stage, line.pieces)
