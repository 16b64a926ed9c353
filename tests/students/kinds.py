"""The valid variations and the mistakes, the media that can show each, and the words that name a cause."""

from typing import NamedTuple

TABLE, SVG, PHOTOGRAPH = MEDIA = ("table", "svg", "photograph")
INK = (SVG, PHOTOGRAPH)
ABSENT = r"unfinished|not (been |yet )?(drawn|found|finished)|missing|incomplete|stops|half done|nothing"


class Kind(NamedTuple):
    is_right: bool
    media: tuple[str, ...] = MEDIA
    cause: str | None = None


def mistake(cause: str | None, media: tuple[str, ...] = MEDIA) -> Kind:
    return Kind(False, media, cause and f"(?i){cause}")


KINDS = {
    "as-printed": Kind(True),
    "own-pole": Kind(True),
    "pole-on-other-side": Kind(True),
    "other-start": Kind(True),
    "other-order": Kind(True),
    "other-sense": Kind(True),
    "weights-other-way-up": Kind(True),
    "squared-paper": Kind(True, INK),
    "hatching": Kind(True, INK),
    "notes": Kind(True, INK),
    "overshoot": Kind(True, INK),
    "no-dots": Kind(True, INK),
    # Only a photograph has both the corner marks and the paper's true size.
    "printed-at-94": Kind(True, (PHOTOGRAPH,)),
    "wrong-ray": mistake(r"parallel to|wrong ray"),
    "load-omitted": mistake(r"left out|leaves out|omit|forgot|skipped|not laid off|is missing from"),
    "load-misread": mistake(r"misread|laid off as|(drawn|read|taken) as|too (long|short)|instead of"),
    "load-reversed": mistake(r"revers|wrong (way|sense|direction|sign)|opposite|backward|upward"),
    "wrong-scale": mistake(r"scale"),
    "order-not-followed": mistake(r"order"),
    "closing-line-wrong": mistake(r"closing (line|side)"),
    "closing-line-missing": mistake(r"closing (line|side)", INK),
    "closing-ray-wrong": mistake(r"closing (line|ray|side)|parallel to"),
    "closing-ray-missing": mistake(rf"(?=.*(closing|parallel))(?=.*({ABSENT}|\bno\b))", INK),
    "wrong-place": mistake(
        r"wrong (place|section|vertical)|misplaced|(read|measured|taken) at|perpendicular"
    ),
    "wrong-space": mistake(r"space"),
    "wrong-bar": mistake(r"wrong bar|centre|chord|(extend|produc)\w+|should (lie|be) on"),
    "weights-not-crosswise": mistake(r"crosswise|swapped|exchanged|interchanged|laid off as|order"),
    "half-done": mistake(ABSENT),
    "slip": mistake(None),  # its cause is the point that slipped, as the first error
    "invisible": mistake(rf"invisible|hidden|not (be )?(shown|visible|seen)|blank|{ABSENT}", (SVG,)),
    "two-attempts": mistake(r"attempt|twice|more than one|two (\w+ )?(constr|draw|funic|load l|diagr)", INK),
}

LOOKS = ("squared-paper", "hatching", "notes", "overshoot", "no-dots")
ANYWHERE = ("as-printed", *LOOKS, "half-done", "slip", "invisible")
MEASURED = ("printed-at-94", "load-misread", "load-reversed", "wrong-scale")
FORCE_POLYGON = (*ANYWHERE, *MEASURED, "load-omitted", "other-start", "other-sense", "two-attempts")
FUNICULAR = (
    *FORCE_POLYGON,
    "own-pole",
    "pole-on-other-side",
    "other-order",
    "wrong-ray",
    "order-not-followed",
)
CLOSED_FUNICULAR = (*FUNICULAR, "closing-line-wrong", "closing-ray-wrong")
BEAM = (*CLOSED_FUNICULAR, "closing-line-missing", "closing-ray-missing")
