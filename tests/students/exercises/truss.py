"""A truss of triangles on a pin and a roller: Cremona's diagram, and Ritter's section."""

import cmath
from itertools import combinations

from tests.students.exercises import polygons
from tests.students.plane import Line, cross, on_paper, vertical
from tests.students.sheet import Sheet
from tests.students.student import Student

Bar = frozenset[str]


class Truss:
    """The printed truss, with Bow's letters and numbers read from where they stand."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.joints = {name: sheet.points[f"joint {k}"] for k, name in enumerate(sheet.problem["joints"])}
        self.bars = [Bar(bar) for bar in sheet.problem["bars"]]
        triples = combinations(self.joints, 3)
        self.triangles = [each for each in triples if all(Bar(p) in self.bars for p in combinations(each, 2))]

    def line(self, bar: Bar) -> Line:
        return Line(*(self.joints[name] for name in sorted(bar)))

    def external_forces(self) -> dict[str, complex]:
        """The loads, and the reactions that the sheet prints."""
        problem = self.sheet.problem
        forces = {name: on_paper(force) for name, force in problem["loads"].items()}
        supports = {kind: name for name, kind in problem["supports"].items()}
        levers = {name: at - self.joints[supports["pin"]] for name, at in self.joints.items()}
        moment = sum(cross(levers[name], force) for name, force in forces.items())
        forces[supports["roller"]] = -1j * moment / levers[supports["roller"]].real
        forces[supports["pin"]] = -sum(forces.values())
        return forces

    def clockwise(self) -> list[str]:
        """The joints round the outline."""
        outline = [bar for bar in self.bars if sum(bar <= set(each) for each in self.triangles) == 1]
        walk = [next(iter(self.joints))]
        while len(walk) < len(outline):
            walk.append(next(n for n in self.joints if n not in walk and Bar((walk[-1], n)) in outline))
        corners = [self.joints[name] for name in walk]
        area = sum(cross(corners[k - 1], corner) for k, corner in enumerate(corners))
        return walk if area > 0 else walk[::-1]

    def space_at(self, places: list[complex], inner: bool) -> str:
        """The name of the space whose letter or number stands nearest to one of the places."""
        names = {name: name for name in self.sheet.points if " " not in name}
        names |= {label: name for name, label in self.sheet.labels.items()}
        texts = [text for text in self.sheet.texts if text.words in names and text.words.isdigit() == inner]
        return names[min(texts, key=lambda text: min(abs(text.at - place) for place in places)).words]

    def outer_spaces(self) -> list[tuple[complex, str, list[Bar]]]:
        """Clockwise: each external force, the space after it, and that space's bars."""
        forces, walk = self.external_forces(), self.clockwise()
        first = next(k for k, name in enumerate(walk) if name in forces)
        walk = walk[first:] + walk[: first + 1]
        runs: list[tuple[complex, list[Bar]]] = []
        for k, name in enumerate(walk[:-1]):
            if name in forces:
                runs.append((forces[name], []))
            runs[-1][1].append(Bar(walk[k : k + 2]))
        return [
            (force, self.space_at([self.line(bar).middle for bar in bars], inner=False), bars)
            for force, bars in runs
        ]

    def spaces_beside(self) -> dict[Bar, list[str]]:
        beside = {bar: [space] for _, space, bars in self.outer_spaces() for bar in bars}
        for triangle in self.triangles:
            space = self.space_at([sum(self.joints[name] for name in triangle) / 3], inner=True)
            for pair in combinations(triangle, 2):
                beside.setdefault(Bar(pair), []).append(space)
        return beside


def draw_cremona(student: Student) -> None:
    truss = Truss(student.sheet)
    known, beside = lay_off_external_forces(student, truss), truss.spaces_beside()
    waiting = student.sheet.asked(r"\d+")
    if student.does("other-order"):
        waiting.reverse()
    victim, undrawn = student.fault.choice(waiting), list(truss.bars)
    while waiting:
        borders = {
            space: [(bar, n) for bar in undrawn if space in beside[bar] for n in beside[bar] if n in known]
            for space in waiting
        }
        space = next(space for space in waiting if len(borders[space]) >= 2)
        bars, sources = (list(each) for each in zip(*borders[space][:2], strict=True))
        if space == victim and student.does("wrong-space"):
            side = student.fault.randrange(2)
            sources[side] = student.fault.choice([name for name in known if name not in sources])
        lines = [student.parallel(truss.line(bar), known[n]) for bar, n in zip(bars, sources, strict=True)]
        known[space] = student.meet(space, *lines)
        waiting.remove(space)
        undrawn = [bar for bar in undrawn if bar not in bars]
    for bar in undrawn:  # the check: it is drawn parallel to its bar, and should close the diagram
        outer, inner = (known[space] for space in beside[bar])
        line = student.parallel(truss.line(bar), outer)
        student.draw(line, line.foot(inner))
    student.area = [truss.joints[name] for name in student.choice.choice(truss.triangles)]


def lay_off_external_forces(student: Student, truss: Truss) -> dict[str, complex]:
    sheet, spaces = student.sheet, truss.outer_spaces()
    given = next(k for k, (_, space, _) in enumerate(spaces) if space in sheet.points)
    spaces = spaces[given + 1 :] + spaces[: given + 1]
    first = spaces[-1][1]
    start, scale = sheet.points[first], polygons.scale_used(student, sheet.scales("forces")[0])
    if student.does("other-start", "other-sense") or student.plan.beside:
        least = 45 if student.plan.beside else 5
        start = student.take(first, start + complex(student.aside(least, 90), student.aside(0, 60)))
    if student.does("other-sense"):  # read anticlockwise, which turns the diagram half round
        scale = -scale
    loads = [on_paper(force) for force in sheet.problem["loads"].values()]
    forces = [force for force, _, _ in spaces[:-1]]
    forces = polygons.as_read(student, forces, [k for k, force in enumerate(forces) if force in loads])
    known, corner = {first: start}, start
    for force, (_, space, _) in zip(forces, spaces, strict=False):
        corner = student.lay_off(space, corner, force * scale) if force else student.dot(space, corner)
        known[space] = corner
    student.join(corner, start)
    return known


def draw_ritter(student: Student) -> None:
    truss = Truss(student.sheet)
    bar = Bar(student.sheet.problem["sections"][0])
    wanted = truss.line(bar)
    x = wanted.middle.real
    others = [truss.line(other) for other in truss.bars if other != bar]
    chords = [line for line in others if (line.start.real - x) * (line.end.real - x) < 0]
    if student.does("wrong-bar"):
        sloping = [line for line in others if line not in chords and 0.1 < line.sine(vertical(0)) < 0.99]
        chords[max((0, 1), key=lambda k: abs(chords[k].direction.imag))] = student.fault.choice(sloping)
    centre = student.meet("R", *(student.ruler(*chord) for chord in chords))
    turn = 1j
    if student.does("wrong-place"):  # the lever is taken upright, or by eye
        by_eye = cmath.rect(
            1, cmath.pi / 2 + student.fault.choice((-1, 1)) * student.fault.uniform(0.15, 0.3)
        )
        turn = student.fault.choice((1j / wanted.direction, by_eye))
    lever = student.parallel(Line(wanted.start * turn, wanted.end * turn), centre)
    foot = student.meet("F", lever, student.ruler(*wanted))
    student.area = [centre, foot, wanted.middle]
