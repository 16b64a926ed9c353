"""Bohny's trussed systems (1905, III.2, IV.1i, IV.2d, V.3 and V.4), each as joints and bars."""

from collections.abc import Callable
from itertools import pairwise

from msgspec.structs import replace

from constructions.suspension_bridges.shared.layout import Layout
from constructions.suspension_bridges.trussed.parts import Parts
from constructions.suspension_bridges.trussed.problem import MOST_PANELS, System, TrussedProblem, check_keys
from graphic_statics.problems.errors import ProblemError


def _depth(parts: Parts) -> float:
    return parts.problem.depth or max(parts.problem.spans) / 30


def _stiffened(parts: Parts) -> None:
    layout = parts.layout
    piers = layout.supports[1:-1]
    parts.girder(_depth(parts), [*layout.hinges, *(piers if parts.problem.girder == "simple" else ())])
    parts.cable_over(parts.deck.__getitem__)
    for number, pier in enumerate(piers, 1):
        if pier in parts.chord_under:
            parts.gauge(f"L{number}", parts.chord_under[pier])


def _string_of_trusses(parts: Parts, form: str) -> list[int]:
    """From saddle to saddle, or to a hinge. Gives the lower chord's joint at each post."""
    layout = parts.layout
    lowest: list[int] = []
    for first, last in pairwise(sorted({*layout.supports, *layout.hinges})):
        ends = [parts.joint(f"C{post}", layout.cable[post]) for post in (first, last)]
        left, *on_cable, right = layout.cable[first : last + 1]
        upper = lower = [each.imag for each in on_cable]
        if form == "fish-belly":
            upper = [
                left.imag + (right - left).imag * (each - left).real / (right - left).real
                for each in on_cable
            ]
        else:
            lower = [0.0 if form == "hanging" else y - _depth(parts) for y in upper]
        lowest[-1:] = parts.disc(first, (ends[0], ends[1]), upper, lower)[1]
    return lowest


def _hanging(parts: Parts) -> None:
    parts.deck = _string_of_trusses(parts, parts.problem.system)
    parts.anchor()


def _arch_stiffened(parts: Parts) -> None:
    layout, problem = parts.layout, parts.problem
    tops: list[int] = []
    ties = []
    ends = [parts.joint(f"D{post}", complex(layout.xs[post])) for post in layout.supports]
    for span, (first, last) in enumerate(pairwise(layout.supports)):
        scale = (problem.spans[span] / max(problem.spans)) ** 1.5
        rise = problem.rise or layout.sag / 2
        shape = [drop / layout.sags[span] for drop in layout.drops[first + 1 : last]]
        heights = [[scale * crown * each for each in shape] for crown in (rise + _depth(parts), rise)]
        tops[-1:], parts.deck[-1:] = parts.disc(first, (ends[span], ends[span + 1]), heights[0], heights[1])
        ties.append(parts.bar(ends[span], ends[span + 1], "tie"))
    parts.rest_on(ends, ends[:1])
    parts.cable_over(tops.__getitem__)
    for number, tie in enumerate(ties, 1):
        parts.gauge(f"Z{number}" if len(ties) > 1 else "Z", tie)


def _lauter(parts: Parts) -> None:
    layout, problem = parts.layout, parts.problem
    lowest = _string_of_trusses(parts, "garland")
    parts.deck = list(lowest)
    spans = list(pairwise(layout.supports))
    parts.anchor()
    ratio = (problem.chain_sag or 2 * layout.sag + 4 * _depth(parts)) / layout.sag
    for number, (first, last) in enumerate(spans[1:-1] if len(spans) > 2 else spans, 1):
        for post in range(first + 1, last):
            place = complex(layout.xs[post], layout.chords[post] - ratio * layout.drops[post])
            if place.imag >= parts.place(lowest[post]).imag:
                raise ProblemError(
                    "chain_sag",
                    (
                        f"leaves the chain above the truss at x = {place.real:.6g}; write a larger one, or "
                        "a smaller `depth`"
                    ),
                )
            parts.deck[post] = parts.joint(f"K{post}", place)
            parts.bar(lowest[post], parts.deck[post], "hanger")
        parts.gauge(f"Z{number}", parts.chain(parts.deck[first : last + 1], "cable")[0])


def _rieppel(parts: Parts) -> None:
    layout = parts.layout
    rule = "Rieppel's system has three spans, and an odd number of panels, from 5, in the middle one"
    if len(layout.sags) != 3:
        raise ProblemError("spans", rule)
    panels = layout.supports[2] - layout.supports[1]
    if panels % 2 == 0 or panels < 5:
        raise ProblemError("panels", rule)
    parts.deck = _string_of_trusses(parts, "garland")
    saddles = parts.saddles()
    parts.rest_on(saddles, saddles[1:2])
    middle = sum(layout.supports[1:3]) // 2
    for number, (outer, inner) in enumerate(((1, middle), (len(layout.xs) - 2, middle + 1)), 1):
        parts.gauge(f"H{number}", parts.bar(parts.deck[outer], parts.deck[inner], "tie"))


def _koechlin(parts: Parts) -> None:
    layout = parts.layout
    supports, hinges = layout.supports, layout.hinges
    rule = "Köchlin's system has three spans, and two hinges in the middle one"
    if len(layout.sags) != 3:
        raise ProblemError("spans", rule)
    if len(hinges) != 2 or not supports[1] < hinges[0] < hinges[1] < supports[2]:
        raise ProblemError("hinges", rule)
    parts.girder(parts.problem.depth or max(parts.problem.spans) / 60, [*hinges, *supports])
    _cantilever(parts, "H1", supports[0], supports[1], hinges[0])
    _cantilever(parts, "H2", supports[3], supports[2], hinges[1])


def _cantilever(parts: Parts, name: str, end: int, pier: int, tip: int) -> None:
    """Its chain is the funicular of a uniform load, with half of the suspended span at its tip."""
    layout, xs = parts.layout, parts.layout.xs
    height = layout.cable[pier].imag
    if height <= 0:
        raise ProblemError("saddles", "must be above the deck at both pylons")
    arm = abs(xs[tip] - xs[pier])
    pull = arm * (arm + xs[layout.hinges[1]] - xs[layout.hinges[0]]) / (2 * height)
    joints = {post: parts.deck[post] for post in (end, tip)}
    for foot in (end, tip):
        for post in set(range(min(foot, pier), max(foot, pier) + 1)) - {foot}:
            run, length = abs(xs[post] - xs[foot]), abs(xs[pier] - xs[foot])
            level = height * run / length - run * (length - run) / (2 * pull)
            joints[post] = parts.joint(f"C{post}", complex(xs[post], level))
            parts.chain_heights[post] = level
    if min(parts.chain_heights.values()) < 0:
        cause = "the side spans are too long for the cantilevers, so their chains dip below the deck"
        raise ProblemError("spans", cause)
    parts.gauge(name, parts.chain([joints[post] for post in sorted(joints)], "cable")[0])
    parts.hang(joints, parts.deck.__getitem__, sorted(joints.keys() - {end, pier, tip}))
    parts.bar(parts.deck[pier], joints[pier], "web")


_BUILDERS: dict[System, Callable[[Parts], None]] = {
    "stiffened": _stiffened,
    "hanging": _hanging,
    "garland": _hanging,
    "fish-belly": _hanging,
    "arch-stiffened": _arch_stiffened,
    "lauter": _lauter,
    "rieppel": _rieppel,
    "koechlin": _koechlin,
}


def build(problem: TrussedProblem) -> Parts:
    check_keys(problem)
    if problem.system == "koechlin" and problem.sag is None:
        problem = replace(problem, sag=max(problem.spans) / 10)
    parts = Parts(Layout(problem, MOST_PANELS), problem)
    _BUILDERS[problem.system](parts)
    return parts
