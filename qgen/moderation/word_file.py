"""HTML to a Word file. Pandoc writes it, with Word's own equations, and python-docx sets its page and styles."""

import io
import re
import subprocess
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from qgen.errors import QgenError, how_to_install
from qgen.lms.figure_files import Camera
from qgen.moderation.equations import with_sound_equations
from qgen.render.maths.typesetting import data_uri

_VECTOR = re.compile(r'<svg xmlns=.*?</svg>|<img [^>]*src="data:image/svg[^>]*>', re.DOTALL)
_SIZED_BITMAP = re.compile(r'<img alt="Figure" style="width:([\d.]+mm)"')
_CLASSED = re.compile(r'<(div|p) class="(note|line|key|point|option|options|hint)\b[^"]*">(.*?)</\1>', re.DOTALL)
_PAGE_SIZES = {"A4": (210, 297), "Letter": (215.9, 279.4)}
_TEXT_WIDTH = 170
"""In mm. The widest figure fits it, and so keeps its scale."""
_INDENTS = {"ask": 8, "option": 16, "options": 8, "hint": 8, "note": 8, "line": 12, "point": 12, "key": 8, "method": 8}
"""In mm, for the paragraph styles that are named after the templates' classes."""


def require_word_extra() -> None:
    if not all(find_spec(name) for name in ("docx", "pypandoc")):
        raise QgenError(f"writing a Word file needs more libraries. {how_to_install('word')}")


def word_file(html: str, page_size: str, running_head: str) -> tuple[bytes, list[str]]:
    """The file, and a warning for each thing that could not be put into Word's form."""
    import docx

    # Pandoc shrinks a figure to the width of its model's page, so the page is set first.
    model = docx.Document(io.BytesIO(_pandoc("--print-default-data-file=reference.docx")[0]))
    _set_page(model, page_size, running_head)
    with TemporaryDirectory() as folder:
        model.save(path := str(Path(folder, "model.docx")))
        options = ("--sandbox", f"--reference-doc={path}", "--from=html", "--to=docx", "--output=-")
        content, said = _pandoc(*options, text=_for_pandoc(with_sound_equations(html)))
    document = docx.Document(io.BytesIO(content))
    _set_styles(document)
    _set_tabs(document)
    for table in document.tables:
        _rule(table)
        _set_widths(table)
    document.save(out := io.BytesIO())
    faults = (" ".join(warning.split())[:200] for warning in said.split("[WARNING]")[1:])
    return out.getvalue(), [f"Look over this in the Word file. {fault}" for fault in dict.fromkeys(faults)]


def _pandoc(*options: str, text: str = "") -> tuple[bytes, str]:
    """What it writes, and its warnings, which pypandoc's own call would keep to itself."""
    import pypandoc

    done = subprocess.run([pypandoc.get_pandoc_path(), *options], input=text.encode(), capture_output=True, check=False)
    said = done.stderr.decode(errors="replace")
    if done.returncode:
        raise QgenError(f"Pandoc could not write the Word file: {said.strip()[:300]}")
    return done.stdout, said


def _for_pandoc(html: str) -> str:
    """With bitmaps for drawings, which any version of Word shows, and with a style for each class of paragraph."""
    camera = Camera()

    def bitmap(vector: re.Match[str]) -> str:
        picture = camera.take(vector[0], is_grey=vector[0].startswith("<svg"))
        return f'<img alt="Figure" width="{picture.width}" src="{data_uri(picture.data, "image/png")}">'

    html = _SIZED_BITMAP.sub(r'<img alt="Figure" width="\1"', _VECTOR.sub(bitmap, html))
    html = re.sub(r'<span class="share">(.*?)</span>', r"[\1] ", html)
    html = re.sub(r'(<b class="letter">.*?</b>)', r"\1 ", html)
    html = re.sub(r"<(/?)fig(?:ure|caption)>", lambda tag: "</div>" if tag[1] else '<div custom-style="picture">', html)
    return _CLASSED.sub(r'<div custom-style="\2">\3</div>', html)


def _set_page(document: Any, page_size: str, running_head: str) -> None:
    from docx.oxml import parse_xml
    from docx.oxml.ns import nsdecls
    from docx.shared import Mm

    section, (width, height) = document.sections[0], _PAGE_SIZES[page_size]
    section.page_width, section.page_height = Mm(width), Mm(height)
    section.left_margin = section.right_margin = Mm((width - _TEXT_WIDTH) / 2)
    section.top_margin = section.bottom_margin = Mm(22)
    section.header_distance = section.footer_distance = Mm(11)
    section.gutter = 0
    section.header.paragraphs[0].add_run(running_head).bold = True
    footer = section.footer.paragraphs[0]
    footer.add_run("Page ")
    footer._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))
    for paragraph in (section.header.paragraphs[0], footer):
        paragraph.style = _style(document, "centred")


def _style(document: Any, name: str) -> Any:
    """Pandoc defines only those of the templates' styles that this copy uses."""
    from docx.enum.style import WD_STYLE_TYPE

    found = next((style for style in document.styles if style.name.lower() == name.lower()), None)
    return found or document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)


def _set_styles(document: Any) -> None:
    from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
    from docx.shared import Mm, Pt, RGBColor

    def set_type(name: str, points: float, before: float, after: float, *, is_bold: bool | None = None) -> Any:
        style = _style(document, name)
        style.element.get_or_add_rPr()._remove_rFonts()  # a theme's font would come before any that is named
        style.font.name, style.font.size, style.font.bold = "Times New Roman", Pt(points), is_bold
        style.font.color.rgb = RGBColor(0, 0, 0)
        style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(before), Pt(after)
        return style.paragraph_format

    set_type("Normal", 11, 0, 3)
    set_type("Body Text", 11, 2, 3)
    set_type("Compact", 10, 1, 1)
    set_type("Heading 1", 14, 0, 6, is_bold=True).page_break_before = True
    set_type("Heading 3", 11, 8, 3, is_bold=True)
    set_type("banner", 15, 2, 4, is_bold=True).alignment = WD_ALIGN_PARAGRAPH.CENTER
    set_type("centred", 11, 0, 2).alignment = WD_ALIGN_PARAGRAPH.CENTER
    set_type("picture", 10, 3, 3).alignment = WD_ALIGN_PARAGRAPH.CENTER
    set_type("answer", 10, 4, 3).alignment = WD_ALIGN_PARAGRAPH.RIGHT
    set_type("signature", 11, 16, 0)
    for name, indent in _INDENTS.items():
        set_type(name, 9.5 if name in ("note", "hint", "method") else 11, 1, 2).left_indent = Mm(indent)
    ask = set_type("ask", 11, 6, 2)
    ask.first_line_indent, ask.right_indent, ask.keep_with_next = Mm(-_INDENTS["ask"]), Mm(10), True
    _style(document, "note").paragraph_format.keep_with_next = True
    for with_marks in (ask, set_type("Heading 2", 12, 12, 4, is_bold=True)):
        with_marks.tab_stops.add_tab_stop(Mm(_TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)


def _set_tabs(document: Any) -> None:
    """HTML has no tabs, so the template marks a part's letter and its marks, and they get theirs here."""
    for run in document.element.xpath('.//w:r[w:rPr/w:rStyle[@w:val="letter" or @w:val="marks"]]'):
        run.text = f"{run.text}\t" if run.style == "letter" else f"\t{run.text}"


def _set_widths(table: Any) -> None:
    """Pandoc makes the columns equal, and LibreOffice would then break a number that is too wide for its own."""
    from docx.shared import Mm

    texts = [["".join(cell.xpath(".//w:t/text() | .//m:t/text()")) for cell in row.tc_lst] for row in table._tbl.tr_lst]
    columns = list(zip(*texts, strict=True))
    least = [_room_for(word for text in column for word in text.split(" ")) for column in columns]
    wanted = [_room_for(column) for column in columns]
    share = 1.0 if sum(wanted) <= _TEXT_WIDTH else max(0, _TEXT_WIDTH - sum(least)) / max(1, sum(wanted) - sum(least))
    widths = [low + (high - low) * share for low, high in zip(least, wanted, strict=True)]
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Mm(width * min(1, _TEXT_WIDTH / sum(widths)))
        for cell in column.cells:
            cell.width = column.width


def _room_for(texts: Iterable[str]) -> float:
    """In mm, for the longest of them in a cell."""
    return 5 + 2 * max(map(len, texts))


def _rule(table: Any) -> None:
    from docx.enum.table import WD_TABLE_ALIGNMENT
    from docx.oxml import parse_xml
    from docx.oxml.ns import nsdecls

    table.alignment = WD_TABLE_ALIGNMENT.CENTER
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    lines = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="808080"/>' for side in sides)
    borders = parse_xml(f"<w:tblBorders {nsdecls('w')}>{lines}</w:tblBorders>")
    table._tbl.tblPr.insert_element_before(borders, "w:shd", "w:tblLayout", "w:tblCellMar", "w:tblLook", "w:tblCaption")
