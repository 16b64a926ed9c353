from itertools import accumulate

import pytest
from pytest import approx

from graphic_statics import solve
from graphic_statics.drafting.marks import Shape
from graphic_statics.geometry.projective import cartesian
from tests.random_problems import determinate_beam
from tests.stiffness_beam import solve_by_stiffness


def drawn_pieces(solution, name):
    """The middle of each, as its abscissa and its ordinate."""
    figure, values = solution._contents.figures[name], solution._construction.values
    for mark in figure.marks:
        if mark.shape is Shape.CURVE:
            (x0, y0), (x1, y1) = (cartesian(values[point]) for point in mark.points)
            yield (x0 + x1) / 2, (y0 + y1) / (-2 if figure.positive_down else 2)


@pytest.mark.parametrize("seed", range(10))
def test_the_constructed_lines_have_the_effects_of_a_fixed_load(seed):
    problem = determinate_beam(seed)
    supports = problem["supports"]
    supports = [s | {"settlement": 0} if isinstance(s, dict) else s for s in supports]
    beam = {"recipe": "beam", "spans": problem["spans"], "supports": supports, "EI": 1e4}
    beam["hinges"] = problem.get("hinges", [])
    ends = [round(x, 9) for x in accumulate(beam["spans"], initial=0)]
    sections = [problem["sections"][0], *ends[:2], ends[-1], *beam["hinges"][:2]]
    wanted = [(kind, index) for kind in "MV" for index in range(len(sections))]
    wanted += [("reaction", index) for index, each in enumerate(supports) if each != "free"]
    lines = [{kind: index if kind == "reaction" else sections[index]} for kind, index in wanted]
    solution = solve(beam | {"influence_lines": lines})
    cases = {}
    for number, (kind, index) in enumerate(wanted, 1):
        for x, ordinate in drawn_pieces(solution, f"line {number}"):
            if x not in cases:
                cases[x] = solve_by_stiffness(beam | {"sections": sections, "loads": [{"x": x, "P": 1}]})
            effects = cases[x]["reactions"] if kind == "reaction" else cases[x]["sections"][kind]
            assert ordinate == approx(effects[index], abs=1e-5), (kind, index, x)
    assert solution.warnings == []
