"""The legend. It stands under the plot, where it can hide no data."""

from collections.abc import Sequence

from labguide.figures.canvas import Canvas
from labguide.figures.chart import Layer, Lettering
from labguide.figures.frame import SIZE, WIDTH
from labguide.figures.glyphs import width_of
from labguide.figures.placing import Box

_SAMPLE, _GAP, _COLUMN_GAP, _LEADING = 28.0, 6.0, 16.0, 15.5


def draw_legend(canvas: Canvas, layers: Sequence[Layer], top: float) -> float:
    """Returns how far down it reaches."""
    entries = {_caption(layer): layer for layer in layers if layer.label and layer.kind != "outline"}
    if not entries:
        return top
    wrapped = [(layer, _wrapped(caption)) for caption, layer in entries.items()]
    for rows in range(1, len(wrapped) + 1):
        columns = [wrapped[start : start + rows] for start in range(0, len(wrapped), rows)]
        widths = [_SAMPLE + _GAP + max(_width(line) for _, lines in column for line in lines) for column in columns]
        total = sum(widths) + _COLUMN_GAP * (len(columns) - 1)
        if total <= WIDTH:
            break
    left, bottom = max((WIDTH - total) / 2, 0), top
    for column, width in zip(columns, widths, strict=True):
        baseline = top
        for layer, lines in column:
            _draw_sample(canvas, layer, left, baseline + _LEADING - SIZE / 3.5)
            for line in lines:
                baseline += _LEADING
                canvas.write(Lettering.plain(line), (left + _SAMPLE + _GAP, baseline), SIZE)
        left, bottom = left + width + _COLUMN_GAP, max(bottom, baseline)
    return bottom + 5


def _caption(layer: Layer) -> str:
    return f"{layer.look.tag} — {layer.label}" if layer.look.tag else layer.label


def _width(text: str) -> float:
    return width_of(Lettering.plain(text), SIZE)


def _wrapped(caption: str) -> list[str]:
    first, *words = caption.split(" ")
    lines = [first]
    for word in words:
        if _width(f"{lines[-1]} {word}") > WIDTH - _SAMPLE - _GAP:
            lines.append(word)
        else:
            lines[-1] += f" {word}"
    return lines


def _draw_sample(canvas: Canvas, layer: Layer, left: float, middle: float) -> None:
    look, centre = layer.look, left + _SAMPLE / 2
    if look.fill:
        corners = Box(left, middle - 4.5, left + _SAMPLE, middle + 4.5).corners()
        canvas.fill(corners, look.fill)
        canvas.line([[*corners, corners[0]]], "thin")
    elif layer.kind == "stems":
        canvas.line([[(centre, middle - 6), (centre, middle + 6)]], look.line)
    elif look.line:
        canvas.line([[(left, middle), (left + _SAMPLE, middle)]], look.line)
    if look.marker:
        canvas.markers([(centre, middle)], look.marker)
