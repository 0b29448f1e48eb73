"""The pictures of a document, each under an address of our own, so that rendering reads no file and no network."""

import base64
import io
from dataclasses import dataclass

from markupsafe import Markup

from calcdoc.report.fonts import FACES
from calcdoc.report.maths import svg
from calcdoc.report.maths.boxes import Box

SCHEME = "calcdoc:"


@dataclass(frozen=True)
class Resource:
    content: bytes
    media_type: str


class Pictures:
    """With `direct`, maths and sheet numbers are left to direct.py; else they are SVG and CSS counters."""

    def __init__(self, direct: bool = False) -> None:
        self.direct = direct
        self.maths: dict[str, Box] = {}
        self.sheet_numbers: dict[str, str] = {}
        self._resources: dict[str, Resource] = {}
        self.text = ""  # all that is written in the figures, whose glyphs must exist too

    def of_maths(self, box: Box) -> Markup:
        address = f"{SCHEME}maths/{len(self.maths)}"
        self.maths[address] = box
        return Markup('<img class="maths" src="{}">').format(address)

    def of_sheet_number(self, anchor: str, before: str = "") -> Markup:
        """A link that shows the number of the sheet on which an anchor stands."""
        if not self.direct:
            return Markup('<a class="page" href="#{}">{}</a>').format(anchor, before)
        address = f"{SCHEME}sheet/{anchor}"
        self.sheet_numbers[address] = anchor
        return Markup('<a class="drawn" href="#{}">{}<img src="{}"></a>').format(anchor, before, address)

    def of_svg(self, drawing: str) -> str:
        self.text += drawing
        return self._add(Resource(drawing.encode(), "image/svg+xml"))

    def of_data(self, uri: str) -> str:
        """A picture that the record holds as a data URI, as opaque RGB, which every level of PDF/A allows."""
        from PIL import Image, ImageOps

        content = base64.b64decode(uri.partition(";base64,")[2])
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as image:
            if image.format == "JPEG" and image.mode == "RGB":
                return self._add(Resource(content, "image/jpeg"))
            upright = (ImageOps.exif_transpose(image) or image).convert("RGBA")
        on_paper, buffer = Image.alpha_composite(Image.new("RGBA", upright.size, "white"), upright), io.BytesIO()
        on_paper.convert("RGB").save(buffer, "PNG")
        return self._add(Resource(buffer.getvalue(), "image/png"))

    def resource(self, address: str) -> Resource | None:
        if address in self.maths:
            return Resource(svg.as_svg(self.maths[address]).encode(), "image/svg+xml")
        for number, face in enumerate(FACES):
            if address == font_address(number):
                return Resource(face.path.read_bytes(), "font/ttf")
        return self._resources.get(address)

    def _add(self, resource: Resource) -> str:
        address = f"{SCHEME}picture/{len(self._resources)}"
        self._resources[address] = resource
        return address


def font_address(number: int) -> str:
    return f"{SCHEME}font/{number}"
