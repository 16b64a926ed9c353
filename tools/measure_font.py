"""Write the table of letter widths from the Liberation Serif fonts: measure_font.py FONT_FOLDER"""

import json
import sys
from pathlib import Path

from fontTools.ttLib import TTFont

TABLE = Path(__file__).parent.parent / "graphic_statics" / "plates" / "letter_widths.json"
BLOCKS = ((0x20, 0x7F), (0xA0, 0xAD), (0xAE, 0x180), (0x384, 0x460), (0x2010, 0x2028), (0x2030, 0x2300))


def widths(file: Path) -> dict[int, str]:
    """The letters that have each width, in 2048ths of the type size."""
    font = TTFont(file)
    letters: dict[int, str] = {}
    for code, glyph in sorted(font.getBestCmap().items()):
        if any(low <= code < high for low, high in BLOCKS) and (code == 0xA0 or chr(code).isprintable()):
            width = font["hmtx"][glyph][0]
            letters[width] = letters.get(width, "") + chr(code)
    return letters


if __name__ == "__main__":
    faces = {
        face.lower(): Path(sys.argv[1], f"LiberationSerif-{face}.ttf")
        for face in ("Regular", "Italic", "Bold")
    }
    table = {face: widths(file) for face, file in faces.items()}
    TABLE.write_text(json.dumps(table, ensure_ascii=False, sort_keys=True) + "\n", encoding="utf-8")
