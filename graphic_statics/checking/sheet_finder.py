"""Finding the worksheet that a drawing was made on: by its key, or by making it again."""

import contextlib
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from graphic_statics.checking.format_1 import FirstRelease
from graphic_statics.locale import ENGLISH
from graphic_statics.plates.paper import SIZES
from graphic_statics.problems.errors import ProblemError
from graphic_statics.teaching.corner_marks import FORMAT, Identity
from graphic_statics.teaching.worksheet import KEY_FILE, Worksheet, read_key

_MOST_READ = 20_000_000  # bytes of a worksheet.svg in which its number is sought


class Remade(Struct):
    """Ways to a problem's sheets, by their variant."""

    paper: str
    digest: str
    present: Callable[[int], Worksheet]
    first_release: FirstRelease | None = None
    inputs: list[Path] = []  # the problem's files
    translated: list[Callable[[int], Worksheet]] = []  # the same sheets in the other languages


class SheetFinder:
    def __init__(self, variant: int | None, folder: Path | None, remade: Remade | None = None) -> None:
        """Without a `variant`, a sheet that names its own is taken at its word. `folder` has the keys."""
        self._variant, self._folder, self._remade = variant, folder, remade
        self.inputs = remade.inputs if remade else []
        self._read = cache(read_key)
        if folder and not remade and not self._keys_in(folder):
            cause = f"has no {KEY_FILE}; give the problem's file, with any --seed, in place of the folder"
            raise ProblemError("", cause, str(folder))
        if folder and not folder.is_dir():
            raise ProblemError("--sheets", "is not a folder", str(folder))

    def close(self) -> None:
        if self._remade and self._remade.first_release:
            self._remade.first_release.close()

    def paper_size(self) -> tuple[float, float]:
        if self._remade:
            return SIZES[self._remade.paper][:2]
        assert self._folder
        paper = self._read(self._keys_in(self._folder)[0]).paper
        return paper.width, paper.height

    def named(self, identity: Identity, drawing: Path) -> Worksheet:
        if identity.format > FORMAT:
            raise ProblemError("", f"is {identity}, from a later release")
        if self._variant in (None, identity.variant) and identity.format == FORMAT:
            for sheet in self._stored(identity.variant, drawing):
                if sheet.identity == identity:
                    return sheet
        if self._remade is None:
            raise ProblemError(
                "", f"is {identity}, which is not among the sheets of this folder and --variant"
            )
        return self._remake(identity)

    def _remake(self, identity: Identity) -> Worksheet:
        assert self._remade
        first_release = self._remade.first_release
        is_first = first_release and identity.format < FORMAT
        makers = [self._remade.present, *self._remade.translated]
        made = []
        for make in [first_release.sheet] if first_release and is_first else makers:
            made.append(self._made_by(make, identity))
            if made[-1].identity == identity:
                return made[-1]
        raise ProblemError(
            "", f"is {identity}, but this problem, --variant and --seed give {made[0].identity}"
        )

    def _made_by(self, make: Callable[[int], Worksheet], identity: Identity) -> Worksheet:
        sheet = make(self._variant or 0)
        if self._variant is None and replace(sheet.identity, variant=identity.variant) == identity:
            return replace(sheet, identity=identity)  # a variant's own problem.json needs no seed
        if self._variant is None:
            with contextlib.suppress(ProblemError):
                sheet = make(identity.variant)
        return sheet

    def language(self) -> str:
        """Of the folder's sheets. A damaged key is reported with the drawing that needs it."""
        for key in self._keys_in(self._folder)[:1] if self._folder else ():
            with contextlib.suppress(ProblemError):
                return self._read(key).language
        return ENGLISH

    def candidates(self, drawing: Path) -> Iterator[Worksheet]:
        """For a drawing that names no sheet: that of its folder, or else one of each format."""
        if beside := _identity_beside(drawing):
            with contextlib.suppress(ProblemError):
                yield self.named(beside, drawing)
                return
        variant = self._variant or 0
        if self._folder and (stored := list(self._stored(variant, None))):
            yield stored[0]
        elif self._remade is None:
            raise ProblemError(
                "", "names no sheet; write --variant with its number, or put it in that one's folder"
            )
        else:
            yield from self._of_each_format(variant)

    def _of_each_format(self, variant: int) -> Iterator[Worksheet]:
        assert self._remade
        first_release, refusals = self._remade.first_release, []
        makers = [self._remade.present, *([first_release.sheet] if first_release else [])]
        for make in makers:
            try:
                yield make(variant)
            except ProblemError as refusal:
                refusals.append(refusal)
        if len(refusals) == len(makers):
            raise refusals[0]

    def _stored(self, variant: int, drawing: Path | None) -> Iterator[Worksheet]:
        folders = [self._folder / f"{variant:03d}", self._folder] if self._folder else []
        for folder in [*folders, *([drawing.parent] if drawing else [])]:
            if (folder / KEY_FILE).is_file():
                sheet = self._read(folder / KEY_FILE)
                # A key that came with a drawing may be another problem's, and then must not pass it.
                if folder in folders or self._remade is None or self._remade.digest in sheet.problems:
                    yield sheet

    @staticmethod
    def _keys_in(folder: Path) -> list[Path]:
        return sorted([*folder.glob(KEY_FILE), *folder.glob(f"[0-9][0-9][0-9]/{KEY_FILE}")])


def _identity_beside(drawing: Path) -> Identity | None:
    try:
        with drawing.with_name("worksheet.svg").open("rb") as file:
            return Identity.named_in(file.read(_MOST_READ).decode(errors="replace"))
    except OSError:
        return None
