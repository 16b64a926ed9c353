"""Printing JSON that stays JSON whatever the terminal's encoding."""

import json
import sys

from graphic_statics.solution import to_json


def print_json(document: object) -> None:
    text = to_json(document).decode()
    is_unicode = (sys.stdout.encoding or "utf-8").lower().startswith("utf")
    print(text if is_unicode else json.dumps(json.loads(text), indent=1) + "\n", end="")
