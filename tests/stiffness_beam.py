"""A beam by the stiffness method, with its members' flexibilities integrated by Gauss's rule.

It has what PyNite lacks: haunches, a temperature gradient, and settlement under a spring.
"""

from itertools import accumulate, pairwise

import numpy

_NODES, _WEIGHTS = numpy.polynomial.legendre.leggauss(24)


def _each(value, count):
    return value if isinstance(value, list) else [value] * count


class _Member:
    """From one support, tip or hinge to the next."""

    def __init__(self, problem, start, end, span):
        self.problem, self.start, self.end, self.span, self.length = problem, start, end, span, end - start
        places = [
            load[key]
            for load in problem.get("loads", []) + problem.get("haunches", [])
            for key in ("x", "from", "to")
            if key in load
        ]
        self.cuts = sorted({start, end, *(x for x in places if start + 1e-9 < x < end - 1e-9)})
        self.loads = [
            load for load in problem.get("loads", []) if "w" in load or start + 1e-9 < load["x"] < end - 1e-9
        ]
        self.simple_reaction = -self._from_left(end)[0] / self.length
        x, weights = self._gauss(self.cuts)
        shapes = numpy.array([end - x, x - start]) / self.length
        self.flexibility = (shapes * weights / self._stiffness(x)) @ shapes.T
        self.rotations = shapes @ (weights * self._curvature(x, (0, 0)))

    @staticmethod
    def _gauss(cuts):
        pieces = [((a + b) / 2 + _NODES * (b - a) / 2, _WEIGHTS * (b - a) / 2) for a, b in pairwise(cuts)]
        return tuple(numpy.concatenate(each) for each in zip(*pieces, strict=True))

    def _stiffness(self, x):
        stiffness = numpy.full_like(x, _each(self.problem["EI"], len(self.problem["spans"]))[self.span])
        for haunch in self.problem.get("haunches", []):
            depth = numpy.interp(x, [haunch["from"], haunch["to"]], numpy.cbrt(_each(haunch["EI"], 2)))
            stiffness = numpy.where((x > haunch["from"]) & (x < haunch["to"]), depth**3, stiffness)
        return stiffness

    def _from_left(self, x):
        """The moment and shear of the loads to the left."""
        moment, shear = 0.0 * x, 0.0 * x
        for load in self.loads:
            if "w" in load:
                a = max(load["from"], self.start)
                b = numpy.clip(x, a, max(a, load["to"]))
                for node in (-(3**-0.5), 3**-0.5):
                    place = (a + b) / 2 + node * (b - a) / 2
                    force = numpy.interp(place, [load["from"], load["to"]], _each(load["w"], 2)) * (b - a) / 2
                    moment, shear = moment - force * (x - place), shear - force
            else:
                passed = x > load["x"] - 1e-9
                moment = moment - passed * (load.get("P", 0) * (x - load["x"]) + load.get("M", 0))
                shear = shear - passed * load.get("P", 0)
        return moment, shear

    def forces(self, x, ends):
        moment, shear = self._from_left(x)
        reaction = self.simple_reaction + (ends[1] - ends[0]) / self.length
        return moment + ends[0] + reaction * (x - self.start), shear + reaction

    def _curvature(self, x, ends):
        gradient = self.problem.get("temperature", {"difference": 0, "expansion": 0, "depth": 1})
        thermal = (
            gradient["difference"]
            * gradient["expansion"]
            / _each(gradient["depth"], len(self.problem["spans"]))[self.span]
        )
        return self.forces(x, ends)[0] / self._stiffness(x) + thermal

    def sag(self, at, ends):
        x, weights = self._gauss(sorted({*self.cuts, at}))
        unit = (
            numpy.minimum((x - self.start) * (self.end - at), (at - self.start) * (self.end - x))
            / self.length
        )
        return weights @ (unit * self._curvature(x, ends))


def solve_by_stiffness(problem):
    ends = [round(x, 8) for x in accumulate(problem["spans"], initial=0)]
    hinges = [round(x, 8) for x in problem.get("hinges", [])]
    xs = sorted({*ends, *hinges})
    members = [_Member(problem, a, b, sum(x <= a for x in ends) - 1) for a, b in pairwise(xs)]
    # Each node moves up, and turns on its left and on its right. The two turns are one, but for a hinge.
    count = 3 * len(xs)
    matrix, forces, maps = numpy.zeros((count, count)), numpy.zeros(count), []
    for index, member in enumerate(members):
        freedoms = [3 * index, 3 * index + 1 + (xs[index] in hinges), 3 * index + 3, 3 * index + 4]
        kinematics = numpy.array([[-1, -member.length, 1, 0], [1, 0, -1, member.length]]) / member.length
        stiffness = numpy.linalg.inv(member.flexibility)
        matrix[numpy.ix_(freedoms, freedoms)] += kinematics.T @ stiffness @ kinematics
        forces[freedoms] += kinematics.T @ stiffness @ member.rotations
        forces[freedoms[::2]] += -member.simple_reaction, member.forces(member.end, (0, 0))[1]
        maps.append((freedoms, kinematics, stiffness))
    for load in problem.get("loads", []):
        if "x" in load and round(load["x"], 8) in xs:
            index = xs.index(round(load["x"], 8))
            forces[3 * index : 3 * index + 2] += -load.get("P", 0), load.get("M", 0)
    held, moves = [3 * n + 2 for n, x in enumerate(xs) if x not in hinges], numpy.zeros(count)
    springs, feet = numpy.zeros(count), numpy.zeros(count)
    for x, support in zip(ends, problem.get("supports", ["pin"] * len(ends)), strict=True):
        table, up = support if isinstance(support, dict) else {"fixed": support == "fixed"}, 3 * xs.index(x)
        springs[up : up + 2], feet[up] = (
            (table.get("spring", 0), table.get("rotation_spring", 0)),
            -table.get("settlement", 0),
        )
        held += [up] * (support != "free" and "spring" not in table) + [up + 1] * table.get("fixed", False)
    moves[held] = feet[held]
    free = numpy.setdiff1d(range(count), held)
    moves[free] = numpy.linalg.solve(
        (matrix + numpy.diag(springs))[numpy.ix_(free, free)],
        (forces + springs * feet - matrix @ moves)[free],
    )
    end_moments = [
        k @ (b @ moves[f] - member.rotations) for member, (f, b, k) in zip(members, maps, strict=True)
    ]

    def section(x):
        index = sum(start <= round(x, 8) for start in xs[:-1]) - 1
        member, x = members[index], min(max(x, xs[index]), xs[index + 1])
        chord = numpy.interp(x, xs[index : index + 2], moves[[3 * index, 3 * index + 3]])
        return *map(float, member.forces(x, end_moments[index])), member.sag(x, end_moments[index]) - chord

    read = [section(x) for x in problem.get("sections", [])]
    return {
        "reactions": [(matrix @ moves - forces)[3 * xs.index(x)] for x in ends],
        "moments_left": [0.0] + [end_moments[xs.index(x) - 1][1] for x in ends[1:]],
        "moments_right": [end_moments[xs.index(x)][0] for x in ends[:-1]] + [0.0],
        "sections": {key: [each[n] for each in read] for n, key in enumerate(("M", "V", "deflection"))},
    }
