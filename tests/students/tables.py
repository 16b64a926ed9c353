"""Work handed in as the sheet's table of points, filled in."""

import csv
from pathlib import Path
from random import Random

from tests.students.attempts import Attempt
from tests.students.sheet import Dot


def write_table(path: Path, attempt: Attempt, random: Random) -> None:
    student, sheet = attempt.student, attempt.student.sheet
    points = {step.name: step.at for step in attempt.work if isinstance(step, Dot) and step.name}
    rows = [dict(row) for row in sheet.rows]
    # One who is right, and has made a single choice of their own, may not think of adding its row.
    forgets = student.does("own-pole", "pole-on-other-side", "other-start") and random.random() < 0.5
    if not (forgets and len(student.own) == 1 and student.plan.mistake is None and is_whole(attempt)):
        points |= student.own
        unlisted = [name for name in points if name not in sheet.labels and name in sheet.points]
        rows += [
            {"name": name, **({"sheet": rows[0]["sheet"]} if "sheet" in rows[0] else {})} for name in unlisted
        ]
    for row in rows:
        if (at := points.get(row["name"])) is not None:
            row.update(x=f"{at.real:.1f}", y=f"{at.imag:.1f}")
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, list(sheet.rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def is_whole(attempt: Attempt) -> bool:
    return len(attempt.work) == len(attempt.student.work)
