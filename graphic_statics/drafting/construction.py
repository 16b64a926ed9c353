"""What a recipe works with: the steps, and saying what each of them is on a plate."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from msgspec.structs import replace

from graphic_statics.drafting.marks import Mark, Role, Shape
from graphic_statics.drafting.quantities import tidy
from graphic_statics.drafting.record import Contents, gather_results
from graphic_statics.drafting.sheets import Figure, Reading, Result, Sheet, Stage
from graphic_statics.drafting.steps import Instruments, Number, Point

_INDEX = re.compile(r"(?<=\D)\d+$")


def lettered(name: str) -> str:
    """The label for a point's name: S''12 becomes $S''_{12}$."""
    return "$" + _INDEX.sub(r"_{\g<0>}", name) + "$"


class Construction(Instruments):
    def __init__(self, chosen: Mapping[str, float] | None = None) -> None:
        super().__init__(chosen)
        self.figures: dict[str, Figure] = {}
        self.sheets: list[Sheet] = []
        self.readings: list[Reading] = []
        self.reported: list[Result] = []
        self.warnings: list[str] = []
        self._stages: dict[Stage, int] = {}
        self._stage = -1
        self._reach: tuple[float, float] | None = None
        self._deferred: list[Callable[[], object]] = []

    @contextmanager
    def stage(self, stage: Stage | str) -> Iterator[None]:
        """One numbered step of the plate. A stage may be taken up again later."""
        outer = self._stage
        entered = Stage(stage) if isinstance(stage, str) else stage
        self._stage = self._stages.setdefault(entered, len(self._stages))
        yield
        self._stage = outer

    def plan(self, *stages: Stage) -> None:
        """Number these stages in this order, whichever is entered first."""
        for stage in stages:
            self._stages.setdefault(stage, len(self._stages))

    @contextmanager
    def over(self, start: float, end: float) -> Iterator[None]:
        """What is marked within belongs to this stretch of the structure."""
        outer, self._reach = self._reach, (start, end)
        yield
        self._reach = outer

    @contextmanager
    def again(self, prefix: str) -> Iterator[None]:
        """The givens and choices within are those of another case of the same structure."""
        outer, self.prefix = self.prefix, prefix
        yield
        self.prefix = outer

    def figure(self, figure: Figure) -> Figure:
        if figure.pole and any(self.names.get(name) == figure.pole.step for name in self.chosen):
            figure.pole = replace(figure.pole, adjustable=False)
        self.figures[figure.name] = figure
        return figure

    def mark(
        self,
        figure: Figure,
        shape: Shape,
        role: Role,
        *points: Point,
        label: str = "",
        numbers: tuple[Number, ...] = (),
        optional: bool = False,
    ) -> None:
        figure.marks.append(Mark(shape, role, self._stage, points, label, numbers, "", optional, self._reach))

    def draw(self, figure: Figure, role: Role, *points: Point, label: str = "") -> None:
        self.mark(figure, Shape.LINE, role, *points, label=label)

    def mark_point(
        self,
        figure: Figure,
        role: Role,
        point: Point,
        name: str,
        label: str | None = None,
        optional: bool = False,
    ) -> str:
        """Name a point and show it, lettered with its name unless a label is given.

        A name need be unique only on its sheet. In the record, a later one has its figure's name added.
        """
        if self.names.setdefault(name, point) != point:
            self.name(point, f"{name} in {figure.name}")
        text = lettered(name) if label is None else label
        figure.marks.append(
            Mark(Shape.POINT, role, self._stage, (point,), text, (), name, optional, self._reach)
        )
        return name

    def report(
        self, key: str, steps: Number | Sequence[Number] | str, unit: str = "", size: float = 0.0
    ) -> None:
        self.reported.append(Result(key, steps if isinstance(steps, int | str) else list(steps), unit, size))

    def report_lines(
        self, key: str, lines: Sequence[Sequence[Number]], unit: str = "", size: float = 0.0
    ) -> None:
        self.reported.append(Result(key, [], unit, size, [list(line) for line in lines]))

    def results(self) -> dict[str, Any]:
        return gather_results(self.reported, lambda step, result: tidy(self.values[step], result.size))

    def defer(self, work: Callable[[], object]) -> None:
        """Leave steps that no result needs, such as checks and diagrams, until they are asked for."""
        self._deferred.append(work)

    def finish(self) -> Contents:
        while self._deferred:
            self._deferred.pop(0)()
        return Contents(
            steps=self.steps,
            names=self.names,
            orders=self.orders,
            stages=list(self._stages),
            figures=self.figures,
            sheets=self.sheets,
            readings=self.readings,
            results=self.reported,
        )
