"""The sheets with the envelopes and edge stresses (Abb. 50), and with the improved axis (Abb. 39 and 51)."""

from collections.abc import Sequence

from constructions.arches.clamped.sections import ENVELOPES, Section
from constructions.arches.clamped.sheets.figures import ArchSheets
from constructions.arches.shared import laws
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity, first_largest, size_of
from graphic_statics.drafting.sheets import Figure, Row, Scale, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.live_loads.areas import signed_area
from graphic_statics.primitives.diagram import Diagram
from graphic_statics.primitives.influence_line import InfluenceLine

_STRESSES = Stage(
    (
        "Add the permanent state and the range of temperature. Each edge's stress is the moment about the "
        "far core point, over $W$."
    ),
)
_LOWER = Stage(
    (
        "Lower the axis by $η$, half the difference of the two worst core moments over $H$. Both edges then "
        "have the same greatest pressure."
    ),
)
_RESIST = Stage(
    "Set the mean of those two moments against what each section resists, the allowable stress times $W$.",
)


class Envelopes:
    def __init__(self, sheets: ArchSheets) -> None:
        self.c, self.sheets, self.units = sheets.c, sheets, sheets.units
        self.indices = sheets.spread_joints(24)
        self.sections: list[Section] = [sheets.solved.lines.section(index) for index in self.indices]
        self.xs = [sheets.arch.xs[index] for index in self.indices]

    def figure(
        self,
        name: str,
        title: str,
        scale: Scale,
        curves: Sequence[tuple[Role, Sequence[Number]]],
        down: bool = True,
    ) -> Figure:
        c = self.c
        size = size_of((c.value(value) for _, values in curves for value in values), 0.0)
        figure = self.sheets.diagram(name, title, scale, size, down)
        diagram = Diagram(c, figure, name.replace(" ", "_"))
        for role, values in curves:
            pieces = InfluenceLine(c, self.xs, values).pieces
            diagram.plot(pieces, role, hatched=False)
            if role in (Role.DIAGRAM, Role.RESULT, Role.TRANSFER):
                index = first_largest(map(c.value, values))
                diagram.read(f"{name}, {role} at point {self.indices[index]}", self.xs[index], values[index])
            if role in (Role.DIAGRAM, Role.RESULT):
                diagram.letter_extremes(pieces)
                diagram.letter_corners(pieces)
        return figure

    def table(
        self, title: str, columns: dict[str, Sequence[Number]], quantities: Sequence[Quantity] = ()
    ) -> Table:
        shared = Quantity(
            size=size_of((self.c.value(value) for column in columns.values() for value in column), 0.0)
        )
        rows = [
            Row(
                [
                    str(index),
                    *(
                        quantity.plain(column[n])
                        for quantity, column in zip(
                            quantities or [shared] * len(columns), columns.values(), strict=True
                        )
                    ),
                ]
            )
            for n, index in enumerate(self.indices)
        ]
        return Table(title, ["", *columns], rows)

    def full_load_check(self) -> str:
        """Both sides of the divides make the whole span, whose effect the redundants give directly."""
        c, sheets = self.c, self.sheets
        arch, line = sheets.arch, self.sections[0].centroid.line
        values = [
            c.total([signed_area(each, 1), signed_area(each, -1)])
            for each in (InfluenceLine(c, arch.xs, r.under_load.at_joints) for r in sheets.axes.redundants)
        ]
        ends = {"a": arch.xs[0], "g": arch.xs[arch.cut], "n": arch.xs[arch.cut + 1]}
        direct = c.calculate(
            "M - (g - a) * (n - a) / 2", M=sheets.state.moment_about(arch.joints[0], values), **ends
        )
        quantity = Quantity(sheets.power(2), c.value(signed_area(line, 1)) or 1.0)
        summed = quantity.with_unit(c.total((signed_area(line, 1), signed_area(line, -1))))
        return (
            f"At $A$ the positive and negative areas add up to {summed}. A unit load on the whole span "
            f"gives {quantity.with_unit(direct)}."
        )


def envelopes_sheet(sheets: ArchSheets) -> Sheet:
    c, units, envelopes = sheets.c, sheets.units, Envelopes(sheets)
    figure = sheets.arch_figure("arch of envelopes", dimensioned=True)
    moments, has_core = Scale("moment", "moments", units.moment), bool(sheets.form.profiles)
    with c.stage(ENVELOPES):
        limits = [each.core_limits if has_core else (each.centroid_limits,) for each in envelopes.sections]
        points = list(zip("ou" if has_core else " ", (Role.DIAGRAM, Role.TRANSFER), strict=False))
        live = {
            (letter, role, word): [each[n].live[end] for each in limits]
            for n, (letter, role) in enumerate(points)
            for end, word in enumerate(("max", "min"))
        }
        stacked = [
            figure,
            envelopes.figure(
                "live moments",
                "Moments from the live load",
                moments,
                [(role, values) for (_, role, _), values in live.items()],
            ),
        ]
        tables = [
            envelopes.table(
                f"Live moments, {units.moment}",
                {
                    f"{word} $M_{letter}$".replace("_ ", ""): values
                    for (letter, _, word), values in live.items()
                },
            )
        ]
    key = (
        {Role.DIAGRAM: "upper core point; top edge", Role.TRANSFER: "lower core point; bottom edge"}
        if has_core
        else {}
    )
    if has_core:
        with c.stage(_STRESSES):
            stresses = Scale("stress", "stresses", f"{units.force}/{units.length}²")
            columns = list(zip(*(each.stresses for each in envelopes.sections), strict=True))
            roles = (Role.DIAGRAM, Role.DIAGRAM, Role.TRANSFER, Role.TRANSFER)
            stacked.append(
                envelopes.figure(
                    "edge stresses",
                    "Limits of the edge stresses",
                    stresses,
                    list(zip(roles, columns, strict=True)),
                    down=False,
                )
            )
            heads = ("top, min", "max", "bottom, min", " max")
            tables.append(
                envelopes.table(f"Edge stresses, {stresses.unit}", dict(zip(heads, columns, strict=True)))
            )
    assert sheets.solved.lines.live
    intensity, force = sheets.solved.lines.live.intensity, sheets.solved.lines.live.force
    load = (
        f"The live load is {Quantity(units.intensity).with_unit(intensity)}"
        + f" and one force of {Quantity(units.force).with_unit(force)}" * (force != c.zero)
    )
    return sheets.sheet(
        "envelopes",
        "Envelopes and edge stresses" if has_core else "Envelopes",
        "50",
        stacked,
        tables=tables,
        checks=[envelopes.full_load_check(), f"{load}. Tension is positive."],
        key=key,
    )


def improvement_sheet(sheets: ArchSheets) -> Sheet:
    c, units, form, envelopes = sheets.c, sheets.units, sheets.form, Envelopes(sheets)
    problem, figure = sheets.axes.problem, sheets.arch_figure("arch of improvement", dimensioned=True)
    places = [form.place(form.points[index][0]) for index in envelopes.indices]
    with c.stage(_LOWER):
        offsets, moments = zip(*(each.improvement for each in envelopes.sections), strict=True)
        quarters = [
            min(
                range(len(places)),
                key=lambda n: abs(places[n] - 0.5) + ((envelopes.indices[n] > form.crown) != right),
            )
            for right in (False, True)
        ]
        fitted = [
            c.calculate(
                "offset * here / there",
                offset=offsets[quarter],
                here=c.constant(laws.improvement(place)),
                there=c.constant(laws.improvement(places[quarter]) or 1.0),
            )
            for place, quarter in (
                (place, quarters[index > form.crown])
                for place, index in zip(places, envelopes.indices, strict=True)
            )
        ]
        fine = Scale("offset", "offsets", *units.fine_length)
        stacked = [
            figure,
            envelopes.figure(
                "offsets",
                "How far to lower the axis",
                fine,
                [(Role.RESULT, offsets), (Role.CALCULATED, fitted)],
            ),
        ]
    columns: dict[str, Sequence[Number]] = {f"$η$, {fine.unit}": offsets, f"$M$, {units.moment}": moments}
    quantities = [
        Quantity(size=size_of(map(c.value, offsets), 0.0), factor=fine.factor),
        Quantity(size=size_of(map(c.value, moments), 0.0)),
    ]
    with c.stage(_RESIST):
        curves: list[tuple[Role, Sequence[Number]]] = [(Role.RESULT, moments)]
        if problem.allowable_stress:
            allowed = c.given("allowable_stress", problem.allowable_stress)
            curves.append(
                (
                    Role.FUNICULAR,
                    [c.calculate("s * W", s=allowed, W=each.section_modulus) for each in envelopes.sections],
                )
            )
            widths = [c.constant(form.widths[index]) for index in envelopes.indices]
            if problem.other_depth:
                depths = form.depths("other_depth", problem.other_depth)[::2]
                curves.append(
                    (
                        Role.TRIAL,
                        [
                            c.calculate("s * b * d * d / 6", s=allowed, b=b, d=c.constant(depths[index]))
                            for b, index in zip(widths, envelopes.indices, strict=True)
                        ],
                    )
                )
            if problem.depth is not None and form.profiles:
                columns[f"least $d$, {units.length}"] = [
                    c.calculate("(6 * abs(M) / (s * b))**0.5", M=m, s=allowed, b=b)
                    for m, b in zip(moments, widths, strict=True)
                ]
                columns[f"$d$, {units.length}"] = [
                    c.constant(form.profiles[index].depth) for index in envelopes.indices
                ]
                quantities += [Quantity(size=max(profile.depth for profile in form.profiles))] * 2
        stacked.append(
            envelopes.figure(
                "resistance",
                "Equalised core moments and resistance",
                Scale("moment", "moments", units.moment),
                curves,
                down=False,
            )
        )
    key = {
        Role.RESULT: "needed",
        Role.CALCULATED: "eq. 42, through the quarter points",
        Role.FUNICULAR: "resistance",
        Role.TRIAL: "that of the other depths",
    }
    table = envelopes.table("Offsets and equalised moments", columns, quantities)
    return sheets.sheet(
        "improvement",
        "The improved axis",
        "39 51" if problem.allowable_stress else "39",
        stacked,
        tables=[table],
        checks=[envelopes.full_load_check()],
        key=key,
    )
