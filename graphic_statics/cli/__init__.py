"""The `graphic-statics` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from graphic_statics.cli import commands
from graphic_statics.problems.errors import ProblemError
from graphic_statics.solution import FILE_FORMATS


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}; see `{self.prog} --help`\n")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="graphic-statics", description="Draws the constructions of graphic statics as plates."
    )
    subcommands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, run: commands.Command, summary: str) -> argparse.ArgumentParser:
        added = subcommands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(run=run)
        return added

    command("list", commands.list_recipes, "list the recipes")
    command("new", commands.new, "print a commented starter problem").add_argument("recipe", metavar="RECIPE")
    solve = command("solve", commands.solve, "print a problem's results")
    solve.add_argument("problem", metavar="PROBLEM", help="a TOML or JSON file")
    solve.add_argument("--json", action="store_true", help="as JSON instead of tables")
    draw = command("draw", commands.draw, "write plates and results.json")
    draw.add_argument("problems", nargs="+", metavar="PROBLEM", help="several go into DIR/STEM/ each")
    gallery = command("gallery", commands.gallery, "draw every gallery problem, with an index page")
    for each in (draw, gallery):
        each.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write into")
    draw.add_argument(
        "--format", default="svg", help=f"any of {','.join(FILE_FORMATS)}; SVG is always written"
    )
    draw.add_argument(
        "--paper", type=str.upper, choices=("A4", "A3", "A2", "A1"), help="instead of the problem's, or A3"
    )
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    try:
        options.run(options)
        sys.stdout.flush()
    except ProblemError as error:
        print(error, file=sys.stderr)
        return 2
    except BrokenPipeError:
        # Python flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0
