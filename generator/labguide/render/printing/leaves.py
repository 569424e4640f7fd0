"""A page as it goes into a book: a chapter, and the answers that wait at the end."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from labguide.render.document import ItemList, Page, Question
from labguide.render.printing.model import Chapter, PrintBlock
from labguide.render.printing.passage import Passage

_HEAD, _PARTS = "head", ("body", "answers")


@dataclass(frozen=True)
class Leaf:
    chapter: Chapter
    answers: tuple[PrintBlock, ...]

    @classmethod
    def of(cls, page: Page) -> "Leaf":
        questions = (block for block in page.blocks if isinstance(block, Question) and block.answer)
        return cls(chapter_of(page), tuple(ItemList((question.answer,), question.number) for question in questions))

    def saved(self, write: Callable[[Chapter], Passage]) -> dict[str, bytes]:
        """Written in one format, as files that can be kept: the texts, and the pictures by their names."""
        chapter = self.chapter
        files = {_HEAD: json.dumps([chapter.id, chapter.label, chapter.title]).encode()}
        for name, blocks in zip(_PARTS, (chapter.blocks, self.answers), strict=True):
            passage = write(replace(chapter, blocks=blocks))
            files |= {name: passage.text.encode(), **passage.files}
        return files

    @classmethod
    def restored(cls, files: Mapping[str, bytes]) -> "Leaf":
        pictures = {name: data for name, data in files.items() if name not in (_HEAD, *_PARTS)}
        body, answers = (Passage(files[name].decode(), pictures) for name in _PARTS)
        page_id, label, title = json.loads(files[_HEAD])
        return cls(Chapter(page_id, label, title, (body,)), (answers,) if answers.text else ())


def chapter_of(page: Page) -> Chapter:
    return Chapter(page.id, page.label, page.title, page.blocks)
