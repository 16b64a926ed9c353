"""Gathering figures on a sheet, and crediting the book that it follows."""

from collections.abc import Sequence
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.sheets import Figure, Sheet


class Book(Struct, frozen=True):
    author: str
    year: int
    figure_word: str

    def credited(self, sheet: Sheet, figures: str) -> Sheet:
        """`figures` are the numbers of those in the book that the sheet redraws."""
        book, numbers = f"{self.author} ({self.year})", figures.split()
        sheet.source = (
            f"After {book}, {self.figure_word} {', '.join(numbers)}"
            if numbers
            else f"By the method of {book}"
        )
        sheet.redraws = [f"{self.author} {number}" for number in numbers]
        return sheet


class SheetMaker:
    """A base for the sheets of one family of recipes."""

    signs = ""

    def sheet(
        self,
        name: str,
        title: str,
        credit: str,
        stacked: Sequence[Figure],
        beside: Sequence[Figure] = (),
        **rest: Any,
    ) -> Sheet:
        rest.setdefault("signs", self.signs)
        names = [[figure.name for figure in figures] for figures in (stacked, beside)]
        sheet = Sheet(
            name=name,
            title=title,
            source="",
            stacked=names[0],
            beside=names[1],
            **rest,
        )
        return self.credited(sheet, credit)

    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        """`credit` is the source itself, or for a family that follows a book the numbers of its figures."""
        sheet.source = credit
        return sheet
