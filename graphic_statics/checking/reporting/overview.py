"""A page with the class at a glance: the sheets in doubt, the commonest mistakes, and the marks."""

from collections import Counter
from collections.abc import Iterator, Sequence
from html import escape
from itertools import takewhile
from pathlib import PurePath
from typing import TypeAlias
from urllib.parse import quote

from msgspec.structs import replace

from graphic_statics.checking.reporting.entries import Entry
from graphic_statics.checking.reporting.marked_up import HEADINGS
from graphic_statics.locale import _, ngettext
from graphic_statics.plates.typesetting import printable

_Linked: TypeAlias = Sequence[tuple[Entry, str]]  # each with the file of its marked-up sheet
_STYLE = (
    "body{font:1rem/1.45 system-ui,sans-serif;max-width:68rem;margin:2rem auto;padding:0 1rem;color:#1b1b1b}"
    "table{border-collapse:collapse;width:100%}th{text-align:left}"
    "td,th{padding:.4rem .8rem .4rem 0;border-bottom:1px solid #ddd;vertical-align:top}"
    "td:first-child{overflow-wrap:anywhere}.count,.pass,.fail,.unreadable{white-space:nowrap}"
    ".pass{color:#176b3a}.fail{color:#a51d1d}.unreadable{color:#8a5a00}h2{margin-top:2rem}"
    "meter{width:8rem}figure{margin:0}img{width:100%;border:1px solid #ccc}"
    ".doubts{display:grid;grid-template-columns:repeat(auto-fill,minmax(18rem,1fr));gap:1.2rem}"
)


def overview(entries: Sequence[Entry], sheets: Sequence[str], hand_back: str, marks: str) -> str:
    entries = _without_their_folder(entries)
    linked, title = list(zip(entries, sheets, strict=True)), _text(_("The class at a glance"))
    counts = Counter(each.verdict for each in entries)
    totals = ngettext(
        "{count} sheet. Passed: {passed}. Not yet right: {failed}. For you to mark: {doubted}.",
        "{count} sheets. Passed: {passed}. Not yet right: {failed}. For you to mark: {doubted}.",
        len(entries),
    ).format(count=len(entries), passed=counts["pass"], failed=counts["fail"], doubted=counts["unreadable"])
    parts = [
        '<!doctype html><html lang="en"><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{title}</title><style>{_STYLE}</style><h1>{title}</h1><p>{_text(totals)}</p>",
        f"<p>{_link(hand_back, _('All sheets to hand back (PDF)'))}",
        f"· {_link(marks, _('The marks (CSV)'))}</p>",
        *_doubts([each for each in linked if each[0].verdict == "unreadable"]),
        *_mistakes(linked),
        *_marks(linked),
        *_blank_pages(entries),
        "</html>\n",
    ]
    return "\n".join(parts)


def _without_their_folder(entries: Sequence[Entry]) -> list[Entry]:
    paths = [PurePath(each.file).parts for each in entries]
    levels = zip(*(path[:-1] for path in paths), strict=False)
    shared = len(list(takewhile(lambda names: len(set(names)) == 1, levels)))
    return [replace(each, file="/".join(path[shared:])) for each, path in zip(entries, paths, strict=True)]


def _text(words: str) -> str:
    return escape(printable(str(words)))


def _address(file: str) -> str:
    return "./" + quote(file, errors="surrogateescape")


def _link(file: str, words: str) -> str:
    return f'<a href="{_address(file)}">{_text(words)}</a>'


def _heads(*heads: str) -> str:
    return "<table><tr>" + "".join(f"<th>{_text(each)}" for each in heads)


def _doubts(linked: _Linked) -> Iterator[str]:
    if linked:
        yield f'<h2>{_text(_("For you to mark"))}</h2><div class="doubts">'
        for entry, file in linked:
            picture = (
                f'<a href="{_address(file)}"><img src="{_address(file)}" alt="{_text(entry.where)}"></a>'
            )
            caption = f"{_link(file, entry.where)}: {_text(entry.reason)}"
            yield f"<figure>{picture}<figcaption>{caption}</figcaption></figure>"
        yield "</div>"


def _mistakes(linked: _Linked) -> Iterator[str]:
    counts = Counter(entry.mistake for entry, file in linked if entry.mistake)
    if counts:
        yield f"<h2>{_text(_('The commonest mistakes'))}</h2>"
        yield _heads(_("First mistake"), _("Sheets"), _("For example"))
        for mistake, count in counts.most_common():
            entry, file = next(each for each in linked if each[0].mistake == mistake)
            bar = f'<meter value="{count}" max="{len(linked)}" aria-hidden="true"></meter>'
            yield f'<tr><td>{_text(mistake)}<td class="count">{bar} {count}<td>{_link(file, entry.reason)}'
        yield "</table>"


def _marks(linked: _Linked) -> Iterator[str]:
    yield f"<h2>{_text(_('Marks'))}</h2>"
    yield _heads(_("Handed in"), _("Worksheet"), _("Verdict"), _("Right"), _("Remark"))
    for entry, file in sorted(linked, key=lambda each: each[0].verdict != "unreadable"):
        right = _("{right} of {count}").format(right=entry.right, count=len(entry.points))
        yield (
            f'<tr><td>{_link(file, entry.where)}<td class="count">{_text(entry.sheet or "")}'
            f'<td class="{entry.verdict}">{_text(HEADINGS[entry.verdict])}'
            f'<td class="count">{_text("" if entry.verdict == "unreadable" else right)}'
            f"<td>{_text(entry.reason)}"
        )
    yield "</table>"


def _blank_pages(entries: Sequence[Entry]) -> Iterator[str]:
    by_file: dict[str, list[int]] = {}
    for entry in (each for each in entries if each.blank_pages):
        by_file.setdefault(entry.file, []).extend(entry.blank_pages)
    for file, pages in by_file.items():
        sentence = ngettext(
            "Page {pages} of {file} is blank.", "Pages {pages} of {file} are blank.", len(pages)
        )
        yield f"<p>{_text(sentence.format(pages=', '.join(map(str, pages)), file=file))}</p>"
