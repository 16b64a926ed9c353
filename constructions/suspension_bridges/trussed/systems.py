"""Bohny's trussed systems (1905, III.2, IV.1i, IV.2d, V.3 and V.4), each as joints and bars."""

from collections.abc import Callable
from itertools import pairwise

from msgspec.structs import replace

from constructions.suspension_bridges.shared.layout import Layout
from constructions.suspension_bridges.trussed.parts import Parts
from constructions.suspension_bridges.trussed.problem import MOST_PANELS, System, TrussedProblem
from graphic_statics.problems.errors import ProblemError

_HANGING = ("hanging", "garland", "fish-belly")
# The keys that only some systems take.
_TAKEN_BY = {
    "hinges": ("stiffened", *_HANGING, "koechlin"),
    "backstays": ("stiffened", *_HANGING, "arch-stiffened", "lauter"),
    "depth": ("stiffened", "garland", "arch-stiffened", "lauter", "rieppel", "koechlin"),
    "rise": ("arch-stiffened",),
    "chain_sag": ("lauter",),
    "dead_load": ("rieppel",),
    "chord_inertias": ("koechlin",),
}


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
    layout, lowest = parts.layout, list[int]()
    for first, last in pairwise(sorted({*layout.supports, *layout.hinges})):
        ends = [parts.joint(f"C{post}", layout.cable[post]) for post in (first, last)]
        on_cable, (left, right) = layout.cable[first + 1 : last], (layout.cable[first], layout.cable[last])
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
    layout, problem, tops, ties = parts.layout, parts.problem, list[int](), []
    ends = [parts.joint(f"D{post}", complex(layout.xs[post])) for post in layout.supports]
    for span, (first, last) in enumerate(pairwise(layout.supports)):
        scale = (problem.spans[span] / max(problem.spans)) ** 1.5
        rise, shape = (
            problem.rise or layout.sag / 2,
            [drop / layout.sags[span] for drop in layout.drops[first + 1 : last]],
        )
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
    parts.deck, spans = list(lowest), list(pairwise(layout.supports))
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
    if (
        len(layout.sags) != 3
        or (layout.supports[2] - layout.supports[1]) % 2 == 0
        or layout.supports[2] - layout.supports[1] < 5
    ):
        raise ProblemError(
            "panels" if len(layout.sags) == 3 else "spans",
            "Rieppel's system has three spans, and an odd number of panels, from 5, in the middle one",
        )
    parts.deck, saddles = _string_of_trusses(parts, "garland"), parts.saddles()
    parts.rest_on(saddles, saddles[1:2])
    middle = sum(layout.supports[1:3]) // 2
    for number, (outer, inner) in enumerate(((1, middle), (len(layout.xs) - 2, middle + 1)), 1):
        parts.gauge(f"H{number}", parts.bar(parts.deck[outer], parts.deck[inner], "tie"))


def _koechlin(parts: Parts) -> None:
    """Each chain is the funicular of a uniform load, with half of the suspended span at its tip."""
    layout, xs = parts.layout, parts.layout.xs
    if (
        len(layout.sags) != 3
        or len(layout.hinges) != 2
        or not layout.supports[1] < layout.hinges[0] < layout.hinges[1] < layout.supports[2]
    ):
        raise ProblemError(
            "hinges" if len(layout.sags) == 3 else "spans",
            "Köchlin's system has three spans, and two hinges in the middle one",
        )
    parts.girder(parts.problem.depth or max(parts.problem.spans) / 60, [*layout.hinges, *layout.supports])
    for number, (end, pier, tip) in enumerate(
        ((0, layout.supports[1], layout.hinges[0]), (len(xs) - 1, layout.supports[2], layout.hinges[1])), 1
    ):
        arm, height = abs(xs[tip] - xs[pier]), layout.cable[pier].imag
        if height <= 0:
            raise ProblemError("saddles", "must be above the deck at both pylons")
        pull = arm * (arm + xs[layout.hinges[1]] - xs[layout.hinges[0]]) / (2 * height)
        joints = {post: parts.deck[post] for post in (end, tip)}
        for foot in (end, tip):
            for post in set(range(min(foot, pier), max(foot, pier) + 1)) - {foot}:
                run, length = abs(xs[post] - xs[foot]), abs(xs[pier] - xs[foot])
                joints[post] = parts.joint(
                    f"C{post}", complex(xs[post], height * run / length - run * (length - run) / (2 * pull))
                )
        if min(parts.place(joint).imag for joint in joints.values()) < 0:
            raise ProblemError(
                "spans", "the side spans are too long for the cantilevers, so their chains dip below the deck"
            )
        parts.gauge(f"H{number}", parts.chain([joints[post] for post in sorted(joints)], "cable")[0])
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
    for key, systems in _TAKEN_BY.items():
        if getattr(problem, key) and problem.system not in systems:
            raise ProblemError(key, f'does not belong to the system "{problem.system}"; leave it out')
    if problem.girder != "simple" and problem.system != "stiffened":
        raise ProblemError("girder", 'only the system "stiffened" has a choice of girder; leave it out')
    if problem.system == "koechlin" and problem.sag is None:
        problem = replace(problem, sag=max(problem.spans) / 10)
    parts = Parts(Layout(problem, MOST_PANELS), problem)
    _BUILDERS[problem.system](parts)
    return parts
