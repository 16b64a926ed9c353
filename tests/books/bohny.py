"""Bohny (1905): Table I, which bohny.json holds, and his printed coefficients beside ours."""

import json
import math
from pathlib import Path

from constructions.suspension_bridges.girder import ritter_envelopes
from graphic_statics import solve

TABLE = json.loads(Path(__file__).with_suffix(".json").read_text())
FINE = {"recipe": "suspension-bridge", "spans": [100], "panels": 300, "sag": 10, "saddles": 12}
STIFF = {
    "EI": 2.15e6,
    "cable": {"kind": "chain", "EA": 6.45e5},
    "temperature": {"change": -30, "expansion": 1 / 80000},
}
STAYS = {"backstays": [{"length": math.hypot(33, 13.2), "angle": math.degrees(math.atan(0.4))}] * 2}


def table_cells(name):
    column = TABLE[name]
    for row, printed in enumerate(column["printed"]):
        yield (
            row / 40,
            printed,
            ritter_envelopes.coefficients(row / 40)[int(name[-1]) - 1],
            column["other_rows" if row % 2 else "round_rows"],
        )


def results(**keys):
    return solve(FINE | keys).results


def full(length):
    return [{"from": 0, "to": length, "w": 1}]


def one_span():
    yield "H for a load at midspan, over Pl/f (eq. 18)", 25 / 128, results()["influence"]["H"][150] / 10, 1e-4
    yield (
        "The same with a central hinge (eq. 3)",
        1 / 4,
        results(hinges=[50])["influence"]["H"][150] / 10,
        1e-9,
    )
    yield (
        "The zero of that girder's A_u, over l",
        1 / 3,
        results(hinges=[50], sections=[0])["divides"]["V"][0][0] / 100,
        4e-3,
    )
    found = results(loads=full(100), method="ritter", **STIFF, **STAYS)
    share = found["pull"]["loads"] / 125
    stretched = 100 + 16 / 3 + 2 * (33**2 + 13.2**2) / 33
    yield "Müller-Breslau's ν", 1 / (1 + 15 * 0.1 * stretched / (8 * 100 * 100 * 0.03)), share, 5e-4
    yield "Ritter's β (eq. 25)", found["approximate"]["beta"][0], share, 0.01
    yield (
        "Ritter's H from cooling (eq. 43)",
        found["approximate"]["H_temperature"],
        found["pull"]["temperature"],
        0.07,
    )
    found = results(live={"w": 1}, method="ritter")
    for name, kind, place in (
        ("greatest M at l/4, over pl²", "M", 75),
        ("greatest Q at l/4, over pl", "V", 75),
    ):
        size = 1e4 if kind == "M" else 100
        yield (
            f"Ritter's {name}",
            found["approximate"]["live"][kind][place][0] / size,
            found["envelopes"][kind][place][0] / size,
            0.01,
        )
    yield (
        "Mean greatest M, over pl², for β = 0.96",
        1 / 72,
        (1 - 0.96) / 12 - 2 * sum(ritter_envelopes.moment_branch(n / 200, 0.96) for n in range(200)) / 200,
        0.1,
    )


def several_spans():
    ratio = 0.1 * (100 + 8 / 3) / (0.03 * 100 * 100)
    for name, spans, saddles, printed in (
        ("three equal spans (eq. 56)", [100] * 3, 12, 1 / (3 + 5.4 * ratio)),
        ("l/2, l, l/2 (eq. 59)", [50, 100, 50], [2, 12, 12, 2], 1 / (17 / 16 + 3.6 * ratio)),
        ("l/2, l/2 (eq. 62)", [50, 50], [2, 12, 2], 1 / (2 + 57.6 * ratio)),
    ):
        found = results(
            spans=spans, saddles=saddles, panels=40, sag=max(spans) ** 2 / 1000, method="ritter", **STIFF
        )
        yield f"β of {name}", printed, max(found["approximate"]["beta"]), 1e-5
    found = results(spans=[50, 100, 50], panels=100, girder="continuous", **STIFF)
    yield (
        "Closing line over the piers, c",
        2 * (2.5 * 50 + 10 * 100) / (2 * 50 + 3 * 100),
        found["moments"][100] / found["H"],
        1e-3,
    )
    found = results(spans=[50, 50], sag=2.5, panels=100, girder="continuous", **STIFF)
    yield "Two spans: the pier's moment for H = 1, over f", 1, found["moments"][100] / found["H"] / 2.5, 1e-3


def trussed():
    base = {"recipe": "suspension-truss", "spans": [100], "panels": 8, "sag": 10}
    found = solve(base | {"system": "fish-belly", "hinges": [50], "loads": full(100)}).results
    yield (
        "Fish-belly: lower chord, ql²s/8fλ",
        125 * math.hypot(12.5, 4.375) / 12.5,
        found["bar_forces"][found["bars"].index("C0-U1")],
        1e-9,
    )
    keys = {
        "system": "koechlin",
        "spans": [60, 240, 60],
        "panels": [3, 12, 3],
        "saddles": 25,
        "hinges": [160, 200],
    }
    found = solve(base | keys | {"loads": [{"x": 100, "P": 1}]}).results
    yield "Köchlin: H = Px/h", 40 / 25, found["H1"], 1e-9
    yield "Köchlin: A = −Px/l₁", -40 / 60, found["reactions"][0], 1e-9
    yield "Köchlin: B = P(x + l₁)/l₁", 100 / 60, found["reactions"][1], 1e-9
    # Level struts 25 m under the saddles: the chords' lowest joints are at y = 0.
    keys = {
        "system": "rieppel",
        "spans": [110, 200, 110],
        "panels": [2, 5, 2],
        "sag": 20,
        "depth": 5.8,
        "saddles": [-1.3, 25, 25, -1.3],
    }
    found = solve(base | keys | {"dead_load": 1, "EA": {"chord": 1}}).results
    yield "Rieppel: H₀ = ΣPa/h", 40 * (40 + 80) / 25, -found["H1"], 1e-9
    yield "Rieppel: J₃ = J_A − H₀h/l₁", 55 - 4800 / 110, found["reactions"][0], 1e-9


def coefficients():
    return [row for group in (one_span, several_spans, trussed) for row in group()]


def comparison():
    table = ["| Column | Numbers | Worst: a/l | Printed | Computed |", "|---|---|---|---|---|"]
    for name in TABLE:
        place, printed, ours, _ = max(table_cells(name), key=lambda cell: round(abs(cell[1] - cell[2]), 9))
        table.append(
            f"| ζ{name[-1]} | {len(TABLE[name]['printed'])} | {place:g} | {printed:g} | {ours:.5f} |"
        )
    rows = [f"| {name} | {printed:.4g} | {ours:.4g} |" for name, printed, ours, _ in coefficients()]
    return "\n".join(table), "\n".join(["| Quantity | By his formula | Computed |", "|---|---|---|", *rows])


if __name__ == "__main__":
    print(*comparison(), sep="\n\n")
