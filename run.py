"""Run graphic-statics from a checkout, in a .venv that this sets up. It needs only Python 3.11 or later.

python3 run.py draw PROBLEM -o DIR    or any other command of graphic-statics
python3 run.py test                   the tests; further arguments go to pytest
python3 run.py lint                   ruff, mypy and import-linter
python3 run.py benchmark              speed beside PyCBA and PyNite, and how well drawings are marked
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(PROGRAMS / "python")


def install(extra: str) -> None:
    """Install once for each extra, and again whenever pyproject.toml changes or the checkout moves."""
    stamp = ENVIRONMENT / f"installed-{extra or 'base'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
    if not any(PROGRAMS.glob("pip*")):
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable"]
    if subprocess.call([*pip, f".[{extra}]" if extra else "."], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; pip's message is above.")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    tasks = {
        "test": [[PYTHON, "-m", "pytest", "--numprocesses=auto", *arguments[1:]]],
        "lint": [
            [PYTHON, "-m", "ruff", "check", "."],
            [PYTHON, "-m", "ruff", "format", "--check", "."],
            [PYTHON, "-m", "mypy"],
            [str(PROGRAMS / "lint-imports")],
        ],
        "benchmark": [
            [PYTHON, "-m", f"tests.benchmarks.{name}"]
            for name in ("beside_peers", "growth", "marking_speed", "marking_rates")
        ],
    }
    if arguments and arguments[0] in tasks:
        install(arguments[0])
        return max([abs(subprocess.call(command, cwd=ROOT)) for command in tasks[arguments[0]]])
    install("check" if "check" in arguments[:1] else "dxf" if "dxf" in " ".join(arguments).lower() else "")
    return subprocess.call([PYTHON, "-m", "graphic_statics", *arguments])


if __name__ == "__main__":
    if sys.version_info[:2] < (3, 11):  # noqa: UP036
        sys.exit("graphic-statics needs Python 3.11 or later.")
    sys.exit(main(sys.argv[1:]))
