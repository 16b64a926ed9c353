"""Writing a folder of files: all of them, or none."""

import contextlib
import os
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

import msgspec

from graphic_statics.problems.errors import ProblemError

_PLATE = re.compile(r"plate-\d+\.svg")


def write_folder(folder: Path, files: Mapping[str, bytes], inputs: Sequence[Path] = ()) -> list[Path]:
    """Write files under their relative names. Each is renamed into place once all are whole."""
    targets = {folder / name: content for name, content in files.items()}
    made: list[Path] = []
    drafts: dict[Path, Path] = {}
    try:
        _refuse_clashes(list(targets), inputs)
        stale = [
            path for target in targets if target.name == "results.json" for path in _earlier_plates(target)
        ]
        for target, content in targets.items():
            for parent in reversed(target.parents):
                if not parent.exists():
                    parent.mkdir()
                    made.append(parent)
            drafts[target] = target.with_name(f".{target.name}.{os.getpid()}.part")
            drafts[target].write_bytes(content)
        for target, draft in drafts.items():
            draft.replace(target)
        for path in stale:
            if path not in targets:
                path.unlink(missing_ok=True)
    except OSError as error:
        raise ProblemError("", f"cannot be written: {error.strerror}", str(folder)) from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()
        for parent in reversed(made):
            with contextlib.suppress(OSError):
                parent.rmdir()  # succeeds only if nothing was written there
    return list(targets)


def _refuse_clashes(targets: Sequence[Path], inputs: Sequence[Path]) -> None:
    sources = {path.resolve() for path in inputs}
    for target in targets:
        if target.is_dir():
            raise ProblemError(
                "", "is a folder, where a file has to go; choose another output folder", str(target)
            )
        if target.resolve() in sources:
            raise ProblemError("", "would be overwritten by the output; choose another folder", str(target))


def _earlier_plates(results: Path) -> list[Path]:
    """The plates of an earlier run, which would pass for this one's if it has fewer."""
    try:
        names = [plate["file"] for plate in msgspec.json.decode(results.read_bytes())["plates"]]
        return [results.with_name(name) for name in names if _PLATE.fullmatch(name)]
    except (OSError, msgspec.MsgspecError, LookupError, TypeError, RecursionError):
        return []
