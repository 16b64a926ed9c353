"""The sheet with Ritter's section."""

from constructions.trusses import ritter
from constructions.trusses.ritter import Section
from constructions.trusses.sheets.figures import TrussSheets
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import Quantity, verbatim
from graphic_statics.drafting.sheets import Reading, Row, Sheet, Table


def section_sheet(sheets: TrussSheets, section: Section) -> Sheet:
    c, truss, cut, frame = sheets.c, sheets.truss, section.cut, sheets.truss.set_out.primary
    joints, external, name = (
        truss.joints,
        section.forces,
        verbatim(frame.name_of(cut.bar)[:24]),
    )
    roles = [Role.DIAGRAM if {bar.start, bar.end} <= cut.part else Role.IDLE for bar in sheets.frame.bars]
    figure, by_moments = (
        sheets.structure(f"section {cut.bar}", "The part cut off", roles),
        section.centre is not None,
    )
    forces = [external[index] for index in section.terms]
    sizes = [c.distance(c.origin, force) for _, force in forces]
    sheets.draw_forces(figure, forces, [sheets.force.magnitude(size) for size in sizes], Role.LOAD)
    with c.stage(ritter.CENTRE if by_moments else ritter.PARALLEL):
        middles = []
        for number in (cut.bar, *cut.others):
            bar = frame.bars[number]
            near, far = (bar.start, bar.end) if bar.start in cut.part else (bar.end, bar.start)
            middles.append(c.divide(joints[near], joints[far], c.constant(0.5)))
            c.mark(
                figure,
                Shape.ARROW,
                Role.RESULT if number == cut.bar else Role.DIAGRAM,
                joints[near],
                middles[-1],
                label="$S$" * (number == cut.bar),
            )
            if section.centre is not None and number != cut.bar:
                c.draw(figure, Role.RAY, middles[-1], section.centre)
        middles.sort(key=lambda point: c.position(point)[::-1])
        if len(middles) > 1:
            beyond = c.constant(-0.25)
            c.draw(
                figure,
                Role.CHECK,
                c.divide(middles[0], middles[1], beyond),
                *middles,
                c.divide(middles[-1], middles[-2], beyond),
            )
        if section.centre is not None:
            figure.remote.append(section.centre)
            c.mark_point(figure, Role.RESULT, section.centre, "R")
    lever = Quantity(sheets.units.length if by_moments else "")
    if section.centre is not None and section.foot is not None:
        with c.stage(ritter.LEVERS):
            figure.remote.append(section.foot)
            c.draw(figure, Role.RAY, joints[frame.bars[cut.bar].start], section.foot)
            c.mark(
                figure,
                Shape.MEASURE,
                Role.RESULT_GUIDE,
                section.centre,
                section.foot,
                label=f"$r$ = {lever.magnitude(section.lever)}",
            )
            c.mark_point(figure, Role.RAY, section.foot, "F", "")
            c.readings.append(Reading(f"the lever of bar {cut.bar}", figure.name, "R", "F", section.lever))
    term = Quantity(size=truss.force_size * (frame.size if by_moments else 1.0))
    rows = [
        Row([f"at {verbatim(frame.names[joint][:16])}", sheets.force.plain(size), term.signed(each)])
        for (joint, _), size, each in zip(forces, sizes, section.terms.values(), strict=True)
    ]
    drawn = truss.loaded.forces[list(truss.set_out.in_primary)[cut.bar]]
    head = f"moment, {sheets.units.moment}" if by_moments else "across"
    return sheets.sheet(
        "sections",
        f"Ritter's section for the bar {name}",
        "After Ritter (1863)",
        [figure],
        tables=[
            Table(
                "Forces on the part",
                ["", sheets.units.force, head],
                [*rows, Row(["in all", "", term.signed(section.total)])],
            )
        ],
        checks=[
            f"The section gives $S$ = {sheets.force.with_unit(section.force)}, and the Cremona diagram "
            f"{sheets.force.with_unit(drawn)}."
        ],
        key={
            Role.LOAD: "external forces",
            Role.CHECK: "the section",
            Role.RAY: "bars extended",
            Role.RESULT: "the bar, as if in tension",
        },
    )
