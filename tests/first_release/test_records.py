import gzip
import json
from pathlib import Path

import pytest
from pytest import approx

from graphic_statics import Record
from tests.comparing import assert_agree

FOLDER = Path(__file__).parent


@pytest.mark.parametrize("path", sorted(FOLDER.glob("records/*.gz")), ids=lambda path: path.name)
def test_a_stored_record_opens_whole_and_can_be_stored_again(path):
    text = gzip.decompress(path.read_bytes())
    released = json.loads((FOLDER / "gallery" / path.stem).read_text(encoding="utf-8"))
    record = Record.from_json(text)
    assert_agree(record.replay().results, released["results"])
    assert (record.points, record.givens) == (released["points"], released["givens"])
    assert Record.from_json(record.to_json()) == record
    old, new = json.loads(text), json.loads(record.to_json())
    assert [(each["text"], each["calculated"]) for each in old["stages"]] == [
        (each["do"], each["calculated"]) for each in new["stages"]
    ]
    assert all(
        set(before["checks"]) <= set(after["remarks"])
        for before, after in zip(old["sheets"], new["sheets"], strict=True)
    )


def test_a_stored_record_replays_with_other_givens():
    """Spans of 4 and 6 m under 8 kN/m, with 20 kN at x = 2. The moments are Clapeyron's."""
    record = Record.from_json((FOLDER / "records" / "two-spans.json").read_text(encoding="utf-8"))
    assert record.replay().results["moments_left"] == approx([0, -34, 0])
    assert record.replay({"loads[1].P": 0}).results["moments_left"] == approx([0, -28, 0])
