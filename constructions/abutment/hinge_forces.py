"""The search among all the forces that can act on the hinge, for the worst for some purpose.

It is plain arithmetic, outside the record. Forces are H + iA, both positive as they press on the abutment.
"""

import cmath
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy
from msgspec import Struct

from constructions.abutment import wording
from constructions.abutment.carried_arch import CarriedArch, carried_arch
from constructions.abutment.problem import AbutmentProblem, GivenForce
from graphic_statics.drafting.terms import Term
from graphic_statics.live_loads.areas import loaded_area
from graphic_statics.live_loads.axles import Stand
from graphic_statics.live_loads.lines import StraightDeck
from graphic_statics.live_loads.search import Search
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.problems.errors import ProblemError

_SAME = 1e-10


class Case(Struct):
    parts: dict[Term, complex]
    is_surcharged: bool = False
    stand: Stand | None = None

    @property
    def force(self) -> complex:
        return sum(self.parts.values(), 0j)

    def acts_like(self, other: "Case") -> bool:
        is_near = abs(self.force - other.force) <= _SAME * abs(self.force)
        return is_near and self.is_surcharged == other.is_surcharged


def _effect(force: complex, gain: complex) -> float:
    return (force * gain.conjugate()).real


class HingeForces(ABC):
    arch: CarriedArch | None = None

    @abstractmethod
    def worst(self, gain: complex, from_surcharge: float = 0.0) -> Case:
        """The case with the greatest effect, if that is H·gain.real + A·gain.imag, and the surcharge's."""

    def extremes(self, count: int) -> list[Case]:
        """The cases that reach farthest in so many directions, all the way round."""
        return [self.worst(cmath.rect(1, step * cmath.tau / count)) for step in range(count)]

    def largest(self) -> Case:
        """It is the worst in its own direction, so turning the direction after it finds it."""
        case = max(self.extremes(24), key=lambda each: abs(each.force))
        while abs((turned := self.worst(case.force)).force) > abs(case.force) * (1 + 1e-13):
            case = turned
        return case


class GivenForces(HingeForces):
    def __init__(self, forces: Sequence[GivenForce]) -> None:
        self.cases = [
            Case({wording.given_force(number): complex(each.thrust, each.vertical)}, each.surcharge)
            for number, each in enumerate(forces, 1)
        ]

    def worst(self, gain: complex, from_surcharge: float = 0.0) -> Case:
        def effect(case: Case) -> float:
            return _effect(case.force, gain) + (from_surcharge if case.is_surcharged else 0.0)

        return max(self.cases, key=effect)


class ArchForces(HingeForces):
    def __init__(self, arch: CarriedArch) -> None:
        self.arch = arch
        self._permanent = arch.permanent
        self._either_way = {wording.TEMPERATURE: arch.temperature, wording.BRACING: 1j * arch.lift}
        self._live = _LiveForces(arch, arch.traffic) if arch.traffic else None

    def worst(self, gain: complex, from_surcharge: float = 0.0) -> Case:
        case = Case({wording.PERMANENT: self._permanent}, from_surcharge > 0)
        for part, force in self._either_way.items():
            if force:
                case.parts[part] = force if _effect(force, gain) >= 0 else -force
        if self._live:
            self._live.add_to(case, gain, max(from_surcharge, 0.0))
        return case


class _LiveForces:
    """A train from the left may load the ground behind the abutment. It brakes the way that it heads."""

    def __init__(self, arch: CarriedArch, traffic: Traffic) -> None:
        self.traffic = traffic
        self.posts = numpy.array(arch.posts)
        self.shares = numpy.array(traffic.shares)
        thrusts = numpy.array(arch.thrusts)
        verticals = 1 - self.posts / arch.span + arch.slope * thrusts
        self.line = (thrusts + 1j * verticals) * self.shares
        self.braking = traffic.keys.braking * arch.unit_braking
        deck = StraightDeck(traffic.posts)
        self.searches = {heading: Search(deck, traffic.groups, (heading,)) for heading in (-1, 1)}

    def add_to(self, case: Case, gain: complex, from_surcharge: float) -> None:
        found = {wording.UNIFORM: self._uniform_load(gain), wording.SINGLE: self._single_load(gain)}
        case.parts |= {part: force for part, force in found.items() if force}
        case.stand = stand = self._worst_stand(gain, from_surcharge)
        if stand:
            loads = self.searches[stand.heading].loads_of(stand, len(self.posts))
            if braking := self._braking(stand.heading, gain):
                case.parts[wording.BRAKING] = complex(braking * (loads @ self.shares))
            case.parts[wording.TRAIN] = complex(loads @ self.line)
            case.is_surcharged &= stand.heading > 0

    def _uniform_load(self, gain: complex) -> complex:
        """On the stretches where it adds to the effect, or on the whole span if it adds there."""
        line, intensity = self.line, self.traffic.keys.intensity
        if not intensity:
            return 0j
        ends, effects = (self.posts[:-1], self.posts[1:]), (line * gain.conjugate()).real
        if self.traffic.loads_whole_spans:
            whole = complex(loaded_area(ends, (1.0, 1.0), of=(line[:-1], line[1:])).sum())
            return intensity * whole if _effect(whole, gain) > 0 else 0j
        areas = loaded_area(ends, (effects[:-1], effects[1:]), of=(line[:-1], line[1:]))
        return complex(intensity * areas.sum())

    def _single_load(self, gain: complex) -> complex:
        """The line is straight between the posts, so the worst place is on one."""
        worst = complex(self.line[(self.line * gain.conjugate()).real.argmax()])
        return self.traffic.keys.force * worst if _effect(worst, gain) > 0 else 0j

    def _braking(self, heading: int, gain: complex) -> complex:
        """For each unit of the train's weight. It counts only if it adds to the effect."""
        return heading * self.braking if _effect(heading * self.braking, gain) > 0 else 0j

    def _worst_stand(self, gain: complex, from_surcharge: float) -> Stand | None:
        worst, greatest = None, 0.0
        for heading, search in self.searches.items():
            line = self.line + self._braking(heading, gain) * self.shares
            (stand,) = search.greatest((line * gain.conjugate()).real[None])
            forgone = from_surcharge if heading < 0 else 0.0
            if stand and stand.effect - forgone > greatest * (1 + _SAME):
                worst, greatest = stand, stand.effect - forgone
        return worst


def hinge_forces(problem: AbutmentProblem) -> HingeForces:
    if problem.arch is not None and problem.forces is not None:
        raise ProblemError("forces", "stands beside `arch`, which gives them; keep one of the two")
    if problem.forces is not None:
        return GivenForces(problem.forces)
    if problem.arch is None:
        raise ProblemError("arch", "is missing; name an arch's problem file, or write `forces`")
    try:
        return ArchForces(carried_arch(problem.arch, problem.units))
    except ProblemError as error:
        raise ProblemError(f"arch.{error.key}", error.cause) from None
