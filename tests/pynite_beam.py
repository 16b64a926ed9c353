"""The same beam as a PyNite model, with a node wherever something acts or is asked for."""

from itertools import accumulate, pairwise

from Pynite import FEModel3D


def solve_in_pynite(problem):
    spans, loads, sections = problem["spans"], problem.get("loads", []), problem.get("sections", [])
    ends = [round(x, 8) for x in accumulate(spans, initial=0)]
    hinges = [round(x, 8) for x in problem.get("hinges", [])]
    stiffness = problem["EI"] if isinstance(problem["EI"], list) else [problem["EI"]] * len(spans)
    # Short members would spoil the conditioning, so loads stand on the members, not on nodes of their own.
    xs = sorted({*ends, *hinges})
    model = FEModel3D()
    model.add_material("material", 1.0, 1.0, 0.3, 0.0)
    for index, x in enumerate(xs):
        model.add_node(f"N{index}", x, 0, 0)
        model.def_support(f"N{index}", True, False, True, True, True, False)
    for index, (start, end) in enumerate(pairwise(xs)):
        span = sum(x <= start for x in ends) - 1
        model.add_section(f"S{index}", 1.0, 1.0, stiffness[span], 1.0)
        model.add_member(f"M{index}", f"N{index}", f"N{index + 1}", "material", f"S{index}")
        if end in hinges:
            model.def_releases(f"M{index}", Rzj=True)
    for x, support in zip(ends, problem.get("supports", ["pin"] * len(ends)), strict=True):
        _hold(model, f"N{xs.index(x)}", support)
    for load in loads:
        _load(model, xs, load)
    model.analyze_linear(check_stability=False)

    def member_at(x, from_left=False):
        x = round(x, 8)
        index = sum(start < x if from_left else start <= x for start in xs[:-1]) - 1
        member = model.members[f"M{index}"]
        return member, min(x - xs[index], member.L())

    def read(x, quantity, from_left=False):
        member, local = member_at(x, from_left)
        if quantity == "deflection":
            return -member.deflection("dy", local)
        # PyNite gives the value to the right of a jump, if rounding puts the section past it.
        local += 1e-12 if 0 < local < member.L() - 1e-9 else 0
        return -member.moment("Mz", local) if quantity == "M" else member.shear("Fy", local)

    return {
        "reactions": [model.nodes[f"N{xs.index(x)}"].RxnFY["Combo 1"] for x in ends],
        "moments_left": [0.0] + [read(x, "M", from_left=True) for x in ends[1:]],
        "moments_right": [read(x, "M") for x in ends[:-1]] + [0.0],
        "sections": {key: [read(x, key) for x in sections] for key in ("M", "V", "deflection")},
    }


def _hold(model, node, support):
    if support == "free":
        return
    table = support if isinstance(support, dict) else {"fixed": support == "fixed"}
    model.def_support(node, True, "spring" not in table, True, True, True, table.get("fixed", False))
    if "spring" in table:
        model.def_support_spring(node, "DY", table["spring"])
    if "rotation_spring" in table:
        model.def_support_spring(node, "RZ", table["rotation_spring"])
    if table.get("settlement"):
        model.def_node_disp(node, "DY", -table["settlement"])


def _load(model, xs, load):
    if "w" in load:
        first, last = load["w"] if isinstance(load["w"], list) else (load["w"], load["w"])
        for index, (start, end) in enumerate(pairwise(xs)):
            covered = max(start, load["from"]), min(end, load["to"])
            if covered[1] - covered[0] > 1e-8:
                sizes = [
                    -(first + (last - first) * (x - load["from"]) / (load["to"] - load["from"]))
                    for x in covered
                ]
                model.add_member_dist_load(f"M{index}", "Fy", *sizes, covered[0] - start, covered[1] - start)
        return
    x, (direction, size) = round(load["x"], 8), ("Fy", -load["P"]) if "P" in load else ("Mz", load["M"])
    if x in xs:
        model.add_node_load(f"N{xs.index(x)}", direction.upper(), size)
    else:
        index = sum(start < x for start in xs) - 1
        model.add_member_pt_load(f"M{index}", direction, size, x - xs[index])
