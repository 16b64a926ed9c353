"""Seeded, lopsided problems."""

import cmath
import random
from itertools import accumulate


def beam_loads(rng, ends, hinges=(), per_span=1.6):
    """Loads of every kind, some of them exactly on supports, tips and hinges."""
    length, loads = ends[-1], []

    def place(special):
        return rng.choice(special) if rng.random() < 0.2 else round(rng.uniform(0, length), 1)

    for _ in range(1 + round(per_span * (len(ends) - 1) * rng.uniform(0.6, 1.4))):
        kind = rng.random()
        if kind < 0.45:
            loads.append({"x": place([*ends, *hinges]), "P": rng.choice([-15, 8, 20, 35, 60, 12.5])})
        elif kind < 0.87:
            start = min(place(ends), round(length - 0.6, 6))
            end = min(round(start + rng.uniform(0.5, 14), 1), length)
            w = (
                rng.choice([4, 7.5, 12, -3])
                if kind < 0.7
                else [rng.choice([0, 3, 9, -4]), rng.choice([6, 14])]
            )
            loads.append({"from": start, "to": end, "w": w})
        else:
            x = place(ends)
            if all(abs(x - hinge) > 1e-6 for hinge in hinges):
                loads.append({"x": x, "M": rng.choice([-40, 15, 25])})
    return loads or [{"from": 0, "to": length, "w": 5}]


def _finish(rng, recipe, spans, supports, hinges=()):
    ends = [round(x, 6) for x in accumulate(spans, initial=0)]
    sections = [round(rng.uniform(0, ends[-1]), 1) for _ in range(3)] + [rng.choice([*ends, *hinges])]
    return {
        "recipe": recipe,
        "spans": spans,
        "supports": supports,
        "hinges": list(hinges),
        "EI": [rng.choice([1e4, 1.6e4, 2.5e4, 6e4]) for _ in spans],
        "loads": beam_loads(rng, ends, hinges),
        "sections": sections,
    }


def _settled(rng, support):
    if support == "free" or rng.random() > 0.2:
        return support
    return {"fixed": support == "fixed", "settlement": rng.choice([0.004, 0.012, -0.003])}


def continuous_beam(seed, count=None):
    rng = random.Random(seed)
    spans = [round(rng.uniform(3, 12), 1) for _ in range(count or rng.randint(2, 6))]
    supports = ["fixed" if rng.random() < 0.06 else "pin" for _ in range(len(spans) + 1)]
    for end in (0, -1):
        supports[end] = rng.choice(["pin", "pin", "fixed", "free" if len(spans) > 3 else "pin"])
        if supports[end] == "free":
            spans[end] = round(spans[end] / 3.5, 1)
    return _finish(rng, "continuous-beam", spans, [_settled(rng, support) for support in supports])


def determinate_beam(seed, count=None):
    """A simple beam, a cantilever or a Gerber beam. Each hinge hangs one more span on what stands."""
    rng = random.Random(seed)
    spans = [round(rng.uniform(4, 11), 1) for _ in range(count or rng.choice([1, 1, 1, 2, 3, 4]))]
    ends = list(accumulate(spans, initial=0))
    supports = ["pin"] * (len(spans) + 1)
    standing = rng.randrange(len(spans))
    hinges = [round(ends[i + 1] - rng.choice([0, 0.8, 1.5]), 6) for i in range(standing)]
    hinges += [round(ends[i] + rng.choice([0, 1.1, 2]), 6) for i in range(standing + 1, len(spans))]
    if len(spans) == 1 and rng.random() < 0.35:
        supports = rng.choice([["fixed", "free"], ["free", "fixed"]])
    elif standing == 0 and rng.random() < 0.25:
        supports[0] = rng.choice(["fixed", {"rotation_spring": 9e4}])
        hinges.append(round(spans[0] * 0.4, 1))
    elif rng.random() < 0.4:
        spans, supports, hinges = [1.5, *spans], ["free", *supports], [round(x + 1.5, 6) for x in hinges]
    if supports[-1] != "free" and rng.random() < 0.4:
        spans, supports = [*spans, 2.2], [*supports, "free"]
    supports = [
        each
        if isinstance(each, dict)
        else {"spring": 4e3}
        if each == "pin" and rng.random() < 0.1
        else _settled(rng, each)
        for each in supports
    ]
    return _finish(rng, "beam", spans, supports, hinges)


def cable(seed):
    rng = random.Random(seed)
    left, span, rise = rng.choice([0, -12, 5]), rng.choice([18, 30, 45]), rng.choice([0, 2.5, -4, 7])
    share = rng.choice([0.3, 0.5, 0.6])
    middle = [left + share * span, round(share * rise - span * rng.uniform(0.08, 0.25), 1)]
    loads = [
        {"x": left + round(rng.uniform(1, span - 1)), "P": rng.choice([6, 10, 18, 25])}
        for _ in range(rng.randint(1, 5))
    ]
    if rng.random() < 0.5:
        loads.append({"from": left + rng.choice([0, 4]), "to": left + span, "w": rng.choice([1.5, [0.5, 3]])})
    problem = {"recipe": "cable", "through": [[left, 0], middle, [left + span, rise]], "loads": loads}
    return problem | ({"backstays": [{"angle": 30}, {"angle": 42}]} if rng.random() < 0.3 else {})


def forces(seed):
    rng = random.Random(seed)
    each = [
        {"at": [rng.randint(-2, 9), rng.randint(-2, 5)], "force": [rng.randint(-12, 12), rng.randint(-20, 6)]}
        for _ in range(rng.randint(2, 6))
    ]
    return {"recipe": "resultant", "forces": each}


def any_problem(seed):
    return (continuous_beam, determinate_beam, continuous_beam, determinate_beam, cable, forces)[seed % 6](
        seed
    )


def arch(seed, count=None):
    """Unsymmetric, with unequal springings and bars, under every kind of action."""
    rng = random.Random(seed)
    count, rise, tilt = count or rng.randint(4, 12), rng.uniform(0.12, 0.4), rng.uniform(-0.15, 0.15)
    xs = [
        round(x, 1)
        for x in accumulate((rng.uniform(2, 4) for _ in range(count)), initial=rng.choice([0, -10]))
    ]
    span = xs[-1] - xs[0]
    ratios = [(x - xs[0]) / span for x in xs]
    points = [
        [x, round(2 + span * (4 * rise * t * (1 - t) + tilt * t) + rng.uniform(-0.2, 0.2), 2)]
        for x, t in zip(xs, ratios, strict=True)
    ]
    problem = {
        "recipe": "fixed-arch" if seed % 3 == 2 else "one-hinged-arch",
        "axis": {"points": points},
        "E": 2.5e7,
        "I": [round(rng.uniform(0.01, 0.05), 3) for _ in range(count)],
        "loads": [
            {
                "from": xs[0],
                "to": round(xs[0] + span * rng.uniform(0.4, 0.95), 1),
                "w": [rng.randint(10, 40), 20],
            },
            {"x": round(xs[0] + span * rng.random(), 1), "P": rng.randint(40, 200)},
        ],
    }
    hinge = rng.randint(max(1, count // 3), 2 * count // 3)
    if seed % 3 != 2:
        problem["hinge"] = hinge
    if seed % 4 != 3:
        problem["A"] = [round(rng.uniform(0.3, 0.9), 2) for _ in range(count)]
    if seed % 2:
        problem["loads"] += [
            {"x": rng.choice(xs), "T": 30},
            {"x": rng.choice([x for x in xs if x != xs[hinge] or seed % 3 == 2]), "M": -45},
        ]
    if seed % 5 < 3:
        problem |= {"temperature": {"change": 15, "expansion": 1e-5}, "shrinkage": 4e-5, "spread": 0.004}
        problem |= {"settlement": [0.001, 0.006], "rotation": [2e-4, -3e-4]}
    return problem


def pinned_arch(seed, count=None):
    problem = {key: value for key, value in arch(seed, count).items() if key != "rotation"}
    if seed % 3 == 0:
        return problem | {"recipe": "three-hinged-arch"}
    problem.pop("hinge", None)
    if seed % 7 < 2:
        # PyNite's model cannot shrink the arch without its tie.
        problem = {key: value for key, value in problem.items() if key != "shrinkage"} | {"tie": {"EA": 3e6}}
    return problem | {"recipe": "two-hinged-arch"}


def section(seed):
    """A star-shaped outline in either winding, with a hole."""
    rng = random.Random(seed)
    count, shift = rng.randint(5, 11), complex(rng.uniform(-30, 30), rng.uniform(-30, 30))

    def ring(count, low, high):
        corners = (
            cmath.rect(rng.uniform(low, high), (n + rng.uniform(0, 0.4)) * 2 * cmath.pi / count)
            for n in range(count)
        )
        return [
            [round(z.real + 0.4 * z.imag + shift.real, 2), round(1.5 * z.imag + shift.imag, 2)]
            for z in corners
        ][:: rng.choice([1, -1])]

    return {
        "recipe": "section",
        "units": {"length": "cm"},
        "outline": ring(count, 10, 22),
        "holes": [ring(4, 2, 5)][: seed % 2],
    }


def mixed_beam(seed, count=None):
    """Any mix of supports, with springs from 1e-2 to 1e8 times EI/l³, and now and then all the rest."""
    rng = random.Random(seed)
    problem = continuous_beam(seed, count or rng.randint(1, 7))
    spans, supports, sinks, turns = problem["spans"], problem["supports"], seed % 4 != 1, seed % 4 != 0
    level = rng.uniform(-2, 8)
    for index, support in enumerate(supports):
        if support != "free":
            table = dict(support) if isinstance(support, dict) else {"fixed": support == "fixed"}
            table["fixed"] &= turns
            if sinks and rng.random() < 0.85:
                table["spring"] = float(
                    f"{2e4 / 7**3 * 10 ** (rng.uniform(-2, 8) if seed % 3 == 0 else level):.2g}"
                )
            if turns and not table["fixed"] and rng.random() < 0.7:
                table["rotation_spring"] = float(
                    f"{2e4 / 7 * 10 ** rng.choice([rng.uniform(-1, 1.5), rng.uniform(-2, 8)]):.2g}"
                )
            supports[index] = table
    ends = [round(x, 6) for x in accumulate(spans, initial=0)]
    if seed % 5 == 0:
        problem["temperature"] = {"difference": 12, "expansion": 1e-5, "depth": 0.5}
    if seed % 7 < 2:
        span = rng.randrange(len(spans))
        problem["haunches"] = [
            {"from": ends[span], "to": round(ends[span] + 0.3 * spans[span], 2), "EI": [9e4, 1.5e4]},
            {
                "from": round(ends[span] + 0.8 * spans[span], 2),
                "to": ends[span + 1],
                "EI": rng.choice([7e4, [2e4, 5e5]]),
            },
        ]
    if seed % 6 == 2:
        places = (round(ends[span] + 0.237 * spans[span], 4) for span in range(2, len(spans) - 2, 4))
        problem["hinges"] = list(places)
    return problem


def beam_with_live_loads(seed):
    problem = mixed_beam(seed) if seed % 4 else determinate_beam(seed)
    x = problem["sections"][0]
    train = {"axles": [40, 110, 70], "spacings": [3, 1.4]}
    return problem | {
        "influence_lines": [{"M": x}, {"V": x}, {"deflection": x}],
        "live": {"w": 5, "pattern": ["spans", "divides"][seed % 2], "train": train},
    }


def railway_arch(seed):
    rng = random.Random(seed)
    span, count = rng.randint(12, 30), 2 * rng.randint(3, 7)
    train = rng.choice(["prussian", {"axles": [120, 200, 160], "spacings": [2.5, 1.8]}])
    return {
        "recipe": "two-hinged-arch" if seed % 3 else "three-hinged-arch",
        "axis": {
            "shape": "circle",
            "span": span,
            "rise": span / rng.choice([5, 8]),
            "segments": count,
            "right_height": seed % 2 * 0.7,
        },
        "E": 2e8,
        "I": 0.003,
        "A": 0.04,
        "loads": [{"from": 0, "to": span, "w": rng.randint(30, 60)}],
        "temperature": {"expansion": 1.2e-5, "range": 30},
        "live": {"train": train, "w": seed % 4, "share": 0.6, "braking": 0.14},
        "bracing": {"height": 2, "width": 3, "wind": 40},
        "section_points": [rng.randint(1, count - 1)],
    }


def abutment(seed):
    rng = random.Random(seed)
    forces = [
        {"A": rng.randint(400, 600), "H": rng.randint(1100, 1400)},
        {"A": rng.randint(700, 900), "H": rng.randint(700, 1000), "surcharge": True},
    ]
    return (
        {"arch": railway_arch(seed // 2)} if seed % 2 else {"forces": forces, "lateral": seed % 3 * 40}
    ) | {
        "recipe": "abutment",
        "rail": rng.randint(30, 45) / 10,
        "depth": rng.randint(55, 75) / 10,
        "breadth": rng.randint(3, 5),
        "unit_weights": {"masonry": 19, "earth": 16},
        "surcharge": 17,
        "allowable": {"soil": rng.randint(30, 45) * 10, "masonry": 1300},
        "joints": [{"outer": [-3, -0.5], "inner": [-0.6, -2.6]}],
    }


def truss(seed, count=None):
    """Each new joint hangs on two earlier ones, so bars cross and loads are enclosed as chance has it."""
    rng = random.Random(seed)
    places, bars = [0j, complex(3, rng.uniform(-1, 1))], [(0, 1)]
    while len(places) < (count or 3 + seed % 9):
        ends = rng.sample(range(max(0, len(places) - 2 - 2 * (seed % 2)), len(places)), 2)
        place = complex(
            round(1.5 * len(places) + rng.uniform(-1, 1), 2),
            round(2 * (len(places) % 2) + rng.uniform(-2, 2), 2),
        )
        if abs(cmath.sin(cmath.phase((place - places[ends[0]]) / (place - places[ends[1]])))) > 0.2 - 0.19 * (
            rng.random() < 0.01
        ):
            bars += [(end, len(places)) for end in ends]
            places.append(place)
    return {
        "recipe": "truss",
        "joints": {f"J{n}": [place.real, place.imag] for n, place in enumerate(places)},
        "bars": [[f"J{n}" for n in ends] for ends in bars],
        "supports": {
            "J0": "pin",
            f"J{len(places) - 1}": rng.choice(["roller", {"roller": rng.randint(-30, 30)}]),
        },
        "loads": {
            f"J{rng.randrange(len(places))}": [rng.choice([0, 4, -7]), -rng.randint(5, 40)] for _ in range(4)
        },
    }


def suspension_bridge(seed):
    rng = random.Random(seed)
    count = 1 + seed % 4
    spans, panels = [rng.randint(40, 110) for _ in range(count)], [rng.randint(4, 9) for _ in range(count)]
    ends, is_continuous = list(accumulate(spans, initial=0)), seed % 3 > 0
    hinged = rng.sample(range(count), rng.randint(0, count if is_continuous else 1))
    places = [
        ends[n] + spans[n] * rng.randint(1, panels[n] - 1) / panels[n]
        for n in (*hinged, rng.randrange(count))
    ]
    return {
        "recipe": "suspension-bridge",
        "spans": spans,
        "panels": panels,
        "sag": rng.randint(7, 11),
        "saddles": [rng.randint(12, 18) for _ in ends],
        "girder": "continuous" if is_continuous else "simple",
        "hinges": places[:-1],
        "sections": places[-1:],
        "EI": [rng.randint(3, 12) * 1e6 for _ in spans],
        "cable": {"kind": rng.choice(["chain", "cable"]), "EA": 3e6},
        "hanger_EA": 4e5,
        "temperature": {"change": rng.randint(-30, 10), "expansion": 1.2e-5},
        "loads": [
            {"from": 7, "to": 0.7 * ends[-1], "w": [20, 12]},
            {"x": rng.randint(0, ends[-1]), "P": 200},
        ],
    } | ({"backstays": [{"length": 30, "angle": 28}, {"length": 22, "angle": 35}]} if seed % 5 else {})


_ANCHORED = {"backstays": [{"length": 20, "angle": 28}, {"length": 15, "angle": 35}]}
TRUSSED_SYSTEMS = [
    {"system": "stiffened"} | _ANCHORED,
    {"system": "stiffened", "hinges": [90]} | _ANCHORED,
    {"system": "stiffened", "girder": "continuous"} | _ANCHORED,
    {"system": "stiffened", "girder": "continuous", "hinges": [70, 120]} | _ANCHORED,
    {"system": "hanging"} | _ANCHORED,
    {"system": "hanging", "hinges": [90]} | _ANCHORED,
    {"system": "garland"} | _ANCHORED,
    {"system": "fish-belly", "hinges": [100]} | _ANCHORED,
    {"system": "arch-stiffened"} | _ANCHORED,
    {"system": "lauter"} | _ANCHORED,
    {"system": "rieppel"},
    {
        "system": "koechlin",
        "hinges": [90, 110],
        "spans": [40, 100, 30],
        "panels": [4, 10, 3],
        "chord_inertias": [3, 4],
    },
]


def suspension_truss(seed):
    rng = random.Random(seed)
    return {
        "recipe": "suspension-truss",
        "spans": [50, 90, rng.randint(35, 45)],
        "panels": [5, 9, 4],
        "sag": 10,
        "saddles": [rng.randint(6, 8), 22, rng.randint(21, 24), 7],
        "EA": {"chord": 3e6, "web": 1e6, "cable": 4e6, "hanger": 5e5, "tie": 2e6},
        "temperature": {"change": -20, "expansion": 1.2e-5},
        "loads": [{"from": 7, "to": rng.randint(60, 150), "w": 20}, {"x": rng.randint(0, 160), "P": 200}],
    } | TRUSSED_SYSTEMS[seed % len(TRUSSED_SYSTEMS)]
