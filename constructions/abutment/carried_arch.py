"""What an abutment needs to know of its arch, which is constructed in a record of its own."""

from msgspec import Struct, to_builtins

from constructions.arches.pinned.problem import PinnedProblem, ThreeHingedProblem, TwoHingedProblem
from constructions.arches.pinned.results import PinnedArch
from graphic_statics.drafting.construction import Construction
from graphic_statics.live_loads.traffic import Traffic
from graphic_statics.problems.errors import ProblemError
from graphic_statics.problems.schema import Units, convert, tidied
from graphic_statics.problems.tidying import with_keys_spelled
from graphic_statics.recipes import with_recipe_spelled

_SCHEMAS: dict[str, type[PinnedProblem]] = {
    "two-hinged-arch": TwoHingedProblem,
    "three-hinged-arch": ThreeHingedProblem,
}


class CarriedArch(Struct, kw_only=True):
    """Forces are H + iA, both positive as they press on the left hinge."""

    start: float  # the hinge's abscissa in the arch's own problem, and so in its `traffic`
    axis: list[tuple[float, float]]  # its points, from the hinge
    slope: float  # of its chord
    thrusts: list[float]  # from a unit load at each point
    permanent: complex
    temperature: complex  # acts either way, as does the lift
    lift: float  # from the end bracing
    lateral: float
    traffic: Traffic | None
    unit_braking: complex  # from a force of 1 at the crown, to the right

    @property
    def posts(self) -> list[float]:
        return [x for x, y in self.axis]

    @property
    def span(self) -> float:
        return self.axis[-1][0]


def carried_arch(keys: dict[str, object], units: Units) -> CarriedArch:
    c = Construction()
    pinned = PinnedArch(c, _arch_problem(keys, units))
    if pinned.is_tied:
        raise ProblemError("tie", "takes the thrust, so the arch needs no abutment of this kind")
    start, level = pinned.arch.form.points[0]
    slope = c.value(pinned.chord.slope)
    bracing, live = pinned.bracing, pinned.live
    return CarriedArch(
        start=start,
        axis=[(x - start, y - level) for x, y in pinned.arch.form.points],
        slope=slope,
        thrusts=[c.value(each) for each in pinned.thrust.ordinates],
        permanent=complex(*map(c.value, pinned.state.reactions[0][:2])),
        temperature=c.value(pinned.state.range_thrust) * complex(1, slope),
        lift=c.value(bracing.lift) if bracing else 0.0,
        lateral=c.value(bracing.force) if bracing else 0.0,
        traffic=live.traffic if live else None,
        unit_braking=complex(*map(c.value, live.unit_braking.left)) if live else 0j,
    )


def _arch_problem(keys: dict[str, object], units: Units) -> PinnedProblem:
    keys = with_keys_spelled(with_recipe_spelled(keys), ["units"])
    recipe = keys.get("recipe", "two-hinged-arch")
    if not isinstance(recipe, str) or recipe not in _SCHEMAS:
        raise ProblemError("recipe", f"must be {' or '.join(_SCHEMAS)}")
    schema = _SCHEMAS[recipe]
    arch = convert(tidied({"recipe": recipe, "units": to_builtins(units)} | keys, schema), schema)
    if arch.units != units:
        raise ProblemError("units", "differ from the abutment's; write the same in both")
    return arch
