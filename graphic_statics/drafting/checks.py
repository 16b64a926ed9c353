"""A check of a construction: a miss in the record, and how large it may be."""

from collections.abc import Sequence
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.quantities import Quantity, spell
from graphic_statics.locale import _


class Check(Struct):
    text: str  # what should be so, as a whole sentence
    miss: int
    limit: float
    quantity: Quantity  # of the miss

    def holds(self, values: Sequence[Any]) -> bool:
        return bool(abs(values[self.miss]) <= self.limit)

    def statement(self, values: Sequence[Any]) -> str:
        outcome = (
            _("{claim} Miss: {miss}, of {limit} allowed.")
            if self.holds(values)
            else _("A check fails: {claim} It misses by {miss}, and only {limit} is allowed.")
        )
        limit = f"{spell(self.limit * self.quantity.factor)}\N{NO-BREAK SPACE}{self.quantity.unit}".rstrip()
        return outcome.format(claim=self.text, miss=self.quantity.magnitude(self.miss), limit=limit)
