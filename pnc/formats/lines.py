"""Build's text box: typed lines, or a pasted table, to a market and back."""

import json
import re
from contextlib import suppress
from fractions import Fraction

from pnc.formats import Question, read_network
from pnc.formats.notation import VALUE_LINE, Notation, statements
from pnc.formats.tables import headers, printed
from pnc.formats.tables.cells import RULE
from pnc.model.amounts import format_amount, to_value, to_weight
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size
from pnc.model.market import Market

_BARE = re.compile(r"\w[\w.'’#%@/!?]*")


def parse_lines(text: str) -> Market:
    lines = re.split(r"\r\n?|\n", text)
    table = "\n".join("" if VALUE_LINE.fullmatch(line) else line for line in lines)
    data = table.encode(errors="replace")
    if printed.recognises(data) or any(map(RULE.fullmatch, lines[1:3])) or _has_header(table):
        try:
            return _with_values(read_network(data).market, lines)
        except Question as question:
            raise PncError(f"{question.text} To answer, paste the rows under Upload.") from None
    try:
        return _typed(lines)
    except PncError:
        with suppress(PncError):
            if (reading := read_network(data)).format in ("adjacency matrix", "list of friends"):
                return _with_values(reading.market, lines)
        raise


def _has_header(text: str) -> bool:
    cells = [cell.strip(' "') for cell in re.split(r"[,;|\t]", text.strip().partition("\n")[0])]
    if len(cells) < 2 or any('"' in cell for cell in cells):
        return False
    return (
        bool(headers.end_columns(cells))
        or headers.is_form(cells)
        or all(map(headers.is_title_word, cells[:2]))
    )


def _with_values(market: Market, lines: list[str]) -> Market:
    typed = _typed([line if VALUE_LINE.fullmatch(line) else "" for line in lines])
    values = {
        name: value
        for each in (market, typed)
        for name, value in zip(each.names, each.amounts(each.intrinsic), strict=True)
    }
    return Market.from_links(market.named_links(), values)


def _typed(lines: list[str]) -> Market:
    values: dict[str, Fraction | None] = {}
    links: dict[frozenset[str], tuple[str, str, Fraction]] = {}
    for number, (a, b, amount) in statements(lines, Notation(lines)):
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
    shown = {name: _written(name) for name in market.names}
    lines = [
        f"{shown[a]} {shown[b]}" + ("" if weight == 1 else f" {format_amount(weight)}")
        for a, b, weight in market.named_links()
    ]
    linked = set(market.ends.ravel().tolist())
    for place, value in enumerate(market.amounts(market.intrinsic)):
        if value:
            lines.append(f"{shown[market.names[place]]} = {format_amount(value)}")
        elif place not in linked:
            lines.append(shown[market.names[place]])
    return "\n".join(lines)


def _written(name: str) -> str:
    if name.isprintable() and _BARE.fullmatch(name):
        return name
    return json.dumps(name, ensure_ascii=not name.isprintable())
