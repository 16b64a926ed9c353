"""The sizes of a cast hinge bearing (Brabandt 1910, §12), in tonnes and centimetres."""

import math

from msgspec import Struct
from msgspec.structs import asdict

from constructions.abutment import wording
from constructions.abutment.site import Site
from graphic_statics.drafting.steps import Number
from graphic_statics.problems.errors import ProblemError

_PIN_STRESS = 1.135  # fitted to his table
_CASTING_STRESS = 1.0
_RIBS = 4
_USUAL_HEIGHT = "$s$ = 18 + 0.065$D$"
_FOOT = "$a'$ = √($D$/$σ_q$)"
_CAST = {
    "pin_radius": "$r$ = 0.8$D$/(1.135$b$)",
    "ribs": "$δ'$ = $D$·$a'$/(1.76$h$²)",
    "plate": "$δ$ = $h$/3·[1 − √(($a'$ − 4$δ'$)/($a'$ − $δ'$))]",
    "height": "$s$ = $h$ + 1.5",
}


class Bearing(Struct):
    pin_radius: float
    ribs: float  # their thicknesses together
    plate: float  # the thickness of its foot
    height: float  # from the hinge to the stone


def size_bearing(force: float, side: float, width: float, height: float) -> Bearing | None:
    """`side` is that of its square foot. None if the casting is too low to carry the force."""
    ribs = force * side / (8 * 0.22 * height**2 * _CASTING_STRESS)
    if _RIBS * ribs > side:
        return None
    plate = height / 3 * (1 - math.sqrt((side - _RIBS * ribs) / (side - ribs)))
    return Bearing(0.8 * force / (_PIN_STRESS * width), ribs, plate, height + 1.5)


def bearing_for(site: Site, largest: Number) -> dict[str, Number]:
    """Its sizes in the problem's units, by their keys in the results."""
    c, problem = site.c, site.problem
    centimetre = problem.units.metre / 100
    force = c.value(largest)
    tonnes = force / problem.units.tonne
    sizes = {"height": 18 + 0.065 * tonnes}
    formulas = {"height": _USUAL_HEIGHT, "side": _FOOT}
    if problem.allowable.stone:
        sizes["side"] = math.sqrt(force / problem.allowable.stone) / centimetre
    if keys := problem.bearing:
        if not problem.allowable.stone:
            raise ProblemError("allowable.stone", "is missing; `bearing` needs it")
        cast = size_bearing(tonnes, sizes["side"], keys.width / centimetre, keys.height / centimetre)
        if cast is None:
            cause = f"is too low for ribs to carry {force:.4g}; write a larger number"
            raise ProblemError("bearing.height", cause)
        sizes |= asdict(cast)
        formulas |= _CAST
    with c.stage(wording.BEARING):
        return {
            key: c.working_out(formulas[key], [largest])(size * centimetre) for key, size in sizes.items()
        }
