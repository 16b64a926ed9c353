"""Round numbers, and numbers quoted in a plate's text.

Text holds a reference to a step, not its digits, so that it stays right in a replay.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from msgspec import Struct

ROUND = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
NEGLIGIBLE = 1e-9  # of the size of its kind: less than this is not drawn or lettered

_STAND_INS = {ord(letter): 0xFDD0 + index for index, letter in enumerate("${'.[")}  # Unicode's noncharacters
_STOOD_FOR = {stand_in: letter for letter, stand_in in _STAND_INS.items()}
_QUOTE = re.compile(r"\{(\d+)\|([^|}]+)\|([^|}]+)\|([+±]?)\}|\{drawn ([^}]+)\}")


def round_numbers_from(least: float, series: Sequence[float] = ROUND) -> Iterator[float]:
    """The round numbers from `least` upward."""
    exponent = math.floor(math.log10(least))
    while True:
        for leading in series:
            number = float(f"{leading}e{exponent}")
            if number >= least * (1 - 1e-9):
                yield number
        exponent += 1


def round_up(least: float, series: Sequence[float] = ROUND) -> float:
    return next(round_numbers_from(least, series)) if least > 0 else 1.0


def size_of(values: Iterable[float], otherwise: float) -> float:
    """The largest of some values, or `otherwise` if beside that they are only rounding."""
    largest = max(map(abs, values), default=0.0)
    return largest if largest > 1e-12 * otherwise else otherwise or 1.0


def first_largest(values: Iterable[float]) -> int:
    """Of values of equal size the first, since their rounding differs from machine to machine."""
    sizes = [abs(each) for each in values]
    least = max(sizes) * (1 - NEGLIGIBLE)
    return next(index for index, size in enumerate(sizes) if size >= least)


def tidy(value: float, size: float) -> float:
    """A value without the rounding errors of its last digits."""
    return 0.0 if abs(value) <= 1e-12 * size else float(f"{value:.13g}")


class Quantity(Struct, frozen=True):
    """Quotes values of one kind with the same decimals, which suit `size`."""

    unit: str = ""
    size: float = 0.0  # without one, a value is quoted with the digits that it has, up to five
    factor: float = 1.0

    def plain(self, step: int) -> str:
        return f"{{{step}|{self.size!r}|{self.factor!r}|}}"

    def signed(self, step: int) -> str:
        return f"{self.plain(step)[:-1]}+}}"

    def with_unit(self, step: int) -> str:
        return f"{self.plain(step)}\N{NO-BREAK SPACE}{self.unit}".rstrip()

    def magnitude(self, step: int) -> str:
        """The value without its sign, for where an arrow shows that."""
        return f"{self.plain(step)[:-1]}±}}\N{NO-BREAK SPACE}{self.unit}".rstrip()


def verbatim(text: str) -> str:
    """A user's text, for a label or a result's key, with stand-ins for what means more there."""
    return text.translate(_STAND_INS)


def restored(text: str) -> str:
    return text.translate(_STOOD_FOR)


def drawn_length(reading: str) -> str:
    """Quotes the length that a reading has on the sheet."""
    return f"{{drawn {reading}}}"


def quotes_in(text: str) -> list[tuple[int, float, float, str]]:
    """Each quoted number's step, size, factor and sign. A drawn length has the step -1."""
    return [
        (int(step or -1), float(size or 0), float(factor or 1), sign)
        for step, size, factor, sign, _ in _QUOTE.findall(text)
    ]


def quoted_steps(text: str) -> list[int]:
    return [int(found[0]) for found in _QUOTE.findall(text) if found[0]] if "|" in text else []


def fill_in(text: str, values: Sequence[Any], drawn: Callable[[str], float | None]) -> str:
    def digits(match: re.Match[str]) -> str:
        if match[5]:
            length = drawn(match[5])
            return "–" if length is None else f"{length:.1f}"
        value, size = values[int(match[1])] * float(match[3]), float(match[2]) * float(match[3])
        return spell(abs(value) if match[4] == "±" else value, size, plus=match[4] == "+")

    text = str(text)
    return _QUOTE.sub(digits, text) if "{" in text else text


def spell(value: float, size: float = 0.0, plus: bool = False) -> str:
    """A number in a plate's markup, with four digits of `size`."""
    if abs(value) <= NEGLIGIBLE * size or value == 0:
        return "0"
    value *= 1 + 1e-11  # a half rounds up, even if it fell just short
    exponent = math.floor(math.log10(max(abs(value), size)) + 1e-9)
    # Powers of ten go by thousands, as an engineer writes them.
    own = math.floor(math.log10(abs(value)) + 1e-9)
    shift = 0 if -4 <= exponent <= 6 else 3 * (max(own, exponent - 3) // 3)
    digits = f"{abs(value) / 10.0**shift:.{max(0, (3 if size else 4) - exponent + shift)}f}"
    power = f"·$10^{{{shift}}}$".replace("-", "−") if shift else ""
    if float(digits) == 0:
        return digits
    if not size and "." in digits:
        digits = digits.rstrip("0").rstrip(".")
    return ("−" if value < 0 else "+" if plus else "") + digits + power
