"""What a cable's plate, lesson and worksheet say."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.terms import Term
from graphic_statics.locale import _
from graphic_statics.primitives.wording import WHY_SIDES

TRIAL = Stage(
    do=_("Take any trial pole $Ω'$ and draw its funicular, from $A'$ under $A$ through $C'$ to $B'$."),
    why=WHY_SIDES,
)
CLOSINGS = Stage(
    do=_("Parallels to the closing lines $A'C'$ and $C'B'$ through $Ω'$ cut the load line in $D$ and $E$."),
    why=_(
        "Each parallel divides the loads on its stretch into the reactions of a simple beam. Those do not "
        "depend on the pole, so $D$ and $E$ are the same for every pole."
    ),
)
TRUE_POLE = Stage(
    do=_("Parallels through $D$ and $E$ to $AC$ and $CB$ meet in the true pole $Ω$."),
    why=_(
        "The cable's own closing lines are $AC$ and $CB$, and their rays must end in $D$ and $E$ too. Only "
        "one point lies on both rays."
    ),
)
LINKS = Stage(
    do=_("Draw the rays from $Ω$, and from $A$ the links parallel to them. The rays are their forces."),
    why=_(
        "A cable takes force only along itself. Where a load hangs, the two links must close a triangle "
        "with it, and two neighbouring rays do just that."
    ),
)
PYLONS = Stage(
    do=_("Resolve each end's pull along its backstay and the vertical: the anchor and pylon forces."),
    why=_("The saddle rolls, so the pylon pushes only upward, and the backstay takes the whole of $H$."),
)

PULL = Term("$H$", _("the horizontal pull"))
IN_COMPRESSION = _("H is negative: under these loads the links are in compression, as in an arch.")
TASK = _("Find the cable through $A$, $C$ and $B$, its horizontal pull, and the force in each link.")
PASSES_THROUGH = _("Drawn from $A$, the cable passes through $C$ and $B$.")
SIGNS = _("$x$ runs right and $y$ up. Loads are positive downward, and links in tension.")


def link(number: int) -> Term:
    return Term(
        _("link {number}").format(number=number), _("the force in link {number}").format(number=number)
    )


def height(point: str) -> Term:
    return Term(point, _("the height of the cable at {point}").format(point=point))


def backstay(end: str) -> Term:
    return Term(f"$R_{end}$", _("the force in the backstay at ${end}$").format(end=end))


def pylon(end: str) -> Term:
    return Term(f"$V_{end}$", _("the force in the pylon at ${end}$").format(end=end))
