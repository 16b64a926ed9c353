"""The package as a user gets it, outside the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parent.parent


def test_a_built_wheel_draws_the_gallery(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    # Without site, the editable install's path to the checkout is not followed.
    path = os.pathsep.join([str(tmp_path / "site"), sysconfig.get_path("platlib")])
    command = [sys.executable, "-S", "-m", "graphic_statics", "gallery", "-o", "out"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": path}, check=True)
    drawn = sorted(each.parent.name for each in (tmp_path / "out").glob("*/results.json"))
    assert drawn == sorted(each.stem for each in (ROOT / "gallery").glob("*.toml"))


@pytest.mark.parametrize("source", ["examples/hanging-load", "tests/first_release"])
def test_a_recipe_in_a_package_of_its_own_is_found_and_taught(source, tmp_path):
    """Both the example and the one that was written for the first release."""
    package = tmp_path / "package"
    package.mkdir()
    shutil.copy(ROOT / "examples" / "hanging-load" / "pyproject.toml", package)
    shutil.copy(ROOT / source / "hanging_load.py", package)
    (wheel,) = WheelBuilder(str(package)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")

    def run(*arguments):
        command = [sys.executable, "-m", "graphic_statics", *arguments]
        path = {"PYTHONPATH": os.pathsep.join([str(tmp_path / "site"), str(ROOT)])}
        return subprocess.run(
            command, cwd=tmp_path, env=os.environ | path, check=True, capture_output=True
        ).stdout

    (tmp_path / "p.toml").write_bytes(run("new", "hanging-load").replace(b"10", b'"20000 N"'))
    assert json.loads(run("solve", "p.toml", "--json"))["results"] == {"left": 12, "right": 16}
    assert re.search(rb"left.* 12 +kN", run("solve", "p.toml"))
    assert b"plate-1.html" in run("draw", "p.toml", "-o", "out", "--format", "html")
    run("worksheet", "p.toml", "-o", "out")
    assert b"All 2 points are right" in run("check", "p.toml", "out/solution.svg")
