"""What people call the things on a plate. Keys are for programs, and are never shown."""

import re

from msgspec import Struct

from graphic_statics.drafting.quantities import restored

_INDEX = re.compile(r"(?<=\D)\d+$")
_RAISED = {"2": "²", "3": "³", "4": "⁴"}


class Term(Struct, frozen=True):
    label: str  # as it is lettered, such as "$R_A$"
    phrase: str  # as it stands in a sentence, such as "the reaction at $A$"


def lettered(name: str) -> str:
    """The label for a point's name: S''12 becomes $S''_{12}$."""
    return "$" + _INDEX.sub(r"_{\g<0>}", name) + "$"


def indexed(letter: str, number: int, count: int = 2) -> str:
    """A symbol with its index, or alone if it is the only one."""
    return f"${letter}_{{{number}}}$" if count > 1 else f"${letter}$"


def plain_text(markup: str) -> str:
    """For a terminal or a file of data: $S''_{12}$ becomes S''12."""
    parts = str(markup).split("$")
    parts[1::2] = map(_plain_symbols, parts[1::2])
    return restored("".join(parts)).replace("\N{NO-BREAK SPACE}", " ")


def _plain_symbols(symbols: str) -> str:
    raised = re.sub(r"\^(?:\{([234])\}|([234]))", lambda found: _RAISED[found[1] or found[2]], symbols)
    return re.sub(r"[_{}]", "", raised)
