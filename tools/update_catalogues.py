"""Bring each language's catalogue up to date with the source, and compile it. Name one to begin it."""

import sys
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po

from graphic_statics.locale import DOMAIN, FOLDER

ROOT = Path(__file__).parents[1]


def template() -> Catalog:
    found = Catalog()
    for folder in ("graphic_statics", "constructions"):
        for _file, _line, message, comments, _context in extract_from_dir(
            ROOT / folder, comment_tags=["Translators:"]
        ):
            found.add(message, auto_comments=comments)
    return found


def update(language: str) -> None:
    path = FOLDER / language / "LC_MESSAGES" / f"{DOMAIN}.po"
    path.parent.mkdir(parents=True, exist_ok=True)
    catalogue = Catalog(language, fuzzy=False)
    if path.exists():
        with path.open("rb") as file:
            catalogue = read_po(file)
    catalogue.update(template(), no_fuzzy_matching=True, update_creation_date=False)
    with path.open("wb") as file:
        write_po(file, catalogue, width=110, no_location=True, ignore_obsolete=True)
    with path.with_suffix(".mo").open("wb") as file:
        write_mo(file, catalogue)
    waiting = [
        each for each in catalogue if each.id and not all(each.string if each.pluralizable else [each.string])
    ]
    print(f"{language}: {len(waiting)} of {len(catalogue)} messages are still to be translated")


if __name__ == "__main__":
    for language in sys.argv[1:] or sorted(each.parents[1].name for each in FOLDER.glob("*/*/*.po")):
        update(language)
