"""Trivial Graph Format: numbered names, a line with #, and then pairs of numbers."""

import re

from pnc.formats.columns import is_number
from pnc.formats.draft import Draft
from pnc.formats.format import Format
from pnc.formats.options import ReadOptions
from pnc.formats.text import text_lines

_START = re.compile(rb"\s*+(?:\d++ ++[^\d\s][^\r\n]*+\s++)++#[ \t]*+[\r\n]\s*+\d++ ++\d")


def read(data: bytes, options: ReadOptions) -> Draft:
    draft, among_links = Draft("TGF"), False
    for line, text in enumerate(map(str.strip, text_lines(data)), 1):
        if text.startswith("#"):
            among_links = True
        elif text and among_links:
            a, b, label = [*text.split(maxsplit=2), "", ""][:3]
            draft.add_link(a, b, {"weight": label} if is_number(label) else {}, line)
        elif text:
            key, _, label = text.partition(" ")
            draft.add_node(key, label)
    return draft


FORMAT = Format("TGF", _START.match, read)
