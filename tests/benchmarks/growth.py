"""Time and memory at ten times each recipe's usual size, and the whole gallery. Exits with 1 on a miss."""

import cmath
import subprocess
import sys
import tempfile
import time
import tracemalloc
from functools import partial

from graphic_statics import solve
from tests.benchmarks.beside_peers import medians, warren
from tests.benchmarks.beside_peers import problem as continuous_beam

_ALLOWED = 13  # times, for ten times the job
_WITH_ENVELOPES = 100  # these load ten times the lines, each with ten times the ordinates


def loads(count, span):
    return [{"x": span * (n + 0.5) / count, "P": 10 + n % 7} for n in range(count)]


def arch(recipe, count):
    axis = {"shape": "parabola", "span": 30, "rise": 6, "segments": count}
    return {
        "recipe": recipe,
        "axis": axis,
        "E": 3e7,
        "I": 0.1,
        "A": 1,
        "loads": loads(5, 30),
        "section_points": [count // 4],
    }


def bridge(recipe, count):
    return {
        "recipe": recipe,
        "spans": [100],
        "panels": count,
        "sag": 10,
        "loads": loads(5, 100),
        "live": {"w": 5},
    }


def abutment(count):
    return {
        "recipe": "abutment",
        "arch": arch("two-hinged-arch", count) | {"live": {"w": 5}},
        "rail": 7,
        "depth": 9,
        "breadth": 2,
        "unit_weights": {"masonry": 19, "earth": 16},
        "allowable": {"soil": 350, "masonry": 1300},
    }


# Each with its usual size.
JOBS = {
    "resultant": (
        5,
        lambda n: {
            "recipe": "resultant",
            "forces": [{"at": [k, k % 3], "force": [k % 5 - 2, -5 - k % 4]} for k in range(n)],
        },
    ),
    "cable": (
        6,
        lambda n: {"recipe": "cable", "through": [[0, 0], [11, -4], [24, 1]], "loads": loads(n, 24)},
    ),
    "beam": (5, lambda n: {"recipe": "beam", "spans": [10], "EI": 1e4, "loads": loads(n, 10)}),
    "continuous-beam": (5, continuous_beam),
    "section": (
        8,
        lambda n: {
            "recipe": "section",
            "outline": [[(z := cmath.rect(9, k * cmath.tau / n + 0.1)).real, 2 * z.imag] for k in range(n)],
        },
    ),
    "truss": (21, lambda n: warren(n | 1)),
    **{
        name: (10, partial(arch, name))
        for name in ("three-hinged-arch", "two-hinged-arch", "one-hinged-arch", "fixed-arch")
    },
    "two-hinged-arch with envelopes": (10, lambda n: arch("two-hinged-arch", n) | {"live": {"w": 5}}),
    "fixed-arch with envelopes": (10, lambda n: arch("fixed-arch", n) | {"live": {"w": 5}}),
    "abutment": (10, abutment),
    "suspension-bridge": (10, lambda n: bridge("suspension-bridge", n) | {"EI": 1e7}),
    "suspension-truss": (
        10,
        lambda n: bridge("suspension-truss", n) | {"system": "stiffened", "EA": {"chord": 2e6}},
    ),
}


def draw(problem):
    return [plate.svg for plate in solve(problem).plates]


def peak(problem):
    tracemalloc.start()
    draw(problem)
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most


def main():
    missed = False
    for name, (usual, make) in JOBS.items():
        problems = make(usual), make(10 * usual)
        few, many = medians([partial(draw, each) for each in problems], repeats=3)
        small, large = map(peak, problems)
        print(
            f"{name}, {usual} and {10 * usual}: {many:.2f} s, {many / few:.1f} times; {large / 1e6:.0f} "
            f"MB, {large / small:.1f} times"
        )
        missed |= max(many / few, large / small) > (_WITH_ENVELOPES if "envelopes" in name else _ALLOWED)
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        subprocess.run(
            [sys.executable, "-m", "graphic_statics", "gallery", "-o", folder],
            check=True,
            stdout=subprocess.DEVNULL,
        )
        seconds = time.perf_counter() - start
    print(f"the whole gallery, with its lessons: {seconds:.1f} s")
    return int(missed or seconds > 30)


if __name__ == "__main__":
    sys.exit(main())
