"""Marking all that a class handed in, page by page, and on all cores if there is much."""

import os
import signal
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from itertools import groupby
from pathlib import Path

from msgspec import Struct

from graphic_statics.checking.checker import Checker
from graphic_statics.checking.judging.verdicts import Verdict
from graphic_statics.checking.reading.files import HandedIn
from graphic_statics.checking.reporting.entries import Entry, entry_of
from graphic_statics.locale import _, speaking_in
from graphic_statics.problems.errors import ProblemError
from graphic_statics.progress import tracked

# In seconds, roughly. They only decide whether further processes are worth starting.
_A_PICTURE, _OTHER_INK, _A_TABLE, _A_PROCESS = 1.5, 0.4, 0.05, 2.0


class _Job(Struct):
    file: str
    order: int  # of the file, which may be given twice
    page: int | None
    effort: float
    is_marked_up: bool


def mark_class(
    files: Sequence[str], checker: Checker, another: Callable[[], Checker], is_marked_up: bool
) -> list[Entry]:
    """`another` makes a checker like the first in another process."""
    jobs = [job for order, file in enumerate(files) for job in _jobs(file, order, is_marked_up)]
    processes = min(_cores(), len(jobs), int(sum(job.effort for job in jobs) / _A_PROCESS))
    marked = (
        _in_processes(jobs, another, processes) if processes > 1 else (_mark(checker, job) for job in jobs)
    )
    with closing(marked):
        pages = list(zip(jobs, tracked(marked, "pages", len(jobs), at_once=True), strict=True))
    return [
        entry for order, own in groupby(pages, lambda each: each[0].order) for entry in _sheets(list(own))
    ]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _jobs(file: str, order: int, is_marked_up: bool) -> list[_Job]:
    effort, count = _OTHER_INK if file.lower().endswith((".svg", ".dxf")) else _A_TABLE, 1
    try:
        # A pipe can be read only once, and a refusal is met again when the file is marked.
        if os.path.isfile(file) and (handed_in := HandedIn(Path(file))).is_picture:
            effort, count = _A_PICTURE, handed_in.count
    except ProblemError:
        pass
    pages = range(1, count + 1) if count > 1 else [None]
    return [_Job(file, order, page, effort, is_marked_up) for page in pages]


def _mark(checker: Checker, job: _Job) -> Entry | None:
    with speaking_in(checker.language):
        verdict = checker.check(Path(job.file), (job.page or 1) - 1)
        return entry_of(verdict, job.file, job.page, job.is_marked_up) if verdict else None


def _sheets(pages: list[tuple[_Job, Entry | None]]) -> list[Entry]:
    """Of one file. A blank page is noted with the sheet before it, or else with the first."""
    sheets, first = [entry for job, entry in pages if entry], pages[0][0]
    if not sheets:
        verdict = Verdict("unreadable", str(_("all its pages are blank")))
        sheets = [entry_of(verdict, first.file, None, first.is_marked_up)]
    latest = sheets[0]
    for job, entry in pages:
        if entry:
            latest = entry
        elif job.page:
            latest.blank_pages.append(job.page)
    return sheets


def _in_processes(
    jobs: Sequence[_Job], another: Callable[[], Checker], count: int
) -> Generator[Entry | None, None, None]:
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    # A forked process would share the threads of OpenCV, and the pipe to the first release.
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _Worker.start, (another,))
    try:
        yield from pool.map(_Worker.mark, jobs)
    except BrokenExecutor:
        raise ProblemError("", "marking was stopped, perhaps for lack of memory; give fewer files") from None
    finally:
        pool.shutdown(cancel_futures=True)


class _Worker:
    checker: Checker

    @classmethod
    def start(cls, another: Callable[[], Checker]) -> None:
        from multiprocessing.util import Finalize

        signal.signal(signal.SIGINT, signal.SIG_IGN)  # the first process answers Ctrl+C for all
        os.environ["OPENCV_FOR_THREADS_NUM"] = "1"
        cls.checker = another()
        Finalize(None, cls.checker.sheets.close, exitpriority=0)

    @classmethod
    def mark(cls, job: _Job) -> Entry | None:
        return _mark(cls.checker, job)
