"""What only a determinate beam's plates say."""

from graphic_statics.drafting.stages import Stage
from graphic_statics.locale import _, sentences


def closing_stage(has_hinges: bool, has_overhang: bool, bends: bool, jumps: bool) -> Stage:
    return Stage(
        do=sentences(
            _("Draw the closing line $s$ through the funicular's points under the pinned and free ends."),
            _("It also passes through the points $g$ under the hinges.") if has_hinges else None,
            _("Up to a free end it is parallel to the outermost ray.") if has_overhang else None,
            _("It bends only at supports.") if bends else None,
            _("At a fixed one it jumps.") if jumps else None,
        ),
        why=_(
            "The moments lie between closing line and funicular, so the two meet wherever the beam can "
            "carry no moment."
        ),
    )
