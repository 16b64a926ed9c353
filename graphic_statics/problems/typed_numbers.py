"""Numbers as people type them: with a decimal comma, or with a unit."""

import math
import re
import unicodedata
from typing import TypeAlias

from graphic_statics.problems.errors import shortened

MILLIMETRES = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1e3, "km": 1e6, "in": 25.4, "ft": 304.8, "yd": 914.4}
NEWTONS = {"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "kip": 4448.2216152605}
NEWTONS |= dict.fromkeys(("kg", "kgf", "kp"), 9.80665) | dict.fromkeys(("t", "tf", "Mp"), 9806.65)
NEWTONS |= dict.fromkeys(("lb", "lbf"), 4.4482216152605)

# A size, and the powers of newtons, millimetres, kelvins, radians and seconds.
Unit: TypeAlias = tuple[float, tuple[int, ...]]
_FORCE, _LENGTH, _STRESS = (1, 0, 0, 0, 0), (0, 1, 0, 0, 0), (1, -2, 0, 0, 0)
_UNITS: dict[str, Unit] = {
    **{
        name: (size, _FORCE)
        for name, size in (NEWTONS | {"kips": NEWTONS["kip"], "lbs": NEWTONS["lb"], "GN": 1e9}).items()
    },
    **{name: (size, _LENGTH) for name, size in (MILLIMETRES | {"inch": 25.4, "feet": 304.8}).items()},
    **{
        name: (size, _STRESS)
        for name, size in {"Pa": 1e-6, "kPa": 1e-3, "MPa": 1.0, "GPa": 1e3, "bar": 0.1}.items()
    },
    **{
        f"{letter}{area}": (NEWTONS[force] / MILLIMETRES[length] ** 2, _STRESS)
        for letter, force in (("p", "lb"), ("k", "kip"))
        for area, length in (("si", "in"), ("sf", "ft"))
    },
    **{name: (NEWTONS[force] / 304.8, (1, -1, 0, 0, 0)) for name, force in (("plf", "lb"), ("klf", "kip"))},
    **{name: (size, (0, 0, 1, 0, 0)) for name, size in {"K": 1.0, "°C": 1.0, "C": 1.0, "°F": 5 / 9}.items()},
    **{
        name: (size, (0, 0, 0, 1, 0))
        for name, size in {"rad": 1.0, "mrad": 1e-3, "°": math.pi / 180, "deg": math.pi / 180}.items()
    },
    **{name: (size, (0, 0, 0, 0, 1)) for name, size in {"s": 1.0, "h": 3600.0}.items()},
    **{name: (size, (0, 0, 0, 0, 0)) for name, size in {"%": 0.01, "‰": 0.001}.items()},
}
# Case may be wrong where it cannot mislead.
_UNITS |= {
    wrong: _UNITS[right]
    for right in ("kN", "kPa", "GPa", "kg", "kip", "cm")
    for wrong in (right.upper(), right.lower(), right.capitalize())
}
_UNITS |= {"Mpa": _UNITS["MPa"], "MPA": _UNITS["MPa"], "T": _UNITS["t"]}
_MOMENTS: dict[str, tuple[str, ...]] = {
    force + length: (force, length) for force in (*NEWTONS, "KN", "kn") for length in MILLIMETRES
}
_NUMBER = re.compile(r"([+-]?) ?(\d[\d.,']*(?: \d{3}(?!\d)[\d.,]*)*|[.,]\d+)(?:[eE]([+-]?\d{1,3}))? *(.*)")
_FACTOR = re.compile(r"\s*(/|[*·⋅.-]?)\s*([A-Za-z°%‰]+)(?:(?:\^|\*\*)?(-?\d))?\s*")


def parse_unit(text: str) -> Unit:
    size, powers, position = 1.0, [0] * 5, int(text.startswith("1/"))
    is_below = False
    while position < len(text):
        found = _FACTOR.match(text, position)
        if (
            not found
            or (found[2] not in _UNITS and found[2] not in _MOMENTS)
            or (is_below and found[1] != "/")
        ):
            raise ValueError(f'has the unit "{shortened(text)}", which is not known')
        is_below = found[1] == "/"
        # In kNm2 only the metre is squared.
        names = _MOMENTS.get(found[2], (found[2],))
        for name, power in zip(names, (1, int(found[3] or 1))[-len(names) :], strict=True):
            (own, dimension), power = _UNITS[name], -power if is_below else power
            size, powers = size * own**power, [a + power * b for a, b in zip(powers, dimension, strict=True)]
        position = found.end()
    return size, tuple(powers)


def _digits(written: str) -> str:
    digits = re.sub("[ ']", "", written)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", written):
        raise ValueError(f'is ambiguous: write "{written.replace(",", "")}" or "{written.replace(",", ".")}"')
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for thousands, point in ((",", "."), (".", ",")):
        if re.fullmatch(rf"\d{{1,3}}([{thousands}]\d{{3}})+([{point}]\d*)?", digits):
            return digits.replace(thousands, "").replace(point, ".")
    raise ValueError("is not a number")


def read_number(text: str, example: str, force: str, length: str) -> float:
    """In the problem's units of force and length. `example` is a unit of the wanted kind.

    A leading = says that the number is always in that unit. Raises ValueError with the cause.
    """
    found = _NUMBER.fullmatch(
        unicodedata.normalize("NFKC", text[:80].replace("º", "°")).replace("−", "-").strip()
    )
    if not found or len(text) > 80:
        raise ValueError("is not a number")
    value, unit = float(f"{found[1]}{_digits(found[2])}e{found[3] or 0}"), example.lstrip("=")
    if not found[4]:
        return value
    (size, powers), (wanted_size, wanted) = (
        parse_unit(found[4].replace("°", "K") if "K" in unit and found[4][-1] == "°" else found[4]),
        parse_unit(unit),
    )
    if powers != wanted and not (wanted[0] and powers[:3] == wanted[:3] and powers[3:] == (0, 0)):
        raise ValueError(
            f"has the wrong dimension; it takes {f'a unit such as {unit}' if unit else 'no unit'}"
        )
    if not example.startswith("="):
        wanted_size = NEWTONS[force] ** wanted[0] * MILLIMETRES[length] ** wanted[1]
    return float(f"{value * size / wanted_size:.15g}")
