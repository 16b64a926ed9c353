"""Text for people. It is written in English, and passes through a gettext catalogue when it is used.

A catalogue's folder goes beside this file.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, TypeVar

from msgspec import Struct
from msgspec.structs import replace

if TYPE_CHECKING:
    from gettext import NullTranslations

Worded = TypeVar("Worded")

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
def speaking(catalogue: "NullTranslations") -> Iterator[None]:
    token = _catalogue.set(catalogue)
    try:
        yield
    finally:
        _catalogue.reset(token)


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
