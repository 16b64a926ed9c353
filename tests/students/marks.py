"""Has the drawings marked through the command line, and compares each mark with the truth."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tests.students import commands
from tests.students.cases import Case

AT_ONCE = 150  # drawings in one call
NO_VERDICT = "no verdict"


class Mark(NamedTuple):
    case: Case
    verdict: str
    reason: str
    first_error: str | None = None

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"

    @property
    def names_cause(self) -> bool:
        if self.verdict in ("pass", NO_VERDICT):
            return False
        if self.case.slipped:
            return self.first_error == self.case.slipped
        return bool(self.case.cause and re.search(self.case.cause, self.reason))


def marked(cases: list[Case]) -> Iterator[Mark]:
    calls = defaultdict(list)
    for case in cases:
        calls[case.key, case.arguments].append(case)
    for (key, arguments), group in calls.items():
        for first in range(0, len(group), AT_ONCE):
            batch = group[first : first + AT_ONCE]
            done = commands.run("check", key, *(case.drawing for case in batch), *arguments, "--json")
            yield from read_report(batch, done.stdout, done.stderr)


def read_report(cases: list[Case], report: str, complaint: str) -> Iterator[Mark]:
    try:
        entries = {Path(entry["file"]).name: entry for entry in json.loads(report)}
    except json.JSONDecodeError:
        entries = {}
    for case in cases:
        if entry := entries.get(case.drawing.name):
            yield Mark(case, entry["verdict"], entry["reason"] or "", entry["first_error"])
        else:
            yield Mark(case, NO_VERDICT, complaint.strip().rpartition("\n")[2])
