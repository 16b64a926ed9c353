"""Every force that the arch can put on its hinge, and the worst of them for some purpose."""

import cmath
from collections.abc import Sequence

import numpy
from msgspec import Struct, to_builtins

from constructions.abutment.problem import AbutmentProblem, GivenForce
from constructions.arches.pinned.problem import PinnedProblem, ThreeHingedProblem, TwoHingedProblem
from constructions.arches.pinned.results import PinnedArch
from graphic_statics.drafting.construction import Construction
from graphic_statics.live_loads.areas import loaded_area
from graphic_statics.live_loads.axles import Stand
from graphic_statics.live_loads.search import Search
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import convert, tidied
from graphic_statics.problems.tidying import with_keys_spelled
from graphic_statics.recipes import with_recipe_spelled

_SCHEMAS: dict[str, type[PinnedProblem]] = {
    "two-hinged-arch": TwoHingedProblem,
    "three-hinged-arch": ThreeHingedProblem,
}


class Case(Struct):
    """Forces are H + iA, both positive as they press on the abutment."""

    parts: dict[str, complex]
    is_surcharged: bool = False
    stand: Stand | None = None

    @property
    def force(self) -> complex:
        return sum(self.parts.values(), 0j)


def _effect(force: complex, gain: complex) -> float:
    return (force * gain.conjugate()).real


class HingeForces:
    lateral = 0.0

    def worst(self, gain: complex, from_surcharge: float = 0.0) -> Case:
        """The case with the greatest effect, if that is H·gain.real + A·gain.imag, and the surcharge's."""
        raise NotImplementedError

    def largest(self) -> Case:
        """It is the worst in its own direction, so turning the direction after it finds it."""
        cases = [self.worst(cmath.rect(1, step * cmath.pi / 12)) for step in range(24)]
        case = max(cases, key=lambda each: abs(each.force))
        while abs((turned := self.worst(case.force)).force) > abs(case.force) * (1 + 1e-13):
            case = turned
        return case


class GivenForces(HingeForces):
    def __init__(self, forces: Sequence[GivenForce]) -> None:
        self.cases = [
            Case({f"force {number}": complex(each.thrust, each.vertical)}, each.surcharge)
            for number, each in enumerate(forces, 1)
        ]

    def worst(self, gain: complex, from_surcharge: float = 0.0) -> Case:
        return max(
            self.cases, key=lambda case: _effect(case.force, gain) + from_surcharge * case.is_surcharged
        )


class ArchForces(HingeForces):
    """A train from the left may load the ground behind the abutment. It brakes the way that it heads."""

    def __init__(self, problem: PinnedProblem) -> None:
        self.solved = solved = PinnedArch(c := Construction(), problem)
        if solved.is_tied:
            raise ProblemError("tie", "takes the thrust, so the arch needs no abutment of this kind")
        slope, live, (first, _) = c.value(solved.chord.slope), solved.live, solved.arch.form.points[0]
        self.posts = numpy.array([x - first for x, _ in solved.arch.form.points])
        self.thrusts = numpy.array([c.value(each) for each in solved.thrust.ordinates])
        self.line = self.thrusts + 1j * (1 - self.posts / self.posts[-1] + slope * self.thrusts)
        self.permanent = complex(*map(c.value, solved.state.reactions[0][:2]))
        self.either_way = {"temperature": c.value(solved.state.range_thrust) * complex(1, slope)}
        if solved.bracing:
            self.lateral = c.value(solved.bracing.force)
            self.either_way["end bracing"] = 1j * c.value(solved.bracing.lift)
        self.live = live
        self.searches = (
            [Search(live.deck, live.groups, (heading,)) for heading in (-1, 1)]
            if live and live.groups
            else []
        )
        self.reduced = self.line * live.shares if live else self.line
        self.intensity = live.keys.intensity if live else 0.0
        self.braking = (
            live.keys.braking * complex(*map(c.value, live.unit_braking.left)) if live and live.groups else 0j
        )

    def worst(self, gain: complex, from_surcharge: float = 0.0) -> Case:
        case = Case({"permanent": self.permanent}, from_surcharge > 0)
        for name, force in self.either_way.items():
            if force:
                case.parts[name] = force if _effect(force, gain) >= 0 else -force
        if self.intensity and (uniform := self._uniform_load(gain)):
            case.parts["uniform load"] = uniform
        self._add_train(case, gain, max(from_surcharge, 0.0))
        return case

    def _add_train(self, case: Case, gain: complex, behind: float) -> None:
        best = 0.0
        for search in self.searches:
            assert self.live
            (heading,), shares = search.headings, numpy.array(self.live.shares)
            braking = heading * self.braking if _effect(heading * self.braking, gain) > 0 else 0j
            (stand,) = search.greatest(((self.reduced + braking * shares) * gain.conjugate()).real[None])
            effect = stand.effect - (behind if heading < 0 else 0.0) if stand else 0.0
            if stand and effect > best * (1 + 1e-10):
                best, case.stand, loads = effect, stand, search.loads_of(stand, len(shares))
                found = {
                    "braking": complex(braking * (loads @ shares)),
                    "train": complex(loads @ self.reduced),
                }
        if case.stand:
            case.is_surcharged &= case.stand.heading > 0
            case.parts |= {name: force for name, force in found.items() if force or name == "train"}

    def _uniform_load(self, gain: complex) -> complex:
        """On the stretches where it adds to the effect."""
        effects, line = (self.reduced * gain.conjugate()).real, self.reduced
        areas = loaded_area(
            (self.posts[:-1], self.posts[1:]), (effects[:-1], effects[1:]), of=(line[:-1], line[1:])
        )
        return complex(self.intensity * areas.sum())


def hinge_forces(problem: AbutmentProblem) -> HingeForces:
    if problem.arch is not None and problem.forces is not None:
        raise ProblemError("forces", "stands beside `arch`, which gives them; keep one of the two")
    forces: HingeForces
    if problem.forces is not None:
        forces = GivenForces(problem.forces)
    elif problem.arch is not None:
        try:
            forces = ArchForces(_arch_problem(problem.arch, problem))
        except ProblemError as error:
            raise ProblemError(f"arch.{error.key}", error.cause) from None
    else:
        raise ProblemError("arch", "is missing; name an arch's problem file, or write `forces`")
    if problem.lateral is not None:
        forces.lateral = problem.lateral
    return forces


def _arch_problem(keys: dict[str, object], abutment: AbutmentProblem) -> PinnedProblem:
    keys = with_keys_spelled(with_recipe_spelled(keys), ["units"])
    recipe = keys.get("recipe", "two-hinged-arch")
    if not isinstance(recipe, str) or recipe not in _SCHEMAS:
        raise ProblemError("recipe", f"must be {' or '.join(_SCHEMAS)}")
    arch = convert(
        tidied({"recipe": recipe, "units": to_builtins(abutment.units)} | keys, _SCHEMAS[recipe]),
        _SCHEMAS[recipe],
    )
    if arch.units != abutment.units:
        raise ProblemError("units", "differ from the abutment's; write the same in both")
    return arch
