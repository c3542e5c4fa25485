"""Graphviz's DOT language. pydot takes minutes over a large file and ignores default weights."""

import html
import re
from collections.abc import Iterator
from itertools import pairwise, product, repeat

from pnc.formats.columns import check_attributes
from pnc.formats.draft import FIRST_GRAPH_ONLY, Draft
from pnc.formats.format import Format
from pnc.formats.names import tidy
from pnc.formats.options import ReadOptions
from pnc.formats.text import MB, check_depth, check_unpacked, line_at, word
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted
from pnc.model.limits import limits

Attributes = dict[str, str]
Defaults = dict[str, Attributes]  # for "node" and "edge"
Places = dict[int, None]  # a set that keeps its order

_SKIPPED = rb"(?:\s|(?://|#)[^\r\n]*+|/\*.*?\*/)*+"
_STRING = rb'"(?:[^"\\]++|\\.)*+"'
_START = re.compile(
    _SKIPPED.join(
        [b"", rb"(?:strict\b)?", rb"(?:di)?graph\b", rb'(?:%s|[^\s{"]++)?' % _STRING, rb"\{(?!')"]
    ),
    re.I | re.S,
)
_WORD = rb"[A-Za-z_\x80-\xff][\w\x80-\xff]*+|-?(?:\d++\.?\d*+|\.\d++)(?:[eE][+-]?\d++)?(?![\w.])"
_TOKEN = re.compile(_SKIPPED + rb"(?:(%s)|(%s)|(--|->|\S)|\Z)" % (_WORD, _STRING), re.S)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_DRAWING = re.compile(
    r"penwidth|(arrow|font|labelfont)size|(min)?len|label(angle|distance)|.*color|constraint"
    r"|same(head|tail)|(head|tail)(port|_lp)|pos|lp|showboxes|layer"
)
_NAME, _END = "name", ""


def read(data: bytes, options: ReadOptions) -> Draft:
    parser = _Parser(data)
    parser.graph()
    for title, column in parser.draft.link_columns.items():
        column.drawing = bool(_DRAWING.fullmatch(title))
    # Graphviz decodes entities in whatever it draws, and leaves an & without a ; alone.
    parser.draft.names = [
        re.sub(r"&#?\w{1,8};", lambda entity: html.unescape(entity[0]), name) or name
        for name in parser.draft.names
    ]
    return parser.draft


def _tokens(data: bytes) -> Iterator[tuple[str, str, int]]:
    """Each token's kind, text and offset. A sign or a keyword is its own kind."""
    at = 0
    while (match := _TOKEN.match(data, at)) and match.lastindex:
        at, text = match.end(), word(match[match.lastindex])
        if match.lastindex == 1:
            yield text.lower() if text.lower() in _KEYWORDS else _NAME, text, at
        elif match.lastindex == 2:
            yield _NAME, re.sub(r"\\\r?\n", "", text[1:-1]).replace('\\"', '"'), at
        elif text == "<":
            start, at = at, _html_end(data, at)
            spaced = re.sub(r"(?i)\s*(?:<(?:br|/td)\b[^<>]*>\s*)+", " ", word(data[start : at - 1]))
            yield _NAME, re.sub(r"<[^<>]*>", "", spaced), at
        elif text == '"':
            break
        else:
            yield text, text, at
    yield from repeat((_END, "", len(data)))


def _html_end(data: bytes, start: int) -> int:
    depth = 1
    for bracket in re.compile(rb"[<>]").finditer(data, start):
        depth += 1 if bracket[0] == b"<" else -1
        if not depth:
            return bracket.end()
    raise cut_short("a label that opens with < is never closed")


class _Parser:
    def __init__(self, data: bytes) -> None:
        self.data, self.tokens = data, _tokens(data)
        self.kind, self.text, self.at = next(self.tokens)
        self.draft = Draft("DOT", declares_nodes=False, default_weight=True)
        self.subgraphs: dict[str, tuple[Places, Defaults]] = {}  # a reopened one keeps these
        self.defaults: list[Defaults] = [{"node": {}, "edge": {}}]  # then those of each open block
        self.stored = 0  # bytes; defaults and subgraphs let a short file describe a great deal
        self.room = 2 * limits().unpacked_mb * MB

    def accept(self, *kinds: str) -> bool:
        if found := self.kind in kinds:
            self.kind, self.text, self.at = next(self.tokens)
        return found

    def expect(self, kind: str) -> str:
        text = self.text
        if self.accept(kind):
            return text
        if self.kind == _END:
            raise cut_short("the DOT graph is never closed with }")
        raise PncError(
            f"Line {line_at(self.data, self.at)} is not valid DOT, at {quoted(text)}. "
            "Names with spaces or signs need double quotes."
        )

    def name(self) -> str:
        parts = [self.expect(_NAME)]
        while self.accept("+"):
            parts.append(self.expect(_NAME))
            check_attributes(len(parts))
        return "".join(parts)

    def store(self, size: int) -> None:
        self.stored += size
        if self.stored > self.room:
            check_unpacked(self.stored // 2)

    def graph(self) -> None:
        self.accept("strict")
        self.draft.directed = self.kind == "digraph"
        self.accept("graph", "digraph")
        self.accept(_NAME)
        self.block({})
        self.accept(";")
        if self.kind in ("strict", "graph", "digraph"):
            self.draft.notices.append(FIRST_GRAPH_ONLY)
        else:
            self.expect(_END)

    def block(self, own: Defaults) -> Places:
        """Read the statements in braces. Returns the nodes that they name."""
        check_depth(len(self.defaults))
        self.expect("{")
        defaults = {kind: given | own.get(kind, {}) for kind, given in self.defaults[-1].items()}
        self.defaults.append(defaults)
        members: Places = {}
        while not self.accept("}"):
            kind = self.kind
            if self.accept("node", "edge", "graph"):
                own[kind] = own.get(kind, {}) | self.attributes()
                defaults[kind] = defaults.get(kind, {}) | own[kind]
                check_attributes(len(defaults[kind]))
            elif not self.accept(";", ","):
                self.statement(members)
        self.defaults.pop()
        return members

    def attributes(self) -> Attributes:
        found = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.name()
                found[key] = self.name() if self.accept("=") else "true"
                check_attributes(len(found))
                self.accept(",", ";")
        return found

    def statement(self, members: Places) -> None:
        draft, names_nodes = self.draft, self.kind == _NAME
        chain = [self.operand()]
        while self.accept("--", "->"):
            chain.append(self.operand(is_linked=True))
            self.store(100 + 8 * len(chain[-1]) if len(chain) > 2 else 0)
        given = self.attributes()
        if len(self.defaults) > 2:  # in a subgraph
            for places in chain:
                members.update(dict.fromkeys(places))
                self.store(60 * len(places))
        if len(chain) == 1 and names_nodes:
            for place in chain[0]:
                self.describe(place, given)
        given = self.defaults[-1]["edge"] | given
        for tails, heads in pairwise(chain):
            draft.check_rows(len(tails) * len(heads))
            self.store(len(tails) * len(heads) * _size(given))
            for a, b in product(tails, heads):
                draft.join(a, b, given)

    def operand(self, is_linked: bool = False) -> list[int]:
        if self.kind in ("subgraph", "{"):
            members: Places = {}
            own: Defaults = {}
            if self.accept("subgraph") and self.kind == _NAME:
                members, own = self.subgraphs.setdefault(self.name(), ({}, {}))
                self.store(300)
            named = members
            if self.kind == "{":
                members |= (named := self.block(own))
            # Only a link needs the earlier members of a subgraph, which may be reopened very often.
            return list(members if is_linked or self.kind in ("--", "->") else named)
        places = []
        while True:
            key = self.name()
            if self.accept("="):  # an attribute of the graph
                self.name()
                return []
            while self.accept(":"):  # a port
                self.name()
            is_new = key not in self.draft.places
            places.append(self.draft.place(key))
            if is_new:
                self.describe(places[-1], self.defaults[-1]["node"])
            if not self.accept(",") or self.kind != _NAME:
                return places
            self.store(8)

    def describe(self, place: int, attributes: Attributes) -> None:
        self.store(_size(attributes))
        for title, text in attributes.items():
            if title != "label":
                self.draft.node_columns[title].put(place, text)
            elif "\\N" not in text and (label := tidy(re.sub(r"\\[nlr]", " ", text))):
                self.draft.names[place] = label


def _size(attributes: Attributes) -> int:
    return sum(len(text) + 8 for text in attributes.values())


FORMAT = Format("DOT", _START.match, read)
