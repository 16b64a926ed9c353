"""An arch on hinges under horizontal loads and couples, which its H line does not cover."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from constructions.arches.pinned.h_line import HLine
from graphic_statics.drafting.formula import Formula
from graphic_statics.drafting.steps import Number
from graphic_statics.primitives.elastic_weights import Vector

LESS_THRUST = Formula("M - H * y", "$M$ = $M_0$ − $H$·$y$")


class Response(Struct):
    thrust: Number
    left: Vector  # the reaction at A
    forces: list[Vector]  # in each bar, from its right side on its left
    moments: list[Vector]  # at both ends of each bar


def response_to(h_line: HLine, pushes: Sequence[Number | None], couples: Sequence[Number | None]) -> Response:
    """To a force to the right and a couple at each joint."""
    c, chord = h_line.c, h_line.chord
    beam = _with_roller(h_line, [each or c.zero for each in pushes], [each or c.zero for each in couples])
    thrust = h_line.closing_thrust(beam.forces, beam.moments)
    moments = [
        (
            c.calculate(LESS_THRUST, M=start, H=thrust, y=low),
            c.calculate(LESS_THRUST, M=end, H=thrust, y=high),
        )
        for (start, end), (low, high) in zip(beam.moments, pairwise(chord.heights), strict=True)
    ]
    forces = [chord.with_thrust(force, thrust, -1) for force in beam.forces]
    return Response(thrust, chord.with_thrust(beam.left, thrust, 1), forces, moments)


def _with_roller(h_line: HLine, pushes: Sequence[Number], couples: Sequence[Number]) -> Response:
    c, arch = h_line.c, h_line.arch
    about_left = [
        c.calculate("C - T * y", C=couple, T=push, y=y)
        for couple, push, y in zip(couples, pushes, arch.ys, strict=True)
    ]
    lift = c.calculate("M / l", M=c.total(about_left), l=h_line.chord.span)
    fx, fy = c.total(pushes), c.calculate("-A", A=lift)
    beam = Response(c.zero, (c.calculate("-T", T=fx), lift), [], [])
    moment = c.zero
    for bar, push, couple in zip(arch.bars, pushes, couples, strict=False):
        fx = c.calculate("fx - T", fx=fx, T=push)
        start = c.calculate("M - C", M=moment, C=couple)
        moment = c.calculate("M + dy * fx - dx * fy", M=start, dx=bar.dx, dy=bar.dy, fx=fx, fy=fy)
        beam.forces.append((fx, fy))
        beam.moments.append((start, moment))
    return beam
