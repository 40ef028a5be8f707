"""Reads and changes a PDF that an engine has printed, with PDFium."""

import ctypes
import io
import re
from pathlib import Path
from typing import Any

from qgen.render.pdf.overprint import REGION_LINK, LinkedPage, Overprinter, with_comments

_IDENTIFIER = re.compile(rb"/ID ?\[<\w*> ?<\w*>\]")
_LONGEST_ADDRESS = 1000


def page_count(source: Path | bytes) -> int:
    import pypdfium2

    with pypdfium2.PdfDocument(source) as document:
        return len(document)


def finished(pdf: bytes, stamp: str | None, overprinter: Overprinter | None) -> bytes:
    """It asks to be printed at 100%, since students measure the charts."""
    import pypdfium2

    comments = [stamp] if stamp else []
    with pypdfium2.PdfDocument(pdf) as document:
        _ask_for_actual_size(document)
        if overprinter:
            pages = list(document)
            overprint = overprinter(list(map(_linked, pages)))
            for page, operators in zip(pages, overprint.operators, strict=False):
                _draw_over(page, operators)
            comments += overprint.comments
        return with_comments(_saved(document), comments)


def _linked(page: Any) -> LinkedPage:
    width, height = page.get_size()
    taken = _take_links(page, REGION_LINK)
    links = [(name, (left, height - top, right, height - bottom)) for name, (left, bottom, right, top) in taken]
    return LinkedPage(width, height, links)


def _take_links(page: Any, scheme: str) -> list[tuple[str, tuple[float, float, float, float]]]:
    """Removes the links that start with `scheme`. Gives the rest of each address, and its left, bottom, right, top."""
    from pypdfium2 import raw

    taken = []
    address, box = ctypes.create_string_buffer(_LONGEST_ADDRESS), raw.FS_RECTF()
    for index in reversed(range(raw.FPDFPage_GetAnnotCount(page))):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        link = raw.FPDFAnnot_GetLink(annotation)
        address.value = b""
        raw.FPDFAction_GetURIPath(page.pdf, raw.FPDFLink_GetAction(link), address, len(address))
        raw.FPDFLink_GetAnnotRect(link, box)
        raw.FPDFPage_CloseAnnot(annotation)
        if (text := address.value.decode(errors="replace")).startswith(scheme):
            bottom, top = sorted((box.bottom, box.top))
            taken.append((text.removeprefix(scheme), (box.left, bottom, box.right, top)))
            raw.FPDFPage_RemoveAnnot(page, index)
    return taken[::-1]


def _draw_over(page: Any, operators: str) -> None:
    """`operators` are PDF's own, in points from the bottom left of the page.

    They go in as a stamp that is then flattened. To add them as an object would have PDFium drop the resources that
    nothing is drawn with, though the page still names them, and some viewers and printers stop at that.
    """
    from pypdfium2 import raw

    links = _take_links(page, "")  # flattening would drop them
    stamp = raw.FPDFPage_CreateAnnot(page, raw.FPDF_ANNOT_STAMP)
    width, height = page.get_size()
    raw.FPDFAnnot_SetRect(stamp, raw.FS_RECTF(0, height, width, 0))
    text = ctypes.create_string_buffer(f"{operators}\0".encode("utf-16-le"))
    raw.FPDFAnnot_SetAP(stamp, raw.FPDF_ANNOT_APPEARANCEMODE_NORMAL, ctypes.cast(text, raw.FPDF_WIDESTRING))
    raw.FPDFPage_CloseAnnot(stamp)
    raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY)
    for address, (left, bottom, right, top) in links:
        if address:
            link = raw.FPDFPage_CreateAnnot(page, raw.FPDF_ANNOT_LINK)
            raw.FPDFAnnot_SetRect(link, raw.FS_RECTF(left, top, right, bottom))
            raw.FPDFAnnot_SetBorder(link, 0, 0, 0)
            raw.FPDFAnnot_SetURI(link, address.encode())
            raw.FPDFPage_CloseAnnot(link)


def _ask_for_actual_size(document: Any) -> None:
    """Sets the preference for printing at 100%. PDFium can set it only by copying it from another document."""
    from pypdfium2 import raw

    with _actual_size_model() as model:
        raw.FPDF_CopyViewerPreferences(document, model)


def _saved(document: Any) -> bytes:
    """It lacks PDFium's random identifier, so a reprint has the same bytes."""
    document.save(out := io.BytesIO())
    body, keyword, trailer = out.getvalue().rpartition(b"trailer")
    return body + keyword + _IDENTIFIER.sub(b"", trailer)


def _actual_size_model() -> Any:
    import pydyf
    import pypdfium2

    pdf = pydyf.PDF()
    pdf.catalog["ViewerPreferences"] = pydyf.Dictionary({"PrintScaling": "/None"})
    pdf.add_page(pydyf.Dictionary({"Type": "/Page", "Parent": pdf.pages.reference}))
    pdf.write(out := io.BytesIO())
    return pypdfium2.PdfDocument(out.getvalue())
