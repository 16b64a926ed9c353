"""The sheets with the axle groups (Abb. 66) and Müller-Breslau's positions for them (Abb. 67 to 70)."""

import math

import numpy

from constructions.arches.pinned.areas import Section
from constructions.arches.pinned.parabola import MuellerBreslau, Position
from constructions.arches.pinned.sheets.figures import SYMBOLS, BrabandtSheets, PinnedSheets, draw_axles
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Point
from graphic_statics.live_loads import prussian
from graphic_statics.live_loads.axles import AxleGroup, Stand
from graphic_statics.live_loads.lines import StraightDeck
from graphic_statics.live_loads.search import Search
from graphic_statics.sheets.chart import spaced
from graphic_statics.sheets.load_marks import dimension_chain

_GROUPS = Stage(
    (
        "For the first $n$ axles find their sum $P$, their resultant's distance $c'$ behind the first, and "
        "their second moment $T$ about it."
    ),
)
_IDEAL = Stage(
    (
        "On a parabolic segment of length $u$, a group does as much as the ideal load $P_i$ = $P$ − "
        "4$T$/$u$² at its top."
    ),
)
_SEGMENT = Stage(
    (
        "Beyond a divide $E$ the area is a parabolic segment. Its rise $z'$ is the ordinate, at $E$, of a "
        "parabola that grows from 0 at its hinge to $z$ at the other. Centre the group on it: the effect "
        "is $μ$·$z'$·$P_i$."
    ),
)
_PEAK = Stage(
    (
        "At a peak, stand one axle of the group over it: for a shear the first. Keep the group and axle "
        "that give the most."
    ),
)
_SEARCH_POSTS = 60


def _groups(sheets: PinnedSheets) -> list[AxleGroup]:
    live = sheets.solved.live
    assert live
    if live.is_prussian:
        return live.groups
    (train,) = live.groups
    return [
        train.first(n) for n in range(1, len(train.loads) + 1) if train.distances[n - 1] <= sheets.arch.span
    ]


def trains_sheet(sheets: PinnedSheets) -> Sheet:
    c, live, units, figures = sheets.c, sheets.solved.live, sheets.units, []
    assert live
    groups, shown = _groups(sheets), live.groups
    if live.is_prussian:
        counts = {"LTLTG": 18, "LLTG": 15, "TLLTG": 17, "TLTLG": 17}
        shown = [prussian.train(name, count, units.tonne, units.metre) for name, count in counts.items()]
    with c.stage(_GROUPS):
        for train in shown:
            figures.append(
                c.figure(
                    Figure(
                        f"train {train.name}",
                        f"Train {train.name}".strip() + f", in {units.force}",
                        sheets.length,
                        sheets.length,
                    )
                )
            )
            places = [c.point(c.constant(x), c.zero) for x in train.distances]
            margin = 0.03 * max(train.distances[-1], sheets.arch.span)
            c.draw(
                figures[-1],
                Role.STRUCTURE,
                *(c.point(c.constant(x), c.zero) for x in (-margin, train.distances[-1] + margin)),
            )
            draw_axles(c, figures[-1], [Stand(train, 0.0, -1)], (0.0, math.inf))
            dimension_chain(c, figures[-1], Shape.DIMENSION, places)
    heaviest, longest = groups[-1].weight, sheets.arch.span
    rows = [
        Row(
            [
                f"{len(g.loads)} {g.name}",
                spell(g.weight, heaviest),
                spell(g.centre, longest),
                spell(g.inertia, groups[-1].inertia),
                spell(prussian.holds_up_to(g, after), longest) if after else "–",
            ]
        )
        for g, after in zip(groups, [*groups[1:], None], strict=True)
    ]
    ideal = [(u, *prussian.ideal_load(groups, u)) for u in spaced(0.0, longest, 10)[1:]]
    with c.stage(_IDEAL):
        loads = [
            Row([spell(u, longest), spell(load, heaviest), str(len(group.loads))]) for u, load, group in ideal
        ]
    return BrabandtSheets(sheets.c, sheets.units).sheet(
        "trains",
        "The Prussian train and its axle groups" if live.is_prussian else "The train and its axle groups",
        "66" * live.is_prussian,
        figures,
        tables=[
            Table(
                "Groups (calculated)",
                ["$n$", f"$P$, {units.force}", f"$c'$, {units.length}", "$T$", "up to $u$"],
                rows,
            ),
            Table(
                "Ideal loads, $P$ − 4$T$/$u$² (calculated)",
                [f"$u$, {units.length}", f"$P_i$, {units.force}", "$n$"],
                loads,
            ),
        ],
        remarks=[
            "L is an engine, T a tender and G goods wagons. Up to four axles alone are heavier, as in "
            "the table."
        ]
        * live.is_prussian,
        key={Role.LOAD: "axles"},
    )


class PositionSheets:
    def __init__(self, sheets: PinnedSheets, section: Section) -> None:
        c = sheets.c
        self.c, self.sheets, self.section, self.start, self.span = (
            c,
            sheets,
            section,
            sheets.reach[0],
            sheets.arch.span,
        )
        self.method = MuellerBreslau(self.span, c.value(sheets.solved.parabola.level), _groups(sheets))
        self.posts = [x - self.start for x, _ in sheets.form.points]

    def draw(self) -> list[Sheet]:
        c, section, kind = self.c, self.section, self.sheets.moment_kinds[0]
        x, y, found = self.posts[section.index], c.value(section.area(kind).lever), []
        if y > 0 and 0 < section.index < self.sheets.arch.count:
            line = [(0.0, 0.0), (x, x * (self.span - x) / self.span), (self.span, 0.0)]
            positions = self.method.greatest_moment(x, y), self.method.least_moment(x, y)
            found.append(
                self._sheet(
                    f"{SYMBOLS[kind]} at point {section.index}",
                    "67 68",
                    self.sheets.units.moment,
                    line,
                    y,
                    positions,
                )
            )
        bar, sine = self.sheets.arch.bars[section.bar], c.value(section.area("V").lever)
        cosine, (left, right) = (
            c.value(bar.dx) / c.value(bar.length),
            self.posts[section.bar : section.bar + 2],
        )
        line = [
            (0.0, 0.0),
            (left, -cosine * left / self.span),
            (right, cosine * (1 - right / self.span)),
            (self.span, 0.0),
        ]
        positions = self.method.shear(1, right, cosine, sine), self.method.shear(-1, left, cosine, sine)
        return [
            *found,
            self._sheet(
                f"$Q$ in panel {section.bar + 1}", "69 70", self.sheets.units.force, line, sine, positions
            ),
        ]

    def _sheet(
        self,
        what: str,
        numbers: str,
        unit: str,
        line: list[tuple[float, float]],
        lever: float,
        positions: tuple[Position, Position],
    ) -> Sheet:
        sheets, length = self.sheets, self.sheets.units.length
        arch = sheets.arch_figure(f"arch for positions of {what}")
        figures = [
            self._figure(f"{word} {what}", line, lever, each)
            for word, each in zip(("Greatest", "Least"), positions, strict=True)
        ]
        xs = numpy.unique([*spaced(0.0, self.span, _SEARCH_POSTS), *(x for x, _ in line)])
        ordinates = numpy.interp(xs, [x for x, _ in line], [y for _, y in line]) - lever * numpy.array(
            [self.method.thrust_at(x) for x in xs]
        )
        most, least = Search(StraightDeck(xs), self.method.groups).greatest(
            numpy.array([ordinates, -ordinates])
        )
        effects = numpy.array([most.effect if most else 0.0, -least.effect if least else 0.0])
        size = max(abs(each.effect) for each in positions)
        rows = [
            Row(
                [
                    word,
                    " + ".join(str(len(s.group.loads)) for s in each.stands) or "–",
                    spell(each.effect, size),
                    spell(float(searched), size),
                ]
            )
            for word, each, searched in zip(
                ("max", "min"), positions, (effects.max(), effects.min()), strict=True
            )
        ]
        segments = [
            Row(
                [
                    spell(each.end - each.start, self.span),
                    spell(each.rise, 1),
                    spell(each.ideal_load, each.ideal_load),
                ]
            )
            for position in positions
            for each in position.segments
        ]
        return sheets.sheet(
            "positions",
            (
                f"Governing positions for {'the shear' if 'Q' in what else 'the moment'} at point "
                f"{self.section.index}"
            ),
            numbers,
            [arch, *figures],
            tables=[
                Table(
                    f"Effects of whole axle loads, {unit} (calculated)",
                    ["", "axles", "by the rule", "by search"],
                    rows,
                ),
                Table(
                    "Segments (calculated)",
                    [f"$u$, {length}", "$z'$", f"$P_i$, {sheets.units.force}"],
                    segments,
                ),
            ],
            remarks=[
                "Müller-Breslau's rules are for the parabola, with the axles on the arch itself. The "
                "search runs one group along the same area, where the rule loads each stretch with its "
                "own."
            ],
            key={
                Role.FUNICULAR: "parabola, times $μ$",
                Role.RESULT: "the beam's line",
                Role.LOAD: "axles",
                Role.CHECK: "parabola for $z'$",
            },
        )

    def _figure(
        self, title: str, line: list[tuple[float, float]], lever: float, position: Position
    ) -> Figure:
        c, span = self.c, self.span
        figure = self.sheets.diagram(
            title,
            title,
            Scale("ordinate", "ordinates", "" if "Q" in title else self.sheets.units.length),
            down=False,
        )

        def point(x: float, y: float) -> Point:
            return c.point(c.constant(self.start + x), c.constant(y))

        curve = [point(x, lever * self.method.thrust_at(x)) for x in spaced(0.0, span, 48)]
        corners, top = [point(*each) for each in line], lever * self.method.thrust_at(span / 2)
        with c.stage(_SEGMENT if position.segments else _PEAK):
            c.draw(figure, Role.AXIS, curve[0], curve[-1])
            c.mark(figure, Shape.REGION, Role.DIAGRAM, *corners, *curve[::-1])
            c.draw(figure, Role.FUNICULAR, *curve)
            c.draw(figure, Role.RESULT, *corners)
            level = 1.08 * max(top, *(y for _, y in line))
            stands = [
                Stand(each.group, self.start + each.first_axle, each.heading) for each in position.stands
            ]
            draw_axles(c, figure, stands, self.sheets.reach, level)
            for x in (x for each in position.stands for x, _ in each.axles if 0 <= x <= span):
                c.draw(figure, Role.ACTION, point(x, level), point(x, 0.0))
            for number, segment in enumerate(position.segments):
                hinge, divide = (span, segment.start) if segment.end == span else (0.0, segment.end)
                c.draw(
                    figure,
                    Role.CHECK,
                    *(point(x, top * ((x - hinge) / span) ** 2) for x in spaced(0.0, span, 24)),
                )
                c.draw(
                    figure,
                    Role.CALCULATED,
                    point(divide, 0.0),
                    point(divide, lever * segment.rise),
                    label="$μ$·$z'$",
                )
                c.mark_point(
                    figure,
                    Role.RESULT,
                    point(divide, lever * self.method.thrust_at(divide)),
                    f"E{number} of {title}",
                    "$E$",
                )
                c.mark(
                    figure,
                    Shape.DIMENSION,
                    Role.AXIS,
                    point(segment.start, 0.0),
                    point(segment.end, 0.0),
                    label=f"$u$ = {spell(segment.end - segment.start, span)}",
                    optional=True,
                )
        return figure


def position_sheets(sheets: PinnedSheets) -> list[Sheet]:
    return [sheet for section in sheets.sections for sheet in PositionSheets(sheets, section).draw()]
