"""The gallery: its problems drawn, with an index for a browser and one for a git host."""

import os
import re
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from html import escape
from itertools import groupby
from pathlib import Path

from msgspec import Struct

from graphic_statics.progress import tracked
from graphic_statics.recipes import find_recipe
from graphic_statics.solution import (
    files_of,
    lesson_of,
    read_problem,
    solve_data,
    summary,
    title_of,
    with_plate_options,
)

_INTRODUCTION = (
    "The books' own figures are lost, so these plates are redrawn from the books' descriptions. "
    "Where a book gives no dimensions, they are ours."
)
_NO_BOOK = "Elements"
_STYLE = (
    "body{font-family:Liberation Serif,Times New Roman,serif;max-width:75rem;margin:2rem auto;padding:0 1rem}"
    "div{display:grid;grid-template-columns:repeat(auto-fill,minmax(15rem,1fr));gap:1rem}"
    "figure{margin:0}img{width:100%;height:auto;aspect-ratio:420/297}td,th{text-align:left;padding-right:2rem}"
)
_ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"]


class Entry(Struct):
    name: str
    title: str
    recipe: str
    plates: list[tuple[str, str, list[str]]]  # the path, the title, and the figures that it redraws
    files: dict[str, bytes]


def problem_files() -> list[Path]:
    """A wheel carries them inside the package, and a checkout beside it."""
    package = Path(__file__).parent.parent
    packaged = package / "gallery_problems"
    return sorted((packaged if packaged.is_dir() else package.parent / "gallery").glob("*.toml"))


def _entry(language: str | None, path: Path) -> Entry:
    data, inputs = read_problem(path)
    solution, name = solve_data(with_plate_options(data, language=language), str(path), inputs), path.stem
    files = files_of(solution) | {"lesson.html": lesson_of(solution, solution.plates)}
    plates = [(f"{name}/{each.file}", each.title, each.figures) for each in solution.plates]
    files = {f"{name}/{file}": content for file, content in files.items()} | {path.name: path.read_bytes()}
    return Entry(name, title_of(solution), summary(solution)["recipe"], plates, files)


def gallery_files(language: str | None = None) -> dict[str, bytes]:
    paths = problem_files()
    with ProcessPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        entries = list(tracked(pool.map(partial(_entry, language), paths), "problems", len(paths)))
    files = {name: content for entry in entries for name, content in entry.files.items()}
    return files | {
        "README.md": "\n".join(_markdown(entries)).encode(),
        "index.html": "\n".join(_html(entries)).encode(),
    }


def _by_book(entries: list[Entry]) -> Iterator[tuple[str, list[tuple[str, list[Entry]]]]]:
    """Each book with its recipes, and those with their problems."""
    books = {
        each.recipe: figure.split()[0]
        for each in entries
        for *_, figures in each.plates
        for figure in figures
    }

    def book_of(entry: Entry) -> str:
        named = [book for book in books.values() if book in find_recipe(entry.recipe).summary]
        return books.get(entry.recipe, named[0] if named else _NO_BOOK)

    ordered = sorted(entries, key=lambda each: (book_of(each) != _NO_BOOK, book_of(each), each.recipe))
    for book, own in groupby(ordered, key=book_of):
        yield book, [(recipe, list(some)) for recipe, some in groupby(own, key=lambda each: each.recipe)]


def _figures(entries: list[Entry]) -> list[tuple[str, str, str]]:
    """Each book figure, with the path and title of the first plate that redraws it."""
    found = {
        figure: (path, title)
        for each in entries[::-1]
        for path, title, figures in each.plates[::-1]
        for figure in figures
    }

    def order(figure: str) -> tuple[str, int]:
        book, number = figure.split()
        return book, 1000 + _ROMAN.index(number) if number in _ROMAN else int(re.sub(r"\D", "", number))

    return [(figure, *found[figure]) for figure in sorted(found, key=order)]


def _markdown(entries: list[Entry]) -> Iterator[str]:
    yield f"# Gallery\n\n{_INTRODUCTION}\n"
    yield "`graphic-statics gallery -o DIR` writes this folder, with a lesson for each problem and an"
    yield "`index.html` that links them. The [table of figures](#the-books-figures) is at the end."
    for book, recipes in _by_book(entries):
        yield f"\n## {book}"
        for recipe, own in recipes:
            yield f"\n### `{recipe}`\n\n{find_recipe(recipe).summary}.\n\n| | |\n|---|---|"
            for each in own:
                plates = [f"{n}. [{title}]({path})" for n, (path, title, _) in enumerate(each.plates, 1)]
                picture = '<a href="{0}"><img src="{0}" width="340" alt=""></a>'.format(each.plates[0][0])
                links = f"[problem]({each.name}.toml) · [results]({each.name}/results.json)"
                yield f"| {picture} | **{each.title}** · {'<br>'.join([links, *plates])} |"
    yield "\n## The books' figures\n\n| Figure | Plate |\n|---|---|"
    yield from (f"| {figure} | [{title}]({path}) |" for figure, path, title in _figures(entries))
    yield ""


def _html(entries: list[Entry]) -> Iterator[str]:
    books = list(_by_book(entries))
    yield '<!doctype html><html lang="en"><meta charset="utf-8">'
    yield '<meta name="viewport" content="width=device-width">'
    yield f"<title>graphic-statics gallery</title><style>{_STYLE}</style>"
    yield f"<h1>Gallery</h1><p>{escape(_INTRODUCTION)}</p>"
    yield (
        "<nav>"
        + " · ".join(f'<a href="#{name}">{name}</a>' for name in (*(book for book, _ in books), "Figures"))
        + "</nav>"
    )
    for book, recipes in books:
        yield f'<h2 id="{book}">{book}</h2>'
        for recipe, own in recipes:
            yield f"<h3>{escape(find_recipe(recipe).summary)}</h3>"
            for each in own:
                yield from _html_entry(each)
    yield '<h2 id="Figures">The books’ figures</h2><table><tr><th>Figure<th>Plate'
    yield from (
        f'<tr><td>{figure}<td><a href="{path}">{escape(title)}</a>'
        for figure, path, title in _figures(entries)
    )
    yield "</table></html>\n"


def _html_entry(entry: Entry) -> Iterator[str]:
    endings = {"problem": ".toml", "lesson": "/lesson.html", "results": "/results.json"}
    links = " · ".join(f'<a href="{entry.name}{ending}">{word}</a>' for word, ending in endings.items())
    yield f"<h4>{escape(entry.title)}</h4><p>{links}</p><div>"
    for path, title, figures in entry.plates:
        caption = escape(f"{title} ({', '.join(figures)})" if figures else title)
        picture = f'<a href="{path}"><img src="{path}" alt="{caption}" loading="lazy"></a>'
        yield f"<figure>{picture}<figcaption>{caption}</figcaption></figure>"
    yield "</div>"
