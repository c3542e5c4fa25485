"""Build's text box: typed lines, or a pasted table, to a market and back."""

import json
import re
from contextlib import suppress
from fractions import Fraction

from pnc.formats import Question, Reading, ReadOptions, read_network
from pnc.formats.notation import VALUE_LINE, Notation, cells_of, masked, narrowed, statements
from pnc.formats.tables.titles import end_columns
from pnc.formats.unlikely import doubt, is_like_value, may_be_header
from pnc.model.amounts import format_amount, to_value, to_weight
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size
from pnc.model.market import Market

_BARE = re.compile(r"\w[\w.'’#%@/!?]*")
_PRINTED = re.compile(r"^\s*[\[({|]|(?:[=(]|<-) *[\[({]|\\begin|&.*\\\\|^[ |+:]*---|\|.*--")


def read_lines(text: str, asks: bool = True) -> Reading:
    """What the text holds. With `asks`, a line that may be meant otherwise is refused."""
    lines = [narrowed(line) for line in re.split(r"\r\n?|\n", text)]
    filled = [line for line in lines if line.strip()[:1] not in "#%"] or [""]
    notation, first = Notation(lines), filled[0]
    is_row = re.match(r"[^=]+[,;\t] *[^\s=]", masked(first.strip())) and not notation.joins(first)
    words = masked(first).split() if filled[1:] and not notation.joins(first) else []
    has_header = end_columns(cells_of(first)) if is_row else len(words) < 4 and end_columns(words)
    if has_header or any(_PRINTED.search(masked(line)) for line in lines):
        return _as_file(lines)
    try:
        if asks and (question := doubt(lines, notation)):
            raise PncError(question)
        if asks and is_row and may_be_header(filled):
            raise PncError(
                f"Is {quoted(first.strip())} a header? If so, paste the table under Upload. "
                'If they are people, put only a space between them: Ann Bob, or "Ann Lee" Bob.'
            )
        return Reading(_typed(lines, notation), "typed links", tuple(notation.notices))
    except PncError:
        with suppress(PncError):
            if (reading := _as_file(lines)).format in ("adjacency matrix", "list of friends"):
                return reading
        raise


def parse_lines(text: str) -> Market:
    """The market in lines that are known to be meant as they stand."""
    return read_lines(text, asks=False).market


def _as_file(lines: list[str]) -> Reading:
    table = "\n".join("" if VALUE_LINE.fullmatch(line) else line for line in lines)
    valued = "\n".join(line if VALUE_LINE.fullmatch(line) else "" for line in lines)
    values = valued.encode(errors="replace").rstrip() or None
    try:
        return read_network(table.encode(errors="replace"), ReadOptions(unmatched="add"), values)
    except Question as question:
        raise PncError(f"{question.text} To answer, paste the rows under Upload.") from None


def _typed(lines: list[str], notation: Notation) -> Market:
    values: dict[str, Fraction | None] = {}
    links: dict[frozenset[str], tuple[str, str, Fraction]] = {}
    for number, (a, b, amount) in statements(lines, notation):
        where = f"Line {number}"
        values.setdefault(a, None)
        if b is not None:
            pair = f"{quoted(a)} and {quoted(b)}"
            weight = to_weight(amount or "1", f"{where}: the weight between {pair}")
            if a == b:
                raise PncError(f"{where} links {quoted(a)} to themselves.")
            if links.setdefault(frozenset((a, b)), (a, b, weight))[2] != weight:
                raise PncError(f"{where} links {pair} again, with a different weight.")
            values.setdefault(b, None)
        elif amount:
            value = to_value(amount, f"{where}: the value of {quoted(a)}")
            if values[a] not in (None, value):
                raise PncError(f"{where} gives {quoted(a)} a second, different value.")
            values[a] = value
        if number % 10_000 == 0:
            check_size(len(values), len(links))
    check_size(len(values), len(links))
    return Market.from_links(links.values(), {name: value or 0 for name, value in values.items()})


def write_lines(market: Market) -> str:
    market.require_ordinary("Writing the network as lines")
    bare = {name for name in market.names if name.isprintable() and _BARE.fullmatch(name)}
    shown = {name: name if name in bare else _in_quotes(name) for name in market.names}
    lines: list[str] = []
    for a, b, weight in market.named_links():
        pair = [shown[a], shown[b]]
        if weight != 1:
            pair.append(format_amount(weight))
        elif is_like_value(pair) or (not lines and end_columns(pair)):
            pair[1] = _in_quotes(b)  # or the line would pass for a value or a header
        lines.append(" ".join(pair))
    linked = set(market.ends.ravel().tolist())
    for place, value in enumerate(market.amounts(market.intrinsic)):
        if value:
            lines.append(f"{shown[market.names[place]]} = {format_amount(value)}")
        elif place not in linked:
            lines.append(shown[market.names[place]])
    return "\n".join(lines)


def _in_quotes(name: str) -> str:
    return json.dumps(name, ensure_ascii=not name.isprintable())
