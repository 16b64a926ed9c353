"""Solving a problem, and what that gives."""

import gc
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from graphic_statics import exports
from graphic_statics.drafting.checks import Check
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.conventions import Conventions
from graphic_statics.drafting.quantities import fill_in, restored, tidy, verbatim
from graphic_statics.drafting.record import Contents, Record
from graphic_statics.drafting.results import Outcome
from graphic_statics.drafting.steps import UnusableChoice
from graphic_statics.drafting.terms import plain_text
from graphic_statics.locale import ENGLISH, speaking_in, with_decimal_sign
from graphic_statics.output import write_folder
from graphic_statics.problems.errors import ProblemError, shortened, suggestion
from graphic_statics.problems.reading import plain_data, read_file, read_included
from graphic_statics.problems.schema import Problem, convert, tidied
from graphic_statics.progress import tracked
from graphic_statics.recipes import find_recipe, with_recipe_spelled

if TYPE_CHECKING:
    from graphic_statics.plates.composing import LaidOut
    from graphic_statics.plates.ink import Drawing
    from graphic_statics.teaching.setting import Setting
    from graphic_statics.teaching.worksheet import Worksheet

RESULTS_FORMAT = 1


class Plate:
    """One sheet of paper: its `file` name, its `title`, and the book `figures` that it redraws."""

    def __init__(self, laid_out: "LaidOut", drawing: "Drawing", number: int, problem_title: str) -> None:
        self._laid_out, self._drawing = laid_out, drawing
        self.file = f"plate-{number}.svg"
        self.title = restored(laid_out.drawing.title)
        self.figures = list(laid_out.redraws)
        self._full_title = f"{problem_title}: {self.title}" if problem_title else self.title

    @cached_property
    def svg(self) -> str:
        from graphic_statics.plates.svg import to_svg

        return to_svg(self._drawing, self._full_title)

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

    def __init__(self, problem: Problem, file: str, inputs: Sequence[Path] = ()) -> None:
        self._problem, self._file = problem, file
        self._inputs = list(inputs)
        self._refusal: ProblemError | None = None
        self._construction = Construction(problem.plate.choices)
        plate = problem.plate
        self._construction.conventions = Conventions(
            plate.notation == "numbers", plate.moments == "tension side"
        )
        with _working_on(file, problem):
            returned = find_recipe(problem.recipe).construct(self._construction, problem)
            for key, value in (returned or {}).items():
                self._construction.report_values(verbatim(key), value)
            self.results: dict[str, Any] = self._construction.results()
        self._remarked = [plain_text(_filled(self, each)) for each in self._construction.warnings]

    @cached_property
    def warnings(self) -> list[str]:
        """What the recipe warns of, and each check on its plates that fails."""
        try:
            checks = [check for sheet in self._contents.sheets for check in sheet.checks]
        except ProblemError:  # it has results, but asks for plates that cannot be drawn
            checks = []
        values = self._construction.values
        with speaking_in(language_of(self)):
            failed = [check.statement(values) for check in checks if not check.holds(values)]
        return [*self._remarked, *dict.fromkeys(plain_text(_filled(self, each)) for each in failed)]

    @cached_property
    def _contents(self) -> Contents:
        if self._refusal:
            raise self._refusal
        try:
            with _working_on(self._file, self._problem):
                return self._construction.finish()
        except ProblemError as refusal:
            self._refusal = refusal  # a second try would finish what is half drawn
            raise

    @property
    def record(self) -> Record:
        return Record(self._contents)

    @cached_property
    def plates(self) -> Sequence[Plate]:
        from graphic_statics.plates.composing import compose

        with _working_on(self._file, self._problem):
            laid_out = compose(self._contents, self._construction.values, self._problem)
        return _Plates(
            Plate(each, _styled(self, each.drawing), number, self._problem.title)
            for number, each in enumerate(laid_out, 1)
        )

    def save(self, folder: str | os.PathLike[str], formats: Sequence[str] = ("svg",)) -> list[Path]:
        """Write the plates and results.json, and give their paths. SVG is always among the formats."""
        return write_folder(Path(folder), files_of(self, formats), self._inputs)

    def _repr_html_(self) -> str:
        return _Plates(self.plates)._repr_html_()

    def __repr__(self) -> str:
        return f"<Solution of {self._problem.recipe}: {', '.join(self.results)}>"


def solve(problem: str | os.PathLike[str] | Mapping[str, Any]) -> Solution:
    """Solve a problem, given as the path of a TOML or JSON file or as a dictionary with its keys."""
    data, inputs = read_problem(problem)
    return solve_data(data, os.fspath(problem) if isinstance(problem, str | os.PathLike) else "", inputs)


def read_problem(problem: str | os.PathLike[str] | Mapping[str, Any]) -> tuple[dict[str, Any], list[Path]]:
    """Its data, with the keys and numbers as the recipe has them, and the files that it came from."""
    file = os.fspath(problem) if isinstance(problem, str | os.PathLike) else ""
    with _working_on(file):
        data = with_recipe_spelled(
            read_file(Path(file)) if isinstance(problem, str | os.PathLike) else plain_data(problem)
        )
        if "recipe" not in data:
            for key in data:
                if suggestion(key, ["recipe"]).startswith("did"):
                    raise ProblemError(shortened(key), 'unknown key; did you mean "recipe"?')
        recipe = find_recipe(data.get("recipe"))
        data = tidied(data, recipe.schema)
        included = read_included(data, recipe.includes, Path(file).parent)
        return data, [Path(file), *included] if file else included


def solve_data(data: dict[str, Any], file: str, inputs: Sequence[Path] = ()) -> Solution:
    with _working_on(file):
        return Solution(convert(data, find_recipe(data["recipe"]).schema), file, inputs)


@contextmanager
def _working_on(file: str, problem: Problem | None = None) -> Iterator[None]:
    """Speaks the problem's language, and names the file in any refusal.

    The cycle collector rests meanwhile: its passes over a long record would outgrow the work itself.
    """
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        with speaking_in(problem.plate.language if problem else ENGLISH):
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
    """What `solve --json` prints. It draws no plate, so it has not their checks."""
    problem = solution._problem
    document = {
        "format": RESULTS_FORMAT,
        "recipe": problem.recipe,
        "units": problem.units,
        "results": solution.results,
    }
    return document | ({"warnings": solution._remarked} if solution._remarked else {})


def _filled(solution: Solution, text: str) -> str:
    with speaking_in(language_of(solution)):
        return with_decimal_sign(fill_in(text, solution._construction.values, lambda reading: None))


def outcomes_of(solution: Solution) -> list[Outcome]:
    return solution._construction.outcomes()


def tables_of(solution: Solution) -> str:
    """What `solve` prints."""
    from graphic_statics.result_tables import result_tables

    with speaking_in(language_of(solution)):
        return result_tables(outcomes_of(solution), solution._remarked, partial(_filled, solution))


def setting_of(solution: Solution) -> "Setting":
    from graphic_statics.teaching.setting import usual_setting

    with _working_on(solution._file, solution._problem):
        return usual_setting(solution._contents, solution._construction.values, solution._problem)


def worksheet_of(solution: Solution, variant: int = 0, setting: "Setting | None" = None) -> "Worksheet":
    from graphic_statics.teaching.printing import printed_sheet

    setting = setting or setting_of(solution)
    with _working_on(solution._file, solution._problem):
        return printed_sheet(setting, variant)


def paper_of(solution: Solution) -> str:
    return solution._problem.plate.paper


def language_of(solution: Solution) -> str:
    return solution._problem.plate.language


def with_plate_options(data: dict[str, Any], **options: str | None) -> dict[str, Any]:
    """A problem's data, with those options of the command line that were given."""
    given, own = {key: value for key, value in options.items() if value}, data.get("plate", {})
    return data | {"plate": own | given} if given and isinstance(own, dict) else data


def title_of(solution: Solution) -> str:
    return solution._problem.title


def to_json(document: object) -> bytes:
    return msgspec.json.format(msgspec.json.encode(document), indent=1) + b"\n"


def _styled(solution: Solution, drawing: "Drawing") -> "Drawing":
    from graphic_statics.plates.restyling import in_black_and_white, with_bar_colours

    plate = solution._problem.plate
    if plate.style == "bw":
        return in_black_and_white(drawing)
    return with_bar_colours(drawing, plate.tension, plate.compression)


def lesson_of(solution: Solution, plates: Sequence[Plate]) -> bytes:
    from graphic_statics.teaching.lesson import lesson

    with _working_on(solution._file, solution._problem):
        scenes = [(plate._laid_out.scene, plate.title) for plate in plates if plate._laid_out.scene]
        return lesson(scenes, solution._problem.title).encode()


def files_of(
    solution: Solution, formats: Sequence[str] = ("svg",), steps: bool = False, figures: Sequence[str] = ()
) -> dict[str, bytes]:
    """The name and content of each file that `draw` writes."""
    formats, plates, files = ["svg", *exports.check_formats(formats)], solution.plates, dict[str, bytes]()
    with _working_on(solution._file, solution._problem):
        drawings = [(Path(plate.file).stem, plate._drawing, plate._full_title) for plate in plates]
        if figures:
            cropped = exports.single_figures([plate._laid_out for plate in plates], figures)
            drawings += [(stem, _styled(solution, drawing), drawing.title) for stem, drawing in cropped]
        for plate in plates if steps else ():
            from graphic_statics.teaching.slides import slides

            for number, slide in enumerate(
                slides(plate._laid_out.scene, plate._full_title) if plate._laid_out.scene else (), 1
            ):
                drawings.append(
                    (f"{Path(plate.file).stem}-step-{number}", _styled(solution, slide), slide.title)
                )
        for stem, drawing, title in tracked(drawings, "plates", len(drawings)):
            files |= exports.pictures(stem, drawing, title, formats)
        if "pdf" in formats and len(plates) > 1:
            from graphic_statics.plates.printed import to_bytes

            files["plates.pdf"] = to_bytes(
                [plate._drawing for plate in plates], "pdf", solution._problem.title
            )
    if "html" in formats:
        if len(plates) > 1:
            files["lesson.html"] = lesson_of(solution, plates)
        files |= {
            plate.file.replace(".svg", ".html"): lesson_of(solution, [plate])
            for plate in plates
            if plate._laid_out.scene
        }
    if "csv" in formats:
        rows = exports.flat_results(outcomes_of(solution))
        files["results.csv"] = exports.to_csv([("name", "value", "unit"), *rows])
    if "pdf" in formats or "png" in formats:
        _warn_of_missing_letters(solution)
    return files | {"results.json": to_json(_results_document(solution))}


def _warn_of_missing_letters(solution: Solution) -> None:
    from graphic_statics.plates.printed import letters_without_a_font

    if letters := letters_without_a_font([plate._drawing for plate in solution.plates]):
        warning = f'No font on this system has "{shortened(letters)}", so PDF and PNG show boxes.'
        if warning not in solution.warnings:
            solution.warnings.append(warning)


def _results_document(solution: Solution) -> dict[str, Any]:
    plates = solution.plates
    listed = [{"file": plate.file, "title": plate.title, "figures": plate.figures} for plate in plates]
    readings = [
        {
            "name": each.name,
            "plate": plate.file,
            "from": each.start,
            "to": each.end,
            "per_mm": each.per_mm,
            "value": each.value,
        }
        for plate in plates
        for each in plate._laid_out.readings
    ]
    checks = [
        {"plate": plate.file} | _check_document(solution, check)
        for plate in plates
        if plate._laid_out.scene
        for check in plate._laid_out.scene.layout.sheet.checks
    ]
    warnings = {"warnings": solution.warnings} if solution.warnings else {}
    return summary(solution) | warnings | {"plates": listed, "readings": readings, "checks": checks}


def _check_document(solution: Solution, check: Check) -> dict[str, Any]:
    values = solution._construction.values
    return {
        "text": plain_text(_filled(solution, check.text)),
        "miss": float(f"{tidy(abs(values[check.miss]), 1e6 * check.limit):.4g}"),
        "limit": check.limit,
        "holds": check.holds(values),
    }
