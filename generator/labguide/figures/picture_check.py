"""Reads a user's picture, and finds what would keep it off a page."""

import io
import warnings
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from labguide.faults import BadValueError, Fault, InputError, Place
from labguide.figures.svg_cleaning import clean_svg
from labguide.textfile import read_bytes

_LARGEST = 20 * 2**20
_RASTER_SUFFIXES = {"PNG": ".png", "JPEG": ".jpg", "MPO": ".jpg"}
ORIENTATION_TAG = 0x0112


@dataclass(frozen=True)
class PictureFile:
    """The suffix is .svg, .png or .jpg, by what the file holds. The size is in CSS pixels."""

    suffix: str
    data: bytes
    width: float
    height: float
    losses: tuple[str, ...] = ()


def read_picture(path: Path) -> PictureFile:
    data = read_bytes(path, _LARGEST)
    try:
        return svg_file(data) if path.suffix.lower() == ".svg" else _raster_file(data)
    except BadValueError as error:
        raise InputError(Fault(Place.of(path), str(error))) from None


def picture_faults(path: Path) -> list[str]:
    try:
        return list(read_picture(path).losses)
    except InputError as error:
        return [fault.message for fault in error.faults]


@lru_cache(maxsize=64)
def svg_file(data: bytes) -> PictureFile:
    svg = clean_svg(data)
    return PictureFile(".svg", svg.data, svg.width, svg.height, svg.losses)


def _raster_file(data: bytes) -> PictureFile:
    from PIL import Image

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", Image.DecompressionBombWarning)
            with Image.open(io.BytesIO(data), formats=["PNG", "JPEG"]) as image:
                image.load()
                is_on_its_side = image.getexif().get(ORIENTATION_TAG, 1) in (5, 6, 7, 8)
                width, height = image.size[::-1] if is_on_its_side else image.size
                return PictureFile(_RASTER_SUFFIXES[image.format or ""], data, width, height)
    except (Image.DecompressionBombWarning, Image.DecompressionBombError):
        raise BadValueError("the picture has too many pixels; scale it down to about 2000 across") from None
    except (OSError, SyntaxError, ValueError):
        raise BadValueError("this is not a whole PNG or JPEG picture; save it again as SVG, PNG or JPEG") from None
