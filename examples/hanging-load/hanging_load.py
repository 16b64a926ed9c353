"""A load that hangs from two ropes, resolved by a triangle of forces."""

from graphic_statics import ProblemError
from graphic_statics.authoring import (
    Construction,
    Figure,
    Freedom,
    Problem,
    Quantity,
    Recipe,
    Role,
    Row,
    Scale,
    Shape,
    Sheet,
    Stage,
    Table,
    Term,
    checks,
)

LOAD = Stage(do="Lay off the load from $a$ to $b$.", why="A length to scale stands for the size of a force.")
RESOLVE = Stage(
    do="Through $a$ and $b$ draw a parallel to each rope. They meet in $c$.",
    why="A rope pulls only along itself, and three forces in equilibrium close a triangle.",
)
PULLS = {
    "left": Term("$S_1$", "the force in the left rope"),
    "right": Term("$S_2$", "the force in the right rope"),
}


class HangingLoad(Problem, kw_only=True):
    left: tuple[float, float]  # the hooks, as seen from the knot
    right: tuple[float, float]
    load: float

    measures = {"m": "left right", "kN": "load"}


class Ropes:
    def __init__(self, c: Construction, problem: HangingLoad) -> None:
        if not (problem.left[0] < 0 < problem.right[0] and min(problem.left[1], problem.right[1]) > 0):
            raise ProblemError("left", "the hooks must be above the knot, one on each side")
        self.c = c
        self.load = c.given("load", problem.load)
        self.force = Quantity(problem.units.force, abs(problem.load) or 1.0)
        self.hooks = [
            c.point(c.given(f"{key}[0]", x), c.given(f"{key}[1]", y))
            for key, (x, y) in (("left", problem.left), ("right", problem.right))
        ]
        lengths = Scale("length", "lengths", problem.units.length)
        forces = Scale("force", "forces", problem.units.force)
        self.site = c.figure(Figure("ropes", "Ropes", lengths, lengths))
        self.triangle = c.figure(Figure("triangle", "Triangle of forces", forces, forces))

    def draw_givens(self) -> None:
        c = self.c
        for hook, side in zip(self.hooks, PULLS, strict=True):
            c.draw(self.site, Role.STRUCTURE, c.origin, hook, phrase=f"the {side} rope")
        label = f"$P$ = {self.force.with_unit(self.load)}"
        downward = c.zero, c.calculate("-P", P=self.load)
        c.mark(self.site, Shape.PULL, Role.LOAD, c.origin, label=label, numbers=downward, phrase="the load")

    def lay_off_load(self) -> None:
        c = self.c
        self.ends = {"a": c.origin, "b": c.lay_off(c.origin, self.load, c.down)}
        c.mark(self.triangle, Shape.ARROW, Role.LOAD, *self.ends.values(), label="$P$", phrase="the load")
        for name, end in self.ends.items():
            c.mark_point(self.triangle, Role.LOAD, end, name, phrase=f"the end ${name}$ of the load")

    def resolve(self) -> None:
        c, pairs = self.c, zip(self.hooks, self.ends.values(), strict=True)
        corner = c.meet(*(c.parallel(c.join(c.origin, hook), end) for hook, end in pairs))
        c.mark_point(self.triangle, Role.RESULT, corner, "c", phrase="the triangle's third corner")
        self.pulls = {}
        for (side, term), (name, end) in zip(PULLS.items(), self.ends.items(), strict=True):
            c.draw(self.triangle, Role.RESULT, end, corner, label=term.label, phrase=term.phrase)
            self.pulls[side] = c.distance(end, corner)
            c.read(self.triangle, side, (name, "c"), self.pulls[side], self.force, term)

    def sheet(self) -> Sheet:
        c = self.c
        across = [
            c.calculate("S * x / l", S=pull, x=c.run(c.origin, hook), l=c.distance(c.origin, hook))
            for pull, hook in zip(self.pulls.values(), self.hooks, strict=True)
        ]
        balance = checks.vanish(c, "The ropes pull equally to both sides.", [c.total(across)], self.force)
        rows = [Row([PULLS[side].label, self.force.plain(pull)]) for side, pull in self.pulls.items()]
        return Sheet(
            name="ropes",
            title="A hanging load",
            source="The triangle of forces",
            stacked=[self.site.name],
            beside=[self.triangle.name],
            tables=[Table("Forces in the ropes", ["", self.force.unit], rows)],
            checks=[balance],
        )


def construct(c: Construction, problem: HangingLoad) -> None:
    ropes = Ropes(c, problem)
    ropes.draw_givens()
    with c.stage(LOAD):
        ropes.lay_off_load()
    with c.stage(RESOLVE):
        ropes.resolve()
    for side, pull in ropes.pulls.items():
        c.report(side, pull, problem.units.force, caption=PULLS[side].phrase)
    sheet = ropes.sheet()
    c.sheets.append(sheet)
    task = "Find the force in each rope."
    c.exercise("ropes", sheet, task, draw=[LOAD, RESOLVE], find=list(PULLS), free=[Freedom.START])


RECIPE = Recipe(
    summary="A load on two ropes",
    schema=HangingLoad,
    construct=construct,
    starter='recipe = "hanging-load"\nleft = [-4, 3]\nright = [3, 4]\nload = 10\n',
)
