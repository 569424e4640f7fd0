"""Lettering as the outlines of its glyphs. Each word is set once: matplotlib would set it anew for every plot."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

import matplotlib
import numpy
from matplotlib.font_manager import FontProperties, get_font
from matplotlib.path import Path as Shape
from matplotlib.textpath import text_to_path

from labguide.figures.chart import Lettering

# Outlines and their places are in these units to an em.
EM = 1000
_UNITS = EM / text_to_path.FONT_SCALE
_FONT = Path(matplotlib.get_data_path(), "fonts", "ttf", "STIXGeneral.ttf")
_EXPONENT_SIZE, _EXPONENT_RISE = 0.72, 380
_AFTER_SYMBOL = 50
_SVG_COMMANDS = {Shape.MOVETO: "M", Shape.LINETO: "L", Shape.CURVE3: "Q", Shape.CURVE4: "C"}


@dataclass(frozen=True, eq=False)
class Outline:
    shape: Shape

    @cached_property
    def svg(self) -> str:
        """The data of a `<path>`."""
        return "".join(
            "Z" if code == Shape.CLOSEPOLY else _SVG_COMMANDS[code] + " ".join(f"{value:.0f}" for value in values)
            for values, code in self.shape.iter_segments(simplify=False)
        )


class Glyph(NamedTuple):
    """Placed from the start of the baseline, with `y` upwards."""

    outline: Outline
    x: float
    y: float
    scale: float


class SetText(NamedTuple):
    glyphs: tuple[Glyph, ...]
    width: float


def width_of(lettering: Lettering, size: float) -> float:
    return set_text(lettering).width * size / EM


@cache
def set_text(lettering: Lettering) -> SetText:
    glyphs: list[Glyph] = []
    along = 0.0
    for piece, scale, rise in _pieces(lettering):
        glyphs += (Glyph(one, along + x * scale, rise + y * scale, own * scale) for one, x, y, own in piece.glyphs)
        along += piece.width * scale
    return SetText(tuple(glyphs), along)


def _pieces(lettering: Lettering) -> Iterator[tuple[SetText, float, float]]:
    """Each with its scale and its rise."""
    if lettering.tex:
        yield _symbol(lettering.tex), 1, 0
    for run in lettering.runs:
        yield from ((_word(word), 1, 0) for word in re.findall(" |[^ ]+", run.text))
        if run.exponent:
            yield _word(run.exponent), _EXPONENT_SIZE, _EXPONENT_RISE


@cache
def _word(text: str) -> SetText:
    font = get_font(_FONT)
    font.set_size(text_to_path.FONT_SCALE, text_to_path.DPI)
    # matplotlib tells only where each glyph starts, so one more marks the end.
    (*places, end), outlines, _ = text_to_path.get_glyphs_with_font(font, f"{text}|")
    return SetText(_placed(places, outlines), float(end[1]) * _UNITS)


@cache
def _symbol(tex: str) -> SetText:
    font, source = FontProperties(fname=_FONT, size=1, math_fontfamily="stix"), f"${_mathtext(tex)}$"
    try:
        places, outlines, bars = text_to_path.get_glyphs_mathtext(font, source)
    except ValueError:
        # matplotlib knows less TeX than the pages do; the letters alone still name the axis.
        return _word(re.sub(r"\\(?:text|math)[a-z]*|[\\{}]", "", tex))
    width = float(text_to_path.get_text_width_height_descent(source, font, True)[0]) * EM + _AFTER_SYMBOL
    return SetText((*_placed(places, outlines), *(Glyph(_outline(*bar), 0, 0, 1) for bar in bars)), width)


def _placed(places: Iterable[tuple[Any, ...]], outlines: dict[str, Any]) -> tuple[Glyph, ...]:
    inked = (place for place in places if len(outlines[place[0]][1]) > 1)
    return tuple(Glyph(_outline(*outlines[name]), x * _UNITS, y * _UNITS, scale) for name, x, y, scale in inked)


_outlines: dict[bytes, Outline] = {}


def _outline(corners: Any, codes: Any) -> Outline:
    """The same object for the same shape, so that a file states it once."""
    key = numpy.asarray(corners, float).tobytes() + bytes(codes)
    if key not in _outlines:
        _outlines[key] = Outline(Shape(numpy.asarray(corners, float) * _UNITS, codes))
    return _outlines[key]


def _mathtext(tex: str) -> str:
    tex = re.sub(r"\\(?:textrm|textup|mbox)\b", r"\\text", tex)
    return re.sub(r"\\tfrac\b", r"\\frac", re.sub(r"\\([lg]e)\b", r"\\\1q", tex))
