"""Burgdorfer (1924): what we compute for each of his printed tables and examples.

burgdorfer.json has the printed numbers, null where the scan is illegible, with each one's tolerance
and the cells that are misprinted in the book or damaged in the scan.
"""

import json
import math
import tomllib
from functools import cache
from itertools import pairwise
from pathlib import Path

import numpy

from constructions.arches.clamped.problem import OneHingedProblem
from constructions.arches.clamped.recipe import analyse
from constructions.arches.shared import laws
from constructions.arches.shared.form import Form
from constructions.arches.sizing import formulas
from constructions.arches.tables.formulas import SmoothArch
from graphic_statics import solve
from graphic_statics.drafting.construction import Construction
from graphic_statics.problems.reading import plain_data
from graphic_statics.problems.schema import convert

GALLERY = Path(__file__).parents[2] / "gallery"
PRINTED = json.loads(Path(__file__).with_suffix(".json").read_text())
LOAD_RATIOS = [1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10]
RATIOS = [1, 0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1]


def gallery(name):
    return tomllib.loads((GALLERY / f"{name}.toml").read_text(encoding="utf-8"))


def solved_arch(problem):
    return analyse(Construction(), convert(plain_data(problem), OneHingedProblem))


def arch_of_24_m(drops):
    """His heights are lost. They are rebuilt from his w₂′, or for Tabelle 3 from its own weights."""
    points = [[3 * index, -drop] for index, drop in enumerate(drops)]
    weights = [117, 191, 277, 382, 422, 266, 192, 121]
    inertias = [math.dist(*ends) / weight for ends, weight in zip(pairwise(points), weights, strict=True)]
    problem = {"recipe": "one-hinged-arch", "axis": {"points": points}, "hinge": 4, "I": inertias}
    return solved_arch(problem | {"A": 24.281 / 52, "method": "l/F"})


def chapter_one():
    arch = arch_of_24_m([10, 6.2, 3.2, 1.4, 0, -0.5, 0, 1.8, 6])
    lines, value = arch.shortcut.lines, arch.c.value

    def values(steps, factor=1):
        return [factor * value(step) for step in steps]

    def numerators(line):
        ordinates = line.vertical.ordinates
        return values([*ordinates.left[1:], *ordinates.right[:-1]], -6)

    def ordinates(line):
        return values([*line.under_load.left[1:], *line.under_load.right[:-1]])

    strain = lines.x.strain
    yield (
        "I-weights",
        {
            "w1": values(arch.weights.statics(0), -1),
            "w2_prime": values(arch.weights.statics(1), -1),
            "w2": [value(a) + value(b) for a, b in zip(strain.at_start, strain.at_end, strict=True)],
        },
    )
    yield (
        "I-table4-Y",
        {
            "six_w1_nodes": values(lines.y.strain.whole_weights(), 6),
            "six_E_dyy": 6 * value(lines.y.unit),
            "six_numerator": numerators(lines.y),
            "Y": ordinates(lines.y),
        },
    )
    yield (
        "I-hinge-couples",
        dict(zip(("X_per_m", "Y_per_m"), values(arch.rotation_line.redundants), strict=True)),
    )
    arch = arch_of_24_m([10.023, 6.0825, 3.2879, 1.2953, 0, -0.53548, -0.082114, 1.8201, 5.9763])
    lines, value = arch.shortcut.lines, arch.c.value
    yield (
        "I-table3-X",
        {
            "six_w2_nodes": values(lines.x.strain.whole_weights(), 6),
            "six_Jx": 6 * value(lines.unit_of_x()),
            "six_E_dxx": 6 * value(lines.x.unit),
            "six_numerator": numerators(lines.x),
            "X": ordinates(lines.x),
        },
    )


@cache
def tables(m=1, n=tuple(RATIOS), r=1):
    return solve({"recipe": "arch-tables", "m": m, "n": n, "r": r}).results


def by_point(lines, count=12):
    return numpy.transpose(lines)[:count].tolist()


def chapter_three():
    each = [tables(m, 1) for m in LOAD_RATIOS]
    yield "III-table-I-axis", {"y_over_f": [t["axis"]["drop"][11:0:-1] for t in each]}
    yield "III-table-II-skew", {"dy": [t["axis"]["skew"][11:0:-1] for t in each]}
    yield "III-table-III-slope", {"v": [[slope**2 for slope in t["axis"]["slope"][:0:-1]] for t in each]}
    yield "III-table-IV-c", {"c": [line[:0:-1] for line in tables()["c"][1:]]}
    yield "III-table-V-c", {"c": [line[:0:-1] for line in tables(1, (0.8, 0.6, *RATIOS[1:]), 2)["c"]]}
    box = tables(1, 0.01, 0.125)
    yield "III-table-VI-box", {"X_f_over_l": box["H"][0][:12], "Y": box["Y"][0][:12]}
    for m in LOAD_RATIOS:
        if f"III-H-line-m{m}" in PRINTED:
            yield f"III-H-line-m{m}", {"H": by_point(tables(m)["H"]), "N": tables(m)["N"]}
    yield (
        "III-dead-load-constants",
        {
            "Hg": [t["dead_load"]["H"] for t in each],
            "Vg": [t["dead_load"]["V"] for t in each],
            "tan": [t["axis"]["slope"][12] for t in each],
            "yv_over_f": [t["axis"]["drop"][6] for t in each],
        },
    )
    yield "III-Y-line", {"Y": by_point(tables()["Y"])}
    for m in (1, 3.5, 7):
        for name in ("springing", "sixth"):
            found = tables(m)[name]
            sizes = {
                "line": numpy.abs(found["line"]).T[1:-1].tolist(),
                "M_min": numpy.abs(found["M_min"]).tolist(),
            }
            yield f"III-M-{name}-m{m}", found | sizes
    half_span = gallery("half-span-load")
    half_span["axis"]["segments"] = 96
    yield (
        "III-rule-of-thumb",
        {
            "X_crown_f_over_l": tables()["H"][0][0],
            "half_span_springing": -10 * 40**2 / solve(half_span).results["moments"][0],
            "max_springing": 1 / tables()["springing"]["M_max"][3],
            "H_with_max_springing": 1 / tables()["springing"]["H_with_max"][3],
            "max_sixth": 1 / tables()["sixth"]["M_max"][3],
        },
    )


def sizing():
    rises = [1 / 3, 1 / 4, 1 / 5, 1 / 6, 1 / 7, 1 / 8, 1 / 9, 1 / 10, 0]
    yield (
        "IV-volume-factor",
        {"nu": [[laws.volume_factor(3.5, n, 1, rise) for rise in rises] for n in (0.2, 0.3)]},
    )
    yield "IV-hinge-break-even", {"ratio": [formulas.break_even_price(thrust) for thrust in (250, 100, 50)]}
    for name, changes in (("pass1", {"rise": 6.13, "crown_depth": 1}), ("pass2", {})):
        found = solve(gallery("schweich") | changes).results
        springing = {f"{key}_k": value for key, value in found["springing"].items()}
        yield (
            f"IV-Schweich-{name}",
            found
            | found["sixth"]
            | springing
            | {
                "sigma_s": found["crown_stress"],
                "sigma0": found["usable_stress"],
                "d": found["depths"]["sixth"],
                "dk": found["depths"]["springing"],
                "cos_phi_k": springing["cos_k"],
                "Hp": found["live_H"],
                "hinge_kg_per_m": found["hinge"]["steel"],
                # He takes the volume factor as 1.3.
                "delta_ds": found["hinge"]["as_depth"] * found["volume_factor"] / 1.3,
            },
        )


def gmuendertobel():
    problem, span, rise, points = gallery("gmuendertobel"), 79.64, 25.5, [0, 3, 6, 8, 9]
    form = Form(convert(plain_data(problem), OneHingedProblem))
    depths, others = [p.depth for p in form.profiles[:13]], form.depths("", form.problem.other_depth)[:26:2]
    cosines = [1 / math.hypot(1, laws.cosh_slope(1 - n / 12, 3.5) * rise / span) for n in range(13)]
    ratio, other_ratio = (
        6.5 * each[12] ** 3 / (7.5 * each[0] ** 3 * cosines[0]) for each in (depths, others)
    )
    drops = [rise - y for _, y in form.points[:13]]
    yield (
        "IV-Gmuendertobel-geometry",
        {
            "y": drops,
            "cos_phi_k": cosines[0],
            "n": ratio,
            "d": depths,
            "n_Ritter": other_ratio,
            "d_Ritter": others,
        },
    )

    # He works with the smooth arch, l/F and his tables for n = 0.2.
    inertia, smooth = 6.5 * 0.95**3 / 12, SmoothArch(3.5, 0.2, 1)
    coefficient = SmoothArch(3.5, ratio, 1).cosh_unit
    unit = coefficient * span * rise**2 / inertia
    share, thrust = span / (6.5 * 0.95 * unit), laws.thrust_factor(3.5) * 24.4 * span**2 / rise
    fine = {
        "axis": problem["axis"] | {"segments": 96},
        "width": numpy.interp(range(97), range(0, 97, 4), problem["width"]),
    }
    drawn = solve(problem | fine | {"method": "l/F"}).results["approximate"]["H"]
    warmed = solve(problem | fine | {"temperature": {"change": 20, "expansion": 1.2e-5}}).results[
        "redundants"
    ]["temperature"][0]
    yield (
        "IV-Gmuendertobel-forces",
        {
            "Js": inertia,
            "N_coefficient": coefficient,
            "EN": unit,
            "mu": share,
            "Hg0": thrust,
            "dXe": drawn - thrust,
            "Ht": warmed,
            "H_line": [smooth.thrust(n / 12) * span / rise for n in range(12)],
        },
    )

    # His core points stand straight above and below the axis.
    levers = [[drops[n] + sign * depths[n] / (6 * cosines[n]) for sign in (-1, 1)] for n in points]
    factors = [
        [w.moment for lever in pair for w in smooth.worst(1 - n / 12, lever / rise)]
        for n, pair in zip(points, levers, strict=True)
    ]
    yield (
        "IV-Gmuendertobel-core-moments",
        {
            "y_core": levers,
            "coefficient_pl2": factors,
            "M_tm": (numpy.array(factors) * 3.1 * span**2).tolist(),
        },
    )

    # The stress step alone, from his printed live moments and depths.
    parts, limits, offsets = [], [], []
    printed = PRINTED["IV-Gmuendertobel-core-moments"]["printed"]["M_tm"]
    for n, (upper, lower), (upper_max, upper_min, lower_max, lower_min) in zip(
        points, levers, printed, strict=True
    ):
        depth = PRINTED["IV-Gmuendertobel-geometry"]["printed"]["d"][n]
        modulus, direct = form.widths[n] * depth**2 / 6, -thrust / (cosines[n] * form.widths[n] * depth)
        dead = direct - (drawn - thrust) * lower / modulus, direct + (drawn - thrust) * upper / modulus
        live = (
            numpy.array([-lower_max, upper_min, -lower_min, upper_max, warmed * lower, warmed * upper])
            / modulus
        )
        parts.append([*dead, *live])
        limits.append([dead[e] + live[e + 2 * k] + (2 * k - 1) * live[4 + e] for e in (0, 1) for k in (0, 1)])
        offsets.append(1000 * (limits[-1][0] - limits[-1][2]) * modulus / (2 * thrust))
    yield "IV-Gmuendertobel-stresses", {"parts": parts, "limits": limits, "eta_mm": offsets}

    moments = [1440, 930, 685, 557, 500, 482, 460, 435, 400, 360, 310, 255, 190]
    live_thrust = 3.1 * span**2 / (8 * rise)
    weight = formulas.hinge_weight((thrust + live_thrust) / 6.5, 0.95)
    yield (
        "IV-Gmuendertobel-economy",
        {
            "d_min": [
                math.sqrt(6 * moment / (312 * width))
                for moment, width in zip(moments, form.widths, strict=False)
            ],
            "sum_d_Strassner": sum(depths),
            "sum_d_Ritter": sum(others),
            "Hp": live_thrust,
            "H_per_m": (thrust + live_thrust) / 6.5,
            "hinge_kg_per_m": weight,
            "delta_ds": formulas.hinge_as_depth(weight, 0.02, 1.8, span),
        },
    )


@cache
def computed():
    return {
        name: values
        for chapter in (chapter_one, chapter_three, sizing, gmuendertobel)
        for name, values in chapter()
    }


def cells(name):
    """Each legible number as (key, index, printed, computed, what is allowed, the source of a misprint)."""
    case = PRINTED[name]
    misprints = {(key, tuple(index)): source for key, index, source in case["misprints"]}
    for key, printed in case["printed"].items():
        allowed = case["tolerance"].get(key) or case["tolerance"]["*"]
        for index, number in numpy.ndenumerate(numpy.array(printed, dtype=float)):
            if not math.isnan(number):
                ours = numpy.array(computed()[name][key])[index]
                yield (
                    key,
                    index,
                    number,
                    ours,
                    max(allowed["abs"], allowed["rel"] * abs(number)),
                    misprints.get((key, index)),
                )


def comparison():
    """The two tables of docs/validation.md."""
    agreeing = [
        "| Table or example | Numbers | Worst of them | Printed | Computed |",
        "|---|---|---|---|---|",
    ]
    misprinted = ["| Table or example | Entry | Printed | Computed | Error of the |", "|---|---|---|---|---|"]
    for name in PRINTED:
        good = [cell for cell in cells(name) if not cell[5]]
        key, index, printed, ours, *_ = max(good, key=lambda cell: round(abs(cell[2] - cell[3]) / cell[4], 6))
        agreeing.append(f"| {name} | {len(good)} | `{key}{list(index) or ''}` | {printed:g} | {ours:.4g} |")
        for key, index, printed, ours, _, source in (cell for cell in cells(name) if cell[5]):
            misprinted.append(
                f"| {name} | `{key}{list(index) or ''}` | {printed:g} | {ours:.4g} | {source} |"
            )
    return "\n".join(agreeing), "\n".join(misprinted)


if __name__ == "__main__":
    print(*comparison(), sep="\n\n")
