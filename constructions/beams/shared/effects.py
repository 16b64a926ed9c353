"""Naming one effect of a beam's loads, and reading it off."""

from typing import Literal, cast

from msgspec import Struct

from constructions.beams.shared.elastic_line import ElasticLine
from constructions.beams.shared.moment_funicular import ClosedFunicular
from constructions.beams.shared.problem import WantedLine
from graphic_statics.drafting.steps import Number

Kind = Literal["M", "V", "deflection", "reaction"]


class Effect(Struct, frozen=True):
    kind: Kind
    at: float  # an abscissa, or a support's number
    from_left: bool = False

    @classmethod
    def wanted(cls, line: WantedLine) -> "Effect":
        ((kind, at),) = line.given
        return cls(cast(Kind, kind), at)


def read_effect(closed: ClosedFunicular, elastic: ElasticLine | None, effect: Effect) -> Number:
    if effect.kind == "reaction":
        return closed.reactions[int(effect.at)]
    c, x = closed.c, closed.c.constant(effect.at)
    index, ratio = closed.beam.loading.locate(x)
    if effect.from_left and ratio == c.zero and index:
        index, ratio = index - 1, c.one
    if effect.kind == "deflection":
        assert elastic
        return elastic.deflection(index, ratio, x)
    return closed.section(index, ratio).moment if effect.kind == "M" else closed.shear(index, ratio)
