"""The finished abutment, with each of its joints named and examined."""

from msgspec import Struct

from constructions.abutment import wording
from constructions.abutment.base import Base, BaseSearch
from constructions.abutment.body import Body
from constructions.abutment.joint import Joint, JointLine
from constructions.abutment.largest_force import LargestForce
from constructions.abutment.opening import Opening
from constructions.abutment.problem import JointKeys, check_joint
from constructions.abutment.site import Site
from constructions.abutment.stone import Stone
from graphic_statics.drafting.steps import Number
from graphic_statics.drafting.terms import Term


class Examined:
    def __init__(self, key: str, term: Term, joint: Joint, allowable: float) -> None:
        self.key, self.term, self.joint, self.allowable = key, term, joint, allowable
        self.opening = Opening(joint)

    @property
    def is_overstressed(self) -> bool:
        cracked = self.opening.cracked
        greatest = self.joint.greatest_pressure if cracked is None else self.joint.c.value(cracked)
        return greatest > self.allowable * (1 + 1e-6)


class Joints(Struct):
    own: list[Examined]  # from the stone's bed down to the base, if there is one
    given: list[Examined]

    @property
    def every(self) -> list[Examined]:
        return [*self.own, *self.given]


class Abutment(Struct):
    site: Site
    largest: LargestForce
    bearing: dict[str, Number]
    stone: Stone
    search: BaseSearch
    base: Base | None
    body: Body | None
    joints: Joints


def examine_joints(site: Site, stone: Stone, body: Body | None) -> Joints:
    masonry = site.problem.allowable.masonry
    own = [Examined("bed", wording.BED, stone.bed, masonry)]
    if body:
        own += [
            Examined(f"body{n}", wording.body_joint(n), each, masonry)
            for n, each in enumerate(body.joints, 1)
        ]
        own.append(Examined("base", wording.BASE, body.base, site.problem.allowable.soil))
    given = [
        Examined(
            f"given{n + 1}", wording.given_joint(n + 1), _given_joint(site, f"joints[{n}]", keys), masonry
        )
        for n, keys in enumerate(site.problem.joints)
    ]
    return Joints(own, given)


def _given_joint(site: Site, key: str, keys: JointKeys) -> Joint:
    c = site.c
    check_joint(key, keys, site.problem.rail)
    outer, inner = (
        c.point(site.given(f"{key}.{edge}[0]", x), site.given(f"{key}.{edge}[1]", y))
        for edge, (x, y) in (("outer", keys.outer), ("inner", keys.inner))
    )
    return Joint(site, JointLine.through(c, outer, inner), inner, site.breadth)
