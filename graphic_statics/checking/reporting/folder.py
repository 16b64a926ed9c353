"""The files that `check -o` writes."""

import io
from collections.abc import Collection, Sequence
from itertools import count
from pathlib import Path

from graphic_statics import exports
from graphic_statics.checking.reporting.entries import Entry
from graphic_statics.checking.reporting.overview import overview
from graphic_statics.plates.printed import to_bytes
from graphic_statics.plates.svg import to_svg

_HAND_BACK, _MARKS = "hand-back.pdf", "marks.csv"


def files_of(entries: Sequence[Entry]) -> dict[str, bytes]:
    sheets: dict[str, bytes] = {}
    for entry in entries:
        assert entry.drawing
        sheets[_free_name(entry, sheets)] = to_svg(
            entry.drawing, entry.drawing.title, entry.photograph
        ).encode()
    heads = ["file", "verdict", "right", "of", "first error", "reason", "page", "sheet"]
    rows = [
        [
            e.file,
            e.verdict,
            e.right,
            len(e.points),
            e.first_error and e.first_error[1],
            e.reason,
            e.page,
            e.sheet,
        ]
        for e in entries
    ]
    return sheets | {
        _MARKS: exports.to_csv([heads, *rows]),
        _HAND_BACK: _to_hand_back(entries),
        "index.html": overview(entries, list(sheets), _HAND_BACK, _MARKS).encode(errors="replace"),
    }


def _free_name(entry: Entry, taken: Collection[str]) -> str:
    stem = Path(entry.file).stem.strip(".")[:100] + (f"-page-{entry.page}" if entry.page else "")
    folded = {name.casefold() for name in taken}
    names = (f"{stem}-{number}-marked.svg" if number > 1 else f"{stem}-marked.svg" for number in count(1))
    return next(name for name in names if name.casefold() not in folded)


def _to_hand_back(entries: Sequence[Entry]) -> bytes:
    """A page for each entry. Photographs go in as they are, since matplotlib would make them far larger."""
    marks = to_bytes([each.drawing for each in entries if each.drawing], "pdf", "", is_transparent=True)
    if not any(each.photograph for each in entries):
        return marks
    import pypdfium2

    source, document, output = pypdfium2.PdfDocument(marks), pypdfium2.PdfDocument.new(), io.BytesIO()
    for index, entry in enumerate(entries):
        width, height = source.get_page_size(index)
        page = document.new_page(width, height)
        if entry.photograph:
            image = pypdfium2.PdfImage.new(document)
            image.load_jpeg(io.BytesIO(entry.photograph), inline=True)
            image.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
            page.insert_obj(image)
        page.insert_obj(source.page_as_xobject(index, document).as_pageobject())
        page.gen_content()
    document.save(output)
    return output.getvalue()
