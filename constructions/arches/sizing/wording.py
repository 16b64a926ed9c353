"""What the sizing's plates and lessons say."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _

THRUST = Stage(
    do=_(
        "Try a depth $d_s$ at the crown. The dead load is then $g_s$ there and $g_k$ at the springing. Find "
        "its thrust $H$, and the thrust $H_p$ of the live load $p$."
    ),
    why=_("The axis is the dead load's thrust line, so statics alone gives that thrust."),
)
SIXTH_POINT = Stage(
    do=_(
        "Find the depth $d$ that keeps the sixth point, $l$/6 from the crown, within the allowable stress "
        "$σ$, with the temperature changing by $t$. The crown takes 0.9 of it."
    ),
    why=_(
        "The hinge frees the crown of moment, and the live load bends the inner arch most near this point. "
        "Its edge stress comes from thrust ($c_1$), live moment ($c_2$), and temperature and shortening "
        "($c_3$)."
    ),
)
SPRINGING = Stage(
    do=_("Find in the same way the springing's depth $d_k$."),
    why=_("The clamped springing has the greatest moments, from the live load and from restraint alike."),
)
HINGES = Stage(
    do=_(
        "Weigh three kinds of hinge for the whole thrust $T$ = $H$ + $H_p$, in t/m. Give the steel one's "
        "cost as a depth, where 1 kg costs as much as $ρ$ m³ of concrete."
    ),
    why=_("A hinge pays only if it saves more concrete than it costs, and the volume grows with the depth."),
)
ARCH = Stage(
    do=_(
        "Draw the axis with its drop $y$ at $ξ$ = 2$x$/$l$ from the crown, and lay off the depths square to "
        "it."
    ),
    why=_(
        "Straßner's law lets the flexibility fall evenly from the crown to the springing, so two depths give "
        "all."
    ),
)
LONGEST = Stage(
    do=_(
        "For each depth $d_s$ at the crown, plot the span $l$ at which the sixth point, with $d$ = "
        "$d_s$/0.9, reaches the allowable stress $σ$. Its edge stress comes from thrust ($c_1$), live moment "
        "($c_2$), and temperature and shortening ($c_3$)."
    ),
    why=_("At a given depth the edge stress grows with the span, so any longer arch would be overstressed."),
)
SHORTEST = Stage(
    do=_("Plot the span $l'$ below which the other edge has tension."),
    why=_("A shorter arch has less thrust to set against the bending that a change of temperature causes."),
)
HINGELESS = Stage(
    do=_(
        "Plot the longest span of an arch without hinges, with Straßner's factors for its crown. Find where "
        "the curves of equal rise cross."
    ),
    why=_(
        "At a crossing both arches need the same depth. For a longer span the one with a hinge needs less."
    ),
)
COSTS = Stage(
    do=_(
        "Move the line of the crossings to the right by the depth that costs as much as the hinge. It weighs "
        "$G$ kg, each worth $ρ$ m³ of concrete, and the arch's volume is $ν$·$l$·$d_s$."
    ),
    why=_("The hinge must save its own price in concrete, so it pays only to the right of the new line."),
)

LOAD_RATIO = "$m$ = $g_k$/$g_s$ = cosh $k$"
DEAD_THRUST = "$H$ = $g_sl$²($m$ − 1)/4$fk$²"
LIVE_THRUST = "$H_p$ = $pl$²/8$f$"
CROWN_STRESS = "$σ_s$ = $H$/$d_s$"
SIXTH_FACTORS = _(
    "in t and m, $c_1$ = $H$/$l$² + 0.085$p$/$f$, $c_2$ = 0.0555$p$, $c_3$ = (16$t$ + 0.66$σ_s$)/$f$"
)
USABLE_STRESS = "$σ_0$ = $σ$ − 0.76$c_3$·$d_s$/0.9"
SIXTH_DEPTH = "$σ_0$ = $c_1l$²/($d$·cos $φ$) + $c_2l$²/$d$²"
SPRINGING_FACTORS = "$c_1$ = $H$/$l$² + 0.03$p$/$f$, $c_2$ = 0.138$p$, $c_3$ = (144$t$ + 6$σ_s$)/$f$"
SPRINGING_DEPTH = "$σ$ = $c_1l$²/($d_k$·cos $φ$) + ($c_2l$² + $c_3d_s$³)/$d_k$²"
RATIO = "$n$ = ($d_s$/$d_k$)³/cos $φ$"
STEEL_HINGE = "$G$ = 0.28$T$(1 + $d_s$) + $T$²/465 + 50"
BAR_HINGE = "$G_b$ = $T$²/100 + 0.56$Td_s$"
LEAD_HINGE = "$G_l$ = 60$d_s$²"
BREAK_EVEN = "$q$ = 1/(28/$T$ + 100/465)"
VOLUME = _("$ν$ = volume/$ld_s$")
HINGE_AS_DEPTH = "Δ$d_s$ = $Gρ$/$νl$"
DROP = "$y$ = $f$(cosh $kξ$ − 1)/($m$ − 1)"
DEPTH = "$d$³ = $d_s$³/((1 − (1 − $n$)$ξ$)·cos $φ$)"
LONGEST_SPAN = _(
    "$σ$ = $c_1l$²/($d$·cos $φ$) + $c_2l$²/$d$² + 0.76$c_3d$, with, in t and m, $c_1$ = $H$/$l$² + "
    "0.085$p$/$f$, $c_2$ = 0.0555$p$, $c_3$ = (16$t$ + 0.66$H$/$d_s$)/$f$"
)
SHORTEST_SPAN = "$c_1l'$²/($d$·cos $φ$) = $c_2l'$²/$d$² + 0.76$c_3d$"
HINGELESS_SPAN = _(
    "$σ$ = $c_1l$²/$d_s$ + $c_2l$²/$d_s$² + $c_3d_s$, where now $c_1$ = $H$/$l$² + 0.06$p$/$f$, $c_2$ = "
    "0.0252$p$, $c_3$ = (70$t$ + 2.5$H$/$d_s$)/$f$"
)

RESULTS = {
    "depths.crown": _("depth at the crown $d_s$"),
    "depths.sixth": _("depth at the sixth point $d$"),
    "depths.springing": _("depth at the springing $d_k$"),
    "m": _("load ratio $m$"),
    "n": _("stiffness ratio $n$"),
    "H": _("dead load's thrust $H$"),
    "live_H": _("live load's thrust $H_p$"),
    "crown_stress": _("pressure at the crown $σ_s$"),
    "usable_stress": _("stress left for the loads $σ_0$"),
    "volume_factor": _("volume factor $ν$"),
    "hinge.steel": _("steel hinge $G$"),
    "hinge.bars": _("hinge of bars $G_b$"),
    "hinge.lead": _("lead hinge $G_l$"),
    "hinge.break_even": _("break-even price of steel over bars $q$"),
    "hinge.as_depth": _("steel hinge's cost as depth Δ$d_s$"),
}
FACTORS = _("Factors of the edge stress")
SECTIONS = {"sixth": _("sixth point"), "springing": _("springing")}
DEPTH_OF_ARCH = Term("$d$", _("the depth of the arch"))
SPRINGING_DEPTH_TERM = Term("$d_k$", _("the depth at the springing"))

IN_TENSION = _("At these depths the sixth point has tension at one edge.")
TRIED = _("The crown was tried at {trial} m, as drawn, and comes out at {found}.")
STRESSES_REACHED = _(
    "Put back into the edge stress, the depths give $σ_0$ at the sixth point and $σ$ at the springing."
)
LAW_MEETS_SPRINGING = _("Drawn by the law from the crown, the springing has the depth $d_k$.")
DEPTHS_COME_BACK = _(
    "Sizing an arch for each plotted longest span gives back the depth that it is plotted over."
)
ASSUMED_RATIO = _(
    "What the book assumed for $m$ and the crown's pressure was lost with its plates. Here $m$ is 3.5, and "
    "the pressure is that of each span."
)
RATIO_FROM_LOADS = _(
    "What the book assumed for $m$ and the crown's pressure was lost with its plates. Here $m$ follows from "
    "the loads, and the pressure is that of each span."
)
SIGNS = _(
    "Forces are for one metre of the bridge's width, and pressure is positive. $l$ is the span, $f$ the "
    "rise, $φ$ the axis's slope at a section, and $H$ the dead load's thrust."
)
SOUGHT_FROM = _("No span of less than twice the rise is plotted.")
CHAPTER = _("After Burgdorfer (1924), chapter IV")


def factor_heads(force: str) -> list[str]:
    return [f"$c_1$, {force}/m³", f"$c_2$, {force}/m²", f"$c_3$, {force}/m³", "cos $φ$"]
