"""The recipe for a plane truss."""

from itertools import pairwise

from constructions.trusses.frame import Frame
from constructions.trusses.problem import Names, TrussProblem, frame_of
from constructions.trusses.ritter import Section
from constructions.trusses.truss import Gauge, Truss
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import verbatim
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.force_polygon import wanted_pole
from graphic_statics.problems.errors import ProblemError, shortened
from graphic_statics.recipes import Recipe

_STARTER = """\
# x runs right and y up. Tension is positive.
recipe = "truss"
title = "Truss"
units = { force = "kN", length = "m" }

joints = { A = [0, 0], B = [4, 0], C = [8, 0], D = [12, 0], E = [4, 3], F = [8, 3.5] }
bars = [
  ["A", "B"], ["B", "C"], ["C", "D"], ["A", "E"], ["E", "F"], ["F", "D"],
  ["B", "E"], ["C", "F"], ["E", "C"],
]
supports = { A = "pin", D = "roller" }     # or { roller = 30 }, on a track that rises at 30°
loads = { C = [0, -30], E = [6, -12] }     # [Fx, Fy]

# sections = [["E", "C"]]                  # Ritter's section for these bars
# deck = ["A", "B", "C", "D"]              # the joints that a moving load passes
# influence_lines = [["E", "C"]]
"""


class TrussRecipe:
    def __init__(self, c: Construction, problem: TrussProblem) -> None:
        self.c, self.problem, names = c, problem, Names(problem)
        frame = frame_of(problem, names)
        loads = [
            (
                names.joint(f"loads.{shortened(name)}", name),
                c.point(*(c.given(f"loads.{name}[{n}]", force[n]) for n in (0, 1))),
            )
            for name, force in problem.loads.items()
        ]
        loads = [each for each in loads if any(c.position(each[1]))]
        x, y = wanted_pole(problem.plate, sum(abs(complex(*force)) for force in problem.loads.values()))
        pole = (
            None
            if x is None
            else complex(x, sum(fy for _, fy in problem.loads.values()) / 2 if y is None else y)
        )
        self.truss = Truss(c, frame, loads, self._redundants(frame, names), pole)
        self.sections = [
            self._section(index, bar)
            for index, bar in enumerate(names.bars_under("sections", problem.sections))
        ]
        self.wanted = [
            Gauge(frame.name_of(bar), bar)
            for bar in names.bars_under("influence_lines", problem.influence_lines)
        ]
        self.lines, self.limits = None, list[list[Number]]()
        if problem.deck:
            from constructions.trusses.influence_lines import Lines

            deck = [names.joint(f"deck[{index}]", name) for index, name in enumerate(problem.deck)]
            if any(
                frame.places[b].real - frame.places[a].real <= 1e-6 * frame.size for a, b in pairwise(deck)
            ):
                raise ProblemError("deck", "must list its joints from left to right")
            self.lines = Lines(self.truss, deck)
            if problem.live:
                self.limits = self.lines.limits(self.truss.loaded.forces, problem.live, problem.units)
        elif self.wanted or problem.live:
            raise ProblemError(
                "deck", f"is missing; `{'live' if problem.live else 'influence_lines'}` needs it"
            )

    def _redundants(self, frame: Frame, names: Names) -> list[Gauge]:
        bars = names.bars_under("redundants", self.problem.redundants)
        if bars and len(bars) != frame.surplus:
            if frame.surplus < 0:
                raise frame.refusal()
            raise ProblemError(
                "redundants", f"names {len(bars)}, but the truss is redundant to degree {frame.surplus}"
            )
        if bars:
            primary = frame.without(set(bars))[0]
            if not primary.is_determinate():
                raise ProblemError(
                    "redundants", f"without these, {primary.refusal().cause.partition(';')[0]}; choose others"
                )
        return [Gauge(f"X{number}", bar) for number, bar in enumerate(bars, 1)]

    def _section(self, index: int, bar: int) -> Section:
        section = self.truss.loaded.section(bar)
        if section is None:
            raise ProblemError(
                f"sections[{index}]",
                "no section through it and at most two other bars gives its force; choose another bar",
            )
        return section

    def report(self) -> None:
        c, truss, units, size = self.c, self.truss, self.problem.units, self.truss.force_size
        c.report("bar_forces", truss.loaded.forces, units.force, size)
        for support, force in zip(truss.frame.supports, truss.loaded.reactions, strict=True):
            key = f"reactions.{verbatim(truss.frame.names[support.joint])}"
            c.report(key, [c.run(c.origin, force), c.rise(c.origin, force)], units.force, size)
        if truss.redundants:
            c.report("redundants", truss.values, units.force, size)
        if self.sections:
            c.report("section_forces", [each.force for each in self.sections], units.force, size)
        if self.lines:
            lines = [self.lines.of_gauge(gauge) for gauge in self.wanted]
            c.report_lines("influence.bars", [line.ordinates for line in lines], size=1.0)
            c.report_lines(
                "influence.reactions",
                [self.lines.of_reactions([n]).ordinates for n in range(len(truss.frame.supports))],
                size=1.0,
            )
            c.report_lines(
                "divides",
                [[c.run(c.origin, each) for each in line.divides() if line.size > 1e-9] for line in lines],
                units.length,
            )
        if self.limits:
            c.report_lines("envelopes", self.limits, units.force, size)

    def draw(self) -> None:
        from constructions.trusses.sheets import diagrams, influence, section
        from constructions.trusses.sheets.figures import TrussSheets

        truss, drawn = self.truss, self.c.sheets
        sheets = TrussSheets(truss, self.problem.units)
        if truss.funicular:
            drawn.append(diagrams.reactions_sheet(sheets, truss.funicular))
        drawn += [diagrams.unit_state_sheet(sheets, index) for index in range(len(truss.redundants))]
        drawn.append(diagrams.cremona_sheet(sheets, self.limits))
        drawn += [section.section_sheet(sheets, each) for each in self.sections]
        if self.lines:
            drawn += influence.redundant_sheets(sheets, self.lines) + influence.bar_sheets(
                sheets, self.lines, self.wanted
            )
            if not self.wanted:
                groups = {
                    f"reaction at {verbatim(truss.frame.names[each.joint])}": [n]
                    for n, each in enumerate(truss.frame.supports)
                }
                drawn += influence.reaction_sheets(sheets, self.lines, groups)


def construct(c: Construction, problem: TrussProblem) -> None:
    solved = TrussRecipe(c, problem)
    solved.report()
    c.defer(solved.draw)


RECIPE = Recipe(
    summary="The Maxwell-Cremona diagram, Ritter's sections, and influence lines of bars",
    schema=TrussProblem,
    construct=construct,
    starter=_STARTER,
)
