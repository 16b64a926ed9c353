"""The sheet with a beam's envelopes under live loads."""

from constructions.beams.shared.live_loads import STEPS, LiveLoads
from constructions.beams.shared.sheets.forces import SIGNS, ForcesSheet
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import size_of, spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import indexed
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.influence_line import InfluenceLine

_ENVELOPES = Stage(
    (
        "At each tenth point, load the influence lines for the greatest and the least effect, and add that "
        "of the permanent loads."
    ),
)


class EnvelopesSheet:
    def __init__(self, live: LiveLoads, forces: ForcesSheet) -> None:
        self.c, self.live, self.forces = forces.c, live, forces
        self.beam, self.units = forces.beam, forces.beam.units

    def draw(self) -> Sheet:
        c, forces, envelopes, live = self.c, self.forces, self.live.envelopes, self.beam.problem.live
        assert live
        xs, figures = [c.constant(x) for x in envelopes["x"]], []
        for kind, title, scale, is_down in (
            ("M", "moments", forces.moment_scale, True),
            ("V", "shear", Scale("shear", "forces", self.units.force), False),
        ):
            size = size_of((*envelopes[f"{kind}_max"], *envelopes[f"{kind}_min"]), 0.0)
            figures.append(
                c.figure(
                    Figure(
                        f"envelope of {title}",
                        f"Envelopes of the {title}",
                        forces.length,
                        scale,
                        1.2,
                        size,
                        is_down,
                    )
                )
            )
            with c.stage(_ENVELOPES):
                self._draw_envelopes(Diagram(c, figures[-1], kind), xs, kind)
        force, moment = (
            size_of((*envelopes[f"{key}_max"], *envelopes[f"{key}_min"]), 0.0) for key in ("reactions", "M")
        )
        supports = [
            Row(
                [
                    indexed("A", n.number),
                    *(spell(envelopes[f"reactions_{word}"][n.number], force) for word in ("max", "min")),
                ],
                n.station.at,
            )
            for n in self.beam.supports
        ]
        bays = []
        for number, bay in enumerate(self.beam.bays):
            most, least = (
                envelopes[f"M_{word}"][number * (STEPS + 1) : (number + 1) * (STEPS + 1)]
                for word in ("max", "min")
            )
            bays.append(
                Row(
                    [str(bay.right.number), spell(max(most), moment), spell(min(least), moment)],
                    self.beam.middle(bay.fields)[0],
                )
            )
        loads = [
            Row(
                [
                    f"$w$, on whole {live.pattern}" if live.pattern == "spans" else "$w$, between divides",
                    f"{spell(live.intensity)} {self.units.intensity}",
                ]
            )
        ] * bool(live.intensity)
        if live.train:
            loads += [
                Row([f"axle at {spell(behind)} {self.units.length}", f"{spell(load)} {self.units.force}"])
                for load, behind in zip(live.train.axles, live.train.distances(), strict=True)
            ]
        return Sheet(
            name="envelopes",
            title="Envelopes",
            source="From the influence lines at the tenth points",
            stacked=[forces.structure.name, *(figure.name for figure in figures)],
            breaks=forces.breaks,
            tables=[
                Table(f"Reactions, {self.units.force}", ["", "max", "min"], supports),
                Table(f"Moments at the tenth points, {self.units.moment}", ["span", "max", "min"], bays),
                Table("Live loads", ["", "value"], loads),
            ],
            key={Role.RESULT: "greatest", Role.DIAGRAM: "least", Role.TRIAL: "permanent loads alone"},
            signs=SIGNS,
        )

    def _draw_envelopes(self, diagram: Diagram, xs: list[Number], kind: str) -> None:
        c, closed = self.c, self.forces.closed
        along, edges = c.down if diagram.figure.positive_down else c.up, []
        for word, role in (("max", Role.RESULT), ("min", Role.DIAGRAM)):
            values = [c.constant(value) for value in self.live.envelopes[f"{kind}_{word}"]]
            pieces = [p for p in InfluenceLine(c, xs, values).pieces if c.value(p.start) != c.value(p.end)]
            edges.append(
                [
                    [
                        c.lay_off(c.point(x, c.zero), y, along)
                        for x, y in zip((p.start, p.end), p.ordinates, strict=True)
                    ]
                    for p in pieces
                ]
            )
            diagram.plot(pieces, role, hatched=False)
            for first in range(0, len(xs), STEPS + 1):
                sign = 1 if word == "max" else -1
                index = max(
                    range(first, first + STEPS + 1),
                    key=lambda n: round(sign * c.value(values[n]) / diagram.figure.size, 9),
                )
                diagram.read(f"envelopes.{kind}_{word}[{index}]", xs[index], values[index])
            diagram.letter_corners(pieces)
        for upper, lower in zip(*edges, strict=True):
            c.mark(diagram.figure, Shape.REGION, Role.STRUCTURE, *upper, *lower[::-1])
        read = closed.moment_piece if kind == "M" else closed.shear_piece
        diagram.plot([read(index) for index in range(len(self.beam.fields))], Role.TRIAL, hatched=False)
