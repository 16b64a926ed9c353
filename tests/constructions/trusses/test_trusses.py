import itertools
import tomllib
from pathlib import Path

import pytest
from pytest import approx

from graphic_statics import solve
from graphic_statics.drafting.record import replay_values
from tests.comparing import assert_agree
from tests.measuring import texts
from tests.pynite_truss import truss_model
from tests.random_problems import truss


def gallery(name):
    return tomllib.loads((Path(__file__).parents[3] / "gallery" / f"{name}.toml").read_text(encoding="utf-8"))


def sample(name):
    return tomllib.loads((Path(__file__).with_name("samples") / f"{name}.toml").read_text(encoding="utf-8"))


def in_pynite(problem):
    return {"bar_forces": truss_model(problem).forces()[: len(problem["bars"])]}


def with_bars(joints, bars, **rest):
    return {"recipe": "truss", "joints": joints, "bars": [list(each) for each in bars.split()]} | rest


BRIDGE = gallery("truss")
SPECIAL = {
    "compound Fink": gallery("fink-truss"),
    "scissors": gallery("crossed-truss"),
    "no section of three bars": with_bars(
        {"A": [0, 0], "B": [6, 0], "C": [8, 3], "D": [5, 6], "E": [1, 7], "F": [-2, 3]},
        "AB BC CD DE EF FA AD BE CF",
        supports={"A": "pin", "B": "roller"},
        loads={"D": [3, -10], "F": [0, -4]},
    ),
    "three hinges": with_bars(
        {"A": [0, 0], "B": [10, 1], "C": [1, 4], "D": [9, 5], "G": [4, 4.5]},
        "AC CG AG BD DG BG",
        supports={"A": "pin", "B": "pin"},
        loads={"C": [5, -10], "G": [0, -20], "B": [1, -2]},
    ),
    "cantilever": with_bars(
        {"A": [0, 0], "B": [0, 3], "C": [4, 0.5], "D": [8, 2]},
        "AC BC BD CD",
        supports={"A": "pin", "B": "pin"},
        loads={"D": [0, -9]},
    ),
    "a bar through a joint": with_bars(
        {"A": [0, 0], "B": [8, 0], "C": [4, 0], "D": [2, 3], "E": [6, 3]},
        "AB AD DE EB DC CE AE",
        supports={"A": "pin", "B": "roller"},
        loads={"C": [0, -9]},
    ),
    "redundant inside and out": BRIDGE
    | {
        "bars": [*BRIDGE["bars"], ["C", "I"]],
        "supports": {"A": "pin", "D": "roller", "F": "roller"},
        "EA": [1e5 + 1e4 * n for n in range(18)],
        "redundants": [["C", "I"], ["I", "J"]],
        "sections": [],
    },
}


@pytest.mark.parametrize("problem", [*map(truss, range(40)), truss(1, 60), *SPECIAL.values()])
def test_bar_forces_agree_with_pynite_and_reactions_balance_the_loads(problem):
    solution = solve(problem)
    results = solution.results
    assert solution.warnings == []
    assert_agree(results, in_pynite(problem), 1e-7)
    forces = [
        (complex(*problem["joints"][name]), complex(*force))
        for name, force in (*problem["loads"].items(), *results["reactions"].items())
    ]
    assert sum(force for _, force in forces) == approx(0, abs=1e-8)
    assert sum((at.conjugate() * force).imag for at, force in forces) == approx(0, abs=1e-7)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("compound Fink", "Ritter’s section"),
        ("no section of three bars", "equations of all"),
        ("scissors", "ideal joint"),
    ],
)
def test_the_plate_says_how_it_got_past_a_difficulty(name, words):
    assert words in " ".join(texts(solve(SPECIAL[name]).plates[1].svg))


def test_ritter_s_section_gives_chords_and_web_bars():
    chosen = [*range(2, 12), 14, 15]
    results = solve(BRIDGE | {"sections": [BRIDGE["bars"][n] for n in chosen]}).results
    assert results["section_forces"] == approx([in_pynite(BRIDGE)["bar_forces"][n] for n in chosen], abs=1e-7)


@pytest.mark.parametrize(
    "problem",
    [
        BRIDGE,
        SPECIAL["redundant inside and out"],
        *map(sample, ("overhanging-warren-truss", "redundant-truss")),
    ],
)
def test_influence_lines_agree_with_pynite(problem):
    lines = solve(problem | {"influence_lines": problem["bars"]}).results["influence"]["bars"]
    for index, joint in enumerate(problem["deck"]):
        assert [line[index] for line in lines] == approx(
            in_pynite(problem | {"loads": {joint: [0, -1]}})["bar_forces"], abs=1e-8
        )


def test_an_influence_line_is_read_from_the_heights_set_up_at_the_supports():
    """C-D has its moment centre 4 m above it and 8 m from A, so S' = 2. Under D its line is 8/20 of that."""
    solution = solve(BRIDGE)
    contents = solution._contents
    height = next(mark for mark in contents.figures["line of bar 2"].marks if mark.label.startswith("$S'$"))
    ordinate = next(each for each in contents.results if each.key == "influence.bars").lines[1][3]
    assert solution._construction.position(height.points[1]) == approx((0, 2))
    values = replay_values(contents, {height.points[1]: (0.0, 3.0, 1.0)})
    assert values[ordinate] == approx(3 * 8 / 20)
    assert [check.holds(values) for check in contents.sheets[3].checks] == [False, False]


@pytest.mark.parametrize(
    ("problem", "names"),
    [(BRIDGE, ["cremona", "ritter", "reactions"]), (SPECIAL["three hinges"], ["cremona"])],
)
def test_its_exercises(problem, names):
    assert [each.name for each in solve(problem)._contents.exercises] == names


def test_a_zero_force_bar_stays_in_the_results_and_on_the_plate():
    solution = solve(BRIDGE)
    assert solution.results["bar_forces"][BRIDGE["bars"].index(["E", "J"])] == 0
    assert {"E–J", "no force"} <= set(texts(solution.plates[1].svg))


def test_joint_names_stay_text():
    names = ["$a_1$", "{0|1|1|}", "<b>.'&"]
    problem = {
        "recipe": "truss",
        "joints": dict(zip(names, ([0, 0], [6, 0], [2, 3]), strict=True)),
        "bars": list(itertools.combinations(names, 2)),
        "supports": {names[0]: "pin", names[2]: "roller"},
        "loads": {names[1]: [0, -1]},
    }
    solution = solve(problem)
    assert list(solution.results["reactions"]) == [names[0], names[2]]
    assert set(names) <= set(texts(solution.plates[1].svg))
