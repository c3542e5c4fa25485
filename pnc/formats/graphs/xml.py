"""The XML of a graph as a stream of tags, without entities or endless nesting."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NoReturn
from xml.parsers import expat

from pnc.formats.columns import check_attributes
from pnc.formats.text import MB, check_depth
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError

_ROOT = re.compile(
    rb"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>)*+<(?:[\w.-]+:)?([\w.-]+)[\s/>]",
    re.S,
)
_ENDS_EARLY = (
    expat.errors.XML_ERROR_NO_ELEMENTS,
    expat.errors.XML_ERROR_UNCLOSED_TOKEN,
    expat.errors.XML_ERROR_PARTIAL_CHAR,
    expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
)
_LONGEST_TAG = 4 * MB
_LONGEST_TEXT = 100_000  # more is a picture, not a name or an amount


@dataclass(slots=True)
class Element:
    tag: str  # without its prefix
    attributes: dict[str, str]
    line: int
    owner: "Element | None"  # the nearest node or edge around it
    data: dict[str, str]  # for a reader to fill from the elements inside
    text: str = ""  # its own, whole once it has closed


def root_name(data: bytes) -> str:
    match = _ROOT.match(data, 0, MB)
    return match[1].decode().lower() if match else ""


def walk(data: bytes, on_tag: Callable[[str, Element, Element], None]) -> None:
    """Call on_tag(tag, element, parent) at each tag, such as `node` and later `/node`."""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    start = len(data[:MB]) - len(data[:MB].lstrip())  # pasting leaves blank lines on top
    lines_above = data.count(b"\n", 0, start)
    path = [Element("", {}, 0, None, {})]

    def on_start(tag: str, attributes: dict[str, str]) -> None:
        check_depth(len(path))
        tag, line, parent = tag.rpartition(":")[2], parser.CurrentLineNumber + lines_above, path[-1]
        owner = parent if parent.tag in ("node", "edge") else parent.owner
        path.append(element := Element(tag, attributes, line, owner, {}))
        on_tag(tag, element, parent)

    def on_text(text: str) -> None:
        if (path[-1].text or not text.isspace()) and len(path[-1].text) < _LONGEST_TEXT:
            path[-1].text += text

    parser.StartElementHandler = on_start
    parser.EndElementHandler = lambda _: on_tag("/" + path[-1].tag, path.pop(), path[-1])
    parser.CharacterDataHandler = on_text
    parser.EntityDeclHandler = parser.AttlistDeclHandler = _refuse_declaration
    parser.SkippedEntityHandler = _refuse_declaration
    try:
        for at in range(start, len(data), MB):
            parser.Parse(data[at : at + MB], False)
            check_attributes(len(parser.intern))  # expat keeps every name that it has met
            if at - start - parser.CurrentByteIndex > _LONGEST_TAG:
                raise PncError(f"The XML has a tag longer than the limit, {_LONGEST_TAG // MB} MB.")
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        if (problem := expat.ErrorString(error.code)) in _ENDS_EARLY:
            raise cut_short("its XML stops before the closing tag") from None
        raise PncError(f"Line {error.lineno + lines_above} is not valid XML: {problem}.") from None


def _refuse_declaration(*_: object) -> NoReturn:
    raise PncError(
        "The XML uses entities or defaults from a DOCTYPE, which can hide huge content. "
        "Save it without them."
    )
