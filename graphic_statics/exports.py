"""From laid-out plates to files, in each format."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any

from graphic_statics.drafting.quantities import restored
from graphic_statics.drafting.results import Outcome
from graphic_statics.problems.errors import ProblemError, shortened, suggestion

if TYPE_CHECKING:
    from graphic_statics.plates.composing import LaidOut
    from graphic_statics.plates.ink import Drawing

PICTURE_FORMATS = ("svg", "pdf", "png", "dxf")
FILE_FORMATS = (*PICTURE_FORMATS, "html", "csv")


def check_formats(formats: Sequence[str], known: Sequence[str] = FILE_FORMATS) -> list[str]:
    names = [
        name.strip().lstrip(".").lower()
        for name in (formats.split(",") if isinstance(formats, str) else formats)
    ]
    for name in names:
        if name not in known:
            raise ProblemError(
                "format", f'"{shortened(name)}" cannot be written; choose from {", ".join(known)}'
            )
    return names


def pictures(stem: str, drawing: "Drawing", title: str, formats: Sequence[str]) -> dict[str, bytes]:
    files = {}
    for name in dict.fromkeys(formats):
        if name == "svg":
            from graphic_statics.plates.svg import to_svg

            files[f"{stem}.svg"] = to_svg(drawing, title).encode()
        elif name == "dxf":
            from graphic_statics.plates.dxf import to_dxf

            files[f"{stem}.dxf"] = to_dxf(drawing)
        elif name in PICTURE_FORMATS:
            from graphic_statics.plates.printed import to_bytes

            files[f"{stem}.{name}"] = to_bytes([drawing], name, title)
    return files


def single_figures(plates: Sequence["LaidOut"], wanted: Sequence[str]) -> Iterator[tuple[str, "Drawing"]]:
    """A figure is asked for by its plate's number and its letter, such as 2b."""
    from graphic_statics.plates.restyling import cropped

    known = {}
    for number, plate in enumerate(plates, 1):
        views = plate.scene.field.views if plate.scene else []
        firsts = [index for index, view in enumerate(views) if view.captioned]
        for letter, first, end in zip(ascii_lowercase, firsts, [*firsts[1:], len(views)], strict=False):
            known[f"{number}{letter}"] = plate.scene, range(first, end)
    for name in known if "all" in wanted else wanted:
        if name not in known:
            raise ProblemError("figure", f'there is no figure "{shortened(name)}"; {suggestion(name, known)}')
        scene, shown = known[name]
        assert scene
        yield (
            f"figure-{name}",
            cropped(scene, shown, f"{scene.layout.problem.title}: figure {name}".lstrip(": ")),
        )


def to_csv(rows: Iterable[Sequence[object]]) -> bytes:
    """Text that a spreadsheet would take for a formula gets an apostrophe in front."""

    def cell(value: object) -> object:
        if not isinstance(value, str):
            return "" if value is None else value
        text = "".join(letter if letter.isprintable() else " " for letter in value)
        return f"'{text}" if text.lstrip()[:1] in ("=", "+", "-", "@") else text

    output = io.StringIO()
    csv.writer(output).writerows([cell(value) for value in row] for row in rows)
    return output.getvalue().encode("utf-8-sig")


def flat_results(outcomes: Iterable[Outcome]) -> Iterator[tuple[str, Any, str]]:
    """Each number or word, with its name as in `reactions[1]`, and its unit."""
    for outcome in outcomes:
        entries = list(_entries(outcome.value, restored(outcome.key)))
        units = outcome.unit.split(", ")
        for index, (name, value) in enumerate(entries):
            yield name, value, units[index % len(units)]


def _entries(value: Any, name: str) -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict):
        for key, each in value.items():
            yield from _entries(each, f"{name}.{key}")
    elif isinstance(value, list):
        for index, each in enumerate(value):
            yield from _entries(each, f"{name}[{index}]")
    else:
        yield name, value
