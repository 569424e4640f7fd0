"""A document as a Word file, with Word's own styles, lists, tables and equations."""

from collections.abc import Sequence

from labguide.render.document import Equation, Figure, Heading, ItemList, Note, Paragraph, Question, Step, Table, walk
from labguide.render.printing import word_xml as xml
from labguide.render.printing.images import QR_SIDE, Image, qr_code
from labguide.render.printing.links import Targets
from labguide.render.printing.model import Chapter, Document, Excerpt, FormTable, Formulas, PrintBlock
from labguide.render.printing.setting import Setter, figure_parts, leads_into
from labguide.render.printing.typography import split_legend
from labguide.render.printing.word_forms import cover_xml, form_xml
from labguide.render.printing.word_package import Package
from labguide.render.printing.word_pictures import as_rasters
from labguide.render.printing.word_tables import captioned_table, formula_lines, formula_list, joined, numbered
from labguide.render.printing.word_text import Runs
from labguide.render.printing.word_xml import paragraph

# Cambria Math is wider than the font that formulas are measured in.
_ALLOWANCE = 1.08


def docx_of(document: Document) -> bytes:
    return _WordWriter(document).archive()


class _WordWriter:
    def __init__(self, document: Document) -> None:
        self._document, self._layout = document, document.layout
        self._setter, self._targets, self._package = Setter(document, _ALLOWANCE), Targets(document), Package(document)
        self._runs = Runs(self._targets, self._package)
        self._body: list[str] = []
        self._sections = 0
        self._images = self._drawn_figures()

    def _drawn_figures(self) -> dict[tuple[int, int], Image]:
        """By the identity of the chapter and of the figure. Drawing many at once is quicker."""
        images = {
            (id(chapter), id(part)): self._setter.image(part, chapter)
            for chapter in self._document.chapters
            for part in walk(chapter.blocks, into_text=False)
            if isinstance(part, Figure)
        }
        return dict(zip(images, as_rasters(list(images.values()), self._setter.engine), strict=True))

    def archive(self) -> bytes:
        if self._document.cover:
            self._body.append(cover_xml(self._document.cover, self._setter))
        if self._document.contents:
            self._write_contents()
        for index, chapter in enumerate(self._document.chapters):
            self._chapter = chapter
            self._setter.prepare(chapter)
            self._targets.enter(index)
            self._write_title(chapter)
            self._write_blocks(chapter.blocks)
        self._append(self._package.section(is_first=not self._sections))
        return self._package.archive("".join(self._body))

    def _append(self, block: str) -> None:
        if self._body and self._body[-1].endswith("</w:tbl>") and block.startswith(("<w:tbl>", "<w:sectPr>")):
            block = joined(["", block])
        self._body.append(block)

    def _write_contents(self) -> None:
        entries = []
        for index, chapter in enumerate(self._document.chapters):
            name = self._targets.name(index)
            page = xml.field_start(rf"PAGEREF _{name} \h") + xml.FIELD_END
            titles = [(1, chapter.part)] * bool(chapter.part) + [(1 + chapter.is_in_part, chapter.full_title)]
            entries += [(level, xml.link_to(name, self._runs((title,)) + xml.TAB + page)) for level, title in titles]
        # LibreOffice freezes page numbers inside a TOC field, but keeps them true if it sees the entries alone.
        start, end = map(xml.for_word_alone, (xml.field_start(r'TOC \o "1-1" \h \z \u'), xml.FIELD_END))
        title = self._runs((self._document.language.word("print.contents"),))
        self._body.append(paragraph("TOCHeading", title, xml.PAGE_BREAK_BEFORE))
        for index, (level, runs) in enumerate(entries, 1):
            self._body.append(paragraph(f"TOC{level}", start * (index == 1) + runs + end * (index == len(entries))))

    def _write_title(self, chapter: Chapter) -> None:
        new_page = xml.PAGE_BREAK_BEFORE if self._body else ""
        if self._body and (self._document.is_two_sided or self._document.kind == "sheets"):
            self._body.append(paragraph("Gap", options=self._package.section(is_first=not self._sections)))
            self._sections, new_page = self._sections + 1, ""
        if chapter.part:
            self._body.append(paragraph("Part", self._runs((chapter.part,)), new_page))
            new_page = ""
        label = self._runs((f"{chapter.label} ",)) + "<w:r><w:br/></w:r>" if chapter.label else ""
        title = paragraph("Heading1", self._marked("", label + self._runs((chapter.title,))), new_page)
        if chapter.address:
            code = self._package.picture(
                as_rasters([qr_code(chapter.address)], self._setter.engine)[0], chapter.address
            )
            widths = [self._layout.width - QR_SIDE - 4, QR_SIDE + 4]
            cells = [xml.cell(widths[0], title), xml.cell(widths[1], paragraph("Figure", code))]
            title = xml.table(widths, [xml.row(cells)])
        self._body.append(title)

    def _write_blocks(self, blocks: Sequence[PrintBlock], depth: int = 0, item: tuple[str, str] | None = None) -> None:
        """`item` is the style and the numbering of the list item that the blocks make up."""
        if item and not (blocks and isinstance(blocks[0], Paragraph)):
            blocks = [Paragraph(()), *blocks]
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            if isinstance(block, Paragraph):
                style, options = item or ("BodyText", "")
                self._body.append(paragraph(style, self._runs(block.content), options, leads_into(block, following)))
            else:
                self._write_block(block, depth)
            item = None

    def _write_block(self, block: PrintBlock, depth: int) -> None:
        layout = self._layout
        match block:
            case Paragraph():
                self._write_blocks([block], depth)
            case Heading():
                title = self._marked(block.anchor, self._runs(block.content))
                self._body.append(paragraph(f"Heading{min(block.level, 6)}", title))
            case ItemList():
                item = (
                    "ListBullet" if block.start is None else "ListNumber",
                    self._package.new_list(depth, block.start),
                )
                for blocks in block.items:
                    self._write_blocks(blocks, depth + 1, item)
            case Question():
                self._write_block(ItemList((block.ask,), block.number), depth)
            case Excerpt():
                self._targets.enter_excerpt(block.page)
                self._write_blocks(block.blocks)
            case Equation():
                self._write_equation(block)
            case Step():
                if block.lead:
                    self._body.append(paragraph("BodyText", self._runs(block.lead), keeps_next=bool(block.lines)))
                self._write_equation(Equation("", "", block.lines))
            case Table() | FormTable():
                table = block.table if isinstance(block, FormTable) else block
                for part in self._setter.table(table, is_form=table is not block):
                    self._body.append(captioned_table(part, self._targets.place(part.anchor), self._runs))
            case Figure():
                self._write_figure(block)
            case Note():
                self._body.append(paragraph("Note", self._runs(block.content)))
            case Formulas():
                self._append(
                    formula_list(self._setter.formulas(block), layout.width, layout.size, layout.small, self._runs)
                )
            case _:
                self._append(form_xml(block, self._setter, self._package))

    def _write_equation(self, equation: Equation) -> None:
        width, room = self._layout.width, self._setter.number_room(equation.number)
        lines = self._setter.lines(equation.lines, width - room)
        body = formula_lines(lines, self._layout.size, self._runs, keeps_next=bool(equation.legend))
        if room and lines:
            before = room if all(line.width <= width - 2 * room for line in lines) else 0
            number = self._marked(equation.anchor, xml.run(f"({equation.number})"))
            body = numbered(body, number, width, before, room, keeps_next=bool(equation.legend))
        if body:
            self._append(body)
        if equation.legend:
            word, legend = split_legend(equation.legend, self._document.language.word("text.where"))
            hang = xml.twips((self._setter.ruler.texts([(word,)])[0] + 0.12) * self._layout.size) if word else 0
            for index, line in enumerate(legend):
                start = xml.run(word) + xml.TAB if word and not index else ""
                indent = f'<w:ind w:left="{hang}" w:hanging="{hang if start else 0}"/>'
                self._body.append(paragraph("Legend", start + self._runs(line), indent))

    def _write_figure(self, figure: Figure) -> None:
        image = self._images[id(self._chapter), id(figure)]
        self._body.append(paragraph("Figure", self._marked(figure.anchor, self._package.picture(image, figure.title))))
        if figure.parts:
            self._body.append(paragraph("FigureParts", self._runs((figure_parts(figure),))))
        self._body.append(paragraph("Caption", self._runs(self._setter.figure_caption(figure))))

    def _marked(self, anchor: str, runs: str) -> str:
        return xml.bookmarked(self._targets.place(anchor), runs)
