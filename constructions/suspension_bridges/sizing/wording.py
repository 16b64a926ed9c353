"""What the plate of first dimensions says."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.locale import _

GIRDER = Stage(
    do=_("From the mean of the girder's greatest moments, find a chord's section and the second moment."),
    why=_(
        "In bridges that were worked out, the mean is about a ninth of a simple girder's live moment, and "
        "some 4 % of the dead load bends the girder. The two chords carry it as a couple."
    ),
)
CHAIN = Stage(
    do=_("Give the chain all the load, and size it for the pull at its crown."),
    why=_("The girder keeps little of a full load. Each link of a chain can be sized for its own force."),
)
WIRE_CABLE = Stage(
    do=_("Give the cable all the load, and size it for its steepest slope $α$, at the pylon."),
    why=_(
        "The girder keeps little of a full load. A wire cable has one section, which its greatest force sets."
    ),
)
SHARE = Stage(
    do=_(
        "Find the share of a full load that the cable takes, with backstays down to its lowest level. The "
        "rest bends the girder."
    ),
    why=_("The hangers make cable and girder sag alike, so the stiffer of them takes more of the load."),
)
CHART = Stage(
    do=_("Repeat this for other sags, and plot the section and the share."),
    why=_(
        "Less sag needs a greater pull. The flatter cable also sags more, and leaves the girder more load."
    ),
)
SAG_ALIKE = _("The cable's stretch lets it sag by $δ$ too: by 25$β$·$p$·$l$³·$s$/(1024$f$²·$E$·$F$).")
