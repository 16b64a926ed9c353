"""The commands `worksheet` and `check`."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from graphic_statics import exports
from graphic_statics import solution as solutions
from graphic_statics.output import write_folder
from graphic_statics.problems.errors import ProblemError
from graphic_statics.progress import tracked
from graphic_statics.teaching.corner_marks import MOST_VARIANTS
from graphic_statics.teaching.assignment import Assignment
from graphic_statics.teaching.variants import variants
from graphic_statics.teaching.worksheet import Worksheet


class ClassSet:
    """A problem's own worksheet, as number 0, and its variants for one seed."""

    def __init__(self, file: str, seed: int) -> None:
        self.file = file
        self.data, self.inputs = solutions.read_problem(file)
        self.solutions, self.numbers = [solutions.solve_data(self.data, file)], [dict[str, float]()]
        self.problems, self.sheets = [self.data], [solutions.worksheet_of(self.solutions[0])]
        self._more = variants(self.data, self.sheets[0].assignment, seed, self._assignment)
        self._refusal: ProblemError | None = None

    def _on_the_same_plate(self, data: dict[str, Any]) -> dict[str, Any]:
        return data | {
            "worksheet": data["worksheet"] | {"plate": self.sheets[0].assignment.layout.sheet.name}
        }

    def _assignment(self, data: dict[str, Any]) -> Assignment:
        self._latest = solutions.solve_data(self._on_the_same_plate(data), self.file)
        return solutions.worksheet_of(self._latest).assignment

    def sheet(self, variant: int) -> Worksheet:
        while len(self.sheets) <= variant:
            try:
                numbers, data, assignment = next(self._more)
            except (ProblemError, StopIteration) as error:
                if isinstance(error, ProblemError):
                    self._refusal = ProblemError(error.key, error.cause, self.file)
                raise self._refusal or error from None
            self.numbers.append(numbers)
            self.problems.append(self._on_the_same_plate(data))
            self.solutions.append(self._latest)
            self.sheets.append(Worksheet(assignment, len(self.sheets)))
        return self.sheets[variant]


def _check_variant(key: str, number: int | None) -> None:
    if number is not None and not 1 <= number <= MOST_VARIANTS:
        raise ProblemError(key, f"must be from 1 to the limit of {MOST_VARIANTS}")


def worksheet(options: Namespace) -> None:
    formats = set(exports.check_formats(options.format, exports.PICTURE_FORMATS)) - {"svg"}
    _check_variant("--variants", options.variants)
    sheets, files = ClassSet(options.problem, options.seed), {}
    numbers = range(1, options.variants + 1) if options.variants else range(1)
    for number in tracked(numbers, "sheets", len(numbers)):
        sheet, folder = sheets.sheet(number), f"{number:03d}/" * bool(number)
        for name, is_solved in (("worksheet", False), ("solution", True)):
            files[f"{folder}{name}.svg"] = sheet.svg(is_solved).encode()
            files |= exports.pictures(folder + name, sheet.drawing(is_solved), sheet.title, sorted(formats))
        files[f"{folder}results.json"] = solutions.to_json(solutions.summary(sheets.solutions[number]))
        files[f"{folder}points.csv"] = exports.to_csv(
            [("name", "x", "y"), *((task.name, "", "") for task in sheet.assignment.to_find)]
        )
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


def check(options: Namespace) -> int:
    from graphic_statics.checking.drawings import Checker
    from graphic_statics.checking.report import marked_up
    from graphic_statics.plates.typesetting import printable
    from graphic_statics.result_tables import aligned

    _check_variant("--variant", options.variant)
    sheets = ClassSet(options.problem, options.seed)
    pencil = sheets.sheet(0).assignment.problem.worksheet.pencil if options.pencil is None else options.pencil
    if not 0.01 <= pencil <= 2:
        raise ProblemError("--pencil", "must be from 0.01 to 2, in mm")
    checker, summaries, files = (
        Checker(sheets.sheet, options.variant, options.plain_paper, pencil),
        [],
        dict[str, bytes](),
    )
    for file in tracked(options.drawings, "drawings", len(options.drawings), at_once=True):
        verdict = checker.check(file)
        summaries.append(verdict.summary())
        if options.output and verdict.marking:
            stem = Path(file).stem.strip(".")[:100]
            taken = {name.casefold() for name in files}
            names = (stem + f"-{n + 1}" * bool(n) + "-marked.svg" for n in range(len(files) + 1))
            name = next(free for free in names if free.casefold() not in taken)
            files[name] = marked_up(verdict, Path(file).name).encode()
    rows: list[list[Any]] = [["file", "verdict", "right", "of", "first error", "reason"]]
    for each in summaries:
        right = sum(point["status"] in ("ok", "follows") for point in each["points"])
        rows.append(
            [
                each["file"],
                each["verdict"],
                right,
                len(each["points"]),
                each["first_error"] or "",
                each["reason"],
            ]
        )
    if options.output:
        write_folder(
            Path(options.output),
            files | {"marks.csv": exports.to_csv(rows)},
            [*sheets.inputs, *map(Path, options.drawings)],
        )
    if options.json:
        print(solutions.to_json(summaries).decode(), end="")
    else:
        table = aligned([[printable(str(cell)) for cell in row[:-1]] for row in rows]).split("\n")
        print("\n".join(f"{line}  {printable(row[-1])}" for line, row in zip(table, rows, strict=True)))
    for each in summaries:
        if each["verdict"] == "unreadable":
            print(ProblemError("", each["reason"], each["file"]), file=sys.stderr)
    return max(("pass", "fail", "unreadable").index(each["verdict"]) for each in summaries)
