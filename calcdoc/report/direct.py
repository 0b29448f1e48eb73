"""Draw maths and sheet numbers straight into the PDF, which is several times faster than through SVG.

This is the only module that uses WeasyPrint's internals, and it is used only on the versions it was tested on.
"""

import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from calcdoc.report.fonts import TEXT, Face, glyph
from calcdoc.report.maths.boxes import Box
from calcdoc.report.maths.svg import frame
from calcdoc.report.pictures import Pictures

TESTED_VERSIONS = ("69", "70")
_PIXELS_IN_A_POINT = 4 / 3
_PROBE_SIZE = 100
_DIGITS_IN_A_SHEET_NUMBER = 3


def drop_unused_defaults(source: Any) -> None:
    """WeasyPrint gives every element a style for a list marker and for five kinds of note: a third of all memory."""
    import weasyprint

    defaults = (Path(weasyprint.__file__).parent / "css" / "html5_ua.css").read_text(encoding="utf-8")
    lean = re.sub(r"(?m)^::marker", "li::marker", re.sub(r"(?m)^::(foot)?note-.*}$", "", defaults))
    source._ua_stylesheets = lambda forms=False: [weasyprint.CSS(string=lean)]


class Drawings:
    """`images` goes into WeasyPrint's image cache. Once the pages are laid out, `sheets` must name each anchor's."""

    def __init__(self, pictures: Pictures, font_config: Any) -> None:
        self.sheets: dict[str, int] = {}
        self._font_config = font_config
        self._fonts: dict[tuple[Face, int], tuple[Any, float]] = {}
        self.images: dict[str, Any] = {address: self._maths(box) for address, box in pictures.maths.items()}
        self.images |= {address: self._sheet_number(anchor) for address, anchor in pictures.sheet_numbers.items()}

    def _maths(self, box: Box) -> "_Image":
        width, height, baseline = frame(box)

        def draw(stream: Any, drawn_width: float, _height: float, _style: Any) -> None:
            scale = drawn_width / width
            stream.transform(a=scale, d=scale, f=baseline * scale)
            stream.set_color(_black())
            stream.set_color(_black(), stroke=True)
            for stroke in box.strokes:
                stream.set_line_width(round(stroke.width, 3))
                for position, (x, y) in enumerate(stroke.points):
                    (stream.line_to if position else stream.move_to)(round(x, 2), round(-y, 2))
                stream.stroke()
            stream.begin_text()
            for run in box.runs:
                self._show(stream, run.text, run.face, 400, run.size, run.x, -run.y)
            stream.end_text()

        return _Image(lambda _: (width * _PIXELS_IN_A_POINT, height * _PIXELS_IN_A_POINT), draw)

    def _sheet_number(self, anchor: str) -> "_Image":
        """Its size is fixed, so that the pages need not be laid out again when the number is known."""

        def draw(stream: Any, width: float, height: float, style: Any) -> None:
            number, size, weight = str(self.sheets[anchor]), style["font_size"], style["font_weight"]
            spare = width - len(number) * self._font(stream, TEXT, weight)[1] * size
            stream.set_color(style["color"])
            stream.begin_text()
            self._show(stream, number, TEXT, weight, size, spare if style["text_align_all"] == "right" else 0, height)
            stream.end_text()

        return _Image(lambda size: (0.5 * _DIGITS_IN_A_SHEET_NUMBER * size, 0.66 * size), draw)

    def _show(self, stream: Any, text: str, face: Face, weight: int, size: float, x: float, y: float) -> None:
        font, digit_width = self._font(stream, face, weight)
        glyphs = [glyph(face, character) for character in text]
        for character, each in zip(text, glyphs, strict=True):
            # The text font is variable, so only Pango knows its widths; its digits are all alike.
            font.widths.setdefault(each.id, round(1000 * (digit_width if face is TEXT else each.advance)))
            font.to_unicode.setdefault(each.id, character)
        stream.set_font_size(font.hash, round(size, 2))
        stream.set_text_matrix(1, 0, 0, -1, round(x, 2), round(y, 2))
        stream.show_text(f"<{''.join(f'{each.id:04x}' for each in glyphs)}>")

    def _font(self, stream: Any, face: Face, weight: int) -> tuple[Any, float]:
        """The PDF's font, found by letting Pango set one character in it, and that character's width in ems."""
        if (face, weight) not in self._fonts:
            from weasyprint.css.properties import INITIAL_VALUES
            from weasyprint.svg.text import Style
            from weasyprint.text.line_break import split_first_line

            style = Style(INITIAL_VALUES, font_family=[face.family], font_style=face.style, font_size=_PROBE_SIZE)
            style["font_weight"] = weight if face is TEXT else int(face.weight)
            style.font_config = self._font_config
            layout, _, _, width, *_ = split_first_line("0" if face is TEXT else "(", style, None, math.inf, 0)
            layout.reactivate(style)
            line, _ = layout.get_first_line()
            font, _ = stream.add_font(line.runs[0].data.item.analysis.font)
            self._fonts[face, weight] = font, width / _PROBE_SIZE
        return self._fonts[face, weight]


class _Image:
    def __init__(self, size: Callable[[float], tuple[float, float]], draw: Callable[..., None]) -> None:
        self._size = size
        self.draw = draw

    def get_intrinsic_size(self, _resolution: float, font_size: float) -> tuple[float, float, float]:
        width, height = self._size(font_size)
        return width, height, width / height


def _black() -> Any:
    from tinycss2.color4 import parse_color

    return parse_color("black")
