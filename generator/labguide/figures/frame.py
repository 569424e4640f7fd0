"""A plot's frame: its grid, the numbers and titles of its axes, and where a value falls in it."""

from dataclasses import dataclass
from itertools import count, pairwise

from labguide.figures.canvas import Canvas
from labguide.figures.chart import ChartAxis, Lettering
from labguide.figures.glyphs import width_of
from labguide.figures.placing import Box, Spot

WIDTH = 384.0
SIZE = 12.0
SMALL_SIZE = 11.0
_TITLE_SIZE = 13.5
_HEIGHT = 226.0
_TOP = 9.0
_TICK = 3.5


@dataclass(frozen=True)
class Frame:
    x: ChartAxis
    y: ChartAxis
    box: Box

    @classmethod
    def around(cls, x: ChartAxis, y: ChartAxis) -> "Frame":
        left = 27 + max((width_of(number, SIZE) for _, number in y.numbers), default=0)
        overhang = max((width_of(number, SIZE) for _, number in x.numbers), default=0) / 2
        return cls(x, y, Box(max(left, overhang), _TOP, WIDTH - max(overhang + 1, 6), _TOP + _HEIGHT))

    def across(self, x: float) -> float:
        return self.box.left + _bounded(self.x.scale.share(x)) * (self.box.right - self.box.left)

    def down(self, y: float) -> float:
        """A base of zero on a logarithmic axis is at its low end."""
        scale = self.y.scale
        share = scale.share(scale.low if scale.is_log and y <= 0 else y)
        return self.box.bottom - _bounded(share) * (self.box.bottom - self.box.top)

    def spot(self, x: float, y: float) -> Spot:
        return self.across(x), self.down(y)

    def draw_grid(self, canvas: Canvas) -> None:
        box = self.box
        for is_numbered, grey in ((False, 0.86), (True, 0.74)):
            xs = [self.across(tick.value) for tick in self.x.scale.ticks if bool(tick.numeral) == is_numbered]
            ys = [self.down(tick.value) for tick in self.y.scale.ticks if bool(tick.numeral) == is_numbered]
            lines = [[(x, box.top), (x, box.bottom)] for x in xs] + [[(box.left, y), (box.right, y)] for y in ys]
            canvas.stroke(lines, 0.45, grey)
        lines = [[*box.corners(), *box.corners()[:2]]]
        lines += [[(x, box.bottom), (x, box.bottom + _TICK)] for x in xs]
        lines += [[(box.left, y), (box.left - _TICK, y)] for y in ys]
        if self.y.scale.low < 0 < self.y.scale.high:
            lines.append([(box.left, self.down(0)), (box.right, self.down(0))])
        canvas.stroke(lines, 0.8)

    def draw_lettering(self, canvas: Canvas) -> float:
        """Returns how far down the lettering reaches."""
        box = self.box
        xs = [(self.across(value), number, width_of(number, SIZE) + 5) for value, number in self.x.numbers]
        for x, number in _thinned(xs):
            canvas.write(number, (x - width_of(number, SIZE) / 2, box.bottom + 16), SIZE)
        for y, number in _thinned([(self.down(value), number, SIZE) for value, number in self.y.numbers]):
            canvas.write(number, (box.left - 6 - width_of(number, SIZE), y + SIZE / 3), SIZE)
        size = _size_to_fit(self.x.title, box.right - box.left)
        canvas.write(self.x.title, ((box.left + box.right - width_of(self.x.title, size)) / 2, box.bottom + 33), size)
        size = _size_to_fit(self.y.title, _HEIGHT)
        canvas.write(self.y.title, (13, (box.top + box.bottom + width_of(self.y.title, size)) / 2), size, upwards=True)
        return box.bottom + 40


def _bounded(share: float) -> float:
    # Near a pole a curve runs off by many frames, and a viewer would spend its time on dashes that nobody sees.
    return max(-20.0, min(share, 21.0))


def _size_to_fit(title: Lettering, room: float) -> float:
    return _TITLE_SIZE * min(1, room / max(width_of(title, _TITLE_SIZE), 1))


def _thinned(numbers: list[tuple[float, Lettering, float]]) -> list[tuple[float, Lettering]]:
    """Every number, or every second, third and so on: as many as do not touch. Each has its place and extent."""

    def is_clear(stride: int) -> bool:
        return all(abs(a[0] - b[0]) >= (a[2] + b[2]) / 2 for a, b in pairwise(numbers[::stride]))

    return [(place, number) for place, number, _ in numbers[:: next(filter(is_clear, count(1)))]]
