"""A load that hangs from two ropes, resolved by a triangle of forces."""

from graphic_statics import ProblemError
from graphic_statics.authoring import (
    Construction,
    Figure,
    Problem,
    Quantity,
    Reading,
    Recipe,
    Role,
    Row,
    Scale,
    Shape,
    Sheet,
    Table,
)


class HangingLoad(Problem, kw_only=True):
    left: tuple[float, float]  # the hooks, as seen from the knot
    right: tuple[float, float]
    load: float

    measures = {"m": "left right", "kN": "load"}


def construct(c: Construction, problem: HangingLoad) -> None:
    if not (problem.left[0] < 0 < problem.right[0] and min(problem.left[1], problem.right[1]) > 0):
        raise ProblemError("left", "the hooks must be above the knot, one on each side")
    lengths, forces = (
        Scale("length", "lengths", problem.units.length),
        Scale("force", "forces", problem.units.force),
    )
    ropes = c.figure(Figure("ropes", "Ropes", lengths, lengths))
    triangle = c.figure(Figure("triangle", "Triangle of forces", forces, forces))
    load, force = c.given("load", problem.load), Quantity(problem.units.force, abs(problem.load))
    hooks = [c.point(c.constant(x), c.constant(y)) for x, y in (problem.left, problem.right)]
    c.draw(ropes, Role.STRUCTURE, hooks[0], c.origin, hooks[1])
    c.mark(
        ropes,
        Shape.PULL,
        Role.LOAD,
        c.origin,
        label=f"$P$ = {force.with_unit(load)}",
        numbers=(c.zero, c.calculate("-P", P=load)),
    )

    with c.stage("Lay off the load."):
        ends = {"a": c.origin, "b": c.lay_off(c.origin, load, c.down)}
        c.mark(triangle, Shape.ARROW, Role.LOAD, ends["a"], ends["b"], label="$P$")
        for name, end in ends.items():
            c.mark_point(triangle, Role.LOAD, end, name)
    with c.stage("Resolve it: through its ends draw a parallel to each rope."):
        corner = c.meet(
            c.parallel(c.join(c.origin, hooks[0]), ends["a"]),
            c.parallel(c.join(c.origin, hooks[1]), ends["b"]),
        )
        c.draw(triangle, Role.RESULT, ends["a"], corner, ends["b"])
        c.mark_point(triangle, Role.RESULT, corner, "c")

    rows = []
    for side, (name, end) in zip(("left", "right"), ends.items(), strict=True):
        pull = c.distance(end, corner)
        c.report(side, pull, problem.units.force)
        c.readings.append(Reading(side, triangle.name, name, "c", pull))
        rows.append(Row([side, force.plain(pull)]))
    table = Table("Forces in the ropes", ["", problem.units.force], rows)
    c.sheets.append(
        Sheet(
            name="ropes",
            title="A hanging load",
            source="The triangle of forces",
            stacked=["ropes"],
            beside=["triangle"],
            tables=[table],
        )
    )


RECIPE = Recipe(
    summary="A load on two ropes",
    schema=HangingLoad,
    construct=construct,
    starter='recipe = "hanging-load"\nleft = [-4, 3]\nright = [3, 4]\nload = 10\n',
)
