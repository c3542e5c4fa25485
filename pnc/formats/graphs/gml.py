"""GML. networkx's parser refuses repeated pairs and labels, and rounds weights to doubles."""

import html
import re
from collections.abc import Iterator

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

Entries = Iterator[tuple[str, str | None]]


def read(data: bytes, options: ReadOptions) -> Draft:
    draft = Draft("GML")
    entries = _entries(data)
    seen = False
    for key, value in entries:
        if value is None and key.lower() == "graph" and not seen:
            _read_graph(draft, entries)
            seen = True
        elif value is None:
            _record(entries)
            if key.lower() == "graph" and FIRST_GRAPH_ONLY not in draft.notices:
                draft.notices.append(FIRST_GRAPH_ONLY)
            elif key.lower() in ("node", "edge"):
                raise PncError(f"The GML has a {key} outside its graph. Check its brackets.")
    return draft


def _entries(data: bytes) -> Entries:
    """Keys with their values. A list opens as (key, None) and closes as ("", "")."""
    depth = 0
    for match in _ENTRY.finditer(data):
        key, value, closing, stray = match.groups()
        if value == b"[":
            depth += 1
            check_depth(depth)
            yield word(key), None
        elif value:
            text = word(value)
            if text[0] == '"':
                text = text[1:-1].replace('\\"', '"')
                if "&" in text:
                    text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
            yield word(key), text
        elif closing and depth:
            depth -= 1
            yield "", ""
        elif closing or stray:
            at = match.end() - 1
            if data.find(b"]", at) < 0:
                break
            near = quoted(data[at : at + 30].decode(errors="ignore").split("\n")[0])
            raise PncError(f"Line {line_at(data, at)} is not valid GML, at {near}.")
    if depth:
        raise cut_short("a GML list is never closed with ]")


def _read_graph(draft: Draft, entries: Entries) -> None:
    for key, value in entries:
        key = key.lower()
        if not key:
            return
        if value is not None:
            draft.directed |= key == "directed" and value == "1"
            continue
        record = _record(entries)
        if key == "node":
            label = take_label(record)
            name = _take(record, "id") or label
            place = draft.add_node(name, label, record)
            if record.get("isGroup") == "1":
                draft.boxes.add(place)
        elif key == "edge":
            draft.directed |= record.pop("directed", "") == "1"
            draft.add_link(_take(record, "source"), _take(record, "target"), record)


def _take(record: dict[str, str], key: str) -> str:
    if key in record:
        return record.pop(key)
    return next((record.pop(each) for each in record if each.lower() == key), "")


def _record(entries: Entries) -> dict[str, str]:
    """The plain values of the list that has just opened."""
    record: dict[str, str] = {}
    for key, value in entries:
        if not key:
            break
        if value is None:
            inner = _record(entries)
            if key == "LabelGraphics" and "text" in inner:
                record.setdefault("label", inner["text"])
            elif key.lower() in ("node", "edge") and ("id" in inner or "source" in inner):
                raise PncError(f"The GML has a {key} inside another list. Check its brackets.")
        elif record.setdefault(key, value) != value and key != "label":
            record[key] = f"{record[key][:100]} and {value}"  # a list, so not an amount
        check_attributes(len(record))
    return record


FORMAT = Format("GML", lambda data: _START.match(data, 0, MB), read)
