"""Builds a generated project with MkDocs, in this process."""

import logging
import os
import re
from pathlib import Path

from labguide.faults import Fault, InputError, Place

_OPENING, _CLOSING = '\n<div class="lg-text">\n', "\n</div>\n"
_STAND_IN = re.compile(r"<!--labguide (\d+)-->")


class _BodiesAside:
    """Most of a page is finished HTML, which Markdown would parse twice over, only to leave it as it is."""

    def __init__(self) -> None:
        self._bodies: list[str] = []

    def take(self, markdown: str, **_: object) -> str:
        kept, *rests = markdown.split(_OPENING)
        self._bodies = []
        for body, closing, after in (rest.partition(_CLOSING) for rest in rests):
            kept += _OPENING + (f"<!--labguide {len(self._bodies)}-->" if closing else body) + closing + after
            self._bodies.append(body)
        return kept

    def put_back(self, html: str, **_: object) -> str:
        return _STAND_IN.sub(lambda found: self._bodies[int(found[1])], html)


def run_mkdocs(project: Path, site: Path, only_newer: bool = False) -> None:
    # The theme prints a notice about MkDocs 2, which the pinned version makes moot.
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    from jinja2 import TemplateError
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    logging.getLogger("mkdocs").setLevel(logging.CRITICAL)
    try:
        config = load_config(str(project / "mkdocs.yml"), site_dir=str(site))
        aside = _BodiesAside()
        config.plugins.events["page_markdown"].append(aside.take)
        config.plugins.events["page_content"].append(aside.put_back)
        config.plugins.on_startup(command="build", dirty=only_newer)
        try:
            build(config, dirty=only_newer)
        finally:
            config.plugins.on_shutdown()
    except (MkDocsException, TemplateError) as error:
        place = Place.of(project / "mkdocs.yml")
        raise InputError(Fault(place, f"MkDocs failed: {error}; check the course's own templates")) from None
