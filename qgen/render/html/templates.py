"""The Jinja templates and stylesheets: qgen's own, or a user's in place of any of them; and large or small print."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, ClassVar

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateError, TemplateSyntaxError
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from qgen.errors import Place, QgenError
from qgen.exam.record import Record
from qgen.exam.words import WORDS_NAME, read_words
from qgen.render.html.markdown import markdown_html
from qgen.render.phrases import Phrases
from qgen.resources import TEMPLATES

_QUICK = re.compile(r'(<div class="[a-z ]*) quick">')


class _Sandbox(SandboxedEnvironment):
    """Whether an attribute is safe depends only on its name and its object's type, so each pair is judged once."""

    _judged: ClassVar[dict[tuple[type, str], bool]] = {}

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        key = type(obj), attr
        if key not in self._judged:
            self._judged[key] = super().is_safe_attribute(obj, attr, value)
        return self._judged[key]


@dataclass(frozen=True)
class Templates:
    overrides: Path | None = None
    words: tuple[tuple[str, str], ...] = ()
    """An exam's own translations, which come before those of a words.yaml among the templates."""
    known_as: str = ""
    """What messages call the folder of overrides, where that is a copy of those that a record keeps."""

    @staticmethod
    def of(record: Record, folder: str | PathLike[str] | None = None) -> "Templates":
        """Those that the record keeps, unless `folder` has others."""
        if folder is not None or not record.template_files:
            return Templates.overridden_by(folder)
        copy = _unpacked(tuple(record.template_files.items()))
        return Templates(Path(copy.name), known_as=record.settings.templates or "templates")

    @staticmethod
    def overridden_by(folder: str | PathLike[str] | None) -> "Templates":
        return Templates(None if folder is None else Path(folder))

    def __post_init__(self) -> None:
        if self.overrides and not self.overrides.is_dir():
            raise QgenError("there is no such folder of templates. Check the path.", Place(str(self.overrides)))

    @property
    def folders(self) -> list[Path]:
        return [self.overrides.resolve(), TEMPLATES] if self.overrides else [TEMPLATES]

    def speaking(self, words: Mapping[str, str]) -> "Templates":
        """The same templates, with an exam's own words."""
        own = tuple(words.items())
        return self._speaking.setdefault(own, replace(self, words=own)) if own else self

    @cached_property
    def _speaking(self) -> dict[object, "Templates"]:
        return {}

    @cached_property
    def say(self) -> Phrases:
        path = self.find(WORDS_NAME) if self.overrides else None
        return Phrases({**(read_words(path) if path else {}), **dict(self.words)})

    @cached_property
    def _jinja(self) -> Environment:
        """qgen's own templates never change, so a process compiles them once. A user's are read afresh."""
        return _environment(self) if self.overrides else _kept_environment(self)

    def render(self, name: str, **context: Any) -> str:
        try:
            return self._jinja.get_template(name).render(context)
        except TemplateSyntaxError as error:
            raise QgenError(f"{error.message}", Place(self._named(error.filename or name), error.lineno)) from None
        except TemplateError as error:
            raise QgenError(
                f"the template cannot be filled in ({error}).", Place(self._named(self.find(name)))
            ) from None

    def _named(self, path: object) -> str:
        return str(path).replace(str(self.folders[0]), self.known_as) if self.known_as else str(path)

    def mentions(self, name: str, variable: str) -> bool:
        """Whether the template uses this variable. One that a user wrote for an earlier release may not."""
        path = self.find(name)
        return path is not None and variable.encode() in path.read_bytes()

    def find(self, name: str) -> Path | None:
        """The file of this name, which must lie inside a folder of templates."""
        paths = ((folder, (folder / name).resolve()) for folder in self.folders)
        return next((path for folder, path in paths if path.is_relative_to(folder) and path.is_file()), None)

    def stylesheet(self, name: str) -> Markup:
        path = self.find(name)
        assert path, "qgen ships every stylesheet"
        return Markup(path.read_text(encoding="utf-8-sig", errors="replace"))

    @cached_property
    def digest(self) -> str:
        """Changes whenever a template, a stylesheet or a font does."""
        digest = hashlib.sha256()
        for path in (path for folder in self.folders for path in sorted(folder.rglob("*")) if path.is_file()):
            digest.update(path.name.encode() + path.read_bytes())
        return digest.hexdigest()


def _environment(templates: Templates) -> Environment:
    """A user's templates run in a sandbox. qgen's own need none, and are quicker without."""
    jinja = (_Sandbox if templates.overrides else Environment)(
        loader=FileSystemLoader(templates.folders),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,  # there are no constants to fold, and looking for them is slow
    )
    jinja.filters["markdown"] = markdown_html
    jinja.globals["say"] = templates.say
    return jinja


_kept_environment = lru_cache(maxsize=8)(_environment)


@cache
def _unpacked(files: tuple[tuple[str, bytes], ...]) -> TemporaryDirectory[str]:
    """A folder of these files, which lasts as long as this process, and so outlasts its workers."""
    folder = TemporaryDirectory(prefix="qgen-templates-")
    for name, content in files:
        Path(folder.name, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder.name, name).write_bytes(content)
    return folder


def in_type_size(html: str, templates: Templates, times: float) -> str:
    """For printing, with its text `times` the usual size."""
    if times == 1:
        return html
    rules = templates.stylesheet("large-print.css" if times > 1 else "small-print.css")
    html = _QUICK.sub(r'\1">', html)  # the quicker way of setting a line of working suits only the usual size
    html = html.replace("<html", f'<html style="--times: {times:.4f}"', 1)
    return html.replace("</head>", f"<style>{rules}</style></head>", 1)


def large_on_screen(html: str, times: float) -> str:
    return html if times == 1 else html.replace("<html", f'<html style="font-size: {times:.0%}"', 1)
