"""An abutment's results and warnings."""

from constructions.abutment import wording
from constructions.abutment.design import Abutment, Examined
from constructions.abutment.stone import least_height
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.results import Caption, Listing
from graphic_statics.locale import _

_LEAST_HEIGHT = "$d$·√[0.6$σ_m$/$σ_q$·(1 − √(0.8$σ_m$/0.9$σ_q$))]"


def report(abutment: Abutment) -> None:
    c, problem, stone = abutment.site.c, abutment.site.problem, abutment.stone
    force, length = problem.units.force, problem.units.length
    size, tip = c.value(abutment.largest.size), abutment.largest.chain[-1]
    c.report("hinge_force.D", abutment.largest.size, force, size, _("largest hinge force $D$"))
    c.report("hinge_force.A", c.rise(tip, c.origin), force, size, _("its vertical part $A$"))
    c.report("hinge_force.H", c.run(tip, c.origin), force, size, _("its thrust $H$"))
    for key, step in abutment.bearing.items():
        c.report(f"bearing.{key}", step, length, caption=wording.BEARING_SIZES[key])
    c.report("stone.side", stone.side, length, caption=_("side of the stone"))
    c.report("stone.height", stone.height, length, caption=_("height of the stone"))
    if problem.allowable.stone:
        least = least_height(problem.allowable.masonry, problem.allowable.stone) * c.value(stone.side)
        step = c.working_out(_LEAST_HEIGHT, [stone.side])(least)
        c.report("stone.least_height", step, length, caption=_("least height against bending"))
    c.report("design", "solved" if abutment.base else "no solution", caption=_("design"))
    if abutment.base:
        c.report("length", abutment.base.length, length, caption=_("length behind the hinge $m$"))
    for examined in abutment.joints.every:
        _report_joint(examined, size)


def _report_joint(examined: Examined, size: float) -> None:
    joint, opening = examined.joint, examined.opening
    c, problem = joint.c, joint.site.problem
    force, length = problem.units.force, problem.units.length
    pressure, soil = f"{force}/{length}²", problem.allowable.soil
    key, width = f"joints.{examined.key}", c.value(joint.width)
    shapes = _("Joints, from the outer edge $a$ to the inner edge $i$")
    loads = _("Hinge forces that press the edges $a$ and $i$ most")
    cuts = _("Their resultants on the joints: normal force, shear, and distance from $a$")
    pressures = _("Edge pressures")

    def row(table: str, *headings: str) -> Caption:
        return Listing(table, _("joint"), headings).row(examined.term.label)

    c.report(f"{key}.state", opening.verdict, caption=row(shapes, _("state")))
    for side, letter, edge in zip(("outer", "inner"), wording.EDGES, joint.edges, strict=True):
        place = [c.run(c.origin, edge), c.rise(c.origin, edge)]
        c.report(f"{key}.{side}", place, length, width, row(shapes, f"$x$(${letter}$)", f"$y$(${letter}$)"))
    c.report(f"{key}.width", joint.width, length, caption=row(shapes, _("width")))
    c.report(f"{key}.breadth", joint.breadth, length, caption=row(shapes, _("breadth")))
    c.report(f"{key}.tilt", joint.tilt(), "°", 90.0, row(shapes, _("tilt")))
    tips = [each.resultant.corners[1] for each in joint.cuts]
    parts = [[c.rise(tip, c.origin), c.run(tip, c.origin)] for tip in tips]
    c.report_lines(f"{key}.hinge_forces", parts, force, size, row(loads, "$A_a$", "$H_a$", "$A_i$", "$H_i$"))
    normals = [each.normal for each in joint.cuts]
    c.report(f"{key}.normal_forces", normals, force, size, row(cuts, "$N_a$", "$N_i$"))
    c.report(f"{key}.shears", [each.shear for each in joint.cuts], force, size, row(cuts, "$T_a$", "$T_i$"))
    distances = [each.distance for each in joint.cuts]
    c.report(f"{key}.distances", distances, length, width, row(cuts, "$x_a$", "$x_i$"))
    c.report(f"{key}.pressures", joint.pressures, pressure, soil, row(pressures, "max $σ_a$", "max $σ_i$"))
    c.report(
        f"{key}.least_pressures", opening.least, pressure, soil, row(pressures, "min $σ_a$", "min $σ_i$")
    )
    if opening.cracked is not None:
        c.report(f"{key}.cracked_pressure", opening.cracked, pressure, caption=row(pressures, _("cracked")))


def why_no_base(abutment: Abutment) -> str:
    problem = abutment.site.problem
    if problem.length:
        return _(
            "The design has no solution: with this length the resultants pass outside the base, or it is not "
            "below the stone."
        )
    longest = abutment.search.longest
    return _(
        "The design has no solution: no length up to {length} {unit} brings the pressure down to what the "
        "soil allows."
    ).format(length=spell(longest, longest), unit=problem.units.length)


def warn(abutment: Abutment) -> None:
    c, joints = abutment.site.c, abutment.joints.every
    if not abutment.base:
        c.warnings.append(why_no_base(abutment))
    faults = {
        _("A resultant passes outside {joints}."): [
            each for each in joints if each.opening.verdict == "outside"
        ],
        _("These joints open: {joints}."): [each for each in joints if each.opening.verdict == "open"],
        _("The pressure is more than is allowable in {joints}."): [
            each for each in joints if each.is_overstressed
        ],
    }
    for sentence, faulty in faults.items():
        if faulty:
            c.warnings.append(sentence.format(joints=", ".join(str(each.term.phrase) for each in faulty)))
    side = c.value(abutment.stone.side)
    if "side" in abutment.bearing and c.value(abutment.bearing["side"]) > side:
        c.warnings.append(_("The bearing's foot is larger than the stone."))
    if side > abutment.site.problem.breadth:
        c.warnings.append(_("The stone is broader than the abutment."))
