"""A file in the notations that people type, such as `Ann -> Bob, 2` and `Ann: Bob, Cy`."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from pnc.formats import tables
from pnc.formats.draft import Draft
from pnc.formats.format import Format
from pnc.formats.names import tidy
from pnc.formats.notation import VALUE_LINE, Notation, cells_of, narrowed, statements
from pnc.formats.options import NoLinks, Question, ReadOptions
from pnc.formats.tables.cells import Row, Table
from pnc.formats.text import split_words, text_lines
from pnc.formats.unlikely import doubt, is_doubtful_table, is_like_value, may_be_header
from pnc.model.amounts import NO_VALUE
from pnc.model.errors import quoted

SAMPLE_LINES = 200


def _sample(data: bytes) -> list[str]:
    lines = (narrowed(line).strip() for line in text_lines(data))
    return list(islice((line for line in lines if line[:1] not in "#%"), SAMPLE_LINES))


def recognises(data: bytes) -> bool:
    lines = _sample(data)
    if not lines or any(line.endswith((" -", "{")) or len(line) > 100_000 for line in lines):
        return False  # the dash is on a matrix's diagonal
    if len(lines) == 1 and re.fullmatch(r"(?:\w++(?:-\w++)++[,;\s]*+){3,}", lines[0]):
        return True  # to be refused, unless its hyphens clearly join names
    if is_doubtful_table(lines):
        return True  # to be asked about
    notation = Notation(lines)
    first = re.sub(r"(?<= )\D?\d+,\d+$", "", lines[0])  # a decimal comma parts no cells
    if re.search(r"[,;\t]", first) and not (
        notation.joins(lines[0]) or VALUE_LINE.fullmatch(lines[0])
    ):
        # This is a table's first row, unless values for the people in the rows follow.
        valued = {cells_of(line)[0] for line in lines if VALUE_LINE.fullmatch(line)}
        named = {cell for line in lines if "=" not in line for cell in cells_of(line)}
        return bool(valued & named) and not may_be_header(lines)
    others = sum(
        bool(re.search(r"[\s,;]", line)) and not notation.joins(line) for line in lines[1:]
    )
    is_valued = any(map(VALUE_LINE.fullmatch, lines[1:] or lines))
    return is_valued or sum(map(notation.joins, lines)) >= max(others, 1)


def values_table(data: bytes) -> Table | None:
    """A table of values, if the lines are all like `Ann = 3` or all like `Ann 3`."""

    def rows() -> Iterator[Row]:
        yield 0, ["id", "intrinsic"]
        for number, line in enumerate(map(narrowed, text_lines(data)), 1):
            words = split_words(re.sub("=(?=[^=]*$)", " ", line))
            if words and line.lstrip()[0] not in "#%":
                yield number, [words[0], " ".join(words[1:])]

    lines = _sample(data)
    joins = Notation(lines).joins
    are_pairs = all(is_like_value(line.split()) and not joins(line) for line in lines)
    return Table(rows, "\t") if are_pairs or all(map(VALUE_LINE.fullmatch, lines)) else None


def _has_title(lines: list[str], notation: Notation) -> bool:
    """Whether words that never come again stand above lines that are all in a notation."""
    words, below = set(lines[0].split()), set(re.findall(r"\w+", " ".join(lines[1:])))
    stands_out = not notation.joins(lines[0]) and all(map(notation.joins, lines[1:]))
    return (
        stands_out and len(words) > 1 and words.isdisjoint(below) and all(map(str.isalpha, words))
    )


def read(data: bytes, options: ReadOptions) -> Draft:
    sample, lines = _sample(data), (narrowed(line) for line in text_lines(data))
    if options.table and is_doubtful_table(sample):
        return tables.read(data, options)
    notation = Notation(sample)
    draft = Draft("typed links", notation.notices, declares_nodes=False, default_weight=True)
    if _has_title(sample, notation):
        draft.notices.append(f"Skipped the title {quoted(sample[0])}.")
        lines = ("" if line.strip() == sample[0] else line for line in lines)
    head = list(islice(lines, SAMPLE_LINES))
    if not options.table and (question := doubt(head, notation)):
        raise Question("table", question, [("links", "It is a person")])
    for line, (name, friend, amount) in statements(chain(head, lines), notation):
        if friend is not None:
            draft.add_link(tidy(name), tidy(friend), {"weight": amount} if amount else {}, line)
        else:
            place = draft.place(tidy(name))
            if amount:
                draft.node_columns["intrinsic"].put(place, NO_VALUE.sub("0", amount))
                draft.node_columns["intrinsic"].default = "0"
    if not draft.lines and draft.node_columns:
        raise NoLinks("These lines give values but no links. Give them as a network's values.")
    return draft


FORMAT = Format("typed links such as Ann -> Bob", recognises, read)
