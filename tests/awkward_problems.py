"""Problems at the edge of what can be drawn."""

import math


def _beam(recipe="beam", **keys):
    return {"recipe": recipe, "spans": [8], "EI": 2e4} | keys


def _continuous(**keys):
    return _beam("continuous-beam", **({"spans": [5, 8, 6], "loads": [{"from": 0, "to": 19, "w": 5}]} | keys))


def _forces(*pairs):
    return {"recipe": "resultant", "forces": [{"at": at, "force": force} for at, force in pairs]}


def _arch(recipe="one-hinged-arch", **keys):
    axis = {"shape": "parabola", "span": 30, "rise": 6, "segments": 8}
    return {
        "recipe": recipe,
        "axis": axis,
        "E": 3e7,
        "I": 0.03,
        "A": 0.7,
        "plates": "all",
        "live": {"w": 5, "P": 20},
    } | keys


def _section(outline, **keys):
    return {"recipe": "section", "outline": outline} | keys


_SQUARE = [[0, 0], [4, 0], [4, 4], [0, 4]]
_CIRCLE = [[math.cos(n * math.pi / 50), math.sin(n * math.pi / 50)] for n in range(100)]

AWKWARD = {
    "an unloaded arch": _arch(),
    "an arch on its thrust line": _arch(A=None, dead_load=20),
    "an arch of two bars": _arch(
        "fixed-arch", axis={"points": [[0, 0], [4, 3], [10, 0]]}, loads=[{"x": 4, "T": 5}]
    ),
    "a semicircle": _arch(
        axis={"shape": "circle", "span": 10, "rise": 5, "segments": 60}, spread=0.01, plates=None
    ),
    "a flat arch": _arch(
        "fixed-arch", axis={"shape": "parabola", "span": 40, "rise": 1, "segments": 7}, dead_load=9
    ),
    "a hinge beside a springing": _arch(hinge=1, loads=[{"x": 20, "P": 50}]),
    "a square": _section(_SQUARE, conjugate_to=0, force={"at": [2, 2]}),
    "a force on a principal axis": _section(_SQUARE, force={"at": [2, 2.01]}, plates=["neutral axis"]),
    "a tube": _section(_CIRCLE, holes=[[[0.9 * x, 0.9 * y] for x, y in _CIRCLE]], force={"at": [30, 2]}),
    "a thin plate": _section([[0, 0], [100, 30], [100, 31], [0, 1]]),
    "a sizing": {
        "recipe": "arch-sizing",
        "span": 20,
        "rise": 9,
        "deck_load": 5,
        "w": 0,
        "rises": [0.5, 900],
        "allowable_stress": 9e3,
        "plates": "all",
    },
    "steep tables": {"recipe": "arch-tables", "m": 30, "n": 3, "r": 0.3, "plates": "all"},
    "unloaded": _beam(),
    "unloaded continuous": _continuous(loads=[]),
    "loads on the supports only": _continuous(loads=[{"x": 5, "P": 10}, {"x": 19, "P": 4}]),
    "settlement only": _continuous(loads=[], supports=["pin", {"settlement": 0.01}, "pin", "pin"]),
    "a couple only": _beam(loads=[{"x": 8, "M": 30}]),
    "couple on a cantilever": _beam(supports=["free", "fixed"], loads=[{"x": 0, "M": 30}]),
    "double cantilever": _beam(
        spans=[3, 5], supports=["free", "fixed", "free"], loads=[{"from": 0, "to": 8, "w": 4}]
    ),
    "both ends fixed": _continuous(spans=[19], supports=["fixed", "fixed"]),
    "a tiny span": _continuous(spans=[9, 0.2, 9.8]),
    "a stiff span": _continuous(EI=[1e3, 1e9, 2e3]),
    "millimetres": _continuous(
        units={"force": "N", "length": "mm"},
        spans=[5000, 8000, 6000],
        EI=2e13,
        loads=[{"from": 0, "to": 19000, "w": 5}, {"x": 9000, "P": 4e4}],
    ),
    "feet": _continuous(units={"force": "kip", "length": "ft"}),
    "forty loads": _beam(spans=[20], loads=[{"x": 0.5 * n, "P": 3 + n % 4} for n in range(40)]),
    "overlapping loads": _beam(loads=[{"from": 0.3 * n, "to": 8 - 0.5 * n, "w": 1 + n} for n in range(7)]),
    "many sections": _beam(loads=[{"from": 0, "to": 8, "w": [3, -5]}], sections=[n / 25 for n in range(201)]),
    "a long title": _beam(
        loads=[{"x": 3, "P": 5}], title="Träger <b>&</b> $1 {0|1|1|} 橋 " + "W" * 60 + " word" * 20
    ),
    "one force": _forces(([2, 1], [3, -4])),
    "no force": _forces(([2, 1], [0, 0])),
    "concurrent": _forces(([2, 1], [3, -4]), ([2, 1], [5, 1]), ([2, 1], [0, 0])),
    "collinear": _forces(([0, 0], [4, 0]), ([3, 0], [-9, 0])),
    "equilibrium": _forces(([0, 0], [0, 6]), ([2, 0], [0, -9]), ([6, 0], [0, 3])),
    "opposed": _forces(([0, 0], [4, 0]), ([3, 0], [-4, 0])),
    "nearly a couple": _forces(([0, 0], [0, 10]), ([4, 0], [0.1, -10.2])),
    "far from the origin": _forces(([5e6, 4e6], [3, -8]), ([5e6 + 4, 4e6 + 1], [-1, -5])),
    "thirty forces": _forces(*(([n % 7, n // 7], [n % 5 - 2, -1 - n % 3]) for n in range(30))),
    "an arch": {
        "recipe": "cable",
        "through": [[0, 0], [8, 5], [20, 1]],
        "loads": [{"from": 0, "to": 20, "w": 2}],
    },
    "a taut cable": {
        "recipe": "cable",
        "through": [[0, 90], [50, 89], [100, 90]],
        "loads": [{"x": 30, "P": 2}],
    },
    "a deep cable": {
        "recipe": "cable",
        "through": [[0, 0], [2, -20], [6, 3]],
        "loads": [{"x": 2, "P": 9}, {"x": 4, "P": 5}],
    },
}
