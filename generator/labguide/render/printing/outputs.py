"""Everything printable, as the bytes of a file."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from labguide.language import Language
from labguide.render.document import Block, Page, Table
from labguide.render.printing import book
from labguide.render.printing.journal import protocols
from labguide.render.printing.layout import book_layout, sheet_layout
from labguide.render.printing.leaves import Leaf, chapter_of
from labguide.render.printing.model import Document, FormTable, PrintBlock
from labguide.render.printing.pdf import Proof, pdf_of
from labguide.render.printing.protocol import filled_chapter
from labguide.render.printing.setting import Setter
from labguide.render.printing.typst_writer import typst_passage
from labguide.spec.course import Course
from labguide.spec.model import Lab


def written_page(course: Course, page: Page, language: Language, file_format: str) -> dict[str, bytes]:
    """For `Leaf.restored`. A book in this format, pdf or docx, then has no need to write the page again."""
    layout = book_layout(course.printing, language)
    if file_format == "pdf":
        return Leaf.of(page).saved(partial(typst_passage, setter=Setter(course, language, layout)))
    from labguide.render.printing.word_writer import word_passage, word_setter

    return Leaf.of(page).saved(partial(word_passage, setter=word_setter(course, language, layout)))


def guide_pdf(course: Course, page: Page, appendix: Page | None, language: Language, leaf: Leaf | None = None) -> bytes:
    """Of the `appendix`, only the tables that the page links to are printed. `leaf` is the page, already written."""
    return pdf_of(book.guide(course, page, leaf or Leaf.of(page), appendix, language))


def handbook_pdf(course: Course, pages: Sequence[Page | Leaf], language: Language) -> bytes:
    return pdf_of(_handbook(course, pages, language))


def handbook_docx(course: Course, pages: Sequence[Page | Leaf], language: Language) -> bytes:
    return _docx_of(_handbook(course, pages, language))


def protocol_pdf(course: Course, labs: Sequence[Lab], language: Language, homes: Sequence[Course] = ()) -> bytes:
    """Several labs make a journal. `homes` gives the course of each, where they are not all of this one."""
    made = protocols(course, labs, language, homes)
    return made.checked() if isinstance(made, Proof) else pdf_of(made)


def protocol_docx(course: Course, labs: Sequence[Lab], language: Language, homes: Sequence[Course] = ()) -> bytes:
    made = protocols(course, labs, language, homes)
    return _docx_of(made.document if isinstance(made, Proof) else made)


def filled_protocol_pdf(course: Course, lab: Lab, solution: Page, language: Language) -> bytes:
    """A solution under the protocol's heading and scheme, with room for signatures."""
    chapter = filled_chapter(course, lab, solution, language)
    return pdf_of(Document(course, language, sheet_layout(course.printing, language), chapter.full_title, (chapter,)))


def pages_pdf(course: Course, pages: Sequence[Page], language: Language, two_sided: bool = False) -> bytes:
    """With no title page. Each starts a new page, or a new sheet if `two_sided`, and is numbered from 1."""
    chapters = tuple(
        replace(chapter_of(page), blocks=tuple(map(_with_room, page.blocks)), picture_height=0.4) for page in pages
    )
    title = chapters[0].full_title if chapters else course.title(language.code)
    layout = sheet_layout(course.printing, language)
    return pdf_of(Document(course, language, layout, title, chapters, is_two_sided=two_sided))


def _handbook(course: Course, pages: Sequence[Page | Leaf], language: Language) -> Document:
    return book.handbook(course, [Leaf.of(page) if isinstance(page, Page) else page for page in pages], language)


def _with_room(block: Block) -> PrintBlock:
    """A table with a wholly empty column is there to be written in."""
    is_form = isinstance(block, Table) and any(not any(column) for column in zip(*block.rows, strict=True))
    return FormTable(block) if is_form and isinstance(block, Table) else block


def _docx_of(document: Document) -> bytes:
    from labguide.render.printing.word_document import docx_of

    return docx_of(document)
