"""The kinds of mistake, by which a class's are counted."""

from enum import Enum

from msgspec import Struct

from graphic_statics.locale import _, with_decimal_sign


class Mistake(Enum):
    BLANK = _("Nothing is drawn")
    UNFINISHED = _("The work is unfinished")
    LINE_MISSING = _("A line is missing")
    WRONG_JOIN = _("A line joins the wrong points")
    WRONG_RAY = _("A line is parallel to the wrong one")
    NOT_PARALLEL = _("A line is not parallel to the one that it should follow")
    WRONG_START = _("A line starts from the wrong point")
    WRONG_SPACE = _("One space is taken for another")
    WRONG_PLACE = _("A value is read at the wrong place")
    ORDER = _("The funicular does not follow the order of the load line")
    SCALE = _("Lengths are laid off to a wrong scale")
    LEFT_OUT = _("A force or length is left out")
    REVERSED = _("A force or length is reversed")
    MISREAD = _("A force or length is laid off wrongly")
    SLIP = _("A point is not where its lines meet")
    SIGN = _("A result has the wrong sign")
    RESULT = _("A result is wrong or missing")

    def told(self, sentence: str, **blanks: object) -> "Remark":
        text = sentence.format(**blanks) if blanks else str(sentence)
        return Remark(self, _capitalised(with_decimal_sign(text)))


class Remark(Struct, frozen=True):
    mistake: Mistake
    text: str


def wrong_place(value: str, to_the_right: float) -> Remark:
    sentence = (
        _("{value} is read at the wrong place, {miss:.1f} mm too far to the right.")
        if to_the_right > 0
        else _("{value} is read at the wrong place, {miss:.1f} mm too far to the left.")
    )
    return Mistake.WRONG_PLACE.told(sentence, value=value, miss=abs(to_the_right))


def _capitalised(sentence: str) -> str:
    """A symbol keeps its case."""
    first = sentence.partition(" ")[0]
    is_word = first.isalpha() and first.islower() and len(first) > 2
    return sentence[0].upper() + sentence[1:] if is_word else sentence
