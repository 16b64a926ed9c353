"""The one search and the one signed area, against stepping a train and summing thin strips."""

import numpy
import pytest
from pytest import approx

from graphic_statics.live_loads.areas import loaded_area
from graphic_statics.live_loads.axles import AxleGroup
from graphic_statics.live_loads.lines import CurvedDeck, StraightDeck
from graphic_statics.live_loads.search import Search


def random_line(seed):
    """A deck, the line's values on it, and the line as a function. A curved one jumps at each edge."""
    rng = numpy.random.default_rng(seed)
    edges = numpy.cumsum(rng.uniform(1, 4, 6))
    if seed % 2:
        ordinates = rng.normal(size=6) * [0, 1, 1, 1, 1, 0]
        return StraightDeck(edges), ordinates[None], lambda x: numpy.interp(x, edges, ordinates, 0, 0)
    cubics = rng.normal(size=(5, 4))

    def line(x):
        cell = (numpy.searchsorted(edges, x) - 1).clip(0, 4)
        t = (x - edges[cell]) / numpy.diff(edges)[cell]
        return sum(cubics[cell, power] * t**power for power in range(4)) * (x >= edges[0]) * (x <= edges[-1])

    deck = CurvedDeck(edges)
    return deck, deck.sampled(lambda x: line(x)[None], [1.0]), line


@pytest.mark.parametrize("seed", range(16))
def test_no_step_of_the_train_does_more_and_some_step_does_as_much(seed):
    (deck, values, line), rng = random_line(seed), numpy.random.default_rng(100 + seed)
    group = AxleGroup("", rng.uniform(1, 9, 3).tolist(), [0.0, *numpy.cumsum(rng.uniform(0.5, 4, 2))])
    firsts = numpy.arange(deck.edges[0] - 9, deck.edges[-1] + 9, 5e-4)
    stepped = max(
        sum(
            load * line(firsts - heading * behind)
            for load, behind in zip(group.loads, group.distances, strict=True)
        ).max()
        for heading in (1, -1)
    )
    (stand,) = Search(deck, [group]).greatest(values)
    assert stepped - 1e-9 <= (stand.effect if stand else 0) <= stepped + 0.05
    if stand:
        assert Search(deck, [group]).loads_of(stand, values.shape[1]) @ values[0] == approx(stand.effect)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("sign", [1, -1])
def test_a_signed_area_is_that_of_thin_strips(seed, sign):
    deck, values, line = random_line(seed)
    ordinates = line(numpy.arange(deck.edges[0] + 5e-5, deck.edges[-1], 1e-4))
    assert deck.areas(values, sign).sum() == approx(1e-4 * ordinates[sign * ordinates > 0].sum(), abs=2e-3)


def test_one_line_may_decide_where_another_is_loaded():
    """The first is positive over the last quarter, where the second runs from 5 to 6."""
    assert loaded_area((0.0, 4.0), (-3.0, 1.0), of=(2.0, 6.0)) == approx(5.5)
    assert loaded_area((0.0, 4.0), (-3.0, 1.0), -1, of=(2.0, 6.0)) == approx(10.5)


def test_axles_on_both_ends_of_a_deck_count_together():
    (stand,) = Search(StraightDeck([0, 1.5]), [AxleGroup("", [100, 60], [0, 1.5])]).greatest(
        numpy.ones((1, 2))
    )
    assert stand.effect == approx(160)
