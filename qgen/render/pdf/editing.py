"""Changes to a PDF that an engine has printed, made with PDFium."""

import ctypes
import io
import re
from typing import Any

_IDENTIFIER = re.compile(rb"/ID ?\[<\w*> ?<\w*>\]")
_LONGEST_ADDRESS = 1000


def take_links(page: Any, scheme: str) -> list[tuple[str, tuple[float, float, float, float]]]:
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


def draw_over(page: Any, operators: str) -> None:
    """`operators` are PDF's own, in points from the bottom left of the page."""
    with _one_page(page.get_size(), operators) as drawing:
        page.insert_obj(drawing.page_as_xobject(0, page.pdf).as_pageobject())
    page.gen_content()


def ask_for_actual_size(document: Any) -> None:
    """Sets the preference for printing at 100%. PDFium can set it only by copying it from another document."""
    from pypdfium2 import raw

    with _one_page((1, 1), "") as model:
        raw.FPDF_CopyViewerPreferences(document, model)


def saved(document: Any, comments: list[str]) -> bytes:
    """With `comments` as lines near its end. It lacks PDFium's random identifier, so a reprint has the same bytes."""
    document.save(out := io.BytesIO())
    body, keyword, trailer = out.getvalue().rpartition(b"trailer")
    trailer, last_keyword, end = _IDENTIFIER.sub(b"", trailer).rpartition(b"startxref")
    lines = "".join(f"%{comment}\n" for comment in comments).encode()
    return body + keyword + trailer + lines + last_keyword + end


def _one_page(size: tuple[float, float], operators: str) -> Any:
    """A document with this drawn on its page, and with the preference for printing at 100%."""
    import pydyf
    import pypdfium2

    pdf = pydyf.PDF()
    pdf.catalog["ViewerPreferences"] = pydyf.Dictionary({"PrintScaling": "/None"})
    pdf.add_object(content := pydyf.Stream([operators]))
    box = pydyf.Array([0, 0, *size])
    pdf.add_page(
        pydyf.Dictionary(
            {"Type": "/Page", "Parent": pdf.pages.reference, "MediaBox": box, "Contents": content.reference}
        )
    )
    pdf.write(out := io.BytesIO())
    return pypdfium2.PdfDocument(out.getvalue())
