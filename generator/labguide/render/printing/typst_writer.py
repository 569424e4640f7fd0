"""A document as Typst source: a call to templates/print for each block."""

from collections.abc import Iterator, Sequence
from itertools import count

from labguide.cache import digest
from labguide.render.document import (
    Equation,
    Figure,
    Heading,
    Inlines,
    ItemList,
    Note,
    Paragraph,
    Question,
    Step,
    Table,
)
from labguide.render.printing.images import QR_SIDE, Image, qr_code
from labguide.render.printing.line_fitting import SetLine
from labguide.render.printing.links import Targets
from labguide.render.printing.model import Chapter, Cover, Excerpt, FormTable, Formulas, PrintBlock
from labguide.render.printing.setting import SetFormula, SetTable, Setter, figure_parts, leads_into
from labguide.render.printing.table_fitting import CELL_PADDING, TablePart, is_one_plain_line
from labguide.render.printing.typography import split_legend
from labguide.render.printing.typst_forms import form_source
from labguide.render.printing.typst_maths import typst_maths, typst_string
from labguide.render.printing.typst_text import array, content, flag, mm, words

# A display with more lines than this may run over a page.
_LONGEST_WHOLE_DISPLAY = 4


class TypstWriter:
    """`source` and `files` are complete once it is made."""

    def __init__(self, setter: Setter) -> None:
        self._setter, self._document = setter, setter.document
        self._targets = Targets(self._document)
        self._calls: list[str] = []
        self._table_numbers = count()
        self.files: dict[str, bytes] = {}
        document = self._document
        authors = array(map(typst_string, document.cover.authors if document.cover else ()))
        options = f"title:{typst_string(document.title)},authors:{authors},two-sided:{flag(document.is_two_sided)}"
        self._calls.append(f"show: pages.with({options})")
        if document.cover:
            self._calls.append(_cover(document.cover))
        if document.contents:
            self._calls += ["pagebreak()", f"contents({words(document.language.word('print.contents'))})"]
        for index, self._chapter in enumerate(document.chapters):
            self._write_chapter(index, self._chapter)
        self.source = "".join(f"#{call}\n" for call in self._calls)

    def _write_chapter(self, index: int, chapter: Chapter) -> None:
        self._setter.prepare(chapter)
        self._targets.enter(index)
        if index or self._document.cover:
            self._calls.append('pagebreak(to:"odd")' if self._document.is_two_sided else "pagebreak()")
        if self._document.kind == "sheets":
            self._calls.append("count-pages-anew()")
        if chapter.part:
            self._calls.append(f"part({words(chapter.part)})")
        names = f"{words(chapter.full_title)},{self._label('')},{words(chapter.label)},{words(chapter.title)}"
        title = f"chapter({1 + chapter.is_in_part},{names})"
        if chapter.address:
            code = f"{self._file(qr_code(chapter.address))},{mm(QR_SIDE)},{typst_string(chapter.address)}"
            title = f"with-code({code},{words(self._document.language.word('protocol.online'))},{title})"
        self._calls.append(title)
        self._write_blocks(chapter.blocks)

    def _write_blocks(self, blocks: Sequence[PrintBlock], depth: int = 0, marker: str = "") -> None:
        """`marker` is the number or dash of the list item that the blocks make up."""
        if marker and not (blocks and isinstance(blocks[0], Paragraph)):
            blocks = [Paragraph(()), *blocks]
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            if isinstance(block, Paragraph):
                self._write_paragraph(block.content, depth, marker, leads_into(block, following))
            else:
                self._write_block(block, depth)
            marker = ""

    def _write_block(self, block: PrintBlock, depth: int) -> None:
        match block:
            case Paragraph():
                self._write_blocks([block], depth)
            case Heading():
                level = block.level + self._chapter.is_in_part
                is_listed = flag(block.level == 2 and self._document.contents == "sections")
                title = self._text(block.content)
                self._calls.append(f"section({level},{block.level},{self._label(block.anchor)},{is_listed},{title})")
            case ItemList():
                for index, item in enumerate(block.items):
                    self._write_blocks(item, depth + 1, "–" if block.start is None else f"{block.start + index}.")
            case Question():
                self._write_blocks(block.ask, depth + 1, f"{block.number}.")
            case Excerpt():
                self._targets.enter_excerpt(block.page)
                self._write_blocks(block.blocks)
            case Equation():
                self._write_equation(block)
            case Step():
                if block.lead:
                    self._write_paragraph(block.lead, depth, "", leads=bool(block.lines))
                self._write_equation(Equation("", "", block.lines))
            case Table() | FormTable():
                table = block.table if isinstance(block, FormTable) else block
                self._calls += map(self._table, self._setter.table(table, is_form=table is not block))
            case Figure():
                self._calls.append(self._figure(block))
            case Note():
                self._calls.append(f'note("{block.kind}",{self._text(block.content)})')
            case Formulas():
                rows = (array(map(self._formula, row)) for row in self._setter.formulas(block))
                self._calls.append(f"formulas{array(rows)}")
            case _:
                self._calls.append(form_source(block))

    def _write_paragraph(self, text: Inlines, depth: int, marker: str, leads: bool) -> None:
        options = f"depth:{depth},marker:{words(marker) if marker else 'none'},leads:{flag(leads)}"
        self._calls.append(f"paragraph({self._text(text)},{options})")

    def _write_equation(self, equation: Equation) -> None:
        width, room = self._document.layout.width, self._setter.number_room(equation.number)
        lines = self._setter.lines(equation.lines, width - room)
        numbered = next((line for line in reversed(lines) if line.formula), None)
        is_centred = all(line.width <= width - 2 * room for line in lines)
        options = f",number-room:{mm(room)},centred:{flag(is_centred)}" if room else ""
        number = f",number:{words(f'({equation.number})')}" if room else ""
        calls = ",".join(self._line(line, options + (number if line is numbered else "")) for line in lines)
        keeping = f"leads:{flag(bool(equation.legend))},breakable:{flag(len(lines) > _LONGEST_WHOLE_DISPLAY)}"
        if lines:
            self._calls.append(
                f"displayed({self._label(equation.anchor) if equation.anchor else 'none'},{keeping},{calls})"
            )
        if equation.legend:
            word, legend = split_legend(equation.legend, self._document.language.word("text.where"))
            self._calls.append(f"legend{array([words(word), *map(self._text, legend)])}")

    def _line(self, line: SetLine, options: str = "") -> str:
        formula = f"${typst_maths(line.formula)}$.body" if line.formula else "none"
        return f"formula-line({formula},{line.size:.2f}pt,remark:{self._optional(line.remark)}{options})"

    def _formula(self, formula: SetFormula) -> str:
        width = "none" if formula.name_width is None else mm(formula.name_width)
        return array([self._text(formula.name), width, array(map(self._line, formula.lines))])

    def _table(self, table: SetTable) -> str:
        part = table.part
        options = {
            "anchor": self._label(table.anchor) if table.anchor else "none",
            "start": "none" if table.is_short else f"<table{next(self._table_numbers)}>",
            "caption": self._optional(table.caption),
            "continued": "none" if table.is_short else words(table.continued),
            "widths": array(map(mm, part.widths)),
            "is-text": array(map(flag, part.table.is_text)),
            "size": f"{part.size}pt",
            "padding": mm(CELL_PADDING),
            "row-height": mm(table.row_height),
            "whole-rows": flag(not table.has_tall_rows),
            "over": self._optional(part.table.over),
            "head": array(map(self._text, part.table.head)),
            "cells": array(cell for row in part.table.rows for cell in self._cells(row, part)),
            "note": self._optional(table.note),
        }
        return "tabular(" + ",".join(f"{name}:{value}" for name, value in options.items()) + ")"

    def _cells(self, row: Sequence[Inlines], part: TablePart) -> Iterator[str]:
        """Strings, not content, tell the template that the row is one line high and need not be measured."""
        if not is_one_plain_line(row, part, self._setter.ruler):
            return map(self._text, row)
        return (words("".join(map(str, cell))) for cell in row)

    def _figure(self, figure: Figure) -> str:
        image = self._setter.image(figure, self._chapter)
        parts = words(figure_parts(figure)) if figure.parts else "none"
        caption = self._optional(self._setter.figure_caption(figure))
        size = f"{mm(image.width)},{mm(image.height)}"
        return f"picture({self._label(figure.anchor)},{self._file(image)},{size},{parts},{caption})"

    def _file(self, image: Image) -> str:
        name = digest(image.data) + image.suffix
        self.files[name] = image.data
        return typst_string(name)

    def _label(self, anchor: str) -> str:
        name = self._targets.place(anchor)
        return f"<{name}>" if name else "none"

    def _text(self, inlines: Inlines) -> str:
        return content(inlines, self._targets)

    def _optional(self, inlines: Inlines) -> str:
        return self._text(inlines) if inlines else "none"


def _cover(cover: Cover) -> str:
    lists = {"institution": cover.institution, "subtitles": cover.subtitles, "credits": cover.credits}
    texts = {"kind": cover.kind, "label": cover.label, "title": cover.title, "imprint": cover.imprint}
    options = {name: array(map(words, lines)) for name, lines in lists.items()}
    options |= {name: words(text) for name, text in texts.items()}
    options["blanks"] = form_source(cover.blanks) if cover.blanks else "none"
    return "cover(" + ",".join(f"{name}:{value}" for name, value in options.items()) + ")"
