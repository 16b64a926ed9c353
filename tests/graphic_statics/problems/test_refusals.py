import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from graphic_statics import ProblemError, solve
from tests.random_problems import (
    abutment,
    any_problem,
    arch,
    beam_with_live_loads,
    mixed_beam,
    pinned_arch,
    railway_arch,
    section,
    suspension_bridge,
    suspension_truss,
    truss,
)

BEAM = {"recipe": "beam", "spans": [6]}
CONTINUOUS = {"recipe": "continuous-beam", "spans": [6, 4]}
CABLE = {"recipe": "cable", "through": [[0, 0], [4, -2], [10, 0]], "loads": [{"x": 3, "P": 1}]}
FORCES = {"recipe": "resultant", "forces": [{"at": [0, 0], "force": [0, -4]}]}
SHAPE = {"shape": "parabola", "span": 20, "rise": 4, "segments": 4}
ARCH = {"recipe": "one-hinged-arch", "axis": SHAPE}
SECTION = {"recipe": "section", "outline": [[0, 0], [9, 0], [9, 9], [0, 9]]}
HOLE = [[1, 1], [4, 1], [4, 4]]
SIZING = {"recipe": "arch-sizing", "span": 60, "rise": 10, "deck_load": 15, "w": 5, "allowable_stress": 4000}
PINNED = {"recipe": "two-hinged-arch", "axis": SHAPE}
ABUTMENT = abutment(0)
SQUARE = {
    "recipe": "truss",
    "joints": {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]},
    "bars": [["A", "B"], ["B", "C"], ["C", "D"], ["D", "A"]],
    "supports": {"A": "pin", "B": "roller"},
}
BRACED = SQUARE | {"bars": [*SQUARE["bars"], ["A", "C"], ["B", "D"]]}
BRIDGE = {"recipe": "suspension-bridge", "spans": [100], "sag": 10}
TRUSSED = BRIDGE | {"recipe": "suspension-truss", "system": "stiffened"}

REFUSALS = [
    (SQUARE | {"supports": {"A": "pin", "B": "roler"}}, "supports.B", 'did you mean "roller"'),
    (SQUARE | {"loads": {"C": [0, 1], "D": [1]}}, "loads.D", "write 2"),
    (SQUARE, "bars", "mechanism: C, D can move"),
    (BRACED, "bars", "redundant to degree 1"),
    (BRACED | {"supports": {"A": "roller", "B": "roller"}}, "bars", "mechanism: A, B, C, D can move"),
    (
        BRACED | {"bars": BRACED["bars"][:5], "supports": {"A": "pin", "B": {"roller": 90}}},
        "bars",
        "mechanism: B, C, D",
    ),
    (BRACED | {"redundants": [["A", "C"]]}, "EA", "is missing"),
    (BRACED | {"redundants": [["A", "C"], ["B", "D"]], "EA": 1}, "redundants", "degree 1"),
    (SQUARE | {"bars": [["A", "B"], ["B", "A"]]}, "bars[1]", "repeats bars[0]"),
    (SQUARE | {"bars": [["A", "A"]]}, "bars[0]", "no length"),
    (SQUARE | {"loads": {"c": [0, 1]}}, "loads.c", 'did you mean "C"'),
    (SQUARE | {"joints": SQUARE["joints"] | {"E": [9, 9]}}, "joints.E", "no bars join it"),
    (BRIDGE | {"hinges": [30, 70]}, "hinges", "mechanism"),
    (BRIDGE | {"spans": [100, 100], "hinges": [50, 150]}, "hinges", "mechanism"),
    (BRIDGE | {"hinges": [33]}, "hinges[0]", "the nearest is x = 30"),
    (BRIDGE | {"cable": {"EA": 1}}, "EI", "is missing"),
    (BRIDGE | {"hinges": [50], "method": "ritter"}, "method", "without hinges"),
    (BRIDGE | {"loads": [{"x": 5, "M": 1}]}, "loads[0].M", "no couple"),
    (TRUSSED | {"hinges": [30, 70]}, "hinges", "mechanism"),
    (TRUSSED | {"saddles": 8}, "saddles", "higher"),
    (TRUSSED | {"rise": 3}, "rise", "does not belong"),
    (TRUSSED, "EA", "is missing"),
    (PINNED | {"live": {"train": "prusian"}}, "live.train", 'did you mean "prussian"'),
    (PINNED | {"live": {"w": 1, "braking": 0.1}}, "live.braking", "needs `train`"),
    (PINNED | {"tie": {"EA": 1}, "I": 1}, "E", "`tie` needs it"),
    (ABUTMENT | {"arch": PINNED}, "forces", "keep one"),
    (ABUTMENT | {"forces": None}, "arch", "is missing"),
    (ABUTMENT | {"forces": None, "arch": "no such file.toml"}, "arch", "cannot be read"),
    (ABUTMENT | {"forces": None, "arch": PINNED | {"spred": 1}}, "arch.spred", 'did you mean "spread"'),
    (ABUTMENT | {"forces": None, "arch": ARCH}, "arch.recipe", "two-hinged-arch or"),
    (ABUTMENT | {"forces": None, "arch": PINNED}, "arch.loads", "dead load"),
    (ABUTMENT | {"forces": None, "arch": PINNED | {"units": {"force": "t"}}}, "arch.units", "differ"),
    (ABUTMENT | {"joints": [{"outer": [-1, -2], "inner": [-3, 0]}]}, "joints[0]", "face the hinge"),
    (
        SECTION | {"outline": [[0, 0], [4, 4], [4, 0], [0, 4]]},
        "outline",
        "crosses or touches itself at [2, 2]",
    ),
    (SECTION | {"outline": [[0, 0], [1, 1], [3, 3]]}, "outline", "no area"),
    (SECTION | {"holes": [[[8, 8], [12, 8], [12, 12]]]}, "holes[0]", "not wholly inside"),
    (SECTION | {"holes": [HOLE, HOLE]}, "holes[1]", "overlaps holes[0]"),
    (SECTION | {"plates": ["neutral axis"]}, "force", "is missing"),
    (ARCH | {"axis": {"points": [[0, 0], [3, 2], [2, 3], [9, 0]]}}, "axis.points[2]", "left to right"),
    (ARCH | {"axis": {"points": [[0, 0], [3, 1], [9, 3]]}}, "axis", "is straight"),
    (ARCH | {"axis": {"points": [[0, 0], [3, 2], [9, 0]]}}, "hinge", "is missing"),
    (ARCH | {"axis": SHAPE | {"points": [[0, 0], [3, 2], [9, 0]]}}, "axis.shape", "one way"),
    (ARCH | {"axis": SHAPE | {"shape": "cosh"}}, "axis.m", "is missing"),
    (ARCH | {"axis": SHAPE | {"shape": "circle", "rise": 11}}, "axis.rise", "half the span"),
    (ARCH | {"axis": SHAPE | {"segments": 2001}}, "axis.segments", "at most 2000"),
    (ARCH | {"hinge": 4}, "hinge", "from 1 to 3"),
    (ARCH | {"recipe": "fixed-arch", "hinge": 2}, "hinge", "unknown key"),
    (ARCH | {"I": [1, 2]}, "I", "one for each segment"),
    (ARCH | {"A": 1}, "I", "is missing"),
    (ARCH | {"I": 1, "depth": 1}, "I", "keep one"),
    (ARCH | {"I": 1, "spread": 0.01}, "E", "`spread` needs it"),
    (ARCH | {"loads": [{"x": 6, "T": 1}]}, "loads[0].x", "the nearest is x = 5"),
    (ARCH | {"loads": [{"x": 10, "M": 1}]}, "loads[0].x", "either half"),
    (ARCH | {"loads": [{"x": 21, "P": 1}]}, "loads[0].x", "off the arch"),
    (ARCH | {"plates": ["envelopes"]}, "plates", "needs `live`"),
    (ARCH | {"plates": ["circel"]}, "plates[0]", 'did you mean "circle"'),
    (
        ARCH | {"plate": {"choices": {"X line.distanse": 5}}},
        "plate.choices",
        'did you mean "X line.distance"',
    ),
    (ARCH | {"plate": {"choices": {"X line.distance": 0}}}, "plate.choices", "X line.distance"),
    (SIZING | {"span": 300}, "span", "no depth"),
    (SIZING | {"units": {"length": "cm"}}, "units", "empirical"),
    (BEAM | {"loads": [{"x": 1, "T": 1}]}, "loads[0].T", "no horizontal load"),
    ({"spans": [6]}, "recipe", "is missing"),
    ({"recipie": "beam"}, "recipie", 'did you mean "recipe"'),
    ({"recipe": "continous-beam"}, "recipe", 'did you mean "continuous-beam"'),
    ({"recipe": "beam"}, "spans", "is missing"),
    (BEAM | {"suports": []}, "suports", 'did you mean "supports"'),
    (BEAM | {"loads": [{"x": 1, "form": 2}]}, "loads[0].form", 'did you mean "from"'),
    (BEAM | {"plate": {"loads": []}}, "plate.loads", "move it above"),
    (BEAM | {"supports": ["pin", "fixd"]}, "supports[1]", 'did you mean "fixed"'),
    (BEAM | {"supports": ["pin", {"setlement": 1}]}, "supports[1].setlement", 'did you mean "settlement"'),
    (BEAM | {"units": {"force": "kNN"}}, "units.force", 'did you mean "kN"'),
    (BEAM | {"spans": [6, 0]}, "spans[1]", "greater than 0"),
    (BEAM | {"spans": [-6]}, "spans[0]", "greater than 0, not -6"),
    (BEAM | {"spans": []}, "spans", "at least 1"),
    (BEAM | {"spans": 6}, "spans", "write a list"),
    (BEAM | {"spans": ["long"]}, "spans[0]", "not a number"),
    (BEAM | {"spans": [True]}, "spans[0]", "write a number"),
    (BEAM | {"spans": [6, 1e-9]}, "spans[1]", "limit"),
    (BEAM | {"spans": [1] * 2001}, "spans", "limit of 2,000"),
    (BEAM | {"sections": [1] * 200_000}, "sections", "limit of 100,000"),
    (BEAM | {"EI": 0}, "EI", "greater than 0"),
    (BEAM | {"EI": [1, 2]}, "EI", "one for each span"),
    (BEAM | {"EI": float("nan")}, "EI", "NaN"),
    (BEAM | {"loads": [{"x": 1, "P": float("inf")}]}, "loads[0].P", "infinite"),
    (BEAM | {"loads": [{"x": 1, "P": 10**400}]}, "loads[0].P", "limits"),
    (BEAM | {"supports": ["pin"]}, "supports", "write 2"),
    (BEAM | {"loads": [{"x": 6.001, "P": 1}]}, "loads[0].x", "off the beam"),
    (BEAM | {"loads": [{"from": -1, "to": 2, "w": 1}]}, "loads[0].from", "off the beam"),
    (BEAM | {"loads": [{"from": 3, "to": 2, "w": 1}]}, "loads[0].to", "greater than `from`"),
    (BEAM | {"loads": [{"from": 1, "to": 2, "w": [1, 2, 3]}]}, "loads[0].w", "write 2"),
    (BEAM | {"loads": [{"x": 1, "w": 1}]}, "loads[0]", "{x, w} is not a load"),
    (BEAM | {"loads": [{"x": 1, "P": 1, "from": 0, "to": 1, "w": 1}]}, "loads[0]", "is not a load"),
    (BEAM | {"loads": [{"from": 0, "to": 6, "w": 1}] * 21}, "loads", "limit of 20"),
    (BEAM | {"sections": [7]}, "sections[0]", "off the beam"),
    (BEAM | {"supports": ["pin", "free"]}, "supports", "the whole beam can turn about x = 0"),
    (BEAM | {"supports": ["free", "free"]}, "supports", "the whole beam can drop"),
    (BEAM | {"hinges": [2]}, "hinges", "the part from x = 0 to 2 can turn about x = 0"),
    (
        BEAM | {"spans": [6, 6, 6], "hinges": [14, 16]},
        "hinges",
        "the part from x = 14 to 16 can turn about x = 14",
    ),
    (BEAM | {"hinges": [6]}, "hinges[0]", "at an end"),
    (BEAM | {"spans": [6, 4], "hinges": [7], "loads": [{"x": 7, "M": 1}]}, "loads[0].x", "either part"),
    (BEAM | {"spans": [6, 4]}, "supports", 'degree 1; write recipe = "continuous-beam"'),
    (CONTINUOUS | {"supports": ["pin", {"settlement": 0.01}, "pin"]}, "EI", "is missing"),
    (CONTINUOUS | {"supports": ["free", "pin", "free"]}, "supports", "mechanism"),
    (CONTINUOUS | {"supports": ["pin", {"spring": 10}, "pin"]}, "EI", "supports[1].spring"),
    (BEAM | {"supports": [{"fixed": True, "rotation_spring": 1}, "free"]}, "supports[0]", "keep one"),
    (BEAM | {"supports": [{"column": {"height": 3}}, "free"]}, "supports[0].column", "{height, EI}"),
    (BEAM | {"haunches": [{"from": 0, "to": 2, "EI": 5}]}, "EI", "`haunches` needs it"),
    (BEAM | {"EI": 1, "haunches": [{"from": 0, "to": 2, "EI": [1, 65]}]}, "haunches[0].EI", "limit of 64"),
    (BEAM | {"EI": 1, "haunches": [{"from": 0, "to": 2, "EI": 5}] * 2}, "haunches[1].from", "overlaps"),
    (BEAM | {"influence_lines": [{"M": 1, "V": 1}]}, "influence_lines[0]", "write one of"),
    (BEAM | {"influence_lines": [{"reaction": 2}]}, "influence_lines[0].reaction", "not a support"),
    (BEAM | {"live": {}}, "live", "no load"),
    (BEAM | {"live": {"train": {"axles": [1, 2]}}}, "live.train.spacings", "each gap"),
    (CABLE | {"through": [[0, 0], [5, 1], [10, 2]]}, "through", "in line"),
    (CABLE | {"through": [[0, 0], [0, 1], [10, 2]]}, "through", "same x"),
    (CABLE | {"through": [[0, 0], [10, 2]]}, "through", "write 3"),
    (CABLE | {"loads": [{"x": 0, "P": 1}]}, "loads", "slack"),
    (CABLE | {"loads": [{"x": 11, "P": 1}]}, "loads[0].x", "off the cable"),
    (CABLE | {"loads": [{"x": 1, "M": 1}]}, "loads[0].M", "couple"),
    (FORCES | {"forces": []}, "forces", "at least 1"),
    (FORCES | {"plate": {"pole": [0, 5]}}, "plate.pole", "line of a force"),
    (BEAM | {"plate": {"pole": -3}}, "plate.pole", "greater than 0"),
    (CABLE | {"plate": {"pole": 0}}, "plate.pole", "on the load line"),
    (CABLE | {"plate": {"pole": [1, 1e12]}}, "plate.pole", "too far"),
    (BEAM | {"plate": {"paper": "A0"}}, "plate.paper", "not known"),
    (BEAM | {"plate": {"scales": {"lenght": 50}}}, "plate.scales", 'did you mean "length"'),
    (BEAM | {"plate": {"scales": {"length": 1}}}, "plate.scales.length", "do not fit"),
    (BEAM | {"plate": {"lettering": 9}}, "plate.lettering", "at most 4.0"),
    (BEAM | {"plate": {"omit": ["forces"]}}, "plate.omit", "nothing to draw"),
]


@pytest.mark.parametrize(
    ("problem", "key", "cause"), REFUSALS, ids=[f"{key}-{cause}" for _, key, cause in REFUSALS]
)
def test_a_refusal_names_key_and_cause(problem, key, cause):
    with pytest.raises(ProblemError) as refusal:
        assert not solve(problem).plates
    assert refusal.value.key == key
    assert cause in refusal.value.cause


def places_in(value):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places_in(value[key])


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(
    st.integers(0, 59),
    st.sampled_from(
        [
            any_problem,
            any_problem,
            mixed_beam,
            beam_with_live_loads,
            arch,
            section,
            pinned_arch,
            railway_arch,
            abutment,
            truss,
            suspension_bridge,
            suspension_truss,
        ]
    ),
    st.integers(0, 999),
    st.sampled_from([0, -1, 1e-20, 1e-7, 3e9, 1e24, "free", "", None, True, [], [[]], [0, 0], {}, {"x": 1}]),
)
def test_a_damaged_problem_gives_plates_or_a_refusal(seed, make, which, value):
    problem = copy.deepcopy(make(seed))
    places = list(places_in(problem))
    container, key = places[which % len(places)]
    container[key] = value
    try:
        plates = solve(problem).plates
    except ProblemError as refusal:
        assert refusal.key
    else:
        assert all("</svg>" in plate.svg for plate in plates)
