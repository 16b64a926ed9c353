"""The plates of a trussed suspension bridge: a truss's, with pylons, a deck and Bohny's figures."""

from collections.abc import Callable
from itertools import pairwise

from constructions.suspension_bridges.shared.layout import credited
from constructions.suspension_bridges.trussed.bridge import TrussedBridge
from constructions.trusses.sheets import diagrams, influence
from constructions.trusses.sheets.figures import TrussSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import size_of
from graphic_statics.drafting.sheets import Figure, Scale, Sheet
from graphic_statics.drafting.stages import Stage
from graphic_statics.primitives.influence_line import InfluenceLine
from graphic_statics.sheets.choosing import draw_chosen
from graphic_statics.sheets.load_marks import LoadMarks

_TENSION_LINE = Stage(
    "From the saddle, draw across each panel the resultant of its bars' forces: the tension line. "
    "Where it lies between the chords, both are in tension."
)
_MOMENTS = Stage("The lower chord's force times the depth is the moment about the deck's joint.")
_SHARED = Stage(
    (
        "Köchlin's chain and deck are both stiff, and bend alike. Share the moment between them as their "
        "$I$ over their lengths."
    ),
)


class BridgeSheets(TrussSheets):
    def __init__(self, bridge: TrussedBridge) -> None:
        super().__init__(bridge.truss, bridge.problem.units)
        self.bridge, self.noun = bridge, "Bridge"

    def decorate(self, figure: Figure) -> None:
        c, layout, vector = self.c, self.bridge.layout, self.truss.set_out.vector
        places = [self.frame.places[joint] for joint in self.bridge.parts.deck]
        level = min(0.0, *(each.imag for each in places))
        if any(each.imag for each in places):
            c.draw(figure, Role.AXIS, vector(1j * level), vector(complex(layout.length, level)))
            for place in places:
                c.draw(figure, Role.PROJECTION, vector(place), vector(complex(place.real, level)))
        for post in layout.supports if self.bridge.problem.system != "koechlin" else ():
            c.draw(figure, Role.GUIDE, vector(layout.cable[post]), vector(complex(layout.xs[post], level)))
        for post in layout.hinges:
            c.mark(figure, Shape.HINGE, Role.STRUCTURE, self.truss.joints[self.bridge.parts.deck[post]])

    def draw_loads(self, figure: Figure) -> None:
        c, loading = self.c, self.bridge.loading
        LoadMarks(c, loading, self.units).on_structure(
            figure, [c.point(station.x, c.zero) for station in loading.stations]
        )

    def figures(self, kind: str) -> str:
        """The numbers of Bohny's figures that a kind of sheet redraws for this system."""
        problem, is_single = self.bridge.problem, len(self.bridge.layout.sags) == 1
        if problem.hinges:
            table = (
                {"bar lines": "8"}
                if problem.system == "stiffened"
                else {"bar lines": "9", "reaction lines": "9"}
            )
            return "" if problem.system == "koechlin" else table.get(kind, "")
        lines, bars, reactions = {
            "stiffened": ("13", "17", "") if is_single else ("26", "26", ""),
            "arch-stiffened": ("43", "", "") if is_single else ("45", "46", ""),
            "lauter": ("49", "50", ""),
            "rieppel": ("53", "54", "54"),
        }.get(problem.system, ("", "", "") if is_single else ("36", "36", "36"))
        return {
            "redundant lines": lines,
            "bar lines": bars,
            "reaction lines": reactions,
            "erection": "52",
        }.get(kind, "")


def _bar_lines(sheets: BridgeSheets) -> list[Sheet]:
    bridge = sheets.bridge
    first = [] if bridge.truss.redundants else bridge.parts.gauges[:1]
    posts = bridge.layout.shown_sections
    return [
        sheet
        for post in posts
        for sheet in influence.bar_sheets(
            sheets, bridge.lines, [*first[: post == posts[0]], *bridge.bars_at(post)], symbols=True
        )
    ]


def _reaction_lines(sheets: BridgeSheets) -> list[Sheet]:
    groups = {f"reaction ${chr(65 + n)}$": group for n, group in enumerate(sheets.bridge.bearings)}
    return influence.reaction_sheets(sheets, sheets.bridge.lines, groups)


def _cremona(sheets: BridgeSheets) -> Sheet:
    bridge = sheets.bridge
    return diagrams.cremona_sheet(sheets, bridge.limits, "closed bridge" if bridge.halves else "cremona")


def _erection(sheets: BridgeSheets) -> Sheet:
    c, half = sheets.c, sheets.bridge.halves[0]
    truss, frame, own = half.truss, half.truss.frame, TrussSheets(half.truss, sheets.units)
    own.noun, own.letters_joints = "One half, before the middle is closed", False
    sheet = diagrams.cremona_sheet(own, name="erection")
    ends = sorted(
        frame.places[end].real for end in (frame.bars[half.strut].start, frame.bars[half.strut].end)
    )
    xs = [x for x in sheets.bridge.layout.xs if ends[0] <= x <= ends[1]]
    with c.stage(_TENSION_LINE):
        for way in (-1, 1):
            points = [truss.joints[half.pylon]]
            for near, far in pairwise(
                [x for x in xs[::way] if way * x >= way * frame.places[half.pylon].real]
            ):
                resultant = c.origin
                for index, (bar, unit) in enumerate(zip(frame.bars, frame.units, strict=True)):
                    if index != half.strut and {frame.places[bar.start].real, frame.places[bar.end].real} == {
                        near,
                        far,
                    }:
                        resultant = c.lay_off(
                            resultant,
                            truss.loaded.forces[index],
                            truss.set_out.vector(unit if unit.real > 0 else -unit),
                        )
                points.append(
                    c.meet(c.parallel(c.join(c.origin, resultant), points[-1]), c.vertical(c.constant(far)))
                )
            c.draw(c.figures[sheet.stacked[0]], Role.CHECK, *points)
    sheet.title, sheet.key = "The cantilever under its dead load", sheet.key | {Role.CHECK: "tension line"}
    return sheet


def _moments(sheets: BridgeSheets) -> Sheet:
    c, bridge, scale = sheets.c, sheets.bridge, Scale("moment", "moments", sheets.units.moment)
    structure, lines = sheets.structure("bridge for moments"), {"In the girder": (_MOMENTS, bridge.moments())}
    sheets.draw_loads(structure)
    if bridge.problem.chord_inertias:
        upper, lower = zip(*bridge.shared_moments(), strict=True)
        lines |= {"The chain's share": (_SHARED, list(upper)), "The deck's share": (_SHARED, list(lower))}
    size, figures = size_of(map(c.value, lines["In the girder"][1]), bridge.size * bridge.layout.length), []
    for title, (stage, moments) in lines.items():
        figures.append(c.figure(Figure(title, title, sheets.lengths, scale, size=size, positive_down=True)))
        with c.stage(stage):
            InfluenceLine(c, bridge.xs, moments).plot(
                figures[-1], f"M{len(figures)} ", f"moment {len(figures)}"
            )
    return sheets.sheet("moments", "Bending moments", "", [structure, *figures])


_SHEETS: dict[str, Callable[[BridgeSheets], Sheet | list[Sheet]]] = {
    "erection": _erection,
    "unit states": lambda sheets: [
        diagrams.unit_state_sheet(sheets, n) for n in range(len(sheets.truss.redundants))
    ],
    "redundant lines": lambda sheets: influence.redundant_sheets(sheets, sheets.bridge.lines),
    "bar lines": _bar_lines,
    "reaction lines": _reaction_lines,
    "cremona": _cremona,
    "moments": _moments,
}


def _what_is_missing(sheets: BridgeSheets, name: str) -> str:
    bridge = sheets.bridge
    if name in ("unit states", "redundant lines") and not bridge.truss.redundants:
        return "an indeterminate system"
    if name in ("cremona", "moments") and not (
        bridge.problem.loads or (bridge.problem.temperature and bridge.truss.redundants)
    ):
        return "`loads`"
    if name == "moments" and not bridge.parts.chord_under:
        return "a system with a girder"
    return "`dead_load`" if name == "erection" and not bridge.halves else ""


def draw_sheets(bridge: TrussedBridge) -> None:
    sheets = BridgeSheets(bridge)
    usual = [
        "erection",
        "redundant lines",
        "bar lines",
        "cremona",
        *["moments"] * bool(bridge.problem.chord_inertias),
    ]
    draw_chosen(
        sheets,
        bridge.problem.plates or [name for name in usual if not _what_is_missing(sheets, name)],
        _SHEETS,
        _what_is_missing,
    )
    for sheet in bridge.c.sheets:
        credited(sheet, sheets.figures(sheet.name)).notes = (
            bridge.c.warnings if sheet.name == "cremona" else []
        )
