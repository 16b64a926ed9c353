"""The same arch as a PyNite frame."""

from itertools import pairwise

import numpy
from Pynite import FEModel3D


def _each(value, count):
    return value if isinstance(value, list) else [value] * count


def joint_loads(points, loads):
    """[Fx, Fy, M] at each point, with vertical loads shared out by the lever rule."""
    xs = numpy.array([x for x, _ in points], dtype=float)
    shares, nodes, weights = numpy.zeros((len(xs), 3)), *numpy.polynomial.legendre.leggauss(2)
    forces = [(load["x"], load["P"]) for load in loads if "P" in load]
    for load in loads:
        if "w" in load:
            cuts = [load["from"], *xs[(xs > load["from"]) & (xs < load["to"])], load["to"]]
            for a, b in pairwise(cuts):
                places = (a + b) / 2 + nodes * (b - a) / 2
                sizes = (
                    numpy.interp(places, [load["from"], load["to"]], _each(load["w"], 2))
                    * weights
                    * (b - a)
                    / 2
                )
                forces += zip(places, sizes, strict=True)
        elif "P" not in load:
            shares[numpy.argmin(abs(xs - load["x"]))] += load.get("T", 0), 0, load.get("M", 0)
    for x, size in forces:
        shares[:, 1] -= [size * numpy.interp(x, xs, unit) for unit in numpy.eye(len(xs))]
    return shares


def frame(problem, stiffening=None):
    points, modulus = problem["axis"]["points"], problem["E"]
    count, model = len(points) - 1, FEModel3D()
    inertias = _each(problem["I"], count)
    areas = _each(problem["A"], count) if "A" in problem else [stiffening * inertia for inertia in inertias]
    model.add_material("material", modulus, modulus, 0.3, 0.0)
    loads = joint_loads(points, problem.get("loads", []))
    temperature = problem.get("temperature", {"change": 0, "expansion": 0})
    strain = temperature["change"] * temperature["expansion"] - problem.get("shrinkage", 0)
    is_pinned = problem["recipe"] in ("two-hinged-arch", "three-hinged-arch")
    for index, (x, y) in enumerate(points):
        model.add_node(f"N{index}", x, y, 0)
        held = index in (0, count)
        slides = index == count and "tie" in problem
        model.def_support(f"N{index}", held and not slides, held, True, True, True, held and not is_pinned)
        for direction, size in zip(("FX", "FY", "MZ"), loads[index], strict=True):
            model.add_node_load(f"N{index}", direction, float(size))
    for index in range(count):
        model.add_section(f"S{index}", areas[index], 1.0, inertias[index], 1.0)
        model.add_member(f"M{index}", f"N{index}", f"N{index + 1}", "material", f"S{index}")
        if index + 1 == problem.get("hinge"):
            model.def_releases(f"M{index}", Rzj=True)
    # Free expansion from the origin is taken off the supports, and added to the displacements afterwards.
    for end, index in enumerate((0, count)):
        x, y = points[index]
        moves = (
            end * problem.get("spread", 0) - strain * x,
            -problem.get("settlement", [0, 0])[end] - strain * y,
        )
        for direction, size in zip(
            ("DX", "DY", "RZ"), (*moves, problem.get("rotation", [0, 0])[end]), strict=True
        ):
            if not (is_pinned and direction == "RZ") and not ("tie" in problem and end and direction == "DX"):
                model.def_node_disp(f"N{index}", direction, size)
    if "tie" in problem:
        model.add_section("tie", problem["tie"]["EA"] / modulus, 1.0, 1.0, 1.0)
        model.add_member("tie", "N0", f"N{count}", "material", "tie")
        model.def_releases("tie", Rzi=True, Rzj=True)
    return model, strain


def solve_in_pynite(problem):
    if "A" in problem:
        return _analysed(problem)
    # Inextensible bars are imitated by two large areas, and the error in 1/A is taken off.
    stiff, stiffer = (_analysed(problem, stiffening) for stiffening in (1e6, 2e6))

    def extrapolated(a, b):
        if isinstance(a, dict):
            return {key: extrapolated(a[key], b[key]) for key in a}
        return (2 * numpy.array(b) - a).tolist()

    return extrapolated(stiff, stiffer)


def _analysed(problem, stiffening=None):
    model, strain = frame(problem, stiffening)
    model.analyze_linear(check_stability=False)
    points = problem["axis"]["points"]
    nodes, members = list(model.nodes.values()), list(model.members.values())[: len(points) - 1]
    ends = [member.F().ravel() for member in members]
    return {
        "reactions": {
            side: [node.RxnFX["Combo 1"], node.RxnFY["Combo 1"], node.RxnMZ["Combo 1"]]
            for side, node in (("left", nodes[0]), ("right", nodes[-1]))
        },
        "moments": [-each[5] for each in ends] + [ends[-1][11]],
        "deflections": [-node.DY["Combo 1"] - strain * y for node, (_, y) in zip(nodes, points, strict=True)],
        "bar_forces": [each[6:8].tolist() for each in ends],
        "rotations": [node.RZ["Combo 1"] for node in nodes],
    }
