"""Pictures in the forms that every version of Word shows alike."""

import io
from contextlib import closing
from dataclasses import replace

from labguide.cache import cached
from labguide.render.printing.engine import Engine
from labguide.render.printing.grids import paper_size
from labguide.render.printing.images import Image
from labguide.render.printing.model import Grid
from labguide.render.printing.typst_forms import graph_paper
from labguide.render.printing.typst_maths import typst_string
from labguide.render.printing.typst_text import array, mm

_DOTS_PER_INCH = 300
# Dots per inch that are enough to tell whether a picture has any colour.
_GLANCE = 36
_GREYS = bytes(level for level in range(256) for _ in "RGB")
_ORIENTATION = 0x0112


def as_raster(image: Image, engine: Engine) -> Image:
    if image.suffix != ".svg":
        return replace(image, data=_upright(image.data))
    call = f'std.image("picture.svg",width:{mm(image.width)},height:{mm(image.height)})'
    # It takes only the fonts from the document, so that a scheme is drawn once for all languages.
    fonts = f"#set std.text(font:{array(map(typst_string, engine.typefaces.families))},fallback:false)"
    return _drawn(fonts, call, image.width, image.height, {"picture.svg": image.data}, engine, engine.typefaces.key)


def grid_image(grid: Grid, engine: Engine) -> Image:
    return _drawn("#show: typeface", graph_paper(grid), *paper_size(grid), {}, engine, engine.key)


def _drawn(
    style: str, call: str, width: float, height: float, files: dict[str, bytes], engine: Engine, key: str
) -> Image:
    """`key` is of whatever else the picture depends on."""
    source = f"#set std.page(width:{mm(width)},height:{mm(height)},margin:0pt)\n{style}\n#std.place({call})"
    inputs = (key.encode(), source.encode(), *files.values())
    return Image(".png", cached(lambda: _png_of(engine.pdf(source, files)), "raster", *inputs), width, height)


def _png_of(pdf: bytes) -> bytes:
    """Through a PDF, since Typst's own PNG takes three times as long: it always has four channels."""
    from pypdfium2 import PdfDocument

    with closing(PdfDocument(pdf)) as document:
        page = document[0]
        red, green, blue = page.render(scale=_GLANCE / 72).to_pil().convert("RGB").split()
        is_grey = red == green == blue
        picture = page.render(scale=_DOTS_PER_INCH / 72, grayscale=is_grey).to_pil()
    if is_grey:
        # Pillow searches for the best filter of each row, unless there is a palette. Line art gains nothing by it.
        picture.putpalette(_GREYS)
    picture.save(file := io.BytesIO(), "PNG", compress_level=3)
    return file.getvalue()


def _upright(data: bytes) -> bytes:
    """Word ignores the tag by which a phone turns its photographs."""
    from PIL import Image as Raster
    from PIL import ImageOps

    with Raster.open(io.BytesIO(data)) as photo:
        if photo.getexif().get(_ORIENTATION, 1) == 1:
            return data
        file = io.BytesIO()
        ImageOps.exif_transpose(photo).save(file, "PNG" if photo.format == "PNG" else "JPEG", quality=92)
        return file.getvalue()
