"""Showing how far long work has come. Only the command does, and only on a terminal."""

import sys
from collections.abc import Iterable
from contextvars import ContextVar
from typing import TypeVar

Each = TypeVar("Each")
is_wanted = ContextVar("is_wanted", default=False)


def tracked(things: Iterable[Each], unit: str, total: int, at_once: bool = False) -> Iterable[Each]:
    if not (total > (1 if at_once else 5) and is_wanted.get() and sys.stderr.isatty()):
        return things
    from tqdm import tqdm

    return tqdm(things, total=total, unit=f" {unit}", leave=at_once, delay=0.0 if at_once else 0.7)
