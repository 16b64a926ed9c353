"""The dimensions by their keys and names, for the results and for the plate's table."""

from msgspec import Struct

from constructions.suspension_bridges.sizing.dimensions import Dimensions
from graphic_statics.drafting.steps import Number
from graphic_statics.locale import _


class Dimension(Struct):
    name: str
    value: Number
    unit: str = ""


def named_dimensions(found: Dimensions) -> dict[str, Dimension]:
    units = found.problem.units
    section = _("chain's section $F$") if found.problem.cable == "chain" else _("cable's section $F$")
    return {
        "sag": Dimension(_("sag $f$"), found.sag, units.length),
        "depth": Dimension(_("girder's depth $h$"), found.depth, units.length),
        "moment": Dimension(_("its mean moment $M$"), found.moment, units.moment),
        "chord_area": Dimension(_("a chord's section $F_c$"), found.chord_area, f"{units.length}²"),
        "I": Dimension(_("second moment $J$"), found.inertia, f"{units.length}⁴"),
        "H": Dimension(_("pull $H$"), found.cable.pull, units.force),
        "cable_area": Dimension(section, found.cable.area, f"{units.length}²"),
        "beta": Dimension(_("its share $β$"), found.sharing.share),
        "deflection": Dimension(_("live deflection $δ$"), found.deflection, units.length),
    }
