"""Setting a line of text in Liberation Serif, whose widths Times New Roman shares.

Between dollar signs letters are italic, ' is a prime, and _ and ^ begin an index and a power.
"""

import re
from functools import cache, lru_cache
from pathlib import Path

import msgspec
from msgspec import Struct

from graphic_statics.drafting.quantities import restored
from graphic_statics.locale import with_decimal_sign

_MATHS = re.compile(r"([_^])(?:\{([^}]*)\}|(.))|('+|°)|([^\W\d_]+)|(.)")
_PRIMES = {"'": "′", "''": "″"}
_UNKNOWN_WIDTH = 1.15  # of a letter that some other font will supply
_SCRIPT = 0.75


class Run(Struct, frozen=True):
    text: str
    face: str  # regular, italic or bold
    size: float
    x: float
    width: float
    rise: float = 0.0


class Lettering(Struct, frozen=True):
    runs: tuple[Run, ...]
    size: float
    width: float
    ascent: float
    descent: float


@cache
def _widths() -> dict[str, dict[str, float]]:
    table = msgspec.json.decode(Path(__file__).with_name("letter_widths.json").read_bytes())
    return {
        face: {letter: int(width) / 2048 for width, letters in widths.items() for letter in letters}
        for face, widths in table.items()
    }


def printable(text: str) -> str:
    """A user's text on one line, without the characters that XML or a printer cannot take."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text).split())


class Typesetter:
    def __init__(self, smallest: float) -> None:
        self.smallest = smallest
        self.set = lru_cache(maxsize=None)(self._set)

    def _set(self, text: str, size: float, face: str = "regular", markup: bool = True) -> Lettering:
        size = max(size, self.smallest)
        runs: list[Run] = []
        x = 0.0
        for number, part in enumerate(with_decimal_sign(text).split("$") if markup else [text]):
            if number % 2:
                x = self._set_maths(part, size, x, runs)
            elif part:
                runs.append(_run(part.replace("'", "’") if markup else part, face, size, x))
                x += runs[-1].width
        ascent = max((run.rise + 0.72 * run.size for run in runs), default=0.0)
        tails = ((0.2 if re.search("[gjpqy,;()Q]", run.text) else 0.05) * run.size - run.rise for run in runs)
        return Lettering(tuple(runs), size, x, ascent, max(tails, default=0.0))

    def _set_maths(self, text: str, size: float, x: float, runs: list[Run]) -> float:
        under_prime = None
        for shift, braced, single, primes, letters, other in _MATHS.findall(text):
            if shift:
                script = braced or single
                start = x if under_prime is None else under_prime
                rise = -0.24 * size if shift == "_" else 0.36 * size
                face = "italic" if script.isalpha() else "regular"
                run = _run(script, face, max(_SCRIPT * size, self.smallest), start, rise)
            elif primes:
                run = _run(_PRIMES.get(primes, primes), "regular", size, x + 0.1 * size)
            else:
                run = _run(letters or other, "italic" if letters else "regular", size, x)
            under_prime = x if primes else None
            runs.append(run)
            x = max(x, run.x + run.width)
        return x

    def wrap(
        self, text: str, width: float, size: float, face: str = "regular", markup: bool = True
    ) -> list[Lettering]:
        """Break at spaces, and within a word only if it is too long for a line."""
        space = _widths()[face][" "] * max(size, self.smallest)
        lines: list[list[str]] = []
        used = width
        words = (with_decimal_sign(text) if markup else text).split(" ")[::-1]
        while words:
            word = words.pop()
            length = self.set(word, size, face, markup).width
            if length > width and len(word) > 1 and not (markup and "$" in word):
                cut = max(1, int(len(word) * 0.9 * width / length))
                words += [word[cut:], word[:cut]]
            elif used + space + length > width:
                lines.append([word])
                used = length
            else:
                lines[-1].append(word)
                used += space + length
        return [self.set(" ".join(line), size, face, markup) for line in lines]


def _run(text: str, face: str, size: float, x: float, rise: float = 0.0) -> Run:
    widths = _widths()[face]
    if not text.isprintable():
        text = "".join(
            letter if letter.isprintable() or letter == "\N{NO-BREAK SPACE}" else " "
            for letter in restored(text)
        )
    return Run(text, face, size, x, size * sum([widths.get(letter, _UNKNOWN_WIDTH) for letter in text]), rise)
