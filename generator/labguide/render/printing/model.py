"""A printed document before it takes a format: pages' blocks, and the blanks that only paper has."""

from dataclasses import dataclass
from typing import Literal

from labguide.language import Language
from labguide.render.document import Block, Inlines, Line, Table
from labguide.render.printing.layout import Layout
from labguide.render.printing.passage import Passage
from labguide.spec.course import Course


@dataclass(frozen=True)
class Blank:
    """A label, a rule to write on, and a unit after it. `share` is its part of the line."""

    label: str
    share: float
    unit: str = ""


@dataclass(frozen=True)
class Blanks:
    """Lines of blanks, kept together."""

    lines: tuple[tuple[Blank, ...], ...]


@dataclass(frozen=True)
class Ruled:
    """At least `lines` lines to write on, more if the page has room, and the blanks that close the page."""

    title: str
    lines: int
    closing: Blanks


@dataclass(frozen=True)
class Frame:
    """A box to draw in or, if squared, to calculate in. The height is in millimetres."""

    title: str
    height: float
    is_squared: bool = False


@dataclass(frozen=True)
class GridLine:
    """`at` is the share of the axis, from the left or from below."""

    at: float
    is_major: bool
    number: Inlines = ()


@dataclass(frozen=True)
class GridAxis:
    """`widest_number` is the room that its numbers need, in millimetres like `length`."""

    title: Inlines
    length: float
    widest_number: float
    lines: tuple[GridLine, ...]


@dataclass(frozen=True)
class Grid:
    """Graph paper for one plot."""

    caption: str
    x: GridAxis
    y: GridAxis


@dataclass(frozen=True)
class Grids:
    """Side by side."""

    grids: tuple[Grid, ...]


@dataclass(frozen=True)
class Formula:
    name: Inlines
    lines: tuple[Line, ...]


@dataclass(frozen=True)
class Formulas:
    """Working formulas, each beside its name."""

    formulas: tuple[Formula, ...]


@dataclass(frozen=True)
class FormTable:
    """A table whose empty cells are written in by hand."""

    table: Table


@dataclass(frozen=True)
class Excerpt:
    """Blocks moved here from the page with this id, to which their links still refer."""

    page: str
    blocks: tuple["PrintBlock", ...]


PrintBlock = Block | Blanks | Ruled | Frame | Grids | Formulas | FormTable | Excerpt | Passage


@dataclass(frozen=True)
class Chapter:
    """Starts a new page. `part` is the title of the group that it opens; `address` is printed as a QR code.

    `picture_height` is the most that a picture may take, as a share of the page.
    """

    id: str
    label: str
    title: str
    blocks: tuple[PrintBlock, ...]
    part: str = ""
    is_in_part: bool = False
    address: str = ""
    picture_height: float = 0.6

    @property
    def full_title(self) -> str:
        return f"{self.label}. {self.title}" if self.label else self.title

    @property
    def entries(self) -> list[tuple[int, str]]:
        """Its lines in the contents, each a level and a title."""
        return [(1, self.part)] * bool(self.part) + [(1 + self.is_in_part, self.full_title)]


@dataclass(frozen=True)
class Cover:
    """From top to bottom; any part may be empty."""

    institution: tuple[str, ...]
    kind: str
    label: str
    title: str
    subtitles: tuple[str, ...]
    credits: tuple[str, ...]
    blanks: Blanks | None
    imprint: str
    authors: tuple[str, ...] = ()


@dataclass(frozen=True)
class Document:
    """A book numbers its pages through; loose sheets number each chapter's own. `contents` is how deep they go."""

    course: Course
    language: Language
    layout: Layout
    title: str
    chapters: tuple[Chapter, ...]
    kind: Literal["book", "sheets"] = "sheets"
    cover: Cover | None = None
    contents: Literal["chapters", "sections"] | None = None
    is_two_sided: bool = False
