"""The command `check`."""

import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import cache, partial
from pathlib import Path
from typing import get_args

from graphic_statics import solution as solutions
from graphic_statics.checking.checker import Checker
from graphic_statics.checking.classes import mark_class
from graphic_statics.checking.format_1 import FirstRelease
from graphic_statics.checking.reporting.entries import Entry
from graphic_statics.checking.sheet_finder import Remade, SheetFinder
from graphic_statics.cli.printing import print_json
from graphic_statics.cli.teaching import ClassSet, check_variant
from graphic_statics.locale import speaking_in
from graphic_statics.output import write_folder
from graphic_statics.plates.typesetting import printable
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Language
from graphic_statics.result_tables import aligned
from graphic_statics.teaching.worksheet import Worksheet


def check(options: Namespace) -> int:
    check_variant("--variant", options.variant)
    if options.pencil is not None and not 0.01 <= options.pencil <= 2:
        raise ProblemError("--pencil", "must be from 0.01 to 2, in mm")
    checker = _checker(options)
    with closing(checker.sheets):
        entries = mark_class(options.drawings, checker, partial(_checker, options), bool(options.output))
    if options.output:
        from graphic_statics.checking.reporting.folder import files_of

        inputs = [*checker.sheets.inputs, *map(Path, options.drawings)]
        with speaking_in(checker.language):
            write_folder(Path(options.output), files_of(entries), inputs)
    summaries = [each.summary() for each in entries]
    if options.json:
        print_json(summaries)
    else:
        print(_as_table(entries), end="")
    for each in entries:
        if each.verdict == "unreadable":
            print(ProblemError("", each.reason, each.where), file=sys.stderr)
    return max(("pass", "fail", "unreadable").index(each.verdict) for each in entries)


def _checker(options: Namespace) -> Checker:
    if Path(options.problem).is_dir():
        finder = SheetFinder(options.variant, Path(options.problem))
        language = finder.language()
    else:
        sheets = ClassSet(options.problem, options.seed)
        language = solutions.language_of(sheets.solutions[0])
        remade = Remade(
            solutions.paper_of(sheets.solutions[0]),
            sheets.digest,
            sheets.sheet,
            FirstRelease(options.problem, options.seed),
            sheets.inputs,
            [_in_language(options, other) for other in get_args(Language) if other != language],
        )
        finder = SheetFinder(options.variant, Path(options.sheets) if options.sheets else None, remade)
    return Checker(finder, options.plain_paper, options.pencil, options.language or language)


def _in_language(options: Namespace, language: str) -> Callable[[int], Worksheet]:
    """A sheet's words may change its layout. This set is made only if a drawing needs it."""
    sheets = cache(partial(ClassSet, options.problem, options.seed, language))
    return lambda variant: sheets().sheet(variant)


def _as_table(entries: Sequence[Entry]) -> str:
    rows = [["file", "verdict", "right", "of", "first error"]]
    for each in entries:
        first_error = each.first_error[1] if each.first_error else ""
        rows.append(
            [printable(each.where), each.verdict, str(each.right), str(len(each.points)), first_error]
        )
    reasons = ["reason", *(printable(each.reason) for each in entries)]
    return "".join(
        f"{row}  {reason}\n" for row, reason in zip(aligned(rows).split("\n"), reasons, strict=True)
    )
