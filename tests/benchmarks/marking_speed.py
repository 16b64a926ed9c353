"""How long simulated photographs take to mark, as whole processes. Exits with 1 if a target is missed."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PIXELS, CLASS = 12e6, 12
KINDS = ("as-printed", "own-pole", "wrong-ray", "load-misread")


def take_photographs(folder):
    from PIL import Image

    from tests.students.cases import Classroom

    room = Classroom(folder, seed=1)
    for number in range(CLASS):
        case = room.case("cable", 2, "photograph", KINDS[number % len(KINDS)])
        with Image.open(case.drawing) as photograph:
            factor = (PIXELS / photograph.width / photograph.height) ** 0.5
            enlarged = photograph.resize([round(factor * side) for side in photograph.size])
            enlarged.save(folder / f"{number:02}.jpg", quality=90, exif=photograph.getexif())


def measured(*arguments):
    """The time on the clock and on all cores, and the largest process's memory in MB."""
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, "-m", "graphic_statics", *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1), "a photograph was not marked"
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes


def main():
    with tempfile.TemporaryDirectory() as scratch:
        # In another process, since a child's peak memory starts from its parent's.
        subprocess.run([sys.executable, "-m", __spec__.name, scratch], check=True)
        sheets, photographs = Path(scratch, "cable-format-2", "sheets"), sorted(Path(scratch).glob("*.jpg"))
        times, _, memories = zip(*(measured("check", sheets, each) for each in photographs[:4]), strict=True)
        clock, work, _ = measured("check", sheets, *photographs)
    cores = min(os.cpu_count(), CLASS)
    print(f"A photograph of 12 megapixels: at most {max(times):.1f} s and {max(memories):.0f} MB")
    print(f"A class of {CLASS}: {clock:.1f} s, with {work / clock:.1f} of {cores} cores busy")
    return 0 if max(times) < 5 and max(memories) < 1000 and work / clock > 0.7 * cores else 1


if __name__ == "__main__":
    sys.exit(take_photographs(Path(sys.argv[1])) if sys.argv[1:] else main())
