"""An abutment designed from the hinge to the ground, and its results."""

import math

from constructions.abutment import base, stone
from constructions.abutment.base import LENGTH, Base, BaseSearch, body_joints
from constructions.abutment.bearing import size_bearing, usual_height
from constructions.abutment.hinge_forces import hinge_forces
from constructions.abutment.joint import COMPOSE, EARTH, PRESSURES, Joint, Site
from constructions.abutment.problem import AbutmentProblem, JointKeys
from constructions.abutment.stone import design_stone, least_height
from graphic_statics.drafting.construction import Construction
from graphic_statics.drafting.quantities import spell
from graphic_statics.drafting.stages import Stage
from graphic_statics.drafting.steps import Number
from graphic_statics.problems.errors import ProblemError

CHAIN = Stage("Chain the parts of the hinge force. The longest ray from the start is $D_{max}$.")


class Abutment:
    def __init__(self, c: Construction, problem: AbutmentProblem) -> None:
        self.c, self.problem, self.units = c, problem, problem.units
        c.plan(CHAIN, stone.TILT, stone.SIZE, EARTH, COMPOSE, base.TILT, base.WIDTH, PRESSURES)
        self.forces = hinge_forces(problem)
        self.site, self.largest = Site(problem, self.forces), self.forces.largest()
        if self.largest.force.imag <= 0:
            raise ProblemError("arch.loads", "do not press the arch down on its abutment; add its dead load")
        with c.stage(CHAIN):
            self.chain = [c.origin]
            for part in self.largest.parts.values():
                self.chain.append(
                    c.lay_off(
                        self.chain[-1], c.constant(-1), c.point(c.constant(part.real), c.constant(part.imag))
                    )
                )
            self.hinge_force = c.distance(c.origin, self.chain[-1])
        self.bearing: dict[str, Number] = {}
        self.stone = design_stone(c, self.site, self.largest, self._size_bearing())
        self.search = BaseSearch(self.site, self.stone)
        self.base = self._find_base()
        self.joints = {"bed": self.stone.bed}
        if self.base:
            self.centre, body = body_joints(c, self.site, self.stone, self.base.joint)
            self.joints |= {f"body{number}": joint for number, joint in enumerate(body, 1)}
            self.joints["base"] = self.base.joint
        for index, keys in enumerate(problem.joints):
            self.joints[f"given{index + 1}"] = self._given_joint(f"joints[{index}]", keys)
        self.openings = {name: joint.opening() for name, joint in self.joints.items()}
        self._warn()

    def _size_bearing(self) -> float:
        """Gives its height."""
        problem, centimetre = self.problem, self.units.metre / 100
        force, keys = abs(self.largest.force), problem.bearing
        sizes = {"height": usual_height(force / self.units.tonne) * centimetre}
        if problem.allowable.stone:
            sizes["side"] = math.sqrt(force / problem.allowable.stone)
        if keys:
            if "side" not in sizes:
                raise ProblemError("allowable.stone", "is missing; `bearing` needs it")
            side, width, height = (each / centimetre for each in (sizes["side"], keys.width, keys.height))
            cast = size_bearing(force / self.units.tonne, side, width, height)
            if cast is None:
                raise ProblemError(
                    "bearing.height", f"is too low for ribs to carry {force:.4g}; write a larger number"
                )
            sizes |= {name: getattr(cast, name) * centimetre for name in cast.__struct_fields__}
        self.bearing = {name: self.c.constant(size) for name, size in sizes.items()}
        return sizes["height"]

    def _find_base(self) -> Base | None:
        length = self.problem.length or self.search.shortest()
        trial = self.search.trial(length) if length else None
        if length and trial:
            with self.c.stage(LENGTH):
                return Base(self.c, self.site, length, trial.cases)
        self.c.warnings.append(
            "The design has no solution: with this length the resultants pass outside the base, or it "
            "is not below the stone."
            if length
            else (
                "The design has no solution: no length up to "
                f"{spell(self.search.longest, self.search.longest)} {self.units.length} brings the pressure "
                "down to what the soil allows."
            )
        )
        return None

    def _given_joint(self, key: str, keys: JointKeys) -> Joint:
        c, outer, inner = self.c, complex(*keys.outer), complex(*keys.inner)
        if outer.imag > self.problem.rail:
            raise ProblemError(f"{key}.outer", "is above the rails")
        if (outer.conjugate() * inner).imag <= 1e-9 * abs(outer * inner):
            raise ProblemError(
                key, "does not face the hinge at [0, 0]; `outer` is the edge on the earth's side, to the left"
            )
        first, second = (c.point(c.constant(x), c.constant(y)) for x, y in (keys.outer, keys.inner))
        return Joint(c, self.site, (first, second), c.constant(self.problem.breadth))

    def allowable(self, name: str) -> float:
        return self.problem.allowable.soil if name == "base" else self.problem.allowable.masonry

    def _warn(self) -> None:
        c, allowable = self.c, self.problem.allowable
        for state, cause in (
            ("outside", "A resultant passes outside the joint"),
            ("open", "The joint opens"),
        ):
            if names := [name for name, each in self.openings.items() if each.state == state]:
                c.warnings.append(f"{cause}: {', '.join(names)}.")
        pressed = [
            name
            for name, joint in self.joints.items()
            if max(joint.greatest_pressure, c.value(self.openings[name].cracked or c.zero))
            > self.allowable(name) * (1 + 1e-6)
        ]
        if pressed:
            c.warnings.append(f"The pressure is more than is allowable: {', '.join(pressed)}.")
        if allowable.stone and c.value(self.bearing["side"]) > c.value(self.stone.side):
            c.warnings.append("The bearing's foot is larger than the stone.")
        if c.value(self.stone.side) > self.problem.breadth:
            c.warnings.append("The stone is broader than the abutment.")

    def tilt(self, joint: Joint) -> Number:
        """In degrees, by which it falls towards the arch."""
        c = self.c
        return c.calculate("-angle(x, y)", x=c.run(*joint.edges), y=c.rise(*joint.edges))

    def report(self) -> None:
        c, force, length = self.c, self.units.force, self.units.length
        pressure, size, allowable = f"{force}/{length}²", abs(self.largest.force), self.problem.allowable
        for key, step in (
            ("D", self.hinge_force),
            ("A", c.rise(self.chain[-1], c.origin)),
            ("H", c.run(self.chain[-1], c.origin)),
        ):
            c.report(f"hinge_force.{key}", step, force, size)
        for name, step in self.bearing.items():
            c.report(f"bearing.{name}", step, length)
        c.report("stone.side", self.stone.side, length)
        c.report("stone.height", self.stone.height, length)
        if allowable.stone:
            ratio = c.constant(least_height(allowable.masonry, allowable.stone))
            c.report("stone.least_height", c.calculate("k * a", k=ratio, a=self.stone.side), length)
        c.report("design", "solved" if self.base else "no solution")
        if self.base:
            c.report("length", self.base.length, length)
        for name, joint in self.joints.items():
            key, opening, width = f"joints.{name}", self.openings[name], c.value(joint.width)
            c.report(f"{key}.state", opening.state)
            for side, edge in zip(("outer", "inner"), joint.edges, strict=True):
                c.report(f"{key}.{side}", [c.run(c.origin, edge), c.rise(c.origin, edge)], length, width)
            c.report(f"{key}.width", joint.width, length)
            c.report(f"{key}.breadth", joint.breadth, length)
            c.report(f"{key}.tilt", self.tilt(joint), "°", 90.0)
            hinge_forces = [
                [c.rise(each.resultant.corners[1], c.origin), c.run(each.resultant.corners[1], c.origin)]
                for each in joint.limits
            ]
            c.report_lines(f"{key}.hinge_forces", hinge_forces, force, size)
            c.report(f"{key}.normal_forces", [each.normal for each in joint.limits], force, size)
            c.report(f"{key}.shears", [each.shear for each in joint.limits], force, size)
            c.report(f"{key}.distances", [each.distance for each in joint.limits], length, width)
            c.report(f"{key}.pressures", joint.pressures, pressure, allowable.soil)
            c.report(f"{key}.least_pressures", opening.least, pressure, allowable.soil)
            if opening.cracked is not None:
                c.report(f"{key}.cracked_pressure", opening.cracked, pressure)
