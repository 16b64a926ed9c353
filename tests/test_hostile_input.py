"""Damaged files give a result or a refusal, and those past the limits are refused in little memory."""

import io
import json
import os
import random
import struct
import subprocess
import sys
import zipfile
import zlib

import numpy
import pytest

from graphic_statics import ProblemError, solve
from graphic_statics.checking.reporting.entries import entry_of
from graphic_statics.plates.dxf import to_dxf
from graphic_statics.plates.svg import to_svg
from tests.graphic_statics.checking.test_tables import table, workbook
from tests.tracing import GALLERY, Tracing, checker, sheet_of, svg_of

SCRAPS = [
    b"",
    b"-",
    b",",
    b'"',
    b"e99",
    b"nan",
    b"\0",
    b"\n",
    b"1e308",
    b"[",
    b"<",
    b"0",
    b"\xff",
    b" kN",
    b"\xe2\x80\xb2",
    b"99999",
]


def damaged(content, seed):
    rng, content = random.Random(seed), bytearray(content)
    for _ in range(rng.choice([1, 1, 2, 5])):
        start = rng.randrange(len(content))
        content[start : start + rng.choice([0, 1, 3])] = rng.choice(SCRAPS)
    return bytes(content[: rng.randrange(len(content))] if seed % 11 == 0 else content)


@pytest.mark.parametrize("path", sorted(GALLERY.glob("*.toml")), ids=lambda path: path.stem)
def test_a_damaged_problem_file(path, tmp_path):
    for seed in range(12):
        (tmp_path / "p.toml").write_bytes(damaged(path.read_bytes(), seed))
        try:
            json.dumps(solve(tmp_path / "p.toml").results, allow_nan=False)
        except ProblemError as refusal:
            assert refusal.file and refusal.cause


@pytest.mark.parametrize(
    ("kind", "count"), [("csv", 150), ("plain.csv", 40), ("xlsx", 40), ("svg", 25), ("dxf", 12)]
)
def test_a_damaged_drawing(kind, count, tmp_path):
    drawn = Tracing(sheet_of("simple-beam"), numpy.random.default_rng(0))
    page = '<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm" viewBox="0 0 297 210">'
    writers = {
        "csv": lambda: table(drawn.places).encode(),
        "xlsx": lambda: workbook(drawn.places),
        "svg": lambda: f"{page}{svg_of(drawn)}</svg>".encode(),
        "dxf": lambda: to_dxf(drawn.sheet.drawing(is_solved=True)),
    }
    content, file, verdicts = writers[kind.removeprefix("plain.")](), tmp_path / f"drawing.{kind}", []
    for seed in range(count + 1):
        file.write_bytes(damaged(content, seed) if seed else content)
        verdicts.append(checker(drawn.sheet, "plain" in kind).check(file))
        entry = entry_of(verdicts[-1], file.name, None, is_marked_up=True)
        assert json.dumps(entry.summary(), allow_nan=False) and entry.reason
        assert "nan" not in to_svg(entry.drawing, "").split()
    assert verdicts[0].verdict == "pass"


def zipped(name, content):
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return output.getvalue()


def huge_png():
    chunks = (b"IHDR" + struct.pack(">IIBBBBB", 60_000, 60_000, 8, 0, 0, 0, 0), b"IDAT")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(each) - 4) + each + struct.pack(">I", zlib.crc32(each)) for each in chunks
    )


def copies_of_copies():
    groups = "".join(f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 9 + "</g>" for n in range(12))
    return f'<svg><path id="g0" d="M0 0L1 1"/>{groups}</svg>'.encode()


def blocks_of_blocks():
    import ezdxf

    document = ezdxf.new()
    document.blocks.new("b").add_line((0, 0), (1, 1))
    document.modelspace().add_blockref("b", (0, 0)).grid((30_000, 30_000), (1, 1))
    document.write(output := io.StringIO())
    return output.getvalue().encode()


TOO_LARGE = {
    "sparse.toml": None,
    "nested.toml": lambda: b"a = " + b"[" * 900_000,
    "panels.toml": lambda: b'recipe = "suspension-bridge"\nspans = [9]\nsag = 1\npanels = 1e9',
    "sparse.csv": None,
    "bomb.xlsx": lambda: zipped("xl/sharedStrings.xml", bytes(30_000_000)),
    "corner.xlsx": lambda: zipped("xl/worksheets/sheet1.xml", '<c r="XFD1048576"/>'),
    "copies.svg": copies_of_copies,
    "long.svg": lambda: b'<svg><path stroke="red" d="M0 0' + b"l900 9l-900-9" * 9000 + b'"/></svg>',
    "blocks.dxf": blocks_of_blocks,
    "huge.png": huge_png,
}


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory with Linux's RLIMIT_DATA")
@pytest.mark.parametrize("name", TOO_LARGE)
def test_input_past_a_limit_is_refused_within_400_mb(name, tmp_path):
    import resource

    with (tmp_path / name).open("wb") as file:
        file.write(TOO_LARGE[name]()) if TOO_LARGE[name] else file.truncate(2**33)
    arguments = ["solve"] if name.endswith("toml") else ["check", GALLERY / "simple-beam.toml"]
    child = subprocess.run(
        [sys.executable, "-m", "graphic_statics", *arguments, tmp_path / name],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (400_000_000,) * 2),
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
    )
    assert child.returncode == 2, child.stderr
    assert "the limit of" in child.stderr and child.stderr.count("\n") == 1
