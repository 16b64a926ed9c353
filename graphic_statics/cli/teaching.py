"""The command `worksheet`."""

from argparse import Namespace
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

from graphic_statics import exports
from graphic_statics import solution as solutions
from graphic_statics.output import write_folder
from graphic_statics.problems.errors import ProblemError
from graphic_statics.progress import tracked
from graphic_statics.teaching.corner_marks import MOST_VARIANTS
from graphic_statics.teaching.setting import Setting
from graphic_statics.teaching.variants import variants
from graphic_statics.teaching.worksheet import KEY_FILE, Worksheet, digest_of


class ClassSet:
    """A problem's own worksheet, as number 0, and its variants for one seed."""

    def __init__(self, file: str, seed: int, language: str | None = None) -> None:
        self.file, self._seed = file, seed
        written, self.inputs = solutions.read_problem(file)
        self.data, self.digest = solutions.with_plate_options(written, language=language), digest_of(written)
        self.solutions = [solutions.solve_data(self.data, file)]
        self.numbers = [dict[str, float]()]
        self.problems = [self.data]
        self._sheets: dict[int, Worksheet] = {}
        self._refusal: ProblemError | None = None

    @cached_property
    def _settings(self) -> list[Setting]:
        return [solutions.setting_of(self.solutions[0])]

    @cached_property
    def _more(self) -> Iterator[tuple[dict[str, float], dict[str, Any], Setting]]:
        return variants(self.data, self._settings[0], self._seed, self._setting)

    def _with_the_same_exercise(self, data: dict[str, Any]) -> dict[str, Any]:
        return data | {"worksheet": data["worksheet"] | {"plate": self._settings[0].name}}

    def _setting(self, data: dict[str, Any]) -> Setting:
        self._latest = solutions.solve_data(self._with_the_same_exercise(data), self.file)
        return solutions.setting_of(self._latest)

    def sheet(self, variant: int) -> Worksheet:
        while len(self._settings) <= variant:
            try:
                numbers, data, setting = next(self._more)
            except (ProblemError, StopIteration) as error:
                if isinstance(error, ProblemError):
                    self._refusal = ProblemError(error.key, error.cause, self.file)
                raise self._refusal or error from None
            self.numbers.append(numbers)
            self.problems.append(self._with_the_same_exercise(data))
            self.solutions.append(self._latest)
            self._settings.append(setting)
        if variant not in self._sheets:
            self._sheets[variant] = solutions.worksheet_of(
                self.solutions[variant], variant, self._settings[variant]
            )
            self._sheets[variant].problems = [self.digest, digest_of(self.problems[variant])]
        return self._sheets[variant]


def check_variant(key: str, number: int | None) -> None:
    if number is not None and not 1 <= number <= MOST_VARIANTS:
        raise ProblemError(key, f"must be from 1 to the limit of {MOST_VARIANTS}")


def worksheet(options: Namespace) -> None:
    formats = set(exports.check_formats(options.format, exports.PICTURE_FORMATS)) - {"svg"}
    check_variant("--variants", options.variants)
    sheets, files = ClassSet(options.problem, options.seed, options.language), {}
    numbers = range(1, options.variants + 1) if options.variants else range(1)
    for number in tracked(numbers, "sheets", len(numbers)):
        sheet, folder = sheets.sheet(number), f"{number:03d}/" * bool(number)
        for name, is_solved in (("worksheet", False), ("solution", True)):
            files[f"{folder}{name}.svg"] = sheet.svg(is_solved).encode()
            files |= exports.pictures(folder + name, sheet.drawing(is_solved), sheet.title, sorted(formats))
        files[f"{folder}results.json"] = solutions.to_json(solutions.summary(sheets.solutions[number]))
        points = [(task.name, "", "", task.label, str(sheet.identity)) for task in sheet.assignment.to_find]
        files[f"{folder}points.csv"] = exports.to_csv([("name", "x", "y", "label", "sheet"), *points])
        files[folder + KEY_FILE] = sheet.to_json()
        if number:
            files[f"{folder}problem.json"] = solutions.to_json(sheets.problems[number])
    files["answer-key.csv"] = exports.to_csv(_answer_key(sheets, numbers))
    if options.variants and "pdf" in formats:
        from graphic_statics.plates.printed import to_bytes

        files["worksheets.pdf"] = to_bytes(
            [sheets.sheet(number).drawing() for number in numbers], "pdf", sheets.sheet(0).title
        )
    for written in write_folder(Path(options.output), files, sheets.inputs):
        print(written)


def _answer_key(sheets: ClassSet, numbers: range) -> Iterator[list[object]]:
    answers = [
        sheets.numbers[n]
        | {each.name: float(f"{assignment.values[each.value]:.6g}") for each in assignment.readings}
        for n in numbers
        for assignment in [sheets.sheet(n).assignment]
    ]
    heads = list(dict.fromkeys(name for each in answers for name in each))
    yield ["variant", "sheet", *heads]
    for number, each in zip(numbers, answers, strict=True):
        yield [number, str(sheets.sheet(number).identity), *(each.get(name) for name in heads)]
