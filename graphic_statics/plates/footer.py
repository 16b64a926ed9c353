"""The strip under the figures: scale bar, key and signs."""

import math
from collections.abc import Collection

from graphic_statics.drafting.marks import Role
from graphic_statics.drafting.quantities import round_up, spell
from graphic_statics.drafting.sheets import Scale, Sheet
from graphic_statics.locale import _
from graphic_statics.plates import style
from graphic_statics.plates.columns import LEADING
from graphic_statics.plates.ink import Item, Text, line, outline
from graphic_statics.plates.panel import INSET
from graphic_statics.plates.paper import Paper

_BAR = 58.0
_SAMPLE = 8.0
_NARROWEST_SIGNS = 62.0


class Footer:
    def __init__(self, paper: Paper, sheet: Sheet, roles: Collection[Role]) -> None:
        self._paper, typesetter = paper, paper.type
        shown = {text: role for role, text in reversed(sheet.key.items()) if role in roles}
        entries = [
            (role, typesetter.set(text, style.SMALL))
            for role, text in sheet.key.items()
            if shown.get(text) is role
        ]
        room = paper.field.width - _BAR - 3 * INSET
        rows = 3
        while True:
            self._columns = [entries[first : first + rows] for first in range(0, len(entries), rows)]
            self._widths = [_SAMPLE + 5.5 + max(text.width for _, text in column) for column in self._columns]
            if room - sum(self._widths) >= _NARROWEST_SIGNS or len(self._columns) <= 1:
                break
            rows += 1
        self._signs = (
            typesetter.wrap(
                _("Signs: {signs}").format(signs=sheet.signs), room - sum(self._widths), style.SMALL
            )
            if sheet.signs
            else []
        )
        self.height = max(rows, len(self._signs)) * LEADING + 4.2

    def paint(self, length_scale: float, abscissae: Scale) -> list[Item]:
        field = self._paper.field
        top = field.bottom - self.height
        items: list[Item] = [line(style.FINE_RULE, (field.left, top), (field.right, top))]
        if abscissae.name == "length":
            items += self._scale_bar(
                field.left + INSET + 1, top + self.height / 2 - 2.6, length_scale, abscissae.unit
            )
        x = field.left + _BAR + 2 * INSET
        for column, width in zip(self._columns, self._widths, strict=True):
            for row, (role, text) in enumerate(column):
                base = top + 4.7 + row * LEADING
                items += [
                    line(style.PENS[role], (x, base - 0.9), (x + _SAMPLE, base - 0.9)),
                    Text(text, x + _SAMPLE + 1.8, base, style.BLACK),
                ]
            x += width
        return items + [
            Text(text, x, top + 4.7 + row * LEADING, style.BLACK) for row, text in enumerate(self._signs)
        ]

    def _scale_bar(self, x: float, y: float, scale: float, unit: str) -> list[Item]:
        typesetter = self._paper.type
        step = round_up(7.5 / scale, (1, 2, 5))
        count = max(1, min(5, math.floor((_BAR - 11) / (step * scale))))
        items: list[Item] = []
        for index in range(count):
            left, right = x + index * step * scale, x + (index + 1) * step * scale
            pen = style.FINE_RULE.solid(fill=style.WHITE if index % 2 else style.BLACK)
            items.append(outline(pen, [(left, y), (right, y), (right, y + 1.2), (left, y + 1.2)]))
        widest = max(typesetter.set(spell(index * step), style.SMALL).width for index in range(count + 1))
        for index in range(count + 1) if widest < step * scale - 1.5 else (0, count):
            number = typesetter.set(spell(index * step), style.SMALL)
            items.append(Text(number, x + index * step * scale - number.width / 2, y + 4.9, style.BLACK))
        return [
            *items,
            Text(typesetter.set(unit, style.SMALL), x + count * step * scale + 1.8, y + 1.4, style.BLACK),
        ]
