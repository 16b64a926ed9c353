"""Making figures and tables, gathering them on a sheet, and crediting the book that it follows."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from msgspec import Struct

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import Quantity, drawn_length, size_of
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _, sentences
from graphic_statics.problems.schema import Units

CULMANN = _("The funicular polygon, after Culmann (1866)")


class Book(Struct, frozen=True):
    author: str
    year: int
    figure_word: str

    def credited(self, sheet: Sheet, figures: str) -> Sheet:
        """`figures` are the numbers of those in the book that the sheet redraws."""
        book, numbers = f"{self.author} ({self.year})", figures.split()
        if numbers:
            listed = f"{self.figure_word} {', '.join(numbers)}"
            sheet.source = _("After {book}, {figures}").format(book=book, figures=listed)
        else:
            sheet.source = _("By the method of {book}").format(book=book)
        sheet.redraws = [f"{self.author} {number}" for number in numbers]
        return sheet


def unit_to_the(length: str, power: int) -> str:
    return "" if power == 0 else length if power == 1 else f"{length}$^{{{power}}}$".replace("-", "−")


class SheetMaker:
    """A base for the sheets of one family of recipes."""

    signs = ""
    book: Book | None = None

    def __init__(self, c: Construction, units: Units) -> None:
        self.c, self.units = c, units
        self.lengths = Scale("length", _("lengths"), units.length)
        self.forces = Scale("force", _("forces"), units.force)
        self.shears = Scale("shear", _("forces"), units.force)
        self.moments = Scale("moment", _("moments"), units.moment)

    def site(self, name: str, title: str, size: float = 0.0) -> Figure:
        """A figure of the structure, or any other with the scale of lengths in both directions."""
        return self.c.figure(Figure(name, title, self.lengths, self.lengths, size=size))

    def polygon(self, name: str, title: str, scale: Scale | None = None, size: float = 0.0) -> Figure:
        """A polygon of forces, or of what else has this scale."""
        return self.c.figure(Figure(name, title, scale or self.forces, scale or self.forces, size=size))

    def diagram(
        self, name: str, title: str, scale: Scale, size: float = 0.0, down: bool = False, share: float = 1.0
    ) -> Figure:
        """A figure of ordinates along the structure. Moments drawn `down` are on the tension side."""
        if down and scale == self.moments:
            down = self.c.conventions.moments_on_tension_side
        return self.c.figure(Figure(name, title, self.lengths, scale, share, size, down))

    def quantity(self, numbers: Iterable[Number], unit: str = "", otherwise: float = 0.0) -> Quantity:
        """With decimals that suit the largest of some numbers."""
        return Quantity(unit, size_of(map(self.c.value, numbers), otherwise))

    def read(
        self,
        figure: Figure,
        key: str,
        ends: tuple[str, str],
        value: Number,
        quantity: Quantity,
        term: Term,
        times: Number | None = None,
    ) -> Row:
        """Declare a reading, and give its row for `readings_table`."""
        self.c.read(figure, key, ends, value, quantity, term, times)
        return Row([term.label, drawn_length(key), quantity.plain(value)])

    def readings_table(self, title: str, unit: str, rows: list[Row]) -> Table:
        return Table(title, ["", _("drawn, mm"), unit], rows)

    def columns_table(
        self,
        title: str,
        names: Sequence[str],
        columns: Mapping[str, Sequence[Number]],
        indices: Sequence[int] | None = None,
        head: str = "",
        alike: bool = False,
    ) -> Table:
        """A row for each name, or for those at `indices`. A short column ends in empty cells.

        Each column has decimals of its own, unless they are `alike`.
        """
        everything = [number for column in columns.values() for number in column]
        quantities = [self.quantity(everything if alike else column) for column in columns.values()]
        rows = []
        for index in range(len(names)) if indices is None else indices:
            pairs = zip(quantities, columns.values(), strict=True)
            cells = [
                quantity.plain(column[index]) if index < len(column) else "" for quantity, column in pairs
            ]
            rows.append(Row([names[index], *cells]))
        return Table(title, [head, *map(str, columns)], rows)

    def sheet(
        self,
        name: str,
        title: str,
        credit: str,
        stacked: Sequence[Figure],
        beside: Sequence[Figure] = (),
        **rest: Any,
    ) -> Sheet:
        rest["signs"] = sentences(rest.get("signs", self.signs), self._side_of_moments(stacked))
        sheet = Sheet(
            name=name,
            title=title,
            source="",
            stacked=[figure.name for figure in stacked],
            beside=[figure.name for figure in beside],
            **rest,
        )
        return self.credited(sheet, credit)

    def _side_of_moments(self, figures: Sequence[Figure]) -> str | None:
        sides = {figure.positive_down for figure in figures if figure.y == self.moments}
        if sides == {True}:
            return _("Moments are drawn on the tension side.")
        if sides and not self.c.conventions.moments_on_tension_side:
            return _("Diagrams of moments are drawn on the compression side.")
        return None

    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        """`credit` is the source itself, or for a family that follows a `book` the numbers of its figures."""
        if self.book:
            return self.book.credited(sheet, credit)
        sheet.source = credit
        return sheet
