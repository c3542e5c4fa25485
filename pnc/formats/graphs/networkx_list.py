"""The edge list that networkx writes by default: `Ann Bob {'weight': 2}`."""

import re

from pnc.formats.draft import Draft
from pnc.formats.format import Format
from pnc.formats.options import ReadOptions
from pnc.formats.text import text_lines
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted

_START = re.compile(rb"(?:\s|#[^\r\n]*+)*+[^\r\n{]+[ \t,;]\{(?:'[^\r\n]*)?\}[ \t]*(?:[\r\n]|\Z)")
_ATTRIBUTE = re.compile(
    r"'([^']*+)': *+('[^']*+'|\"[^\"]*+\"|\[[^\]]*+\]|[\w.]*+\([^)]*+\)|[^,}]++)"
)
_WRAPPED = re.compile(r"(?:np\.\w+|Decimal|Fraction)\('?([^']*)'?\)")


def read(data: bytes, options: ReadOptions) -> Draft:
    draft = Draft("networkx edge list", declares_nodes=False)
    for line, text in enumerate(map(str.strip, text_lines(data)), 1):
        if not text or text.startswith("#"):
            continue
        pair, _, attributes = text.partition("{")
        if not attributes.endswith("}"):
            raise cut_short(f"line {line} does not end with }}")
        tuples = re.fullmatch(r"(\([^()]*\)) (\([^()]*\)) ", pair)
        ends = tuples.groups() if tuples else pair[:-1].split(pair[-1:].strip(" ") or None)
        if len(ends) != 2:
            raise PncError(
                f"Line {line} does not start with two names: {quoted(pair)}. If names have "
                "spaces, write the file with a comma as its delimiter."
            )
        found = {key: _value(value) for key, value in _ATTRIBUTE.findall(attributes)}
        draft.add_link(ends[0], ends[1], found, line)
    return draft


def _value(text: str) -> str:
    wrapped = _WRAPPED.fullmatch(text)
    return wrapped[1].replace(", ", "/") if wrapped else text.strip("'\"")


FORMAT = Format("networkx edge lists", _START.match, read)
