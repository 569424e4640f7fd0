"""Lines, markers and lettering for matplotlib's renderers, in points from the top left corner.

The plots use no `Figure` or `Axes`: their artists and automatic layout take most of the time of drawing a small plot.
"""

import io
from collections.abc import Callable, Sequence
from typing import Any, Literal

import matplotlib
import numpy
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox

from labguide.figures.chart import Lettering
from labguide.figures.glyphs import EM, Glyph, Outline, set_text
from labguide.figures.looks import DASHES
from labguide.figures.placing import Box, Spot

_SETTINGS: dict[Any, Any] = {"svg.hashsalt": "labguide", "hatch.linewidth": 0.5}
# Those that a renderer or a font reads.
_READ = ("svg.", "hatch.", "path.", "font.", "text.", "mathtext.", "markers.", "agg.")
_PNG_DOTS_PER_INCH = 220
# The shape, its size and whether it is filled.
_MARKERS = {
    "disc": ("o", 5.5, True),
    "square": ("s", 5.5, False),
    "triangle": ("^", 6.5, True),
    "diamond": ("D", 5.0, False),
    "circle": ("o", 6.0, False),
    "block": ("s", 5.0, True),
    "wedge": ("v", 6.5, False),
    "cross": ("x", 6.0, True),
}
_HATCHES = {"rising": "///", "falling": "\\\\\\", "crossed": "xxx"}
_BLACK, _WHITE, _SHADE = (0, 0, 0, 1), (1, 1, 1, 1), (0, 0, 0, 0.13)
# Takes a renderer, a new pen and the way from the canvas to the renderer's dots.
_Draw = Callable[[Any, Any, Affine2D], None]


def own_settings() -> Any:
    """A context in which a user's matplotlibrc changes nothing."""
    defaults = {key: matplotlib.rcParamsDefault[key] for key in matplotlib.rcParamsDefault if key.startswith(_READ)}
    return matplotlib.rc_context(defaults | _SETTINGS)


class Canvas:
    """It draws on saving, when its height is known. Lettering goes over all else."""

    def __init__(self) -> None:
        self._shapes: list[tuple[_Draw, Box | None]] = []
        # Each with the six numbers of the matrix that places it.
        self._lettering: list[tuple[Sequence[Glyph], tuple[float, ...]]] = []

    def stroke(self, paths: Sequence[Sequence[Spot]], width: float, grey: float = 0, clip: Box | None = None) -> None:
        look = {"linewidth": width, "foreground": (grey,) * 3, "joinstyle": "miter", "capstyle": "projecting"}
        self._add(_joined(paths), look, None, clip)

    def line(self, paths: Sequence[Sequence[Spot]], style: str, clip: Box | None = None) -> None:
        width = 0.7 if style == "thin" else 1.4
        self._add(_joined(paths), {"linewidth": width}, None, clip, [length * width for length in DASHES[style]])

    def markers(self, spots: Sequence[Spot], name: str) -> None:
        shape, size, is_filled = _MARKERS[name]
        marker = MarkerStyle(shape)

        def draw(renderer: Any, pen: Any, to_dots: Affine2D) -> None:
            pen.set_joinstyle(marker.get_joinstyle())
            sized = marker.get_transform() + Affine2D().scale(renderer.points_to_pixels(size))
            face = _BLACK if is_filled else _WHITE
            renderer.draw_markers(pen, marker.get_path(), sized, _joined([spots]), to_dots, face)

        if spots:
            self._shapes.append((draw, None))

    def fill(self, corners: Sequence[Spot], name: str, clip: Box | None = None) -> None:
        hatch = {"hatch": _HATCHES[name], "hatch_color": (0.3, 0.3, 0.3, 1)} if name in _HATCHES else {}
        self._add(_closed(corners), {"linewidth": 0, **hatch}, None if hatch else _SHADE, clip)

    def blank(self, box: Box) -> None:
        self._add(_closed(box.corners()), {"linewidth": 0}, _WHITE, None)

    def write(self, lettering: Lettering, start: Spot, size: float, upwards: bool = False) -> None:
        """`start` is where the baseline begins."""
        em = size / EM
        turn = (0, -em, -em, 0) if upwards else (em, 0, 0, -em)
        self._lettering.append((set_text(lettering).glyphs, (*turn, *start)))

    def save(self, width: float, height: float, file_format: Literal["svg", "png"]) -> bytes:
        return self._png(width, height) if file_format == "png" else self._svg(width, height)

    def _svg(self, width: float, height: float) -> bytes:
        file = io.StringIO()
        renderer = RendererSVG(width, height, file, metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
        self._draw_shapes(renderer, height)
        renderer.finalize()
        svg = file.getvalue()
        shapes = " ".join(svg[svg.index("<svg") : svg.rindex("</svg>")].split()).replace("> <", "><")
        return f"{shapes}{self._lettering_svg()}</svg>\n".encode()

    def _lettering_svg(self) -> str:
        numbers: dict[Outline, int] = {}

        def used(glyph: Glyph) -> str:
            outline, x, y, scale = glyph
            is_plain = (y, scale) == (0, 1)
            place = f'x="{x:.0f}"' if is_plain else f'transform="translate({x:.0f} {y:.0f}) scale({scale:.3g})"'
            return f'<use xlink:href="#g{numbers.setdefault(outline, len(numbers))}" {place}/>'

        groups = [
            f'<g transform="matrix({" ".join(f"{value:.5g}" for value in matrix)})">{"".join(map(used, glyphs))}</g>'
            for glyphs, matrix in self._lettering
        ]
        outlines = "".join(f'<path id="g{number}" d="{outline.svg}"/>' for outline, number in numbers.items())
        return f"<defs>{outlines}</defs>{''.join(groups)}"

    def _png(self, width: float, height: float) -> bytes:
        from matplotlib.backends.backend_agg import RendererAgg
        from PIL import Image

        zoom = _PNG_DOTS_PER_INCH / 72
        renderer: Any = RendererAgg(int(width * zoom), int(height * zoom), _PNG_DOTS_PER_INCH)
        to_dots, pen = self._draw_shapes(renderer, height), renderer.new_gc()
        pen.set_linewidth(0)
        pen.set_snap(False)
        for glyphs, matrix in self._lettering:
            for outline, x, y, scale in glyphs:
                place = Affine2D().scale(scale).translate(x, y) + Affine2D.from_values(*matrix) + to_dots
                renderer.draw_path(pen, outline.shape, place, _BLACK)
        ink = Image.fromarray(numpy.asarray(renderer.buffer_rgba()))
        Image.alpha_composite(Image.new("RGBA", ink.size, "white"), ink).save(file := io.BytesIO(), "PNG")
        return file.getvalue()

    def _draw_shapes(self, renderer: Any, height: float) -> Affine2D:
        zoom = renderer.points_to_pixels(1)
        to_dots = Affine2D().translate(0, -height).scale(zoom, -zoom)
        for draw, clip in self._shapes:
            pen = renderer.new_gc()
            if clip:
                pen.set_clip_rectangle(Bbox(to_dots.transform([(clip.left, clip.bottom), (clip.right, clip.top)])))
            draw(renderer, pen, to_dots)
        return to_dots

    def _add(
        self,
        path: Path | None,
        look: dict[str, Any],
        face: tuple[float, ...] | None,
        clip: Box | None,
        dashes: Sequence[float] = (),
    ) -> None:
        def draw(renderer: Any, pen: Any, to_dots: Affine2D) -> None:
            for name, value in look.items():
                getattr(pen, f"set_{name}")(value)
            pen.set_dashes(0, dashes or None)
            renderer.draw_path(pen, path, to_dots, face)

        if path is not None:
            self._shapes.append((draw, clip))


def _joined(paths: Sequence[Sequence[Spot]]) -> Path | None:
    spots = [(round(x, 2), round(y, 2)) for path in paths for x, y in path]
    codes = [Path.LINETO if index else Path.MOVETO for path in paths for index in range(len(path))]
    return Path(spots, codes) if spots else None


def _closed(corners: Sequence[Spot]) -> Path:
    return Path([(round(x, 2), round(y, 2)) for x, y in (*corners, corners[0])], closed=True)
