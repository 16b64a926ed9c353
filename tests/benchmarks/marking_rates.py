"""How often simulated drawings are marked rightly, and what a photograph costs. Exits with 1 on a miss."""

import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

FIRST_SEED = 50_000  # the checker was tuned on lower seeds only
# The drawings of each kind, and the least rates for careful ones and for slips.
KINDS = {
    "table": (1400, 0.98, 0.95),
    "plain paper": (350, 0, 0),
    "SVG": (105, 0.98, 0.95),
    "photograph": (210, 0.95, 0.9),
}


def is_right(kind, seed, slips):
    import cv2

    from tests import simulated

    cv2.setNumThreads(1)
    drawn = simulated.student(seed, slips)
    if kind == "photograph":
        content = simulated.photograph_of(drawn, seed)
    elif kind == "SVG":
        content = drawn.sheet.svg().replace("</svg>", simulated.svg_of(drawn) + "</svg>").encode()
    else:
        places = simulated.on_plain_paper(drawn) if kind == "plain paper" else drawn.places
        content = "\n".join(
            ["name,x,y", *(f"{name},{each.real},{each.imag}" for name, each in places.items())]
        ).encode()
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "drawing").write_bytes(content)
        verdict = simulated.checker(drawn.sheet, kind == "plain paper").check(str(Path(folder, "drawing")))
    return simulated.is_judged_rightly(verdict, drawn)


def large_photograph(path):
    from tests import simulated

    Path(path).write_bytes(simulated.photograph_of(simulated.student(3, False), 1, megapixels=12.2))


def main():
    missed = False
    with multiprocessing.Pool() as pool, tempfile.TemporaryDirectory() as folder:
        photograph, problem = (
            Path(folder, "photo.jpg"),
            Path(__file__).parents[2] / "gallery" / "continuous-beam.toml",
        )
        pool.apply(large_photograph, [photograph])
        start = time.perf_counter()
        child = subprocess.Popen(
            [sys.executable, "-m", "graphic_statics", "check", problem, photograph, "-o", folder],
            stdout=subprocess.DEVNULL,
        )
        _, status, usage = os.wait4(child.pid, 0)
        seconds, megabytes = (
            time.perf_counter() - start,
            usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3),
        )
        print(f"a photograph of 12 megapixels, whole process: {seconds:.1f} s, {megabytes:.0f} MB")
        missed |= status != 0 or seconds > 5 or megabytes > 1000
        for kind, (count, *least) in KINDS.items():
            seeds = range(FIRST_SEED, FIRST_SEED + count)
            right = [
                sum(pool.starmap(is_right, [(kind, seed, slips) for seed in seeds]))
                for slips in (False, True)
            ]
            print(
                f"{kind}: {right[0]} of {count} careful ones pass; {right[1]} of {count} slips are named",
                flush=True,
            )
            missed |= any(each < rate * count for each, rate in zip(right, least, strict=True))
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
