"""The command line, which is all that the simulation uses of the program."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]
WHEEL = "graphic_statics-0.1.0-py3-none-any.whl"


def run(*arguments: object, program: Path = ROOT) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-m", "graphic_statics", *map(str, arguments)]
    environment = os.environ | {"PYTHONPATH": str(program), "PYTHONUTF8": "1"}
    return subprocess.run(command, cwd=program, env=environment, capture_output=True, encoding="utf-8")


def first_release(scratch: Path) -> Path:
    """The release that printed format 1, unpacked, since it reads data files beside its code."""
    folder = scratch / "first-release"
    if not folder.exists():
        with zipfile.ZipFile(ROOT / "graphic_statics" / "checking" / "format_1" / WHEEL) as wheel:
            wheel.extractall(folder)
    return folder


def print_sheets(problem: Path, folder: Path, variants: int, seed: int, pdf: bool, program: Path) -> None:
    options = ("--variants", variants, "--seed", seed, "--format", "pdf" if pdf else "svg")
    done = run("worksheet", problem, "-o", folder, *options, program=program)
    if done.returncode:
        raise RuntimeError(f"No worksheets for {problem}: {done.stderr}")
