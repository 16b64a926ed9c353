"""Which sheets an abutment gets, and its exercise."""

from constructions.abutment import wording
from constructions.abutment.design import Abutment, Examined
from constructions.abutment.divides import IntersectionLine
from constructions.abutment.sheets.body import body_sheet, length_sheet
from constructions.abutment.sheets.figures import AbutmentSheets
from constructions.abutment.sheets.hinge_force import hinge_force_sheet
from constructions.abutment.sheets.joints import base_sheet, given_joint_sheet, stone_sheet
from constructions.abutment.sheets.traffic import divides_sheet, train_lines_sheet
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.exercises import Freedom
from graphic_statics.drafting.sheets import Sheet


def draw_sheets(abutment: Abutment) -> None:
    c, arch = abutment.site.c, abutment.site.forces.arch
    sheets = AbutmentSheets(abutment)
    intersections = IntersectionLine(c, arch) if arch and arch.traffic else None

    def divides_of(examined: Examined) -> list[Sheet]:
        return [divides_sheet(sheets, arch, intersections, examined)] if arch and intersections else []

    if arch and arch.traffic and arch.traffic.groups:
        c.sheets.append(train_lines_sheet(sheets, arch, arch.traffic))
    c.sheets += [hinge_force_sheet(sheets), stone_sheet(sheets), length_sheet(sheets)]
    if abutment.base and abutment.body:
        examined = abutment.joints.own[-1]
        c.sheets += divides_of(examined)
        base = base_sheet(sheets, abutment.base, examined)
        c.sheets += [base, body_sheet(sheets, abutment.body)]
        if abutment.base.joint.is_as_set_out:
            _declare_base_joint(c, base)
    for examined in abutment.joints.given:
        c.sheets += [*divides_of(examined), given_joint_sheet(sheets, examined)]


def _declare_base_joint(c: Construction, plate: Sheet) -> None:
    c.exercise(
        "base-joint",
        plate,
        wording.BASE_TASK,
        given=[wording.WORST, wording.EARTH],
        draw=[wording.COMPOSE, wording.BASE_TILT, wording.CUT, wording.WIDTH],
        find=["joints.base.normal_forces[0]", "joints.base.normal_forces[1]", "joints.base.width"],
        free=[Freedom.ORDER],
    )
