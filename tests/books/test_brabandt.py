from pathlib import Path

import numpy
import pytest
from pytest import approx

from constructions.arches.pinned.parabola import MuellerBreslau
from graphic_statics.live_loads import prussian
from tests.books.brabandt import PRINTED, cells, comparison

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("name", PRINTED)
def test_printed_numbers_agree_and_the_listed_misprints_do_not(name):
    assert [cell for cell in cells(name) if (abs(cell[2] - cell[3]) > cell[4]) != cell[5]] == []


def test_the_manual_has_the_comparison():
    manual = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    assert all(table in manual for table in comparison()), "paste in: python -m tests.books.brabandt"


@pytest.mark.parametrize(
    ("span", "level", "x", "y"), [(20, 3.4, 5, 2.118), (33, 5.1, 7.5, 2.9), (14, 2.4, 10, 1.6)]
)
def test_mueller_breslau_s_positions_are_those_of_a_plain_search(span, level, x, y):
    groups = prussian.groups(span)
    rule, effects = MuellerBreslau(span, level, groups), []
    for group in groups:
        for heading in (1, -1):
            at = numpy.arange(-span, 2 * span, 0.005)[:, None] + heading * numpy.array(group.distances)
            at = at[((at >= 0) & (at <= span)).all(axis=1)]
            line = numpy.minimum(at * (span - x), x * (span - at)) / span - y * at * (span - at) / (
                level * span
            )
            effects += [*(line @ group.loads)]
    assert rule.greatest_moment(x, y).effect == approx(max(effects), rel=1e-5)
    assert rule.least_moment(x, y).effect == approx(min(effects), rel=1e-5)


def test_the_gallery_redraws_each_of_his_constructions():
    listed = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("gallery/*/results.json"))
    figures = [56, 59, 60, 63, 64, *range(66, 77), 79, 80, 82, 83]
    assert [figure for figure in figures if f'"Brabandt {figure}"' not in listed] == []
