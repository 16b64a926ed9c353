"""Text for people. It is written in English, and passes through a gettext catalogue when it is used.

Each language has a folder beside this file, with its catalogue.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from msgspec import Struct
from msgspec.structs import replace

if TYPE_CHECKING:
    from gettext import NullTranslations

Worded = TypeVar("Worded")

ENGLISH, DOMAIN, FOLDER = "en", "graphic_statics", Path(__file__).parent
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_BETWEEN_NUMBERS = re.compile(r"(?<=\d), (?=[−+]?\d)")

_catalogue: "ContextVar[NullTranslations | None]" = ContextVar("catalogue", default=None)


class Message(str):
    """English text that `str`, `format` and f-strings give in the language being spoken.

    So it can be a module's constant, made before any language is chosen.
    """

    def __str__(self) -> str:
        english, catalogue = str.__str__(self), _catalogue.get()
        return catalogue.gettext(english) if catalogue else english

    def __format__(self, specification: str) -> str:
        return format(str(self), specification)

    def format(self, *unnamed: object, **named: object) -> str:
        return str(self).format(*unnamed, **named)


def _(english: str) -> str:
    """Mark a whole sentence or phrase for translation. Fill its named blanks with `.format`."""
    return Message(english)


def ngettext(singular: str, plural: str, count: int) -> str:
    catalogue = _catalogue.get()
    if catalogue:
        return catalogue.ngettext(singular, plural, count)
    return singular if count == 1 else plural


def sentences(*parts: str | None) -> str:
    """Those that are not None, as one paragraph."""
    return " ".join(str(part) for part in parts if part)


@contextmanager
def speaking_in(language: str) -> Iterator[None]:
    token = _catalogue.set(_catalogue_of(language))
    try:
        yield
    finally:
        _catalogue.reset(token)


@cache
def _catalogue_of(language: str) -> "NullTranslations | None":
    if language == ENGLISH:
        return None
    from gettext import translation

    return translation(DOMAIN, FOLDER, [language])


def language_spoken() -> str:
    catalogue = _catalogue.get()
    return catalogue.info().get("language", ENGLISH) if catalogue else ENGLISH


def decimal_sign() -> str:
    # Translators: the decimal sign, as it stands in this number.
    return "," if "," in str(_("1.5")) else "."


def with_decimal_sign(text: str) -> str:
    """Where that is a comma, semicolons part a list of such numbers."""
    if _catalogue.get() is None or decimal_sign() == "." or not _DECIMAL_POINT.search(text):
        return text
    return _DECIMAL_POINT.sub(decimal_sign(), _BETWEEN_NUMBERS.sub("; ", text))


def translated(worded: Worded) -> Worded:
    """A copy of some data, with every message in the language being spoken."""
    return _translated(worded) if _catalogue.get() else worded


def _translated(part: Any) -> Any:
    if isinstance(part, Message):
        return str(part)
    if isinstance(part, list):
        return [_translated(each) for each in part]
    if isinstance(part, dict):
        return {key: _translated(each) for key, each in part.items()}
    if isinstance(part, Struct):
        return replace(part, **{name: _translated(getattr(part, name)) for name in part.__struct_fields__})
    return part
