"""What marking says of one sheet."""

from typing import Any, Literal

from msgspec import Struct

from graphic_statics.checking.judging.marking import Marked, Marking
from graphic_statics.drafting.steps import needed_for
from graphic_statics.teaching.assignment import Answer
from graphic_statics.teaching.worksheet import Worksheet


class Verdict(Struct):
    file: str
    verdict: Literal["pass", "fail", "unreadable"]
    reason: str
    points: list[Marked] = []
    sheet: Worksheet | None = None
    marking: Marking | None = None
    page: int | None = None

    @property
    def first_error(self) -> Marked | None:
        return next((each for each in self.points if each.status in ("wrong", "missing")), None)

    @property
    def right(self) -> int:
        return sum(each.status in ("ok", "follows") for each in self.points)

    def merit(self) -> tuple[bool, bool, float]:
        return self.verdict == "pass", self.verdict == "fail", self.right / (len(self.points) or 1)

    def results(self) -> list[tuple[Answer, float, float]]:
        """Each one, with its value as drawn and exact. One that was not measured has none."""
        if self.marking is None or self.sheet is None:
            return []
        exact = self.sheet.assignment.values
        found = ((each, self._as_drawn(self.marking, each)) for each in self.sheet.assignment.readings)
        return [
            (each, drawn, exact[each.value])
            for each, drawn in found
            if drawn is not None and abs(drawn) < 1e100
        ]

    def _as_drawn(self, marking: Marking, reading: Answer) -> float | None:
        """Between points that were read, and never from where a missing one belongs."""
        assignment, own, places = marking.assignment, marking.own, marking.drawn.places
        if reading.name in marking.drawn.results or not places:
            return marking.drawn.results.get(reading.name)
        rests_on = set(needed_for(assignment.steps, [reading.value]))
        ends = [assignment.task_at[end] for end in (reading.start, reading.end) if end in assignment.task_at]
        missing = {each.task.step for each in marking.points if each.task and each.status == "missing"}
        if missing & {*rests_on, *(each.step for each in ends)}:
            return None
        if all(each.step in rests_on or each.choices or each.name not in places for each in ends):
            return float(own[reading.value])
        # It was laid off from its value, so the student's length tells what they took that for.
        length = abs(
            assignment.place(reading.figure, reading.end, own)
            - assignment.place(reading.figure, reading.start, own)
        )
        belongs = {each.task.step: each.expected for each in marking.points if each.task}
        first, last = (
            belongs.get(end, assignment.place(reading.figure, end, own))
            for end in (reading.start, reading.end)
        )
        return float(own[reading.value] * length / abs(last - first)) if last != first else None

    def summary(self) -> dict[str, Any]:
        return {
            "file": self.file,
            **({} if self.page is None else {"page": self.page}),
            "verdict": self.verdict,
            "reason": self.reason,
            "sheet": str(self.sheet.identity) if self.sheet else None,
            "first_error": self.first_error.name if self.first_error else None,
            "points": [
                {"name": each.name, "status": each.status, "error_mm": each.error_mm}
                | ({"remark": each.remark} if each.remark else {})
                for each in self.points
            ],
            "results": [
                {"name": answer.name, "drawn": float(f"{drawn:.6g}"), "exact": float(f"{exact:.6g}")}
                for answer, drawn, exact in self.results()
            ],
        }
