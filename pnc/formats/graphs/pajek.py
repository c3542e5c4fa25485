"""Pajek networks and projects. networkx reads only one section of links, and no lists."""

import re
from collections.abc import Iterator
from itertools import groupby, product

from pnc.formats import wording
from pnc.formats.columns import is_number
from pnc.formats.draft import FIRST_GRAPH_ONLY, Draft
from pnc.formats.format import Format
from pnc.formats.options import ReadOptions
from pnc.formats.text import split_words, text_lines, whole_number
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size

Lines = Iterator[tuple[int, list[str]]]

_START = re.compile(
    rb"(?i)(?:\s|[%#][^\r\n]*+|/\*[^\r\n]*+)*+\*(?:network|vertices)(?!\S)"
    rb"|(?:[^*\r\n][^\r\n]*+\s++){1,5}\*vertices[ \t]+\d"  # under a title
)
_SHAPES = ("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman")
_NOT_NETWORKS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")


def read(data: bytes, options: ReadOptions) -> Draft:
    draft = Draft("Pajek", default_weight=True)
    count, listed, first_side = None, 0, 0
    has_links = aside = False
    relations: dict[str, None] = {}
    for line, heading, lines in _sections(data):
        if not line:
            draft.notices.append("Skipped the text above the network.")
            continue
        kind = heading[0].lower()
        if kind == "*network" and count is not None:
            draft.notices.append(FIRST_GRAPH_ONLY)
            break
        if kind in _NOT_NETWORKS and not aside:
            draft.notices.append("Skipped the partitions and vectors after the network.")
            aside = True
        if aside or kind == "*network":
            continue
        if kind == "*vertices" and count is None:
            count = whole_number("".join(heading[1:2]), f"The number of vertices on line {line}")
            if heading[2:] and heading[2].isdecimal():
                first_side = whole_number(heading[2], f"The size of the first side on line {line}")
            listed = _read_vertices(draft, count, lines)
            continue
        if count is None or kind not in ("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix"):
            raise PncError(
                f"Line {line} has {quoted(heading[0])}, which Pajek does not allow there."
            )
        if heading[1:] and heading[1].startswith(":"):
            relations[" ".join(heading[2:]) or heading[1]] = None
        has_links, before = True, len(draft.lines)
        if kind == "*matrix":
            _read_matrix(draft, count, first_side, lines)
        else:
            (_read_lists if kind.endswith("list") else _read_pairs)(draft, lines)
        draft.directed |= kind.startswith("*arcs") and len(draft.lines) > before
    if count is None or (not has_links and listed < count):
        raise cut_short("it stops before its vertices are all listed")
    if len(relations) > 1:
        draft.notices.append(f"Read several relations as one: {wording.listed(list(relations))}.")
    return draft


def _sections(data: bytes) -> Iterator[tuple[int, list[str], Lines]]:
    heading: tuple[int, list[str]] = (0, [])

    def section(row: tuple[int, list[str]]) -> tuple[int, list[str]]:
        nonlocal heading
        heading = row if row[1][0].startswith("*") else heading
        return heading

    rows = (
        (line, split_words(text.replace('\\"', '""') if text.count('"') > 2 else text))
        for line, text in enumerate(text_lines(data), 1)
        if text.strip() and not text.lstrip().startswith(("%", "#", "/*"))
    )
    for (line, words), lines in groupby(rows, section):
        next(lines)
        yield line, words or ["?"], lines  # noqa: B031 (the heading is taken off first)


def _read_vertices(draft: Draft, count: int, lines: Lines) -> int:
    check_size(count, 0)
    for line, (key, *words) in lines:
        key = str(whole_number(key, f"The vertex number on line {line}"))
        rest = [word for word in words[1:] if word not in _SHAPES]
        while rest and is_number(rest[0]):  # coordinates
            rest.pop(0)
        draft.add_node(key, "".join(words[:1]), dict(zip(rest[::2], rest[1::2], strict=False)))
    listed = len(draft.names)
    if listed < count:
        draft.add_numbered(count, first=0 if "0" in draft.places else 1)
    return listed


def _vertex(draft: Draft, word: str, line: int) -> str:
    return word if word in draft.places else str(whole_number(word, f"A vertex on line {line}"))


def _read_pairs(draft: Draft, lines: Lines) -> None:
    for line, words in lines:
        if words[0].endswith(":") and words[1:]:  # the number of a relation
            words = words[1:]
        a = _vertex(draft, words[0], line)
        b = _vertex(draft, words[1], line) if words[1:] else ""
        # Drawing options come in pairs, such as c Blue; a time interval is in brackets.
        weighted = words[2:] and words[2][:1] != "[" and not (words[2][:1].isalpha() and words[3:])
        draft.add_link(a, b, {"weight": words[2]} if weighted else {}, line)


def _read_lists(draft: Draft, lines: Lines) -> None:
    for line, words in lines:
        owner, *others = (_vertex(draft, word.removeprefix("-"), line) for word in words)
        for other in others:
            draft.add_link(owner, other, {}, line)


def _read_matrix(draft: Draft, count: int, first_side: int, lines: Lines) -> None:
    keys = [str(number) for number in range(1, count + 1)]
    pairs = product(keys[: first_side or count], keys[first_side:])
    for line, words in lines:
        for word in words:
            if (pair := next(pairs, None)) is None:
                raise PncError(f"Line {line} has more numbers than the matrix has cells.")
            if word.strip("0."):
                draft.add_link(*pair, {"weight": word}, line)
    if next(pairs, None):
        raise cut_short("its matrix has too few numbers")
    draft.directed |= not first_side and draft.is_lopsided()


FORMAT = Format("Pajek", _START.match, read)
