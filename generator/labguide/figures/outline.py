"""The strip under a plot: a body of varying width along the horizontal axis, with its sections named."""

from itertools import pairwise

from labguide.figures.canvas import Canvas
from labguide.figures.chart import Layer
from labguide.figures.frame import SMALL_SIZE, WIDTH, Frame
from labguide.figures.glyphs import width_of
from labguide.figures.placing import spread

_WIDEST = 26.0
_OVERHANG = 5.0


def draw_outline(canvas: Canvas, frame: Frame, layer: Layer, top: float) -> float:
    """Returns how far down it reaches."""
    marks = sorted(layer.marks, key=lambda mark: frame.across(mark.x))
    xs = [frame.across(mark.x) for mark in marks]
    widest = max(abs(mark.y) for mark in marks) or 1
    halves = [abs(mark.y) / widest * _WIDEST / 2 for mark in marks]
    steps = [xs[0] - _OVERHANG, *((a + b) / 2 for a, b in pairwise(xs)), xs[-1] + _OVERHANG]
    axis, bottom = top + 4 + _WIDEST / 2, top + 8 + _WIDEST
    walls = [
        [(x, axis + side * half) for ends, half in zip(pairwise(steps), halves, strict=True) for x in ends]
        for side in (-1, 1)
    ]
    canvas.fill(walls[0] + walls[1][::-1], "grey")
    canvas.stroke(walls, 1.3)
    canvas.stroke([[(x, top), (x, bottom)] for x in xs], 0.5)
    named = [(x, mark.text) for x, mark in zip(xs, marks, strict=True) if mark.text]
    if not named:
        return bottom + 2
    size = SMALL_SIZE * min(1, WIDTH / sum(width_of(text, SMALL_SIZE) + 5 for _, text in named))
    widths = [width_of(text, size) + 5 * size / SMALL_SIZE for _, text in named]
    centres = spread([x for x, _ in named], widths, 0, WIDTH)
    for (x, text), centre in zip(named, centres, strict=True):
        canvas.stroke([[(x, bottom), (centre, bottom + 7)]], 0.5)
        canvas.write(text, (centre - width_of(text, size) / 2, bottom + 18), size)
    return bottom + 23
