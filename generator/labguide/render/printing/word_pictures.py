"""Pictures in the forms that every version of Word shows alike."""

import io
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from typing import Any, NamedTuple

from labguide import cache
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


class _Drawing(NamedTuple):
    """The source of one page, and the files that it shows."""

    source: str
    files: Mapping[str, bytes]


def as_rasters(images: Sequence[Image], engine: Engine) -> list[Image]:
    # They take only the fonts from the document, so that a scheme is drawn once for all languages.
    fonts = f"#set std.text(font:{array(map(typst_string, engine.typefaces.families))},fallback:false)"
    drawings = [_drawing_of(image) for image in images if image.suffix == ".svg"]
    drawn = iter(_drawn(fonts, drawings, engine, engine.typefaces.key))
    return [
        replace(image, suffix=".png", data=next(drawn))
        if image.suffix == ".svg"
        else replace(image, data=_upright(image.data))
        for image in images
    ]


def grid_image(grid: Grid, engine: Engine) -> Image:
    size = paper_size(grid)
    (png,) = _drawn("#show: typeface", [_Drawing(_page(graph_paper(grid), *size), {})], engine, engine.key)
    return Image(".png", png, *size)


def _drawing_of(image: Image) -> _Drawing:
    call = f'std.image("{image.name}",width:{mm(image.width)},height:{mm(image.height)})'
    return _Drawing(_page(call, image.width, image.height), {image.name: image.data})


def _page(call: str, width: float, height: float) -> str:
    return f"#std.page(width:{mm(width)},height:{mm(height)},margin:0pt,std.place({call}))"


def _drawn(style: str, drawings: Sequence[_Drawing], engine: Engine, key: str) -> list[bytes]:
    """Through a PDF, since Typst's own PNG takes three times as long. `key` is of whatever else they depend on."""
    names = [cache.digest("raster", key, style, drawing.source) for drawing in drawings]
    found = {name: png for name in names if (png := cache.find(name))}
    if wanted := {name: drawing for name, drawing in zip(names, drawings, strict=True) if name not in found}:
        from pypdfium2 import PdfDocument

        source = "\n".join([style, *(drawing.source for drawing in wanted.values())])
        files = {name: data for drawing in wanted.values() for name, data in drawing.files.items()}
        with closing(PdfDocument(engine.pdf(source, files))) as document:
            for name, page in zip(wanted, document, strict=True):
                found[name] = _png_of(page)
                cache.store(name, found[name])
    return [found[name] for name in names]


def _png_of(page: Any) -> bytes:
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
