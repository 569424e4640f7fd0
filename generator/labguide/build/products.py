"""What a build makes, piece by piece. Each piece is kept under a digest of all that it depends on."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path, PurePath
from typing import NamedTuple

from labguide import cache
from labguide.build.fingerprint import file_digest, folder_digest, source_date
from labguide.build.validation import check_shared, checked_pages
from labguide.faults import Fault, Faults, InputError, Place
from labguide.language import load_language
from labguide.render import pandoc
from labguide.render.document import Page
from labguide.render.numbering import REFERENCE_PAGE
from labguide.render.pages import compose_page
from labguide.spec.course import Course
from labguide.spec.library_loading import SHARED_FILES
from labguide.spec.loading import load_course, read_lab
from labguide.spec.model import Lab, Picture

Files = dict[str, bytes]
WHOLE_COURSE = ""
PAGE_PRINTS = ("guide.pdf", "protocol.pdf")
COURSE_PRINTS = ("handbook.pdf", "handbook.docx")
# A page as written for the books. They are kept, but are no files of the site.
LEAVES = ("leaf.pdf", "leaf.docx")


@dataclass(frozen=True)
class Edition:
    """One state of a course, in a form that can be sent to a worker. `shared` digests what every page depends on."""

    folder: Path
    state: str
    shared: str
    seed: int
    languages: tuple[str, ...]

    @classmethod
    def of(cls, course: Course, state: str, seed: int | None, languages: tuple[str, ...]) -> "Edition":
        seed = course.seed if seed is None else seed
        shared = cache.digest(_opened(course.folder, state)[1], str(seed), source_date())
        return cls(course.folder, state, shared, seed, languages)

    @property
    def course(self) -> Course:
        return opened_course(self.folder, self.state)

    def changed(self) -> InputError:
        return InputError(Fault(Place.of(self.folder), "the course changed during the build; build again"))


@dataclass(frozen=True)
class Product:
    """`kind` is `site`, a leaf or the name of a printable file; `page` is a page's id, or WHOLE_COURSE."""

    edition: Edition
    page: str
    language: str
    kind: str

    @property
    def pages(self) -> list[str]:
        """Those that it is made from."""
        if self.page != WHOLE_COURSE:
            return [self.page]
        return [] if self.kind == "site" else list(self.edition.course.entries)

    def key(self, sources: Iterable[str]) -> str:
        built = self.edition.languages if self.kind == "site" else ()
        return cache.digest(self.edition.shared, self.page, self.language, self.kind, *built, *sources)

    def stored(self) -> Files | None:
        """By their paths in the language's project."""
        data = cache.find(self.key(_sources(self.edition, page) for page in self.pages))
        return None if data is None else _unpacked(data)

    @property
    def is_handbook(self) -> bool:
        return self.kind in COURSE_PRINTS

    @property
    def leaves(self) -> list["Product"]:
        """Those that a guide or a handbook is bound from."""
        if not (self.is_handbook or self.kind == "guide.pdf"):
            return []
        return [replace(self, page=page, kind=f"leaf{PurePath(self.kind).suffix}") for page in self.pages]

    def make(self) -> Files:
        edition = self.edition
        if self.is_handbook:
            sources, files = self._bound()
        else:
            sources = [_composed(edition, page).sources for page in self.pages]
            files = self._site_files() if self.kind == "site" else self._printed()
        # A file saved meanwhile would have one text's result filed under another's digest.
        is_current = Edition.of(edition.course, edition.state, edition.seed, edition.languages) == edition
        if not is_current or sources != [_sources(edition, page) for page in self.pages]:
            raise edition.changed()
        cache.store(self.key(sources), _packed(files))
        return files

    @property
    def path(self) -> str:
        return "/".join(filter(None, ("docs", self.page, self.kind)))

    def _site_files(self) -> Files:
        from labguide.render.site.project import page_files, project_files

        course, language = self.edition.course, load_language(self.language, self.edition.folder)
        if self.page == WHOLE_COURSE:
            faults = Faults()
            check_shared(course, faults)
            faults.raise_if_any()
            return project_files(course, language, self.edition.languages)
        lab, pages, _ = _composed(self.edition, self.page)
        return {f"docs/{name}": data for name, data in page_files(course, pages[self.language], lab, language).items()}

    def _printed(self) -> Files:
        from labguide.render.printing import outputs
        from labguide.render.printing.leaves import Leaf

        course, language = self.edition.course, load_language(self.language, self.edition.folder)
        lab, pages, _ = _composed(self.edition, self.page)
        page = pages[self.language]
        if self.kind in LEAVES:
            return outputs.written_page(course, page, language, self.kind.partition(".")[2])
        if self.kind == "protocol.pdf" and lab:
            return {self.path: outputs.protocol_pdf(course, [lab], language)}
        has_appendix = REFERENCE_PAGE in course.entries
        appendix = _composed(self.edition, REFERENCE_PAGE).pages[self.language] if has_appendix else None
        (leaf,) = (Leaf.restored(leaf.stored() or leaf.make()) for leaf in self.leaves)
        return {self.path: outputs.guide_pdf(course, page, appendix, language, leaf)}

    def _bound(self) -> tuple[list[str], Files]:
        """A handbook, and the digests of its pages' sources."""
        from labguide.render.printing import outputs
        from labguide.render.printing.leaves import Leaf

        sources, leaves = [], []
        for leaf in self.leaves:
            sources.append(_sources(self.edition, leaf.page))
            data = cache.find(leaf.key(sources[-1:]))
            if data is None:
                # Made from what is read now, which `make` holds to the files.
                data, sources[-1] = _packed(leaf.make()), _composed(self.edition, leaf.page).sources
            leaves.append(Leaf.restored(_unpacked(data)))
        # A handbook is the build's peak of memory.
        pandoc.stop()
        write = outputs.handbook_pdf if self.kind.endswith(".pdf") else outputs.handbook_docx
        return sources, {
            self.path: write(self.edition.course, leaves, load_language(self.language, self.edition.folder))
        }


def products_of(edition: Edition, language: str) -> list[Product]:
    entries = edition.course.entries.values()
    kinds = [(WHOLE_COURSE, kind) for kind in ("site", *COURSE_PRINTS)]
    kinds += [(entry.id, kind) for entry in entries for kind in ("site", *PAGE_PRINTS * entry.is_work)]
    return [Product(edition, page, language, kind) for page, kind in kinds]


def make_all(products: Sequence[Product]) -> tuple[Fault, ...]:
    """A job for a worker: products of one page, so that it is read once. Faults come back instead of being raised."""
    try:
        for product in products:
            # A guide may have made its leaf already.
            if product.kind not in LEAVES or product.stored() is None:
                product.make()
    except InputError as error:
        return error.faults
    return ()


def opened_course(folder: Path, state: str) -> Course:
    """`state` changes with any file of the course, and so has it read again."""
    return _opened(folder, state)[0]


@lru_cache(maxsize=1)
def _opened(folder: Path, state: str) -> tuple[Course, str]:
    """The course, and a digest of what all its pages share."""

    def shared_files() -> str:
        files = (file_digest(folder / f"{name}.yaml") for name in ("course", *SHARED_FILES))
        return cache.digest(*files, *(folder_digest(folder / name) for name in (*SHARED_FILES, "templates", "fonts")))

    _composed.cache_clear()
    while True:
        before, course = shared_files(), load_course(folder)
        if before == shared_files():
            return course, cache.digest(before, repr([*course.entries.values(), *course.unlisted.values()]))


class _Composed(NamedTuple):
    lab: Lab | None
    pages: Mapping[str, Page]
    sources: str


@lru_cache(maxsize=8)
def _composed(edition: Edition, name: str) -> _Composed:
    course = edition.course
    path = course.entries[name].path
    if path is None:
        languages = (load_language(code, course.folder) for code in edition.languages)
        return _Composed(None, {one.code: compose_page(course, name, one, edition.seed) for one in languages}, "")
    spec, faults = file_digest(path), Faults()
    lab = read_lab(course, path, faults)
    named = [figure.path for figure in lab.figures.values() if isinstance(figure, Picture)]
    named += [lab.example.file] if lab.example and lab.example.file else []
    sources = cache.digest(spec, *map(file_digest, named))
    pages = checked_pages(course, lab, faults, edition.languages, edition.seed)
    cache.store(cache.digest("named files", edition.shared, spec), json.dumps(list(map(str, named))).encode())
    return _Composed(lab, dict(zip(edition.languages, pages, strict=True)), sources)


def _sources(edition: Edition, name: str) -> str:
    """A digest of a page's spec and of the files that it names, which are known once it has been read."""
    path = edition.course.entries[name].path
    if path is None:
        return ""
    spec = file_digest(path)
    named = cache.find(cache.digest("named files", edition.shared, spec))
    return cache.digest(spec, *(file_digest(Path(file)) for file in json.loads(named))) if named else "never read"


def _packed(files: Files) -> bytes:
    sizes = {name: len(content) for name, content in files.items()}
    return b"".join([json.dumps(sizes).encode(), b"\n", *files.values()])


def _unpacked(data: bytes) -> Files:
    position = data.index(b"\n") + 1
    files = {}
    for name, size in json.loads(data[:position]).items():
        files[name], position = data[position : position + size], position + size
    return files
