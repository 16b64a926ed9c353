"""Why a stage works. The words that say what is drawn show which principle it rests on."""

import re

_PRINCIPLES = {
    r"Ritter's section|moment centre|Cut the bar|levers about": (
        "The other cut bars have no moment about the point where they meet, so one equation has one unknown."
    ),
    r"inner space|spaces between|points of its two spaces|ideal joint": (
        "Each joint's forces make a closed polygon. With a point for each space, neighbouring joints "
        "share a bar's line, so it is drawn only once."
    ),
    r"characteristic|\$S'|\$U\$ verticals|\$O\$ vertical": (
        "A side of the closing line misses a characteristic point by as much as its span's end turns. "
        "Neighbours must turn alike, so their misses balance."
    ),
    r"\$J|\$K\$ verticals|point \$J\$|points \$J\$": (
        "Whatever the spans beyond carry, the conditions so far leave each side free only to turn "
        "about one point. Two points then fix it."
    ),
    r"circle|conjugate|antipole|principal|kern|ellipse": (
        "Second moments change with direction as the chords of a circle do, so one circle and one "
        "point give them for every axis."
    ),
    r"trial (pole|funicular)|true pole|meet in the pole": (
        "The reactions of a simple beam do not depend on the pole, so a trial funicular finds where "
        "they part the load line."
    ),
    r"influence area|area between|set up ": (
        "The effect is that of a simple beam less a multiple of the thrust, so it is the gap between "
        "their two lines."
    ),
    r"divide \$|load divide|intersection line": (
        "A load whose reaction passes through a point has no moment about it. Loads on its two sides "
        "turn opposite ways."
    ),
    r"envelope|each axle|governing|both limits|greatest and the least": (
        "A load adds to an effect wherever the influence line has that sign, so the worst loading "
        "covers just those stretches."
    ),
    r"elastic weight|Hang the weights|weights \$|deflection": (
        "Curvature is to deflection as load is to moment. So the funicular of the curvatures, taken as "
        "weights, is the bent shape."
    ),
    r"\$H\$ line|influence line|unit load|unit state": (
        "By Maxwell's theorem, what a unit load does at a cut equals the deflection under that load "
        "when a unit force acts at the cut."
    ),
    r"thrust line|links parallel|parallel to each link": (
        "The force in each part is a ray of the force polygon, so a line that follows the rays is the "
        "path that the force takes."
    ),
    r"parallel (to each side|through \$Ω)|into the reactions|cuts off the roller": (
        "The closing line is one more side of the funicular. Its ray completes the force triangle at "
        "each support."
    ),
    r"closing line|[Cc]lose (it|each|the funicular)": (
        "Equilibrium needs the funicular to close as well as the force polygon. Where there can be no "
        "moment, the two lines must meet."
    ),
    r"first and the last side|outer sides": (
        "All the inner components cancel in pairs. Only those along the first and the last side "
        "remain, and they add up to the resultant."
    ),
    r"\bshear\b": ("The shear at a section is the sum of the forces on one side of it."),
    r"ordinate|\bmoment": (
        "A triangle of the funicular is similar to one of the force polygon, so an ordinate times the "
        "pole distance is a moment."
    ),
    r"\bpole\b|\brays?\b|\bsides?\b": (
        "Two rays replace a force by two components. Moved on to the sides, the components of "
        "neighbouring forces cancel."
    ),
    r"load line|head to tail|[Ll]ay (them )?off|[Cc]hain": (
        "Forces add as arrows do: laid end to end, any run of them has its sum from start to end."
    ),
    r"[Rr]esolve|resultant": ("Three forces in equilibrium pass through one point, and close a triangle."),
}


def why(text: str, is_calculated: bool) -> str:
    found = next((reason for words, reason in _PRINCIPLES.items() if re.search(words, text)), "")
    return (
        found
        or "This is quicker to calculate than to draw, and the later steps take it as given." * is_calculated
    )
