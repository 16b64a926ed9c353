"""What only a determinate beam's plates say."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.locale import _, sentences


def closing_stage(has_hinges: bool, has_overhang: bool, bends: bool, jumps: bool) -> Stage:
    return Stage(
        do=sentences(
            _("Draw the closing line $s$ from the funicular's first point to its last."),
            _("It also passes through the points $g$ under the hinges.") if has_hinges else None,
            _("Along an overhang it is parallel to the outermost ray.") if has_overhang else None,
            _("It bends only at supports.") if bends else None,
            _("At a fixed one it jumps.") if jumps else None,
        ),
        why=_(
            "The moments lie between closing line and funicular, so the two meet wherever the beam can "
            "carry no moment."
        ),
    )


_RELEASED = {
    "M": Stage(
        do=_(
            "For $M$, lay off at the two points that hold the section's part their distances from the "
            "section, and join each tip to the other point. On an overhang, lay off the end's distance as "
            "negative, and join it to the section."
        ),
        why=_("By virtual work, the line is the beam's movement when it is kinked by 1 at the section."),
    ),
    "V": Stage(
        do=_(
            "For $V$, lay off +1 and −1 at the two points that hold the section's part, and join each tip to "
            "the other point. On an overhang the line is level, at 1 from the base."
        ),
        why=_("By virtual work, the line is the beam's movement when a cut at the section slides by 1."),
    ),
    "reaction": Stage(
        do=_(
            "For $R$, lay off 1 at the support, and join the tip to the other point that holds that part. "
            "From a fixed support the line is level."
        ),
        why=_("By virtual work, the line is the beam's movement when the support is lifted by 1."),
    ),
}


def influence_stage(kind: str, has_hinges: bool) -> Stage:
    carried = _("A part that this one carries follows at the hinge, and turns about its other hold.")
    return Stage(sentences(_RELEASED[kind].do, carried if has_hinges else None), _RELEASED[kind].why)
