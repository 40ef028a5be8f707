"""Building XML."""

import re
from xml.etree.ElementTree import Element, indent, tostring

NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def element(tag: str, /, *content: Element | str, **attributes: str) -> Element:
    """An element that holds either text or other elements."""
    node = Element(tag, attributes)
    node.text = "".join(piece for piece in content if isinstance(piece, str))
    node.extend([piece for piece in content if not isinstance(piece, str)])
    return node


def xml_bytes(root: Element) -> bytes:
    indent(root)
    text = NOT_IN_XML.sub(" ", tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()
