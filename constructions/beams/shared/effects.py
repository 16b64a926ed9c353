"""Naming one effect of a beam's loads, and reading it off."""

from typing import Literal, cast

from msgspec import Struct

from constructions.beams.shared import wording
from constructions.beams.shared.elastic_line import ElasticLine
from constructions.beams.shared.moment_funicular import ClosedFunicular
from constructions.beams.shared.problem import WantedLine
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.problems.schema import Units

Kind = Literal["M", "V", "deflection", "reaction"]

_TERMS = {"M": wording.MOMENT, "V": wording.SHEAR_FORCE, "deflection": wording.DEFLECTION}


class Effect(Struct, frozen=True):
    kind: Kind
    at: float  # an abscissa, or a support's number
    from_left: bool = False

    @classmethod
    def wanted(cls, line: WantedLine) -> "Effect":
        ((kind, at),) = line.given
        return cls(cast(Kind, kind), at)

    def term(self, units: Units) -> Term:
        if self.kind == "reaction":
            return wording.reaction(int(self.at))
        term, x = _TERMS[self.kind], spell(self.at)
        phrase = _("{effect} at $x$ = {place}").format(effect=term.phrase, place=f"{x} {units.length}")
        return Term(f"{term.label}({x})", phrase)

    def unit(self, units: Units) -> str:
        return {"M": units.moment, "deflection": units.length}.get(self.kind, units.force)

    def ordinate_unit(self, units: Units) -> str:
        """Of its influence line."""
        return {"M": units.length, "deflection": f"{units.length}/{units.force}"}.get(self.kind, "")

    def area_unit(self, units: Units) -> str:
        square = f"{units.length}²"
        return {"M": square, "deflection": f"{square}/{units.force}"}.get(self.kind, units.length)


def read_effect(closed: ClosedFunicular, elastic: ElasticLine | None, effect: Effect) -> Number:
    if effect.kind == "reaction":
        return closed.reactions[int(effect.at)]
    c = closed.c
    x = c.constant(effect.at)
    index, ratio = closed.beam.loading.locate(x)
    if effect.from_left and ratio == c.zero and index:
        index, ratio = index - 1, c.one
    if effect.kind == "deflection":
        assert elastic
        return elastic.deflection(index, ratio, x)
    return closed.section(index, ratio).moment if effect.kind == "M" else closed.shear(index, ratio)
