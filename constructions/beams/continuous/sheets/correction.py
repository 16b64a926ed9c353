"""Stiff springs as a magnified correction to the rigid solution (Ostenfeld 1905, IIb and IVb, Abb. 7)."""

from constructions.beams.continuous.fidler import Fidler
from constructions.beams.continuous.sheets import closing_figure as common
from constructions.beams.continuous.sheets.sinking import SinkingSheet
from constructions.beams.continuous.sheets.trial import SOFT, softness
from constructions.beams.continuous.spans import U_AND_O, Z_AND_Y
from constructions.beams.shared.sheets.forces import SIGNS
from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import Quantity, drawn_length, round_up
from graphic_statics.drafting.sheets import Reading, Row, Sheet, Table
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import indexed

_RIGID = Stage("Draw the closing line $X°$ by Fidler's construction, as if no support sank.")
_R_POINTS = Stage(
    "Lay off the points $R$: what the supports' sinking under the simple beams adds, $v$ times magnified.",
)
_Q_POINTS = Stage(
    "Parallels to the sides of $X°$ cut off $rq$ in the direction figures. Magnified $v$ times, that "
    "leads from $R$ to $Q$."
)
_CORRECTION = Stage(
    (
        "Find the closing line $Z$ for these points $Q$, and lay it off. It is the correction, $v$ times "
        "magnified."
    ),
)
_CHECK = Stage(
    "Check it as any closing line. Its sides are already $v$ times too steep, so its $qs$ is only "
    "narrowed, not magnified again."
)


def correction_sheets(main: SinkingSheet) -> list[Sheet]:
    c, spans, forces, calculated = main.c, main.spans, main.forces, main.calculated
    if spans.beam.hinges or max(softness(spans)) >= SOFT:
        return []
    rigid = Fidler(spans.funicular, spans)
    pairs = list(
        zip(*(common.support_corners(spans, each.closing) for each in (rigid, calculated)), strict=True)
    )
    largest = max(abs(c.value(c.rise(before[1], after[1]))) for before, after in pairs)
    if largest <= 1e-7 * forces.moment.size:
        return []
    times = c.choose(
        "correction.magnification", 1 / round_up(largest / (0.6 * forces.moment.size), (1, 2, 5))
    )
    first = common.figure_with_axis(
        forces,
        "rigid closing line",
        "Closing line $X°$, for supports that do not sink",
        forces.moment_scale,
        1.0,
    )
    second = common.figure_with_axis(
        forces,
        "correction",
        f"Correction $Z$, magnified $v$ = {Quantity().plain(times)} times",
        forces.moment_scale,
        1.4,
    )
    directions = main.direction_figure("correction directions", 0.0)
    with c.stage(U_AND_O):
        common.draw_u_and_o(spans, [second])
    with c.stage(Z_AND_Y):
        common.draw_z_and_y(spans, [second])
    with c.stage(_RIGID):
        for side in rigid.closing:
            c.draw(first, Role.FUNICULAR, side.left, side.right)
    halves, known = main.halves(rigid.closing), {}
    heights = [[c.zero, c.zero] for _ in spans]
    for end, primes, number, side_of_span in main.ends:
        with c.stage(_R_POINTS):
            point = c.lay_off(
                end.u_foot,
                c.calculate("v * R", v=times, R=calculated.sinking_heights[number][side_of_span]),
                c.down,
            )
            c.mark_point(second, Role.CALCULATED, point, f"R{primes}{end.node.number}", optional=True)
        with c.stage(_Q_POINTS):
            main.directions.draw(directions, end, primes, halves[id(end)], Role.TRIAL, " rigid")
            known[id(end)] = main.directions.carried(halves[id(end)], point, times)
            c.draw(second, Role.CALCULATED, point, known[id(end)])
            c.mark_point(
                second, Role.CALCULATED, known[id(end)], f"Q{primes}{end.node.number}", optional=True
            )
            heights[number][side_of_span] = c.rise(known[id(end)], end.u_foot)
    with c.stage(_CORRECTION):
        (moments,) = calculated.equations.solve(
            calculated.equations.from_heights([(left, right) for left, right in heights])
        )
        correction = calculated.polygon(moments)
        for side in correction:
            c.draw(second, Role.RESULT, side.left, side.right)
        rows, misses, fine = [], [], Quantity(forces.moment.unit, largest)
        for (end, tip, primes), ((_, before, _), (_, after, _)) in zip(
            common.support_corners(spans, correction), pairs, strict=True
        ):
            name, value = (
                f"z{primes}{end.node.number}",
                c.calculate("Z / v", Z=c.rise(end.foot, tip), v=times),
            )
            foot = (
                f"A{end.node.number}"
                if primes == "''"
                else c.mark_point(second, Role.AXIS, end.foot, f"A{end.node.number}", "")
            )
            c.mark_point(second, Role.RESULT, tip, name)
            c.readings.append(
                Reading(name.upper(), second.name, foot, name, value, c.calculate("1 / v", v=times), largest)
            )
            misses.append(c.calculate("Z - change", Z=value, change=c.rise(before, after)))
            cells = [
                forces.moment.plain(c.rise(end.foot, before)),
                drawn_length(name.upper()),
                fine.plain(value),
            ]
            rows.append(Row([indexed(f"z{primes}", end.node.number), *cells], end.node.station.at))
    own = main.halves(correction)
    with c.stage(_CHECK):
        for end, primes, _, _ in main.ends:
            main.directions.draw(directions, end, primes, own[id(end)])
    closure = forces.moment.with_unit(main.check(second, correction, known, own, False, _CHECK))
    unit = forces.moment.unit
    sheet = Sheet(
        name="correction",
        title="Stiff springs, as a magnified correction",
        source="After Ostenfeld (1905), Abb. 7",
        redraws=["Ostenfeld 7"],
        stacked=[forces.structure.name, first.name, second.name, directions.name],
        breaks=forces.breaks,
        tables=[Table("Supports", ["", f"rigid $M$, {unit}", "drawn, mm", f"correction, {unit}"], rows)],
        checks=[
            f"The incidences close to within {closure}. Added to the rigid moments, the correction misses "
            f"those of the first plate by at most {fine.with_unit(c.largest_size(misses))}."
        ],
        key=main.key()
        | {
            Role.FUNICULAR: "rigid closing line",
            Role.TRIAL: "its parallels",
            Role.RESULT: "correction, $qs$",
        },
        signs=SIGNS,
    )
    return [sheet]
