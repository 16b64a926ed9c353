"""The reasons that many constructions rest on, and the names of a funicular's parts."""

from string import ascii_lowercase

from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _

WHY_LOAD_LINE = _("Forces add as arrows do: laid end to end, any run of them has its sum from start to end.")
WHY_RAYS = _("Any point will do as the pole. The two rays to the ends of a force resolve it into two others.")
WHY_SIDES = _("Two neighbouring rays resolve the load between them, so their sides meet on its line.")
WHY_OUTER_SIDES = _(
    "The components along the inner sides cancel in pairs. Only those along the first and the last side "
    "remain, so the resultant passes through the point where these meet."
)
WHY_CLOSING_RAY = _(
    "The closing line is one more side of the funicular, so it has a ray too. The rays of the sides that "
    "meet on a support's line resolve its reaction."
)
WHY_INTERCEPT = _(
    "Two sides and what they cut off make a triangle that is similar to that of their rays. So the "
    "intercept times the pole distance is the moment of the forces between them."
)
WHY_ELASTIC_LINE = _(
    "Curvature is to deflection as load is to moment. So the funicular of the curvatures, hung as weights, "
    "is the bent shape."
)
WHY_RECIPROCAL = _(
    "By Maxwell's theorem, a unit load moves a cut as far as a unit force at the cut moves the place of that "
    "load. So one line of deflections serves for every place of the load."
)

_NUMERALS = (
    *((100, "C"), (90, "XC"), (50, "L"), (40, "XL")),
    *((10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")),
)


def ray(number: int | str) -> str:
    return _("ray {number}").format(number=number)


def side(number: int | str) -> str:
    return _("side {number}").format(number=number)


def vertex(number: int, prime: str = "") -> Term:
    """A funicular's corners are counted from 1, in Roman numerals."""
    numeral = ""
    for worth, letters in _NUMERALS:
        times, number = divmod(number, worth)
        numeral += letters * times
    return Term(numeral + prime, _("corner {label} of the funicular").format(label=numeral + prime))


_CORNER_LETTERS = ascii_lowercase.replace("h", "")  # that is the pole distance


def load_line_point(index: int, prime: str = "") -> Term:
    """From $a$, where the load line begins."""
    rounds, place = divmod(index, len(_CORNER_LETTERS))
    label = f"${_CORNER_LETTERS[place] * (rounds + 1)}$" if rounds < 3 else f"$a_{{{index}}}$"
    return Term(label + prime, _("point {label} of the load line").format(label=label + prime))
