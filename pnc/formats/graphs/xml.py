"""XML as a stream of elements, without entities or endless nesting."""

import re
from collections.abc import Callable
from typing import NoReturn
from xml.parsers import expat

from pnc.formats.columns import check_attributes
from pnc.formats.text import MB, check_depth
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError

Attributes = dict[str, str]

_ROOT = re.compile(
    rb"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*)?>)*+<(?:[\w.-]+:)?([\w.-]+)[\s/>]",
    re.S,
)
_ENDS_EARLY = {
    expat.errors.codes[message]
    for message in (
        expat.errors.XML_ERROR_NO_ELEMENTS,
        expat.errors.XML_ERROR_UNCLOSED_TOKEN,
        expat.errors.XML_ERROR_PARTIAL_CHAR,
        expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
    )
}
_LONGEST_TAG = 4 * MB
_LONGEST_TEXT = 100_000  # more is a picture, not a name or an amount


def root_name(data: bytes) -> str:
    match = _ROOT.match(data, 0, MB)
    return match[1].decode().lower() if match else ""


def walk(
    data: bytes, opened: Callable[[str, Attributes, int], None], closed: Callable[[str, str], None]
) -> None:
    """Call opened(tag, attributes, line) and closed(tag, own text), with tags' prefixes removed."""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    start = len(data[:MB]) - len(data[:MB].lstrip())  # pasting leaves blank lines on top
    lines_above = data.count(b"\n", 0, start)
    texts = [""]

    def on_start(tag: str, attributes: Attributes) -> None:
        texts.append("")
        check_depth(len(texts) - 1)
        opened(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber + lines_above)

    def on_text(text: str) -> None:
        if len(texts[-1]) < _LONGEST_TEXT and (texts[-1] or not text.isspace()):
            texts[-1] += text

    parser.StartElementHandler = on_start
    parser.EndElementHandler = lambda tag: closed(tag.rpartition(":")[2], texts.pop())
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
        if error.code in _ENDS_EARLY:
            raise cut_short("its XML stops before the closing tag") from None
        problem = expat.ErrorString(error.code)
        raise PncError(f"Line {error.lineno + lines_above} is not valid XML: {problem}.") from None


def _refuse_declaration(*_: object) -> NoReturn:
    raise PncError(
        "The XML uses entities or defaults from a DOCTYPE, which can hide huge content. "
        "Save it without them."
    )
