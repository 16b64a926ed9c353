"""Problems as people type them."""

import re
import tomllib

import pytest
from pytest import approx

from graphic_statics import ProblemError, solve
from graphic_statics.problems.reading import plain_data
from graphic_statics.problems.tidying import Tidier
from graphic_statics.problems.typed_numbers import read_number
from graphic_statics.recipes import find_recipe
from tests.comparing import flattened
from tests.tracing import GALLERY

CLEAN = {
    "recipe": "continuous-beam",
    "spans": [6.5, 4],
    "EI": 17556,
    "loads": [{"x": 2.5, "P": 15}],
    "load_positions": [1],
}


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("650 cm", "m", 6.5),
        ("210 GPa", "kN/m2", 2.1e8),
        ("8360 cm4", "m4", 8.36e-5),
        ("8360cm⁴", "m4", 8.36e-5),
        ("12 kip", "kN", 53.37866),
        ("2 t", "kN", 19.6133),
        ("1200 kg/cm2", "kN/m2", 117679.8),
        ("2,1e5 N/mm²", "kN/m2", 2.1e8),
        ("3 tm", "kNm", 29.41995),
        ("5 kip·ft", "kNm", 6.77909),
        ("4e8 kN cm^2", "kNm2", 4e4),
        ("4 MNm2", "kNm2", 4000),
        ("9 kNm/rad", "kNm/rad", 9),
        ("−0,500", "m", -0.5),
        ("1.500,5", "m", 1500.5),
        ("1,500.5", "m", 1500.5),
        ("12 500 N", "kN", 12.5),
        ("20 °C", "K", 20),
        ("1.2e-5 1/K", "1/K", 1.2e-5),
        ("1.2e-5/K", "1/K", 1.2e-5),
        ("30°", "=deg", 30),
        ("72 km/h", "=m/s", 20),
        ("55 %", "", 0.55),
    ],
)
def test_a_number_with_a_unit_or_a_comma(text, kind, value):
    assert read_number(text, kind, "kN", "m") == approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("change", "key", "cause"),
    [
        ({"spans": ["1,500", 4]}, "spans[0]", 'ambiguous: write "1500" or "1.500"'),
        ({"spans": ["6 kN", 4]}, "spans[0]", "wrong dimension; it takes a unit such as m"),
        ({"EI": "210 GPa"}, "EI", "such as kNm2"),
        ({"spans": ["6 ells", 4]}, "spans[0]", "not known"),
        ({"spans": ["six", 4]}, "spans[0]", "not a number"),
        ({"spans": ["1e999", 4]}, "spans[0]", "limits"),
        ({"Spans": [1, 2]}, "Spans", 'the same key as "spans"'),
        ({"units": {"force": "mN"}}, "units.force", "not known"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused(change, key, cause):
    with pytest.raises(ProblemError) as refusal:
        solve(CLEAN | change)
    assert refusal.value.key == key
    assert cause in refusal.value.cause


def test_case_spacing_and_units_give_the_clean_result(tmp_path):
    lines = [
        'Recipe =\xa0"Continuous Beam"',
        'SPANS = ["650 cm", "4,0"]',
        'ei = "1,7556e11 N cm2"',
        "Load Positions = [1]",
    ]
    lines += ['Supports = ["Pin", "PIN", " pin"]', "[[Loads]]", 'X = "2,5"', 'p = "15000 N"']
    (tmp_path / "typed.toml").write_text("\r\n".join(lines), encoding="cp1252")
    assert solve(tmp_path / "typed.toml").results == solve(CLEAN).results


class Retyped(Tidier):
    """Writes every number with the unit that its key is said to take."""

    def _tidy(self, value, kind, key, name, unit):
        if isinstance(value, float) and unit and not unit.startswith("="):
            return f"{value!r} " + re.sub("(?<![a-z])m|(?<=N)m", self.units["length"], unit).replace(
                "kN", self.units["force"]
            )
        return super()._tidy(value, kind, key, name, unit)


# These have empirical formulas, or take the arch from another file.
@pytest.mark.parametrize(
    "path",
    [
        p
        for p in sorted(GALLERY.glob("*.toml"))
        if not re.search("arch-sizing|abutment", p.read_text(encoding="utf-8"))
    ],
    ids=lambda path: path.stem,
)
def test_each_key_has_the_right_dimension(path):
    """In other units, every result changes by one power of ten."""
    problem = plain_data(tomllib.loads(path.read_text(encoding="utf-8")))
    problem.pop("plate", None)
    units = {"force": {"t": "kg"}.get(problem.get("units", {}).get("force"), "N"), "length": "mm"}
    other = flattened(
        solve(Retyped(find_recipe(problem["recipe"]).schema).problem(problem) | {"units": units}).results
    )
    for key, values in flattened(solve(problem).results).items():
        largest = max((abs(each) for each in values if not isinstance(each, str)), default=0)
        for own, theirs in zip(values, other[key], strict=True):
            if not isinstance(own, str) and abs(own) > 1e-3 * largest:
                assert f"{theirs / own:.3e}".startswith("1.000"), key
