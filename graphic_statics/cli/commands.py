"""What each command does."""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

from graphic_statics import solution as solutions
from graphic_statics.cli.result_tables import result_tables
from graphic_statics.output import write_folder
from graphic_statics.problems.errors import ProblemError
from graphic_statics.recipes import find_recipe, installed

Command: TypeAlias = Callable[[Namespace], None]


def list_recipes(_: Namespace) -> None:
    width = max(map(len, installed()), default=0)
    for name in installed():
        print(f"{name:{width}}  {find_recipe(name).summary}")


def new(options: Namespace) -> None:
    print(find_recipe(options.recipe).starter, end="")


def solve(options: Namespace) -> None:
    solution = solutions.solve(options.problem)
    if options.json:
        print(solutions.to_json(solutions.summary(solution)).decode(), end="")
    else:
        print(result_tables(solution.results, solutions.units_of_results(solution)))
        for warning in solution.warnings:
            print(f"\nNote: {warning}")


def draw(options: Namespace) -> None:
    formats, paths = solutions.check_formats(options.format), [Path(each) for each in options.problems]
    by_stem: dict[str, Path] = {}
    for path in paths:
        if path.stem.casefold() in by_stem:
            cause = f"would go into the same folder as {by_stem[path.stem.casefold()]}; rename one"
            raise ProblemError("", cause, str(path))
        by_stem[path.stem.casefold()] = path
    solved = [solutions.solve_on_paper(problem, options.paper) for problem in options.problems]
    files: dict[str, bytes] = {}
    for path, solution in zip(paths, solved, strict=True):
        prefix = f"{path.stem.strip('.') or 'problem'}/" if len(paths) > 1 else ""
        files |= {prefix + name: content for name, content in solutions.files_of(solution, formats).items()}
    for written in write_folder(
        Path(options.output), files, [path for each in solved for path in solutions.inputs_of(each)]
    ):
        print(written)


def gallery(options: Namespace) -> None:
    from graphic_statics.cli.gallery import gallery_files

    write_folder(Path(options.output), gallery_files())
    print(Path(options.output) / "index.html")
