import math
import re
from pathlib import Path

import pytest

from graphic_statics.cli import main
from tests.measuring import assert_readings_measure_true, named_points, texts

GALLERY = Path(__file__).parent.parent / "gallery"
NUMBER = re.compile(rb"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def is_alike(name, drawn, committed):
    """The last digits differ between processors and Pythons, and can tip a label to its other side."""
    if drawn == committed or None in (drawn, committed):
        return drawn == committed
    if name.endswith(".svg"):
        points, other = named_points(drawn), named_points(committed)
        return (
            sorted(texts(drawn)) == sorted(texts(committed))
            and points.keys() == other.keys()
            and all(math.dist(points[each], other[each]) < 1e-3 for each in points)
        )
    return NUMBER.sub(b"", drawn) == NUMBER.sub(b"", committed) and all(
        math.isclose(float(a), float(b), rel_tol=1e-7, abs_tol=1e-9)
        for a, b in zip(NUMBER.findall(drawn), NUMBER.findall(committed), strict=True)
    )


def test_the_committed_gallery_is_current(tmp_path):
    assert main(["gallery", "-o", str(tmp_path)]) == 0
    drawn, committed = contents(tmp_path), contents(GALLERY)
    links = re.findall(r'(?:href|src)="([^#"]+)"', drawn["index.html"].decode())
    assert set(links) == drawn.keys() - {"index.html", "README.md"}
    assert drawn["index.html"].count(b"<tr><td>") == 97
    stale = sorted(
        name
        for name in drawn | committed
        if not name.endswith(".html") and not is_alike(name, drawn.get(name), committed.get(name))
    )
    assert stale == [], "run: python3 run.py gallery -o gallery"


@pytest.mark.parametrize("problem", sorted(GALLERY.glob("*.toml")), ids=lambda path: path.stem)
def test_gallery_plates_measure_true_and_have_all_their_labels(problem, tmp_path):
    assert_readings_measure_true(problem, tmp_path)
    assert [plate.name for plate in tmp_path.glob("*.svg") if b"no room for" in plate.read_bytes()] == []
