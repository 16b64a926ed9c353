from pathlib import Path

import numpy
import pytest
from pytest import approx

from constructions.arches.pinned.positions import Positions
from constructions.arches.pinned.problem import TwoHingedProblem
from constructions.arches.pinned.recipe import load_arch
from graphic_statics.drafting.construction import Construction
from graphic_statics.live_loads import prussian
from graphic_statics.problems.reading import plain_data
from graphic_statics.problems.schema import convert
from tests.books.brabandt import PRINTED, cells, comparison

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("name", PRINTED)
def test_printed_numbers_agree_and_the_listed_misprints_do_not(name):
    assert [cell for cell in cells(name) if (abs(cell[2] - cell[3]) > cell[4]) != cell[5]] == []


def test_the_manual_has_the_comparison():
    manual = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    assert all(table in manual for table in comparison()), "paste in: python -m tests.books.brabandt"


@pytest.mark.parametrize(("span", "rise", "joint"), [(20, 2.5, 3), (33, 3.8, 2), (14, 1.8, 9)])
def test_mueller_breslau_s_positions_are_those_of_a_plain_search(span, rise, joint):
    axis = {"shape": "parabola", "span": span, "rise": rise, "segments": 12}
    c, groups = Construction(), prussian.groups(span)
    pinned = load_arch(c, convert(plain_data({"recipe": "two-hinged-arch", "axis": axis}), TwoHingedProblem))
    rule = Positions(pinned.parabola, pinned.sections[joint], "M", groups)
    x = span * joint / 12
    y = 4 * rise * x * (span - x) / span**2
    effects = []
    for group in groups:
        for heading in (1, -1):
            at = numpy.arange(-span, 2 * span, 0.005)[:, None] + heading * numpy.array(group.distances)
            at = at[((at >= 0) & (at <= span)).all(axis=1)]
            thrust = 3 * at * (span - at) / (4 * rise * span)
            effects += [
                *((numpy.minimum(at * (span - x), x * (span - at)) / span - y * thrust) @ group.loads)
            ]
    for position, searched in ((rule.greatest, max(effects)), (rule.least, min(effects))):
        assert sum(c.value(each.effect) for each in position.placings) == approx(searched, rel=1e-5)


def test_the_gallery_redraws_each_of_his_constructions():
    listed = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("gallery/*/results.json"))
    figures = [56, 59, 60, 63, 64, *range(66, 77), 79, 80, 82, 83]
    assert [figure for figure in figures if f'"Brabandt {figure}"' not in listed] == []
