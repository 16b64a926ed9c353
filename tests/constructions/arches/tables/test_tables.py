from typing import get_args

import pytest
from pytest import approx

from constructions.arches.shared import laws
from constructions.arches.tables.formulas import SmoothArch
from constructions.arches.tables.problem import TablePlate
from graphic_statics import solve

TABLES = {"recipe": "arch-tables", "m": 3.5, "n": [1, 0.3]}


@pytest.mark.parametrize("plate", [each for each in get_args(TablePlate) if each != "axis"])
def test_a_nonsense_integral_fails_the_check(plate, monkeypatch):
    # It is right for n = 1, and still makes Y a half at the hinge.
    monkeypatch.setattr(SmoothArch, "integral", lambda arch, order: (1 + arch.ratio) / (2 * order))
    (warning,) = solve(TABLES | {"plates": [plate]}).warnings
    assert "lamellae" in warning


def test_a_doubled_thrust_fails_the_axis_check(monkeypatch):
    right = laws.thrust_factor
    monkeypatch.setattr(laws, "thrust_factor", lambda load_ratio: 2 * right(load_ratio))
    assert len(solve(TABLES | {"plates": ["axis"]}).warnings) == 1


@pytest.mark.parametrize(("m", "r"), [(1, 0.01), (50, 0.01), (1, 20), (50, 20)])
def test_the_checks_hold_at_the_limits_of_the_keys(m, r):
    assert list(solve(TABLES | {"m": m, "r": r, "n": [0.001, 10], "plates": "all"}).warnings) == []


def test_a_replay_leaves_out_what_was_worked_out_for_another_axis():
    record = solve(TABLES).record
    assert record.replay().results["N"][0] == approx(solve(TABLES).results["N"][0])
    assert record.replay({"m": 2}).results == {"n": [1, 0.3]}


def test_all_tables_are_flagged_as_calculated():
    sheets = solve(TABLES | {"plates": "all"})._contents.sheets
    assert all(table.calculated for sheet in sheets for table in sheet.tables)
