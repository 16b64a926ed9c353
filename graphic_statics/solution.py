"""Solving a problem, and what that gives."""

import gc
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import restored
from graphic_statics.drafting.record import Contents, Record
from graphic_statics.drafting.steps import UnusableChoice
from graphic_statics.output import write_folder
from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.reading import plain_data, read_file, read_included
from graphic_statics.problems.schema import Problem, convert
from graphic_statics.recipes import find_recipe

if TYPE_CHECKING:
    from graphic_statics.plates.composing import LaidOut

RESULTS_FORMAT = 1
FILE_FORMATS = ("svg", "pdf", "png")


class Plate:
    """One sheet of paper: its `file` name, its `title`, and the book `figures` that it redraws."""

    def __init__(self, laid_out: "LaidOut", number: int, problem_title: str) -> None:
        self._laid_out = laid_out
        self.file = f"plate-{number}.svg"
        self.title = restored(laid_out.drawing.title)
        self.figures = list(laid_out.redraws)
        self._full_title = f"{problem_title}: {self.title}" if problem_title else self.title

    @cached_property
    def svg(self) -> str:
        from graphic_statics.plates.svg import to_svg

        return to_svg(self._laid_out.drawing, self._full_title)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<Plate {self.file}: {self.title}>"


class _Plates(list[Plate]):
    def _repr_html_(self) -> str:
        bodies = (plate.svg[plate.svg.index("<svg") :] for plate in self)
        return "".join(body.replace(' style="', ' style="max-width:100%;height:auto;', 1) for body in bodies)


class Solution:
    """The `results` of a problem, with any `warnings`. Its `plates` are laid out when first asked for."""

    def __init__(self, problem: Problem, file: str, included: Sequence[Path] = ()) -> None:
        self._problem, self._file = problem, file
        self._inputs = [Path(file), *included] if file else list(included)
        self._construction = Construction(problem.plate.choices)
        with _working_on(file, problem):
            replayed = find_recipe(problem.recipe).construct(self._construction, problem)
            self.results: dict[str, Any] = self._construction.results() | (replayed or {})
        self.warnings: list[str] = self._construction.warnings

    @cached_property
    def _contents(self) -> Contents:
        with _working_on(self._file, self._problem):
            return self._construction.finish()

    @property
    def record(self) -> Record:
        return Record(self._contents)

    @cached_property
    def plates(self) -> Sequence[Plate]:
        from graphic_statics.plates.composing import compose

        with _working_on(self._file, self._problem):
            laid_out = compose(self._contents, self._construction.values, self._problem)
        return _Plates(Plate(each, number, self._problem.title) for number, each in enumerate(laid_out, 1))

    def save(self, folder: str | os.PathLike[str], formats: Sequence[str] = ("svg",)) -> list[Path]:
        """Write the plates and results.json, and give their paths. SVG is always among the formats."""
        return write_folder(Path(folder), files_of(self, formats), self._inputs)

    def _repr_html_(self) -> str:
        return _Plates(self.plates)._repr_html_()

    def __repr__(self) -> str:
        return f"<Solution of {self._problem.recipe}: {', '.join(self.results)}>"


def solve(problem: str | os.PathLike[str] | Mapping[str, Any]) -> Solution:
    """Solve a problem, given as the path of a TOML or JSON file or as a dictionary with its keys."""
    return solve_on_paper(problem, None)


def solve_on_paper(problem: str | os.PathLike[str] | Mapping[str, Any], paper: str | None) -> Solution:
    file = os.fspath(problem) if isinstance(problem, str | os.PathLike) else ""
    with _working_on(file):
        data = read_file(Path(file)) if isinstance(problem, str | os.PathLike) else plain_data(problem)
        if paper and isinstance(data.setdefault("plate", {}), dict):
            data["plate"]["paper"] = paper
        if "recipe" not in data:
            for key in data:
                if suggestion(key, ["recipe"]).startswith("did"):
                    raise ProblemError(shortened(key), 'unknown key; did you mean "recipe"?')
        recipe = find_recipe(data.get("recipe"))
        included = read_included(data, recipe.includes, Path(file).parent)
        return Solution(convert(data, recipe.schema), file, included)


@contextmanager
def _working_on(file: str, problem: Problem | None = None) -> Iterator[None]:
    """Names the file in any refusal.

    The cycle collector rests meanwhile: its passes over a long record would outgrow the work itself.
    """
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    except ProblemError as error:
        raise ProblemError(error.key, error.cause, file) from None
    except UnusableChoice as error:
        raise ProblemError("plate.choices", str(error), file) from None
    except ArithmeticError as error:
        from graphic_statics.problems.magnitudes import too_unlike

        if problem is None:
            raise
        refusal = too_unlike(problem)
        raise ProblemError(refusal.key, refusal.cause, file) from error
    finally:
        if was_collecting:
            gc.enable()


def summary(solution: Solution) -> dict[str, Any]:
    """What `solve --json` prints."""
    problem = solution._problem
    document = {
        "format": RESULTS_FORMAT,
        "recipe": problem.recipe,
        "units": problem.units,
        "results": solution.results,
    }
    return document | ({"warnings": solution.warnings} if solution.warnings else {})


def units_of_results(solution: Solution) -> dict[str, str]:
    return {restored(result.key): result.unit for result in solution._construction.reported}


def inputs_of(solution: Solution) -> list[Path]:
    return solution._inputs


def title_of(solution: Solution) -> str:
    return solution._problem.title


def to_json(document: Mapping[str, Any]) -> bytes:
    return msgspec.json.format(msgspec.json.encode(document), indent=1) + b"\n"


def check_formats(formats: Sequence[str]) -> list[str]:
    names = [name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)]
    for name in names:
        if name not in FILE_FORMATS:
            raise ProblemError(
                "format", f'"{shortened(name)}" cannot be written; choose from {", ".join(FILE_FORMATS)}'
            )
    return names


def files_of(solution: Solution, formats: Sequence[str] = ("svg",)) -> dict[str, bytes]:
    """The name and content of each file that `draw` writes."""
    others = sorted(set(check_formats(formats)) - {"svg"})
    files, plates, readings = {}, [], []
    for plate in solution.plates:
        with _working_on(solution._file):
            files[plate.file] = plate.svg.encode()
        for name in others:
            from graphic_statics.plates.printed import to_bytes

            files[f"{Path(plate.file).stem}.{name}"] = to_bytes(plate._laid_out.drawing, name, plate.title)
        plates.append({"file": plate.file, "title": plate.title, "figures": plate.figures})
        readings += [
            {
                "name": each.name,
                "plate": plate.file,
                "from": each.start,
                "to": each.end,
                "per_mm": each.per_mm,
                "value": each.value,
            }
            for each in plate._laid_out.readings
        ]
    return files | {"results.json": to_json(summary(solution) | {"plates": plates, "readings": readings})}
