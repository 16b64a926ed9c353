"""How often the marker is right about simulated students' drawings.

python -m tests.benchmarks.marking_rates [--seed S] [--only 'cremona/.*/svg'] [--keep DIR]
"""

import argparse
import json
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from tests.students.cases import Case, Classroom
from tests.students.marks import NO_VERDICT, Mark, marked

RIGHT_PASSED = 0.97
CAUSES_NAMED = 0.90
GROUPINGS: dict[str, Callable[[Case], str]] = {
    "All simulated drawings": lambda case: "total",
    "By medium": lambda case: case.medium,
    "By exercise": lambda case: f"{case.exercise}, format {case.format}",
    "By kind": lambda case: f"{'right' if case.is_right else 'wrong'}: {case.kind}",
}


class Rate(NamedTuple):
    count: int
    out_of: int

    def __str__(self) -> str:
        return (
            f"{self.count} of {self.out_of} ({100 * self.count / self.out_of:5.1f} %)" if self.out_of else "-"
        )

    def reaches(self, share: float) -> bool:
        return self.count >= share * self.out_of


def rates(marks: list[Mark]) -> tuple[Rate, Rate, Rate]:
    """False passes, right ones passed, and causes named."""
    wrong = [mark for mark in marks if not mark.case.is_right]
    right = [mark for mark in marks if mark.case.is_right]
    return (
        Rate(sum(mark.passed for mark in wrong), len(wrong)),
        Rate(sum(mark.passed for mark in right), len(right)),
        Rate(sum(mark.names_cause for mark in wrong), len(wrong)),
    )


def print_rates(marks: list[Mark]) -> None:
    row = "{:32}{!s:>25}{!s:>25}{!s:>25}".format
    for heading, group_of in GROUPINGS.items():
        groups = defaultdict(list)
        for mark in marks:
            groups[group_of(mark.case)].append(mark)
        print(row(heading, "false passes", "right ones passed", "causes named"))
        for name in sorted(groups):
            print(row(f"  {name}", *rates(groups[name])))
        print()


def print_misses(marks: list[Mark]) -> None:
    wrong = [mark for mark in marks if not mark.case.is_right]
    misses = {
        "False passes": [mark for mark in wrong if mark.passed],
        "Right ones not passed": [mark for mark in marks if mark.case.is_right and not mark.passed],
        "Causes not named": [mark for mark in wrong if not mark.passed and not mark.names_cause],
    }
    for heading, missed in misses.items():
        print(f"{heading}: {len(missed)}")
        for case, verdict, reason, first_error in sorted(missed, key=lambda mark: mark.case.kind):
            slip = f" of {case.slipped}, blamed on {first_error}" if case.slipped else ""
            print(f"  {case.drawing}  {case.kind}{slip}  {verdict}: {reason}")
        print()


def missed_targets(marks: list[Mark]) -> list[str]:
    false_passes, right_passed, causes_named = rates(marks)
    targets = {
        "a verdict on every drawing": bool(marks) and all(mark.verdict != NO_VERDICT for mark in marks),
        "no false pass": false_passes.count == 0,
        f"{RIGHT_PASSED:.0%} of right ones passed": right_passed.reaches(RIGHT_PASSED),
        f"{CAUSES_NAMED:.0%} of causes named": causes_named.reaches(CAUSES_NAMED),
    }
    return [target for target, met in targets.items() if not met]


def parse(arguments: list[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="How often the marker is right about simulated drawings.")
    parser.add_argument("--seed", type=int, default=1, metavar="S")
    parser.add_argument("--wrong", type=int, default=2000, metavar="N", help="wrong drawings")
    parser.add_argument("--right", type=int, default=600, metavar="N", help="right drawings")
    photographs = "how many of the wrong ones are photographs, with a third as many right ones; by default "
    parser.add_argument("--photographs", type=int, metavar="N", help=photographs + "3 in 20, and 1 in 6")
    only = "a regular expression, sought in EXERCISE/format-N/MEDIUM/KIND"
    parser.add_argument("--only", default="", metavar="PATTERN", help=only)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="leave the drawings and cases.json here")
    parser.add_argument("--unmarked", action="store_true", help="only make the drawings, for --keep")
    return parser.parse_args(arguments)


def make_cases(folder: Path, options: argparse.Namespace) -> list[Case]:
    if options.photographs is None:
        of_wrong, of_right = options.wrong * 3 // 20, options.right // 6
    else:
        of_wrong, of_right = options.photographs, -(-options.photographs // 3)
    room = Classroom(folder, options.seed, photographs=of_wrong + of_right > 0)
    cases = room.cases(options.wrong, of_wrong, False, options.only)
    cases += room.cases(options.right, of_right, True, options.only)
    listing = json.dumps([asdict(case) for case in cases], indent=1, default=str, ensure_ascii=False)
    (folder / "cases.json").write_text(listing, encoding="utf-8")
    if room.without_room:
        print("No room on the sheets for:", ", ".join(sorted(map(str, room.without_room))), end="\n\n")
    return cases


def main(arguments: list[str] | None = None) -> int:
    options = parse(arguments)
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        cases = make_cases(folder, options)
        if options.unmarked:
            return 0
        marks = list(tqdm(marked(cases), "Marking", len(cases), leave=False, disable=None))
    print_rates(marks)
    print_misses(marks)
    missed = missed_targets(marks)
    print(f"Missed: {'; '.join(missed)}." if missed else "Every target is met.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
