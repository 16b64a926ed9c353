"""The one error that unusable input raises."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager


class ProblemError(ValueError):
    """Unusable input. It names the `file` and the `key`, where there is one, and the `cause`."""

    def __init__(self, key: str, cause: str, file: str = "") -> None:
        super().__init__(key, cause, file)
        self.key, self.cause, self.file = key, cause, file

    def __str__(self) -> str:
        message = ": ".join(part for part in (self.file, self.key, self.cause) if part)
        return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in message)


def shortened(text: str) -> str:
    return text if len(text) <= 40 else text[:39] + "…"


def suggestion(word: str, known: Iterable[str]) -> str:
    """What to write instead of an unknown word."""
    from difflib import get_close_matches

    choices = list(known)
    by_lower_case = {choice.lower(): choice for choice in choices}
    nearest = get_close_matches(word[:40].lower(), by_lower_case, n=1, cutoff=0.55)
    if nearest:
        return f'did you mean "{by_lower_case[nearest[0]]}"?'
    return "write one of " + ", ".join(choices[:16]) + (", …" if len(choices) > 16 else "")


@contextmanager
def needing(extra: str) -> Iterator[None]:
    """Round the import of a library that only an extra installs."""
    try:
        yield
    except ImportError as error:
        cause = f'needs the library {error.name}; in the project\'s folder, run: pip install ".[{extra}]"'
        raise ProblemError("", cause) from None
