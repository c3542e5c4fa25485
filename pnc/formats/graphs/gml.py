"""GML. networkx's parser refuses repeated pairs and labels, and rounds weights to doubles."""

import html
import re

from pnc.formats.columns import check_attributes
from pnc.formats.draft import FIRST_GRAPH_ONLY, Draft, take_label
from pnc.formats.format import Format
from pnc.formats.options import ReadOptions
from pnc.formats.text import MB, check_depth, line_at, word
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted

_START = re.compile(
    rb'(?:\s|#[^\r\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[^\s\[]++))*+graph\s*\[', re.I
)
# The format has no escapes, but some programs write \" inside a string.
_VALUE = rb'"(?:[^"\\]++|\\"(?![ \t]*[\r\n\]])|\\)*+"|\[|[^\s\[\]"]++'
_ENTRY = re.compile(rb'(?:\s|#[^\r\n]*+)*+(?:([^\s\[\]"]++)\s*+(' + _VALUE + rb")|(\])|(\S)|\Z)")
_ENTITY = re.compile(r"&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|\w{2,30});")

Record = dict[str, str]  # the plain values in a list


def read(data: bytes, options: ReadOptions) -> Draft:
    draft, graphs = Draft("GML"), 0
    opened: list[tuple[str, Record]] = [("", {})]  # the file, and then each list with its key
    for match in _ENTRY.finditer(data):
        key, value, closing, stray = match.groups()
        if value == b"[":
            check_depth(len(opened))
            opened.append((word(key), {}))
        elif value:
            _put(opened[-1][1], word(key), word(value))
        elif closing and len(opened) > 1:
            name, record = opened.pop()
            kind = name.lower()
            if len(opened) == 2 and opened[1][0].lower() == "graph":
                if not graphs:
                    _add(draft, kind, record)
            elif len(opened) > 1:
                _add_inner(opened[-1][1], name, record)
            elif kind == "graph":
                draft.directed |= not graphs and _take(record, "directed") == "1"
                graphs += 1
            elif kind in ("node", "edge"):
                raise PncError(f"The GML has a {name} outside its graph. Check its brackets.")
        elif closing or stray:
            at = match.end() - 1
            if data.find(b"]", at) < 0:
                break
            near = quoted(data[at : at + 30].decode(errors="ignore").split("\n")[0])
            raise PncError(f"Line {line_at(data, at)} is not valid GML, at {near}.")
    if len(opened) > 1:
        raise cut_short("a GML list is never closed with ]")
    if graphs > 1:
        draft.notices.append(FIRST_GRAPH_ONLY)
    return draft


def _put(record: Record, key: str, text: str) -> None:
    if text[0] == '"':
        text = text[1:-1].replace('\\"', '"')
        if "&" in text:
            text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    if record.setdefault(key, text) != text and key != "label":
        record[key] = f"{record[key][:100]} and {text}"  # a list, so not an amount
    check_attributes(len(record))


def _add(draft: Draft, kind: str, record: Record) -> None:
    if kind == "node":
        label = take_label(record)
        place = draft.add_node(_take(record, "id") or label, label, record)
        if record.get("isGroup") == "1":
            draft.boxes.add(place)
    elif kind == "edge":
        draft.directed |= record.pop("directed", "") == "1"
        draft.add_link(_take(record, "source"), _take(record, "target"), record)


def _add_inner(record: Record, key: str, inner: Record) -> None:
    """Of a list inside a node or an edge, only yEd's label counts."""
    if key == "LabelGraphics" and "text" in inner:
        record.setdefault("label", inner["text"])
    elif key.lower() in ("node", "edge") and ("id" in inner or "source" in inner):
        raise PncError(f"The GML has a {key} inside another list. Check its brackets.")


def _take(record: Record, key: str) -> str:
    if key in record:
        return record.pop(key)
    return next((record.pop(each) for each in record if each.lower() == key), "")


FORMAT = Format("GML", lambda data: _START.match(data, 0, MB), read)
