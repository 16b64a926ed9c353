"""What the sheets of a truss share: the structure with its supports and forces."""

import cmath
from collections.abc import Sequence

from constructions.trusses import wording
from constructions.trusses.cremona import Cremona
from constructions.trusses.frame import Support
from constructions.trusses.setting_out import Forces, fixed_point
from constructions.trusses.truss import Truss
from graphic_statics.drafting.marks import Role, Shape
from graphic_statics.drafting.quantities import NEGLIGIBLE, Quantity
from graphic_statics.drafting.sheets import Figure, Row, Table
from graphic_statics.drafting.terms import Term, indexed
from graphic_statics.locale import _
from graphic_statics.problems.schema import Units
from graphic_statics.sheets.sheet_making import SheetMaker

MOST_HEAVY_BARS = 40
_MOST_LETTERED_JOINTS = 30
_MOST_LETTERED_FORCES = 8


class TrussSheets(SheetMaker):
    signs = wording.SIGNS
    title = _("Truss")

    def __init__(self, truss: Truss, units: Units) -> None:
        super().__init__(truss.c, units)
        self.truss, self.frame = truss, truss.frame
        self.force = Quantity(units.force, truss.force_size)

    def structure(self, name: str, title: str = "", roles: Sequence[Role] = ()) -> Figure:
        figure = self.site(name, title or self.title)
        for bar in range(len(self.frame.bars)):
            self.draw_bar(figure, bar, roles[bar] if roles else self._plain_role(bar))
        for support in self.frame.supports:
            self._draw_support(figure, support)
        self.decorate(figure)
        return figure

    def _plain_role(self, bar: int) -> Role:
        if self.frame.bars[bar].kind == "hanger":
            return Role.AXIS
        return Role.FUNICULAR if len(self.frame.bars) > MOST_HEAVY_BARS else Role.DIAGRAM

    def draw_bar(self, figure: Figure, bar: int, role: Role) -> None:
        self.c.draw(
            figure, role, *self.truss.set_out.ends[bar], phrase=wording.bar(self.frame.bar_label(bar))
        )

    def _draw_support(self, figure: Figure, support: Support) -> None:
        c, joint = self.c, self.truss.joints[support.joint]
        way = support.direction or self._way_from_the_ground(support.joint)
        above = c.lay_off(joint, c.constant(1e-6 * self.frame.size), fixed_point(c, way))
        c.mark(figure, Shape.ROLLER if support.direction else Shape.PIN, Role.STRUCTURE, joint, above)

    def _way_from_the_ground(self, joint: int) -> complex:
        """Up if no bar is below the joint, or else the one of four ways that its bars take most."""
        if self._clearance(joint, -1j) > 0.5:
            return 1j
        total = sum(self._ways(joint))
        return max((1j, 1, -1, -1j), key=lambda way: (total * way.conjugate()).real)

    def decorate(self, figure: Figure) -> None:
        is_crowded = len(self.frame.names) > _MOST_LETTERED_JOINTS
        for index, joint in enumerate(self.truss.joints):
            label = self.frame.joint_label(index)
            phrase = _("the joint {name}").format(name=label)
            self.c.mark_point(figure, Role.AXIS, joint, f"joint {index}", label, is_crowded, phrase)

    def _ways(self, joint: int) -> list[complex]:
        vectors = (
            self.frame.places[other] - self.frame.places[joint] for bar, other in self.frame.bars_at[joint]
        )
        return [each / abs(each) for each in vectors]

    def _clearance(self, joint: int, way: complex) -> float:
        return min(abs(cmath.phase(each / way)) for each in self._ways(joint))

    def draw_forces(self, figure: Figure, forces: Forces, terms: Sequence[Term]) -> None:
        """Each on the side of its joint that has fewer bars."""
        c = self.c
        for (joint, force), term in zip(forces, terms, strict=True):
            way = complex(*c.position(force))
            has_room_behind = not way or self._clearance(joint, -way) >= self._clearance(joint, way) - 1e-6
            c.mark(
                figure,
                Shape.PUSH if has_room_behind else Shape.PULL,
                Role.LOAD,
                self.truss.joints[joint],
                label=term.label,
                numbers=(c.run(c.origin, force), c.rise(c.origin, force)),
                optional=len(forces) > _MOST_LETTERED_FORCES,
                phrase=term.phrase,
            )

    def draw_loads(self, figure: Figure) -> None:
        c, loads, terms = self.c, self.truss.loads, []
        for number, (joint, force) in enumerate(loads, 1):
            size = c.distance(c.origin, force)
            digits = 0.0 if c.value(size) == round(c.value(size), 2) else c.value(size)
            if len(loads) > _MOST_LETTERED_FORCES:
                label = Quantity(size=digits).magnitude(size)
            else:
                label = f"{indexed('P', number)} = {Quantity(self.units.force, digits).magnitude(size)}"
            terms.append(Term(label, wording.load(self.frame.joint_label(joint))))
        self.draw_forces(figure, loads, terms)

    def draw_reactions(self, figure: Figure, diagram: Cremona, force: Quantity) -> None:
        c, forces, terms = self.c, [], []
        for support, reaction in zip(self.frame.supports, diagram.reactions, strict=True):
            size = c.distance(c.origin, reaction)
            if c.value(size) > NEGLIGIBLE * force.size:
                forces.append((support.joint, reaction))
                terms.append(
                    Term(
                        force.magnitude(size), wording.reaction(self.frame.joint_label(support.joint)).phrase
                    )
                )
        self.draw_forces(figure, forces, terms)

    def reactions_table(self, diagram: Cremona, force: Quantity) -> Table:
        c, rows = self.c, []
        for support, reaction in zip(self.frame.supports, diagram.reactions, strict=True):
            parts = c.run(c.origin, reaction), c.rise(c.origin, reaction)
            rows.append(Row([self.frame.joint_label(support.joint), *map(force.plain, parts)]))
        return Table(with_unit(_("Reactions"), force), ["", "$F_x$", "$F_y$"], rows)


def with_unit(title: str, quantity: Quantity) -> str:
    return f"{title}, {quantity.unit}" if quantity.unit else title
