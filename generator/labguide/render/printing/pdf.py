"""A document as a PDF."""

import re
from typing import NamedTuple

from labguide.faults import InputError
from labguide.render.printing.fonts import missing_letter_fault
from labguide.render.printing.model import Document
from labguide.render.printing.setting import Setter, place_of
from labguide.render.printing.typst_document import TypstDocument
from labguide.render.printing.typst_text import rare_letters_of


class Proof(NamedTuple):
    """A document that has been set. `missing` are its letters that no font has."""

    document: Document
    pdf: bytes
    missing: list[str]

    @classmethod
    def of(cls, document: Document) -> "Proof":
        setter = Setter(document.course, document.language, document.layout)
        written, engine = TypstDocument(document, setter), setter.engine
        return cls(
            document,
            engine.pdf(written.source, written.files),
            engine.typefaces.missing(rare_letters_of(written.source)),
        )

    @property
    def page_count(self) -> int:
        return max(map(int, re.findall(rb"/Type\s*/Pages\s*/Count (\d{1,6})", self.pdf)))

    def checked(self) -> bytes:
        if not self.missing:
            return self.pdf
        course, chapter = self.document.course, self.document.chapters[0]
        own = [
            entry.path
            for entry in {**course.entries, **course.unlisted}.values()
            if entry.path and entry.id == chapter.id
        ]
        files = [*own, *sorted(course.folder.glob("*.yaml")), *sorted(course.folder.glob("*/*.yaml"))]
        raise InputError(*(missing_letter_fault(letter, files, place_of(course, chapter)) for letter in self.missing))


def pdf_of(document: Document) -> bytes:
    return Proof.of(document).checked()
