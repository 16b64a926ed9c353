"""What the sheets of an arch on hinges share."""

from collections.abc import Sequence
from functools import cached_property

from constructions.arches.pinned.areas import Kind, Section, intersection_line
from constructions.arches.pinned.results import PinnedArch
from constructions.arches.pinned.thrust_line import PinnedLoadCase
from constructions.arches.shared.sheets.figures import ArchFigures
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.sheets import Figure, Sheet
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Point
from graphic_statics.live_loads.axles import Stand
from graphic_statics.sheets.sheet_making import Book, SheetMaker

SIGNS = (
    "$x$ runs right and $y$ up. $H$ is a thrust. $M$ is positive with tension underneath, and the shear "
    "$Q$ is d$M$/d$s$. Loads are positive downward."
)
SYMBOLS: dict[Kind, str] = {"M": "$M$", "upper_core": "$M_o$", "lower_core": "$M_u$", "V": "$Q$"}
INTERSECTIONS = Stage(
    "For each place of a single load, draw the reaction at $A$ as far as the load: the reaction "
    "intersection line."
)


class BrabandtSheets(SheetMaker):
    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        return Book("Brabandt", 1910, "Abb.").credited(sheet, credit)


def draw_axles(
    c: Construction, figure: Figure, stands: Sequence[Stand], reach: tuple[float, float], level: float = 0.0
) -> None:
    """Arrows that stand on a level. Of equal neighbours only the first is lettered."""
    for stand in stands:
        lettered = 0.0
        for x, load in sorted(stand.axles):
            if reach[0] - 1e-9 <= x <= reach[1] + 1e-9:
                place, numbers = c.point(c.constant(x), c.constant(level)), (c.zero, c.constant(-load))
                c.mark(
                    figure,
                    Shape.PUSH,
                    Role.LOAD,
                    place,
                    label=spell(load) * (load != lettered),
                    numbers=numbers,
                    optional=True,
                )
                lettered = load


class PinnedSheets(ArchFigures, BrabandtSheets):
    signs = SIGNS

    state: PinnedLoadCase

    def __init__(self, solved: PinnedArch) -> None:
        super().__init__(solved.state)
        self.solved, self.thrust, self.chord = solved, solved.thrust, solved.chord
        self.bearings = Shape.PIN, Shape.ROLLER if solved.is_tied else Shape.PIN
        self.reach = self.form.extent.start, self.form.extent.end

    def arch_figure(
        self, name: str, title: str = "Arch", tied: bool = True, dimensioned: bool = False
    ) -> Figure:
        figure = super().arch_figure(name, title, tied, dimensioned)
        self.c.draw(
            figure,
            Role.FUNICULAR if self.solved.is_tied else Role.GUIDE,
            *self.chord.ends,
            label="tie" * self.solved.is_tied,
        )
        return figure

    @property
    def sections(self) -> list[Section]:
        """Those of the problem, or else the one near the quarter point."""
        return list(dict.fromkeys(self.solved.wanted)) or [
            self.solved.sections[max(1, round(self.arch.count / 4))]
        ]

    @property
    def moment_kinds(self) -> list[Kind]:
        return ["upper_core", "lower_core"] if self.form.profiles else ["M"]

    @cached_property
    def _intersections(self) -> list[Point]:
        with self.c.stage(INTERSECTIONS):
            return intersection_line(self.thrust)

    def draw_intersection_line(self, figure: Figure) -> None:
        figure.remote += self._intersections
        with self.c.stage(INTERSECTIONS):
            self.c.draw(figure, Role.TRANSFER, *self._intersections)

    def credited(self, sheet: Sheet, credit: str) -> Sheet:
        if self.form.is_hinged:
            sheet.source = "Three hinges, in the notation of Brabandt (1910)"
            return sheet
        return super().credited(sheet, credit)
