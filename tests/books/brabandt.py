"""Brabandt (1910): what we compute for each of his printed tables, which brabandt.json holds."""

import json
import math
from pathlib import Path

from constructions.abutment.bearing import size_bearing
from constructions.abutment.stone import least_height
from constructions.arches.pinned.problem import TwoHingedProblem
from constructions.arches.shared.form import Form
from graphic_statics import solve
from graphic_statics.live_loads import prussian
from graphic_statics.problems.reading import plain_data
from graphic_statics.problems.schema import convert

PRINTED = json.loads(Path(__file__).with_suffix(".json").read_text())
GROUPS = prussian.groups(90)


def axle_groups(n):
    assert [len(group.loads) for group in GROUPS] == n
    behind = [group.distances[-1] - group.centre for group in GROUPS]
    return {
        "u": [*map(prussian.holds_up_to, GROUPS, GROUPS[1:]), None],
        "c1": [group.distances[-1] for group in GROUPS],
        "c1_prime": [group.centre for group in GROUPS],
        "cn_prime": behind,
        "P": [group.weight for group in GROUPS],
        "C": [group.weight * c for group, c in zip(GROUPS, behind, strict=True)],
        "S": [group.inertia + group.weight * c**2 for group, c in zip(GROUPS, behind, strict=True)],
        "T": [group.inertia for group in GROUPS],
    }


def ideal_loads(u):
    return {"Pi": [prussian.ideal_load(GROUPS, length)[0] for length in u]}


def bearings(D, b, h):
    sides = [math.sqrt(force / 0.04) for force in D]
    sized = list(map(size_bearing, D, map(round, sides), b, h))
    fields = {"r_min": "pin_radius", "z_delta_prime": "ribs", "delta": "plate", "s": "height"}
    return {"a_prime": sides} | {key: [getattr(each, name) for each in sized] for key, name in fields.items()}


def single_numbers():
    circle = {"recipe": "two-hinged-arch", "axis": {"shape": "circle", "span": 9, "rise": 1, "segments": 6}}
    x, y = Form(convert(plain_data(circle), TwoHingedProblem)).points[1]
    count = 400
    slopes = [4 * (1 - (2 * n + 1) / count) for n in range(count)]
    parabola = {
        "recipe": "two-hinged-arch",
        "axis": {"shape": "parabola", "span": 1, "rise": 1, "segments": count},
        "I": [math.hypot(1, slope) for slope in slopes],
        "E": 2000,
        "method": "parabola",
    }
    found = solve(parabola | {"spread": -1 / 2000, "temperature": {"expansion": 1.2e-5, "range": 35}}).results
    values = {
        "R_over_l": ((4.5 - x) ** 2 + (1 - y) ** 2) / (2 * (1 - y)) / 9,
        "temperature": found["approximate"]["H_range"],
        "surcharge": prussian.train("LTLTG", 8).weight / (prussian.train("LTLTG", 9).distances[-1] * 4),
        "stone_height": least_height(10, 40),
        "delta_aa": 1 / found["thrust"]["abutments"],
        "quartic": found["influence"]["H"][count // 2] / (5 / 16),
        "z": found["approximate"]["z"],
        "eta": found["approximate"]["eta"],
    }
    return {key: [value] for key, value in values.items()}


COMPUTED = dict(zip(PRINTED, (axle_groups, ideal_loads, ideal_loads, bearings, single_numbers), strict=True))


def cells(name):
    table = PRINTED[name]
    ours = COMPUTED[name](**table["inputs"])
    for key, column in table["printed"].items():
        for index, (printed, found) in enumerate(zip(column, ours[key], strict=True)):
            if printed is not None:
                yield (
                    key,
                    index,
                    printed,
                    found,
                    table["tolerance"][key] + 1e-9,
                    [key, index] in table["misprints"],
                )


def comparison():
    agreeing = ["| Table | Entry | Numbers | Worst: printed | Computed |", "|---|---|---|---|---|"]
    misprints = ["| Table | Entry | Printed | Computed |", "|---|---|---|---|"]
    for name, table in PRINTED.items():
        found = list(cells(name))
        for key in table["printed"]:
            column = [cell for cell in found if cell[0] == key and not cell[5]]
            _, _, printed, ours, *_ = max(column, key=lambda cell: round(abs(cell[2] - cell[3]), 7))
            agreeing.append(f"| {name} | `{key}` | {len(column)} | {printed:.6g} | {ours:.6g} |")
        misprints += [
            f"| {name} | `{key}[{index}]` | {printed:g} | {ours:.6g} |"
            for key, index, printed, ours, _, is_wrong in found
            if is_wrong
        ]
    return "\n".join(agreeing), "\n".join(misprints)


if __name__ == "__main__":
    print(*comparison(), sep="\n\n")
