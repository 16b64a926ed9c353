"""First dimensions of a suspension bridge, by Bohny's rules (1905, IV.1h and VI.1)."""

import math
from typing import Annotated, Literal

from msgspec import Meta, field

from constructions.suspension_bridges.shared.layout import FIRST_ORDER
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.sheets import Row, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.problems.schema import Positive, Problem
from graphic_statics.recipes import Recipe
from graphic_statics.sheets.chart import Chart, spaced

_STARTER = """\
recipe = "suspension-sizing"
title = "First dimensions"
units = { force = "kN", length = "m" }

span = 200
dead_load = 90                 # per length, on one cable
w = 30                         # the live load
E = 2.1e8
allowable_stress = 1.2e5       # of the chords, and of a chain
# cable = "cable"              # a wire cable in place of a chain
# cable_stress = 4e5
# sag = 22                     # by default a ninth of the span
# depth = 4.5                  # by default a 45th
"""
_RULES = Stage(
    (
        "The girder's mean moment is $p$·$l$²/72 + $g$·$l$²/300. That over depth and stress is a chord's "
        "section, and $J$ is half that times the depth squared."
    ),
)
_CABLE = Stage(
    (
        "The cable carries $H$ = ($g$ + $p$)·$l$²/8$f$. A chain has that at its crown, and a wire cable "
        "the force at the pylon throughout."
    ),
)
_CHART = Stage(
    (
        "Repeat this for other sags. Less sag needs more cable, and leaves the girder more of the load: "
        "its share is 1 − $β$."
    ),
)


class SizingProblem(Problem, kw_only=True):
    span: Positive
    dead_load: Positive
    live_load: Positive = field(name="w")
    modulus: Positive = field(name="E")
    allowable_stress: Positive
    cable: Literal["chain", "cable"] = "chain"
    cable_stress: Positive | None = None
    sag: Positive | None = None
    depth: Positive | None = None
    backstay_angle: Annotated[float, Meta(ge=0, le=85)] = 22.0

    measures = {
        "m": "span sag depth",
        "kN/m": "dead_load",
        "kN/m2": "E allowable_stress cable_stress",
        "=deg": "backstay_angle",
    }


def sizes(problem: SizingProblem, sag: float) -> dict[str, float]:
    span, live, depth = problem.span, problem.live_load, problem.depth or problem.span / 45
    moment = span**2 * (live / 72 + problem.dead_load / 300)
    chord = moment / (depth * problem.allowable_stress)
    pull = (problem.dead_load + live) * span**2 / (8 * sag)
    steepest = max(math.hypot(1, 4 * sag / span), 1 / math.cos(math.radians(problem.backstay_angle)))
    cable = (
        pull
        / (problem.cable_stress or problem.allowable_stress)
        * (steepest if problem.cable == "cable" else 1)
    )
    # Müller-Breslau's ν, with backstays that come down to the cable's lowest level.
    angle = math.radians(max(problem.backstay_angle, 10.0))
    stretched = span + 16 * sag**2 / (3 * span) + 2 * sag / (math.sin(angle) * math.cos(angle))
    inertia = chord * depth**2 / 2
    share = 1 / (1 + 15 * inertia * stretched / (8 * sag**2 * span * cable))
    deflection = 5 * (1 - share) * live * span**4 / (384 * problem.modulus * inertia)
    return {
        "sag": sag,
        "depth": depth,
        "moment": moment,
        "chord_area": chord,
        "I": inertia,
        "H": pull,
        "cable_area": cable,
        "beta": share,
        "deflection": deflection,
    }


def construct(c: Construction, problem: SizingProblem) -> None:
    units, length = problem.units, problem.units.length
    found = sizes(problem, problem.sag or problem.span / 9)
    named = {
        "sag": ("sag $f$", length),
        "depth": ("girder's depth", length),
        "moment": ("its mean moment", units.moment),
        "chord_area": ("a chord's section", f"{length}²"),
        "I": ("second moment $J$", f"{length}⁴"),
        "H": ("pull $H$", units.force),
        "cable_area": (f"{problem.cable}'s section", f"{length}²"),
        "beta": ("its share $β$", ""),
        "deflection": ("live deflection", length),
    }
    for key, value in found.items():
        c.report(key, c.constant(value), named[key][1])

    def draw() -> None:
        own, figures = problem.span / found["sag"], []
        ratios = spaced(min(6.0, own), max(14.0, own), 32)
        for key, stage, title in (
            ("cable_area", _CABLE, f"Section of the {problem.cable}"),
            ("beta", _CHART, "The share of a full load that it takes"),
        ):
            chart = Chart(c, key, title, share=2.5)
            with c.stage(stage):
                chart.curve(
                    Role.DIAGRAM, [(ratio, sizes(problem, problem.span / ratio)[key]) for ratio in ratios]
                )
            with c.stage(_RULES):
                chart.point(Role.RESULT, (own, found[key]), key, spell(found[key], found[key]))
            figures.append(chart.frame("span over sag", ", ".join(filter(None, named[key])), from_zero=False))
        rows = [Row([name, spell(found[key], found[key]), unit]) for key, (name, unit) in named.items()]
        c.sheets.append(
            Sheet(
                name="sizing",
                title="First dimensions",
                source="By the rules of Bohny (1905), IV.1h and VI.1",
                stacked=[each.name for each in figures],
                tables=[Table("Dimensions (calculated)", ["", "value", "unit"], rows)],
                remarks=[FIRST_ORDER],
            )
        )

    c.plan(_RULES, _CABLE, _CHART)
    c.defer(draw)


RECIPE = Recipe(
    summary="First sag, girder depth, cable and chord sections (Bohny 1905)",
    schema=SizingProblem,
    construct=construct,
    starter=_STARTER,
)
