"""The exercises that are set: a small lopsided problem for each, and the kinds of work it allows."""

from collections.abc import Callable
from typing import NamedTuple

from tests.students import kinds
from tests.students.exercises import arch, beam, cable, centroid, fidler, resultant, truss
from tests.students.student import Student


class Exercise(NamedTuple):
    draw: Callable[[Student], None]
    kinds: tuple[str, ...]
    problem: str
    vary: dict[str, list[float]]
    plate: str | None = None
    formats: tuple[int, ...] = (2,)
    paper: str = "A4"
    also_in_format_1: tuple[str, ...] = ()  # kinds of work on what format 2 prints

    def kinds_in(self, sheet_format: int) -> tuple[str, ...]:
        return self.kinds + (self.also_in_format_1 if sheet_format == 1 else ())

    def problem_file(self, sheet_format: int) -> str:
        """A sheet of format 1 is the recipe's main construction."""
        chosen = f'plate = "{self.plate}"\n' if self.plate and sheet_format == 2 else ""
        ranges = "".join(f'"{key}" = {limits}\n' for key, limits in self.vary.items())
        paper = f'[plate]\npaper = "{self.paper}"\n'
        return f"{self.problem.strip()}\n\n{paper}\n[worksheet]\n{chosen}\n[worksheet.vary]\n{ranges}"


FORCES = """
recipe = "resultant"
forces = [
  { at = [1, 2], force = [6, -12] },
  { at = [4, 3], force = [0, -15] },
  { at = [8, 2], force = [-10, -8] },
]
"""
FORCE_RANGES = {
    "forces[0].force[0]": [3, 8],
    "forces[1].force[1]": [-20, -14],
    "forces[1].at[0]": [3.5, 5, 0.5],
    "forces[2].force[0]": [-11, -6],
}
CABLE = """
recipe = "cable"
through = [[0, 0], [11, -5], [24, 2]]
loads = [{ x = 5, P = 20 }, { x = 11, P = 38 }, { x = 18, P = 28 }]
"""
CABLE_RANGES = {
    "loads[0].P": [16, 24],
    "loads[1].P": [36, 45],
    "loads[2].x": [16, 20, 0.5],
    "through[2][1]": [1, 2.5, 0.5],
}
BEAM = """
recipe = "beam"
spans = [10]
loads = [{ x = 2, P = 30 }, { x = 5.5, P = 45 }, { x = 8, P = 20 }]
sections = [4]
"""
BEAM_RANGES = {
    "spans[0]": [9.5, 11, 0.5],
    "loads[0].x": [1.5, 2.5, 0.5],
    "loads[0].P": [25, 34],
    "loads[1].x": [5, 6.5, 0.5],
    "loads[1].P": [38, 50],
    "loads[2].P": [14, 21],
}
TRUSS = """
recipe = "truss"
joints = { A = [0, 0], B = [4, 0], C = [8, 0], D = [12, 0], E = [4, 2.5], F = [8, 4] }
bars = [
  ["A", "B"], ["B", "C"], ["C", "D"], ["A", "E"], ["E", "F"], ["F", "D"], ["B", "E"], ["C", "F"], ["E", "C"],
]
supports = { A = "pin", D = "roller" }
loads = { B = [0, -20], C = [0, -30], E = [6, -14] }
"""
TRUSS_RANGES = {
    "loads.B[1]": [-24, -14],
    "loads.C[1]": [-38, -28],
    "loads.E[0]": [5, 10],
    "joints.E[1]": [2.3, 2.6, 0.1],
}
ARCH = """
recipe = "three-hinged-arch"
axis.points = [[0, 0], [4, 3.4], [8, 5.3], [12, 6], [16, 5.4], [20, 3.8], [24, 1.2]]
hinge = 3
loads = [{ x = 4, P = 40 }, { x = 8, P = 60 }, { x = 20, P = 30 }]
"""
ARCH_RANGES = {"loads[0].P": [36, 46], "loads[1].P": [55, 70], "loads[2].P": [22, 32]}
CONTINUOUS = """
recipe = "continuous-beam"
spans = [5, 9, 7]
EI = 2e4
loads = [{ x = 2, P = 40 }, { x = 9, P = 50 }, { x = 18, P = 30 }]
"""
CONTINUOUS_RANGES = {"spans[0]": [4.5, 6, 0.5], "loads[0].P": [30, 50], "loads[1].P": [45, 60]}
SECTION = """
recipe = "section"
units = { force = "kN", length = "cm" }
outline = [[0, 0], [36, 0], [36, 9], [13, 9], [13, 48], [0, 48]]
"""
SECTION_RANGES = {"outline[1][0]": [32, 40], "outline[2][1]": [9, 14], "outline[5][1]": [42, 50]}

BOTH = (1, 2)
AT_SECTION = (*kinds.BEAM, "wrong-place")
CREMONA = (*kinds.FORCE_POLYGON, "other-order", "wrong-space")
RITTER = (*kinds.ANYWHERE, "printed-at-94", "wrong-bar", "wrong-place")
FIDLER = (*kinds.ANYWHERE, "printed-at-94", "other-start", "wrong-place")
FIDLER += ("closing-line-wrong", "closing-line-missing")
ELASTIC_WEIGHTS = ("weights-other-way-up", "weights-not-crosswise", "load-misread")
# The scale of the weights changes no result, so another is not counted as a mistake.
CENTROID = (*(k for k in kinds.FUNICULAR if k not in ("wrong-scale", "other-sense")), "weights-other-way-up")

EXERCISES = {
    "resultant": Exercise(resultant.draw, kinds.FUNICULAR, FORCES, FORCE_RANGES, formats=BOTH),
    "cable": Exercise(cable.draw, kinds.CLOSED_FUNICULAR, CABLE, CABLE_RANGES, formats=BOTH),
    "reactions": Exercise(beam.draw, kinds.BEAM, BEAM, BEAM_RANGES, "reactions"),
    "moments": Exercise(beam.draw, AT_SECTION, BEAM, BEAM_RANGES, "moments", BOTH),
    "shear": Exercise(beam.draw, AT_SECTION, BEAM, BEAM_RANGES, "shear"),
    "cremona": Exercise(truss.draw_cremona, CREMONA, TRUSS, TRUSS_RANGES, "cremona", BOTH),
    "ritter": Exercise(truss.draw_ritter, RITTER, f'{TRUSS}sections = [["E", "C"]]', TRUSS_RANGES, "ritter"),
    "thrust-line": Exercise(arch.draw, kinds.CLOSED_FUNICULAR, ARCH, ARCH_RANGES, "thrust-line", paper="A3"),
    "fidler": Exercise(
        fidler.draw, FIDLER, CONTINUOUS, CONTINUOUS_RANGES, "fidler", BOTH, "A3", ELASTIC_WEIGHTS
    ),
    "centroid": Exercise(centroid.draw, CENTROID, SECTION, SECTION_RANGES, "centroid", paper="A3"),
}
