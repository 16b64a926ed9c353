"""The package as a user gets it, outside the checkout."""

import os
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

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
