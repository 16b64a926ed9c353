"""What each command does."""

import sys
from argparse import Namespace
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeAlias

from graphic_statics import solution as solutions
from graphic_statics.cli.printing import print_json
from graphic_statics.cli.watching import watch
from graphic_statics.exports import check_formats
from graphic_statics.output import write_folder
from graphic_statics.problems.errors import ProblemError
from graphic_statics.progress import tracked
from graphic_statics.recipes import find_recipe, installed

Command: TypeAlias = Callable[[Namespace], int | None]


def list_recipes(_: Namespace) -> None:
    width = max(map(len, installed()), default=0)
    for name in installed():
        print(f"{name:{width}}  {find_recipe(name).summary}")


def new(options: Namespace) -> None:
    print(find_recipe(options.recipe).starter, end="")


def schema(_: Namespace) -> None:
    from graphic_statics.editor_schema import editor_schema

    print_json(editor_schema())


def solve(options: Namespace) -> None:
    solution = solutions.solve(options.problem)
    if options.json:
        print_json(solutions.summary(solution))
    else:
        print(solutions.tables_of(solution))


def _draw_once(options: Namespace, inputs: list[Path]) -> None:
    """Adds each file that is read to `inputs`, even if a problem is then refused."""
    paths, solved = [Path(each) for each in options.problems], []
    for file in options.problems:
        data, read = solutions.read_problem(file)
        inputs += read
        plate = {key: getattr(options, key) for key in ("paper", "style", "language")}
        solved.append(solutions.solve_data(solutions.with_plate_options(data, **plate), file))
    files: dict[str, bytes] = {}
    figures = [name.strip().lower() for name in options.figure.split(",")] if options.figure else []
    for path in tracked(paths, "problems", len(paths)):
        prefix = f"{path.stem.strip('.') or 'problem'}/" if len(paths) > 1 else ""
        solution = solved.pop(0)
        before = len(solution.warnings)
        drawn = solutions.files_of(solution, options.format, options.steps, figures)
        for warning in solution.warnings[before:]:  # the others stand on the plates
            print(f"{path}: {warning}", file=sys.stderr)
        files |= {prefix + name: content for name, content in drawn.items()}
    for written in write_folder(Path(options.output), files, inputs):
        print(written, flush=options.watch)


def draw(options: Namespace) -> None:
    check_formats(options.format)
    by_stem: dict[str, Path] = {}
    for path in map(Path, options.problems):
        if path.stem.casefold() in by_stem:
            cause = f"would go into the same folder as {by_stem[path.stem.casefold()]}; rename one"
            raise ProblemError("", cause, str(path))
        by_stem[path.stem.casefold()] = path
    if options.watch:
        watch(list(by_stem.values()), partial(_draw_once, options))
    else:
        _draw_once(options, [])


def worksheet(options: Namespace) -> None:
    from graphic_statics.cli import teaching

    teaching.worksheet(options)


def check(options: Namespace) -> int:
    from graphic_statics.cli import checking

    return checking.check(options)


def gallery(options: Namespace) -> None:
    from graphic_statics.cli.gallery import gallery_files

    write_folder(Path(options.output), gallery_files(options.language))
    print(Path(options.output) / "index.html")
