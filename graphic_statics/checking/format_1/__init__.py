"""The keys of worksheets that the first release printed.

Those sheets were to be marked from the problem and its seed alone. So that release's wheel is kept
here, and lays them out again in a process of its own.
"""

import subprocess
import sys
import tempfile
import zipfile
from contextlib import ExitStack, suppress
from functools import cached_property
from pathlib import Path

import msgspec

from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.assignment import interchangeable_forces
from graphic_statics.teaching.worksheet import Worksheet

_FOLDER = Path(__file__).parent
WHEEL = _FOLDER / "graphic_statics-0.1.0-py3-none-any.whl"


class _Reply(msgspec.Struct):
    sheet: Worksheet | None = None
    names: dict[str, int] = {}  # of its steps
    key: str = ""  # of a refusal, with its cause
    cause: str = "the first release's sheet could not be laid out again"


class FirstRelease:
    def __init__(self, problem: str, seed: int) -> None:
        self._problem, self._seed = problem, seed
        self._replies: dict[int, _Reply] = {}
        self._open = ExitStack()

    def close(self) -> None:
        with suppress(OSError):
            self._open.close()

    def sheet(self, variant: int) -> Worksheet:
        if variant not in self._replies:
            self._replies[variant] = self._ask(variant)
        reply = self._replies[variant]
        if reply.sheet is None:
            raise ProblemError(reply.key, reply.cause, self._problem)
        assignment = reply.sheet.assignment
        assignment.forces = interchangeable_forces(reply.names, len(assignment.steps))
        return reply.sheet

    def _ask(self, variant: int) -> _Reply:
        try:
            assert self._process.stdin and self._process.stdout
            self._process.stdin.write(f"{variant}\n".encode())
            self._process.stdin.flush()
            return msgspec.json.decode(self._process.stdout.readline(), type=_Reply)
        except (OSError, msgspec.MsgspecError):
            return _Reply()

    @cached_property
    def _process(self) -> "subprocess.Popen[bytes]":
        site = self._open.enter_context(tempfile.TemporaryDirectory())
        with zipfile.ZipFile(WHEEL) as wheel:
            wheel.extractall(site)
        command = [sys.executable, "-B", "-P", str(_FOLDER / "keys.py"), site, self._problem, str(self._seed)]
        process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        )
        self._open.enter_context(process)
        self._open.callback(process.kill)
        return process
