"""Round scales: choosing them, and stating them."""

import math
from collections.abc import Iterator
from itertools import chain, islice, takewhile

from graphic_statics.drafting.quantities import ROUND, round_numbers_from, round_up, spell
from graphic_statics.drafting.sheets import Scale
from graphic_statics.plates.paper import Paper
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import PlateOptions
from graphic_statics.problems.typed_numbers import MILLIMETRES

_LENGTHS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)
_ON_A_RULE = (1, 2, 2.5, 5)
_FILLS, _LENGTH_FILLS = 0.68, 0.8  # of the largest size that there is room for
_POLE_DISTANCES = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


class Scales:
    """A scale is held as the layout units that one of the problem's units takes up."""

    def __init__(self, paper: Paper, options: PlateOptions) -> None:
        self.paper, self._wanted = paper, options.scales

    def wanted(self, scale: Scale) -> float | None:
        if scale.name not in self._wanted:
            return None
        per_centimetre = self._wanted[scale.name]
        if scale.name == "length":
            per_centimetre *= 10 / MILLIMETRES[scale.unit]
        return self.paper.centimetre * scale.factor / per_centimetre

    def descending(self, scale: Scale, largest: float) -> Iterator[float]:
        """The round scales from `largest` down, or the one that the problem asks for."""
        wanted = self.wanted(scale)
        if wanted is not None:
            if wanted <= largest * (1 + 1e-9):
                yield wanted
            return
        unit = self.paper.centimetre * scale.factor
        for per_centimetre in round_numbers_from(
            unit / largest, _LENGTHS if scale.name == "length" else ROUND
        ):
            yield unit / per_centimetre

    def largest(self, scale: Scale, limit: float) -> float | None:
        """One of a draughtsman's rule, unless that would be much smaller than the room."""
        if not scale.noun:
            return limit
        fitting = list(islice(self.descending(scale, limit), 3))
        least = limit * (_LENGTH_FILLS if scale.name == "length" else _FILLS)
        on_a_rule = (each for each in fitting if self.is_on_a_rule(scale, each) and each >= least)
        return next(chain(on_a_rule, fitting), None)

    def is_on_a_rule(self, scale: Scale, drawn: float) -> bool:
        per_centimetre = self.per_centimetre(scale, drawn)
        return math.isclose(round_up(per_centimetre, _ON_A_RULE), per_centimetre)

    def fitting(self, scale: Scale, largest: float) -> float:
        found = self.largest(scale, largest)
        if found is None:
            raise self.too_large(scale)
        return found

    def too_large(self, scale: Scale) -> ProblemError:
        cause = f"the figures do not fit on {self.paper.name}; write a larger number, or take larger paper"
        return ProblemError(f"plate.scales.{scale.name}", cause)

    def per_centimetre(self, scale: Scale, drawn: float) -> float:
        return self.paper.centimetre * scale.factor / drawn

    def statement(self, scale: Scale, drawn: float) -> str:
        per_centimetre = self.per_centimetre(scale, drawn)
        if scale.name == "length":
            ratio = per_centimetre * MILLIMETRES[scale.unit] / 10
            if ratio >= 1 and has_few_digits(ratio):
                return f"{scale.noun} 1 : {spell(ratio)}"
        return f"{scale.noun} 1 cm = {spell(per_centimetre)} {scale.unit}".rstrip() if scale.noun else ""


def round_pole_distance(least: float, per_centimetre: float) -> float:
    """A round pole distance, and if one is near, such that it makes the funicular's scale round too."""
    near = takewhile(lambda distance: distance < 1.7 * least, round_numbers_from(least, _POLE_DISTANCES))

    def awkwardness(distance: float) -> tuple[bool, bool, bool]:
        scale = distance * per_centimetre
        on_a_rule, is_round = (
            math.isclose(round_up(scale, each), scale) for each in (_ON_A_RULE, _POLE_DISTANCES)
        )
        return not on_a_rule, not is_round, not has_few_digits(scale)

    return min(near, key=awkwardness)


def has_few_digits(number: float) -> bool:
    digits = f"{number:.8e}".partition("e")[0].replace(".", "").rstrip("0")
    return len(digits) <= 2 or digits == "125"
