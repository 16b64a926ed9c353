"""The `graphic-statics` command."""

import argparse
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from typing import NoReturn, get_args

from graphic_statics import progress
from graphic_statics.cli import commands
from graphic_statics.exports import FILE_FORMATS, PICTURE_FORMATS
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Language, Paper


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
    command("schema", commands.schema, "print a JSON Schema of the problem files, for editors")
    solve = command("solve", commands.solve, "print a problem's results")
    solve.add_argument("problem", metavar="PROBLEM", help="a TOML or JSON file")
    solve.add_argument("--json", action="store_true", help="as JSON instead of tables")
    draw = command("draw", commands.draw, "write plates and results.json")
    draw.add_argument("problems", nargs="+", metavar="PROBLEM", help="several go into DIR/STEM/ each")
    gallery = command("gallery", commands.gallery, "draw every gallery problem, with an index page")
    worksheet = command("worksheet", commands.worksheet, "write a worksheet and its solution")
    check = command("check", commands.check, "mark hand drawings made on a worksheet")
    for each in (worksheet, check):
        also = ", or the folder that `worksheet` wrote" if each is check else ""
        each.add_argument("problem", metavar="PROBLEM", help=f"a TOML or JSON file{also}")
        each.add_argument("--seed", type=int, default=0, metavar="S", help="which set of variants")
    for each in (draw, gallery, worksheet):
        each.add_argument("-o", "--output", required=True, metavar="DIR", help="the folder to write into")
    for each in (draw, gallery, worksheet, check):
        each.add_argument(
            "--language", type=str.lower, choices=get_args(Language), help="instead of the problem's, or en"
        )
    draw.add_argument(
        "--format", default="svg", help=f"any of {','.join(FILE_FORMATS)}; SVG is always written"
    )
    draw.add_argument(
        "--paper", type=str.capitalize, choices=get_args(Paper), help="instead of the problem's, or A3"
    )
    draw.add_argument("--style", type=str.lower, choices=("colour", "bw"), help="bw is black and white")
    draw.add_argument("--steps", action="store_true", help="also a plate for each stage, for slides")
    draw.add_argument(
        "--figure", metavar="2b", help="also these figures alone, cropped: by plate and letter, or all"
    )
    draw.add_argument("--watch", action="store_true", help="draw again whenever a problem is saved")
    worksheet.add_argument(
        "--format", default="svg", help=f"any of {','.join(PICTURE_FORMATS)}; SVG is always written"
    )
    worksheet.add_argument(
        "--variants", type=int, metavar="N", help="so many different problems, in DIR/001/ and on"
    )
    check.add_argument(
        "drawings", nargs="+", metavar="DRAWING", help="CSV, xlsx, SVG, DXF, JPEG, PNG, HEIC, TIFF or PDF"
    )
    check.add_argument(
        "-o", "--output", metavar="DIR", help="a folder for the marks, and the sheets to hand back"
    )
    check.add_argument("--sheets", metavar="DIR", help="the folder that `worksheet` wrote, with the keys")
    check.add_argument("--json", action="store_true", help="as JSON instead of a table")
    check.add_argument(
        "--variant", type=int, metavar="K", help="a photograph, SVG or DXF of a worksheet names its own"
    )
    check.add_argument(
        "--plain-paper", action="store_true", help="a table's points have their own origin and scale"
    )
    check.add_argument(
        "--pencil", type=float, metavar="MM", help="the usual error of a careful point, 0.2 by default"
    )
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    status, shown = 0, progress.is_wanted.set(True)
    try:
        status = options.run(options) or 0
        sys.stdout.flush()
    except ProblemError as error:
        print(error, file=sys.stderr)
        return 2
    except BrokenPipeError:
        # Python flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    finally:
        progress.is_wanted.reset(shown)
    return status


def run() -> NoReturn:
    """As a process. Being told to end is like Ctrl+C, which leaves no half-written file."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    gc.freeze()  # the modules are never garbage
    gc.set_threshold(20_000)
    status = main()
    gc.freeze()  # spares the cycle collector's passes at exit, a tenth of a short run
    sys.exit(status)
