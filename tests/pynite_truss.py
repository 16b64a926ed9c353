"""Trusses and suspension bridges as PyNite models, with a spring for each bar."""

import cmath
import math
from itertools import accumulate, pairwise

import numpy
from Pynite import FEModel3D

from tests.pynite_arch import joint_loads

CASE = "Combo 1"


class Model:
    def __init__(self):
        self.model, self.places, self.bars = FEModel3D(), {}, []

    def joint(self, name, place, x=False, y=False, turns=False):
        self.places[name] = place
        self.model.add_node(name, place.real, place.imag, 0)
        self.hold(name, x, y, turns)

    def hold(self, name, x, y, turns=False):
        self.model.def_support(name, x, y, True, True, True, not turns)

    def load(self, name, force):
        self.model.add_node_load(name, "FX", force.real)
        self.model.add_node_load(name, "FY", force.imag)

    def bar(self, start, end, stiffness, strain=0.0):
        way = self.places[end] - self.places[start]
        self.model.add_spring(f"bar {len(self.bars)}", start, end, stiffness / abs(way))
        self.bars.append((start, end, stiffness, strain))
        if strain:
            self.load(start, -stiffness * strain * way / abs(way))
            self.load(end, stiffness * strain * way / abs(way))

    def moved(self, name):
        return complex(self.model.nodes[name].DX[CASE], self.model.nodes[name].DY[CASE])

    def forces(self):
        self.model.analyze_linear(check_stability=False)
        return [
            stiffness
            * (
                ((self.moved(end) - self.moved(start)) / (self.places[end] - self.places[start])).real
                - strain
            )
            for start, end, stiffness, strain in self.bars
        ]


def truss_model(problem):
    """A sloping roller is a link, which is exact while the supports are determinate."""
    built = Model()
    for name, place in problem["joints"].items():
        kind = problem["supports"].get(name)
        built.joint(name, complex(*place), kind == "pin", kind in ("pin", "roller"))
    for ends, stiffness in zip(
        problem["bars"], numpy.broadcast_to(problem.get("EA", 1e5), len(problem["bars"])), strict=True
    ):
        built.bar(*ends, float(stiffness))
    for name, kind in problem["supports"].items():
        if isinstance(kind, dict):
            built.joint(
                "ground", built.places[name] - 1j * cmath.rect(1, math.radians(kind["roller"])), True, True
            )
            built.bar("ground", name, 1e5)
    for name, force in problem.get("loads", {}).items():
        built.load(name, complex(*force))
    return built


def frame_forces(frame, loads):
    """`loads` has the force at some joints, by their numbers."""
    built, held = Model(), {each.joint: each.direction is None for each in frame.supports}
    for index, (name, place) in enumerate(zip(frame.names, frame.places, strict=True)):
        built.joint(name, place, held.get(index, False), index in held)
    for bar in frame.bars:
        built.bar(frame.names[bar.start], frame.names[bar.end], 1 / bar.flexibility, bar.strain)
    for joint, force in loads.items():
        built.load(frame.names[joint], force)
    return built.forces()


def suspension_results(problem):
    spans, saddles, built, cable = problem["spans"], problem["saddles"], Model(), problem["cable"]
    points, supports = [(0.0, saddles[0])], list(accumulate(problem["panels"], initial=0))
    for span, count, (left, right) in zip(spans, problem["panels"], pairwise(saddles), strict=True):
        start, sag = points[-1][0], problem["sag"] * (span / max(spans)) ** 2
        points += [
            (start + t * span, left + t * (right - left) - 4 * sag * t * (1 - t))
            for t in numpy.arange(1, count + 1) / count
        ]
    heat = problem.get("temperature", {"change": 0, "expansion": 0})

    def link(start, end):
        way = built.places[end] - built.places[start]
        built.bar(
            start,
            end,
            cable["EA"] * (abs(way / way.real) if cable["kind"] == "chain" else 1),
            heat["change"] * heat["expansion"],
        )

    for post, ((x, y), (_, load, _)) in enumerate(
        zip(points, joint_loads(points, problem["loads"]), strict=True)
    ):
        built.joint(
            f"C{post}",
            complex(x, y),
            post in (0, supports[-1]) and "backstays" not in problem,
            post in supports,
        )
        built.joint(f"D{post}", complex(x), True, post in supports, turns=True)
        built.load(f"D{post}", 1j * load)
    built.model.add_material("unit", 1.0, 1.0, 0.3, 0.0)
    for panel, stiffness in enumerate(numpy.repeat(problem["EI"], problem["panels"])):
        link(f"C{panel}", f"C{panel + 1}")
        built.model.add_section(f"S{panel}", 1.0, 1.0, float(stiffness), 1.0)
        built.model.add_member(f"G{panel}", f"D{panel}", f"D{panel + 1}", "unit", f"S{panel}")
        is_broken = problem["girder"] == "simple" and panel + 1 in supports[:-1]
        if is_broken or any(abs(x - points[panel + 1][0]) < 1e-6 for x in problem["hinges"]):
            built.model.def_releases(f"G{panel}", Rzj=True)
    for post in set(range(len(points))) - set(supports):
        built.bar(f"C{post}", f"D{post}", problem["hanger_EA"])
    for stay, post, side in zip(problem.get("backstays", ()), (0, supports[-1]), (-1, 1), strict=False):
        reach = cmath.rect(stay["length"], math.radians(-stay["angle"]))
        built.joint(
            f"anchor{side}", built.places[f"C{post}"] + complex(side * reach.real, reach.imag), True, True
        )
        link(f"C{post}", f"anchor{side}")
    forces, first = built.forces(), built.places["C1"] - built.places["C0"]
    ends = [member.F().ravel() for member in built.model.members.values()]
    return {
        "H": forces[0] * first.real / abs(first),
        "cable_forces": forces[: len(ends)],
        "moments": [-each[5] for each in ends] + [ends[-1][11]],
        "shears": [each[1] for each in ends],
        "deflections": [-built.moved(f"D{post}").imag for post in range(len(points))],
        "reactions": [built.model.nodes[f"D{post}"].RxnFY[CASE] for post in supports],
    } | ({"backstay_forces": forces[-2:]} if "backstays" in problem else {})
