"""Which sheets an abutment gets."""

from constructions.abutment.design import Abutment
from constructions.abutment.hinge_forces import ArchForces
from constructions.abutment.sheets import masonry, traffic
from constructions.abutment.sheets.figures import AbutmentSheets


def draw_sheets(solved: Abutment) -> None:
    sheets, drawn, forces = AbutmentSheets(solved), solved.c.sheets, solved.forces
    if isinstance(forces, ArchForces) and forces.searches:
        drawn.append(traffic.train_lines_sheet(sheets, forces))
    drawn += [traffic.hinge_force_sheet(sheets), masonry.stone_sheet(sheets), masonry.length_sheet(sheets)]
    for name in solved.joints:
        if name.startswith(("base", "given")):
            if isinstance(forces, ArchForces) and forces.solved.live:
                drawn.append(traffic.divides_sheet(sheets, forces, name))
            drawn.append(masonry.joint_sheet(sheets, name))
        if name == "base":
            drawn.append(masonry.body_sheet(sheets))
