from pathlib import Path

import pytest

from tests.books.bohny import TABLE, coefficients, comparison, table_cells

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("name", TABLE)
def test_table_one_agrees(name):
    assert [cell for cell in table_cells(name) if abs(cell[1] - cell[2]) > cell[3]] == []


def test_his_coefficients_agree():
    assert [row for row in coefficients() if abs(row[1] / row[2] - 1) > row[3]] == []


def test_the_manual_has_the_comparison():
    manual = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    assert all(table in manual for table in comparison()), "paste in: python -m tests.books.bohny"


def test_the_gallery_redraws_each_of_his_constructions():
    listed = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("gallery/*/results.json"))
    figures = "1 3 5 6 8 9 13 14 15 16 17 18 20 22 23 26 29 30 36 37 38 39 40 42 43 45 46 49 50 52 53 54"
    assert [figure for figure in figures.split() if f'"Bohny {figure}"' not in listed] == []
