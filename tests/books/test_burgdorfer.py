from pathlib import Path

import pytest
from pytest import approx

from graphic_statics import solve
from tests.books.burgdorfer import PRINTED, cells, comparison, gallery


@pytest.mark.parametrize("name", PRINTED)
def test_printed_numbers_agree_and_the_listed_misprints_do_not(name):
    disagreeing = [
        (key, index, printed, ours)
        for key, index, printed, ours, allowed, source in cells(name)
        if (abs(printed - ours) > allowed * (1 + 1e-9)) != bool(source)
    ]
    assert disagreeing == []


def test_the_manual_has_the_comparison():
    manual = (Path(__file__).parents[2] / "docs" / "validation.md").read_text(encoding="utf-8")
    assert all(table in manual for table in comparison()), "paste in: python -m tests.books.burgdorfer"


def test_the_drawn_gmuendertobel_arch_has_his_stresses():
    """To 6 % of the allowable stress. Our core points are on the normal, and his straight above the axis,
    which tells at the steep springing; and he measured his areas on a drawing."""
    results = solve(gallery("gmuendertobel") | {"section_points": [0, 3, 6, 8, 9]}).results
    ours = [top + bottom for top, bottom in zip(*results["edge_stresses"].values(), strict=True)]
    for found, printed in zip(ours, PRINTED["IV-Gmuendertobel-stresses"]["printed"]["limits"], strict=True):
        assert found == approx(printed, abs=0.06 * 312)


FIGURES = "5 7 8 9 11 12 13 14 15 17 20 22 25 27 28 29 35 36 39 43 46 49 50 51 I II III IV V VI VII VIII IX X"


def test_the_gallery_redraws_each_of_his_constructions():
    listed = "".join(
        path.read_text(encoding="utf-8")
        for path in (Path(__file__).parents[2] / "gallery").glob("*/results.json")
    )
    assert [figure for figure in FIGURES.split() if f'"Burgdorfer {figure}"' not in listed] == []
