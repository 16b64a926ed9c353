"""Whether a joint stays closed. The pressure in an open one is an addition to Brabandt."""

from collections.abc import Sequence
from functools import reduce
from typing import Literal

from constructions.abutment import wording
from constructions.abutment.joint import Joint, Loaded
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.quantities import first_largest
from graphic_statics.drafting.steps import Number

_CRACKED = "2 * N / (3 * t * c) + s * d / (3 * c)"
_SLACK = 1e-9  # of the width


class Opening:
    def __init__(self, joint: Joint) -> None:
        """Beside the limits, it tries the cases that come nearest to tension and to overturning."""
        c = joint.c
        self.c, self.joint = c, joint
        turning = zip((*joint.thirds, *joint.edges), (1, -1, 1, -1), strict=True)
        cases = [*joint.limits, *(joint.turned_most(point, sign) for point, sign in turning)]
        self.least = [self._fold("-max(-a, -b)", [each.pressures[edge] for each in cases]) for edge in (0, 1)]
        offsets = [c.calculate("abs(x - d / 2)", x=each.cut.distance, d=joint.width) for each in cases]
        self.farthest = cases[first_largest(map(c.value, offsets))]  # from the joint's middle
        self._core = c.calculate("d / 6", d=joint.width)
        self._half = c.calculate("d / 2", d=joint.width)
        self._slack = _SLACK * c.value(joint.width)
        self.verdict = self._judge(cases, c.largest_size(offsets))
        self.at_edges: list[Number] = []  # the greatest pressures, cracked or not, if it opens
        self.cracked: Number | None = None  # the greater of those
        if self.verdict == "open":
            found = [[each] for each in joint.pressures]
            for loaded, offset in zip(cases, offsets, strict=True):
                if self._opens(offset):
                    nearer = 0 if c.value(loaded.cut.distance) < c.value(self._half) else 1
                    found[nearer].append(self._cracked(loaded, offset))
            self.at_edges = [self._fold("max(a, b)", each) for each in found]
            self.cracked = self._fold("max(a, b)", self.at_edges)

    def _fold(self, formula: str, numbers: Sequence[Number]) -> Number:
        return reduce(lambda a, b: self.c.calculate(formula, a=a, b=b), numbers)

    def _opens(self, offset: Number) -> bool:
        return self.c.value(offset) > self.c.value(self._core) + self._slack

    def _judge(self, cases: list[Loaded], offset: Number) -> Literal["closed", "open", "outside"]:
        """A replay that would change the verdict is refused."""
        c = self.c
        if lifting := [each.cut.normal for each in cases if c.value(each.cut.normal) <= 0]:
            c.keep_order(lifting[0], c.zero, 0.0)
            return "outside"
        if c.value(offset) >= c.value(self._half):
            c.keep_order(self._half, offset, 0.0)
            return "outside"
        if self._opens(offset):
            c.keep_order(self._core, offset, 0.0)
            c.keep_order(offset, self._half, 0.0)
            return "open"
        c.keep_order(offset, self._core, self._slack)
        return "closed"

    def _cracked(self, loaded: Loaded, offset: Number) -> Number:
        c, joint = self.c, self.joint
        written = "$σ$ = 2$N$/(3$t$·$c$)"
        if joint.site.lateral is not None:
            written = "$σ$ = (2$N$/$t$ + Δ$σ$·$d$)/3$c$"
        with c.stage(wording.OPENING):
            return c.calculate(
                Formula(_CRACKED, written),
                N=loaded.cut.normal,
                t=joint.breadth,
                c=c.calculate("a - b", a=self._half, b=offset),
                s=joint.from_lateral,
                d=joint.width,
            )
