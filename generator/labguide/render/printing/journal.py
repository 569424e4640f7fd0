"""One protocol on its own, or a term's protocols bound with a cover and a sign-off sheet."""

from collections.abc import Sequence
from dataclasses import replace

from labguide.language import Language
from labguide.render.document import Link, Table
from labguide.render.numbering import page_label
from labguide.render.printing.book import cover_of
from labguide.render.printing.layout import sheet_layout
from labguide.render.printing.model import Chapter, Document, FormTable
from labguide.render.printing.pdf import Proof
from labguide.render.printing.protocol import blanks, protocol_proof
from labguide.spec.course import Course
from labguide.spec.model import Lab


def protocols(course: Course, labs: Sequence[Lab], language: Language, homes: Sequence[Course]) -> Document | Proof:
    """A lone protocol has been set already, to count its pages."""
    works = list(zip(homes or [course] * len(labs), labs, strict=True))
    layout = sheet_layout(course.printing, language)
    proofs = [protocol_proof(home, lab, language, layout) for home, lab in works]
    chapters = tuple(proof.document.chapters[0] for proof in proofs)
    if len(chapters) == 1 and works[0][0] is course:
        return proofs[0]
    if len(chapters) == 1:
        return Document(course, language, layout, chapters[0].full_title, chapters)
    title = language.word("protocol.journal")
    fields = blanks(language, {"student": 1}, {"group": 1, "year": 1}, {"teacher": 1})
    cover = replace(cover_of(course, language, "", title=title), credits=(), blanks=fields)
    chapters = (_sign_off_sheet(works, language), *chapters)
    return Document(course, language, layout, title, chapters, "book", cover, is_two_sided=True)


def _sign_off_sheet(works: Sequence[tuple[Course, Lab]], language: Language) -> Chapter:
    head = tuple((language.word(f"protocol.{key}"),) for key in ("work", "done", "defended", "mark", "signature"))
    names = ((page_label(home.entries.get(lab.id), language), lab.title(language.code)) for home, lab in works)
    links = (Link((". ".join(filter(None, name)),), lab.id) for name, (_, lab) in zip(names, works, strict=True))
    table = Table("", "", (), head, tuple(((link,), (), (), (), ()) for link in links), (True,) * len(head))
    return Chapter("_sign-off", "", language.word("protocol.sign_off"), (FormTable(table),))
