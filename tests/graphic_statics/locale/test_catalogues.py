import io
from gettext import GNUTranslations
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.mofile import write_mo

from graphic_statics import solve
from graphic_statics.locale import speaking
from graphic_statics.solution import lesson_of
from tests.measuring import texts

ROOT = Path(__file__).parents[3]
CABLE = ROOT / "gallery" / "cable.toml"


def marked_catalogue():
    """Every message that Babel finds in the source, between guillemets."""
    catalogue = Catalog("de", charset="utf-8")
    for folder in ("graphic_statics", "constructions/cables"):
        for _, _, message, _, _ in extract_from_dir(ROOT / folder):
            if isinstance(message, str):
                catalogue.add(message, f"«{message}»")
    compiled = io.BytesIO()
    write_mo(compiled, catalogue)
    return GNUTranslations(io.BytesIO(compiled.getvalue()))


def test_a_compiled_catalogue_reaches_the_plate_and_the_lesson_and_is_gone_afterwards():
    english = solve(CABLE).plates[0].svg
    with speaking(marked_catalogue()):
        solution = solve(CABLE)
        words = texts(solution.plates[0].svg)
        lesson = lesson_of(solution, solution.plates).decode()
    assert {"«Construction»", "«Check»", "c) «Force polygon»", "«Plate 1 of 1»", "«true rays»"} <= set(words)
    assert "«A cable takes force only along itself." in lesson
    assert solve(CABLE).plates[0].svg == english
