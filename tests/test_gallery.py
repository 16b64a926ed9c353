import re
from pathlib import Path

import pytest

from graphic_statics.cli import main
from tests.measuring import assert_readings_measure_true

GALLERY = Path(__file__).parent.parent / "gallery"


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def test_the_committed_gallery_is_current(tmp_path):
    assert main(["gallery", "-o", str(tmp_path)]) == 0
    drawn, committed = contents(tmp_path), contents(GALLERY)
    links = re.findall(r'(?:href|src)="([^#"]+)"', drawn["index.html"].decode())
    assert set(links) == drawn.keys() - {"index.html", "README.md"}
    assert drawn["index.html"].count(b"<tr><td>") == 97
    stale = sorted(
        name
        for name in drawn | committed
        if drawn.get(name) != committed.get(name) and not name.endswith(".html")
    )
    assert stale == [], "run: python3 run.py gallery -o gallery"


@pytest.mark.parametrize("problem", sorted(GALLERY.glob("*.toml")), ids=lambda path: path.stem)
def test_gallery_plates_measure_true_and_have_all_their_labels(problem, tmp_path):
    assert_readings_measure_true(problem, tmp_path)
    assert [plate.name for plate in tmp_path.glob("*.svg") if b"no room for" in plate.read_bytes()] == []
