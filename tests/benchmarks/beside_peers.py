"""Speed beside PyCBA and PyNite, all measured in this one run. Exits with 1 if a target is missed."""

import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from itertools import accumulate
from pathlib import Path

ROOT = Path(__file__).parents[2]
PYCBA_PROCESS = """
import json, sys
import matplotlib
matplotlib.use("Agg")
import matplotlib.pyplot, pycba
analysis = pycba.BeamAnalysis(*json.loads(sys.argv[1]))
analysis.analyze()
analysis.plot_bmd()
matplotlib.pyplot.savefig(sys.argv[2])
"""


def problem(count):
    """Unequal spans, with a uniform load over all of them and a point load in each."""
    spans = [6 + index % 4 for index in range(count)]
    ends = list(accumulate(spans, initial=0))
    loads = [{"from": 0, "to": ends[-1], "w": 10}, *({"x": x + 2, "P": 30} for x in ends[:-1])]
    return {"recipe": "continuous-beam", "spans": spans, "EI": 1e4, "loads": loads}


def for_pycba(count):
    loads = [load for span in range(1, count + 1) for load in ([span, 1, 10], [span, 2, 30, 2])]
    return problem(count)["spans"], 1e4, [-1, 0] * (count + 1), loads


def medians(works, repeats):
    """Each one's median time. They take turns, so that a busy moment slows all alike."""
    times = [[] for _ in works]
    for _ in range(repeats + 1):
        for work, taken in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken[1:]) for taken in times]


def whole_processes():
    """Run before this process has imported anything large, since a child's peak memory starts from it."""
    peaks = {}

    def run(name, *arguments):
        child = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        assert status == 0, f"{name} failed"
        peaks[name] = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)

    # As pip does on installing, and has done for PyCBA.
    subprocess.run(
        [sys.executable, "-m", "compileall", "-q", "graphic_statics", "constructions"], cwd=ROOT, check=True
    )
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "five.json")
        file.write_text(json.dumps(problem(5)))
        design = [ROOT / "gallery" / f"underpass-{part}.toml" for part in ("arch", "abutment")]
        whole, ours, theirs = medians(
            [
                lambda: run("design", "-m", "graphic_statics", "draw", *design, "-o", Path(folder, "design")),
                lambda: run("ours", "-m", "graphic_statics", "draw", file, "-o", Path(folder, "out")),
                lambda: run("PyCBA", "-c", PYCBA_PROCESS, json.dumps(for_pycba(5)), Path(folder, "m.svg")),
            ],
            repeats=9,
        )
    yield (
        f"draw, 5 spans: {ours:.2f} s; PyCBA {theirs:.2f} s; {theirs / ours:.1f} times as fast",
        theirs / ours >= 2,
    )
    yield (
        f"underpass from arch to foundation, every plate: {whole:.2f} s; {whole / theirs:.2f} of PyCBA's",
        whole < 3 * theirs,
    )
    yield (
        f"peak memory for 5 spans: {peaks['ours']:.0f} MB; PyCBA {peaks['PyCBA']:.0f} MB",
        peaks["ours"] < 100,
    )


def in_process():
    import pycba

    from graphic_statics import solve

    def reactions_in_pycba(arguments):
        analysis = pycba.BeamAnalysis(*arguments)
        analysis.analyze()
        return analysis.beam_results.R

    long, same = problem(500), for_pycba(500)
    assert max(abs(solve(long).results["reactions"] - reactions_in_pycba(same))) < 1e-6
    ours, theirs = medians([lambda: solve(long), lambda: reactions_in_pycba(same)], repeats=15)
    ratio = theirs / ours
    yield (
        f"solve, 500 spans: {1e3 * ours:.0f} ms; PyCBA {1e3 * theirs:.0f} ms; {ratio:.1f} times as fast",
        ratio >= 2,
    )

    for name, counts, work in (
        ("solve", (200, 2000), solve),
        ("solve and draw", (20, 200), lambda each: [plate.svg for plate in solve(each).plates]),
    ):
        few, many = medians([partial(work, problem(count)) for count in counts], repeats=3)
        report = (
            f"{name}, {counts[0]} and {counts[1]} spans: {few:.3f} s and {many:.2f} s; {many / few:.1f} times"
        )
        yield report, many / few <= 15


def springs_and_influence_lines():
    import numpy
    import pycba

    from graphic_statics import solve

    def reactions_in_pycba():
        analysis = pycba.BeamAnalysis(spans, stiffness, [3e3, 0] * 501, loads)
        analysis.analyze()
        return -3e3 * analysis.beam_results.D[::2]

    spans, stiffness, _, loads = for_pycba(500)
    sprung = problem(500) | {"supports": [{"spring": 3e3}] * 501}
    assert max(abs(solve(sprung).results["reactions"] - reactions_in_pycba())) < 1e-6
    ours, theirs = medians([lambda: solve(sprung), reactions_in_pycba], repeats=15)
    report = f"500 spans on springs: {1e3 * ours:.0f} ms; PyCBA {1e3 * theirs:.0f} ms"
    yield f"{report}; {theirs / ours:.1f} times as fast", theirs / ours >= 2

    def line_in_pycba():
        lines = pycba.InfluenceLines(*for_pycba(5)[:3])
        lines.create_ils(step=length / 499)
        return lines.get_il(6, "M")[1]

    length = sum(problem(5)["spans"])
    moving = problem(5) | {"sections": [6, 9.5], "load_positions": numpy.linspace(0, length, 500).tolist()}
    assert max(abs(solve(moving).results["influence"]["M"][0] - line_in_pycba())) < 1e-6
    ours, theirs = medians([lambda: solve(moving), line_in_pycba], repeats=7)
    report = f"influence lines, 5 spans, 500 positions: {1e3 * ours:.0f} ms; PyCBA {1e3 * theirs:.0f} ms"
    yield f"{report}; {theirs / ours:.0f} times as fast", theirs / ours >= 20


def arches():
    from graphic_statics import solve
    from tests.pynite_arch import frame

    def arch(count):
        points = [[x := 60 * n / count, x * (60 - x) / 75 + x / 20] for n in range(count + 1)]
        loads = [{"from": 0, "to": 40, "w": 30}, {"x": 14, "P": 200}]
        sections = {"E": 3e7, "I": 0.2, "A": 1.5}
        return {
            "recipe": "one-hinged-arch",
            "axis": {"points": points},
            "hinge": count // 2,
            "loads": loads,
        } | sections

    # PyNite's model is built beforehand: only its analysis is timed.
    model, _ = frame(arch(240))
    works = [
        partial(solve, arch(24)),
        partial(solve, arch(240)),
        partial(model.analyze_linear, check_stability=False),
    ]
    few, many, theirs = medians(works, repeats=9)
    yield (
        f"arch, 24 and 240 segments: {1e3 * few:.0f} and {1e3 * many:.0f} ms; {many / few:.1f} times",
        many / few <= 15,
    )
    yield f"one PyNite run of 240: {1e3 * theirs:.0f} ms; {theirs / many:.1f} times as long", theirs > many


def warren(bars):
    count = (bars + 3) // 2
    ends = [(n, n + step) for n in range(count) for step in (1, 2) if n + step < count]
    return {
        "recipe": "truss",
        "joints": {f"J{n}": [2 * n, 3 * (n % 2)] for n in range(count)},
        "bars": [[f"J{a}", f"J{b}"] for a, b in ends],
        "supports": {"J0": "pin", f"J{count - 2}": "roller"},
        "loads": {f"J{n}": [0, -10 - n % 7] for n in range(2, count - 2, 2)},
    }


def trusses():
    from graphic_statics import solve
    from tests.pynite_truss import truss_model

    model = truss_model(warren(401)).model
    works = [
        partial(solve, warren(41)),
        partial(solve, warren(401)),
        partial(model.analyze_linear, check_stability=False),
    ]
    few, many, theirs = medians(works, repeats=9)
    yield (
        f"truss, 41 and 401 bars: {1e3 * few:.1f} and {1e3 * many:.0f} ms; {many / few:.1f} times",
        many / few <= 15,
    )
    yield f"one PyNite run of 401: {1e3 * theirs:.0f} ms; {theirs / many:.1f} times as long", theirs > many


def main():
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    missed = 0
    for measurements in (whole_processes, in_process, springs_and_influence_lines, arches, trusses):
        for report, is_met in measurements():
            print(report + ("" if is_met else "  (target missed)"))
            missed += not is_met
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
