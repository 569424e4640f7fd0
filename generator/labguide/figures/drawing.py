"""Draws a chart: the frame, the series and their labels, then the outline and the legend under them."""

import warnings
from typing import Literal

from labguide.figures.canvas import Canvas, own_settings
from labguide.figures.chart import Chart, Layer, Lettering
from labguide.figures.frame import SMALL_SIZE, WIDTH, Frame
from labguide.figures.glyphs import width_of
from labguide.figures.legend import draw_legend
from labguide.figures.outline import draw_outline
from labguide.figures.placing import Room

# Past this many, the labels of a series would only cover its points.
_MOST_LABELS = 40


def draw(chart: Chart, file_format: Literal["svg", "png"]) -> bytes:
    with own_settings(), warnings.catch_warnings():
        # A letter that the font lacks is drawn as a box, which says more than a line of Python's would.
        warnings.filterwarnings("ignore", message="Glyph .* missing")
        canvas, frame = Canvas(), Frame.around(chart.x, chart.y)
        room = Room(frame.box)
        inside = [layer for layer in chart.layers if layer.kind != "outline"]
        frame.draw_grid(canvas)
        for layer in inside:
            _draw_lines(canvas, frame, room, layer)
        for layer in sorted(inside, key=lambda layer: layer.look.marker == "disc"):
            _draw_markers(canvas, frame, room, layer)
        for layer in inside:
            _draw_labels(canvas, frame, room, layer)
        bottom = frame.draw_lettering(canvas)
        for layer in chart.layers:
            if layer.kind == "outline":
                bottom = draw_outline(canvas, frame, layer, bottom)
        return canvas.save(WIDTH, draw_legend(canvas, chart.layers, bottom), file_format)


def _draw_lines(canvas: Canvas, frame: Frame, room: Room, layer: Layer) -> None:
    if not layer.look.line:
        return
    paths = [[frame.spot(mark.x, mark.y) for mark in stretch] for stretch in layer.stretches]
    if layer.kind == "stems":
        paths = [[frame.spot(mark.x, mark.base), frame.spot(mark.x, mark.y)] for mark in layer.marks]
    if layer.kind == "area":
        bases = [[frame.spot(mark.x, mark.base) for mark in stretch] for stretch in layer.stretches]
        for path, base in zip(paths, bases, strict=True):
            canvas.fill(path + base[::-1], layer.look.fill, frame.box)
            canvas.line([[path[0], *base, path[-1]]], "thin", frame.box)
            room.take_line(base)
    canvas.line(paths, layer.look.line, frame.box)
    for path in paths:
        room.take_line(path)


def _draw_markers(canvas: Canvas, frame: Frame, room: Room, layer: Layer) -> None:
    if layer.look.marker:
        spots = [frame.spot(mark.x, mark.y) for mark in layer.marks]
        canvas.markers(spots, layer.look.marker)
        for spot in spots:
            room.take_marker(spot)


def _draw_labels(canvas: Canvas, frame: Frame, room: Room, layer: Layer) -> None:
    visible = [(spot, mark.text) for mark in layer.marks if frame.box.holds(spot := frame.spot(mark.x, mark.y))]
    labelled = [(spot, text) for spot, text in visible if text]
    for spot, text in labelled[:: len(labelled) // _MOST_LABELS + 1]:
        box = room.place_beside(spot, width_of(text, SMALL_SIZE), SMALL_SIZE * 0.75)
        canvas.write(text, (box.left, box.bottom), SMALL_SIZE)
    if layer.look.tag and visible:
        tag = Lettering.plain(layer.look.tag)
        spots = [visible[int(len(visible) * share)][0] for share in (0.9, 0.8, 0.7, 0.6, 0.5, 0.3, 0.1)]
        box = room.place_over(spots, width_of(tag, SMALL_SIZE) + 3, SMALL_SIZE * 0.9)
        canvas.blank(box)
        canvas.write(tag, (box.left + 1.5, box.bottom - 1.2), SMALL_SIZE)
