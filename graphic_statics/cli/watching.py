"""Drawing again whenever a problem file is saved."""

import sys
import time
from collections.abc import Callable
from pathlib import Path

from graphic_statics.problems.errors import ProblemError

_PAUSE = 0.2  # seconds


def _state(path: Path) -> tuple[int, int] | None:
    try:
        return path.stat().st_mtime_ns, path.stat().st_size
    except OSError:
        return None


def watch(paths: list[Path], draw: Callable[[list[Path]], None]) -> None:
    """`draw` adds the files that it reads to its list. A refusal leaves the last plates as they are."""
    try:
        while True:
            states, read = {path: _state(path) for path in paths}, list[Path]()
            try:
                draw(read)
            except ProblemError as error:
                print(error, file=sys.stderr)
            states = {path: _state(path) for path in read} | states
            paths = list(states)
            print("Watching for changes; Ctrl+C stops.", file=sys.stderr, flush=True)
            while all(_state(path) == state for path, state in states.items()):
                time.sleep(_PAUSE)
            time.sleep(_PAUSE)  # an editor may save in several steps
    except KeyboardInterrupt:
        return
