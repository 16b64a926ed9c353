"""Scans and photographs, as phones and copiers save them."""

import io

import numpy
import pillow_heif
import pytest
from PIL import Image, ImageFilter, ImageOps

from tests.tracing import careful, checked, is_judged_rightly, scanned, sheet_of, slipping

ORIENTATION, MIRRORED = 0x0112, 2


def saved(picture, kind="PNG", **options):
    picture.save(output := io.BytesIO(), kind, **options)
    return output.getvalue()


def heic(picture):
    pillow_heif.from_pillow(picture).save(output := io.BytesIO(), enc_params={"preset": "ultrafast"})
    return output.getvalue()


def mirrored_by_exif(picture):
    exif = Image.Exif()
    exif[ORIENTATION] = MIRRORED
    return saved(ImageOps.mirror(picture), "JPEG", exif=exif)


WAYS = {
    "PNG, askew": lambda picture: saved(picture.rotate(91, Image.BICUBIC, expand=True, fillcolor=255)),
    "PDF": lambda picture: saved(picture, "PDF"),
    "HEIC": heic,
    "mirrored by its EXIF": mirrored_by_exif,
    "mirrored by a front camera": lambda picture: saved(ImageOps.mirror(picture), "JPEG"),
}


@pytest.mark.parametrize("way", WAYS)
def test_a_picture_is_marked(way, tmp_path):
    drawn = slipping("truss")
    content = WAYS[way](scanned(drawn.sheet, drawn.lines(), drawn.dots()))
    assert is_judged_rightly(checked(drawn.sheet, tmp_path / "scan", content), drawn)


@pytest.mark.parametrize("paper", ["Letter", "Tabloid"])
def test_american_paper_is_marked(paper, tmp_path):
    drawn = careful("cable", paper=paper)
    content = saved(scanned(drawn.sheet, drawn.lines(), drawn.dots()))
    assert checked(drawn.sheet, tmp_path / "scan.png", content).verdict == "pass"


def scribbles():
    x, y = numpy.random.default_rng(3).uniform(25, [[[300]], [[260]]], (2, 120, 2))
    return (x + 1j * y).tolist()


SPOILT = {
    "Nothing of the construction": lambda sheet, lines: scanned(sheet),
    "scribbled over": lambda sheet, lines: scanned(sheet, lines + scribbles()),
    "corner marks were found": lambda sheet, lines: scanned(sheet, lines).crop((0, 0, 2000, 2400)),
    "pixels per mm": lambda sheet, lines: scanned(sheet, lines).resize((1100, 778)),
    "take it again": lambda sheet, lines: scanned(sheet, lines).filter(ImageFilter.GaussianBlur(7)),
    "but this problem, --variant": lambda sheet, lines: scanned(sheet_of("truss")),
}


@pytest.mark.parametrize("cause", SPOILT)
def test_a_picture_that_does_not_show_the_drawing_never_passes(cause, tmp_path):
    drawn = careful("cable")
    verdict = checked(drawn.sheet, tmp_path / "scan", saved(SPOILT[cause](drawn.sheet, drawn.lines())))
    assert cause in verdict.reason
    assert verdict.verdict == ("fail" if cause.startswith("Nothing") else "unreadable")
