"""A DataFrame is read as the same table in a file would be, so there is one set of rules."""

import csv
import io
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np

from pnc.formats import ReadOptions, read_network
from pnc.formats.names import tidy, to_cell
from pnc.formats.options import asking_in_python
from pnc.formats.unmatched import place_names
from pnc.model.foreign import by_name, is_frame, is_missing, name_text, wrong_kind
from pnc.model.market import Market


def from_frame(links: Any, values: Any = None, **options: Any) -> Market:
    """The market in a DataFrame, by the rules for tables in docs/formats.md.

    Whatever was guessed, changed or skipped on the way is reported as a warning. Messages number
    the rows as a spreadsheet would, with the titles in row 1.

    Parameters
    ----------
    links : pandas.DataFrame
        A link in each row, an adjacency matrix, or a survey. The index counts as a column if it
        has a name, or holds text or the columns' own labels.
    values : mapping, pandas.Series or pandas.DataFrame, optional
        Intrinsic values by name, or a table such as `id,value`. It may add people without links.
    **options
        As for `read`, such as `weight_column`, `repeats` and `table`.

    Returns
    -------
    Market

    Examples
    --------
    >>> import pandas as pd
    >>> links = pd.DataFrame({"source": ["Ann", "Bob"], "target": ["Bob", "Cy"], "weight": [2, .1]})
    >>> pnc.from_frame(links, pd.Series({"Cy": 1})).values["Cy"]
    Fraction(11, 10)
    """
    if not is_frame(links):
        raise wrong_kind(links, "a DataFrame")
    table, known = _table(links)
    chosen = ReadOptions(**{"decimal": "point"} | known | options)
    with asking_in_python():
        reading = read_network(table, chosen, _table(values)[0] if is_frame(values) else None)
        market = reading.market
        if not (values is None or is_frame(values)):
            market = _with_values(market, by_name(values), chosen.unmatched)
    for notice in reading.notices:
        warnings.warn(notice, stacklevel=2)
    return market


def _with_values(market: Market, values: dict[Any, Any], unmatched: str | None) -> Market:
    before = dict(zip(market.names, market.amounts(market.intrinsic), strict=True))
    given = {_name(name): each for name, each in values.items()}
    placed = place_names(given, before, unmatched)
    return Market.from_links(
        market.named_links(), before | {name: given[key] for key, name in placed.items()}
    )


def _table(frame: Any) -> tuple[bytes, dict[str, str]]:
    """The frame as CSV, and the options that its shape settles."""
    is_matrix, titles, index = _is_matrix(frame), list(frame.columns), frame.index
    columns = [column.array for _, column in frame.items()]
    if is_matrix or any(index.names) or any(isinstance(label, str) for label in index):
        titles[:0] = index.names
        columns[:0] = [index.get_level_values(level) for level in range(index.nlevels)]
    elif titles == list(range(len(titles))):  # pandas's stand-ins for no titles
        return _csv(zip(*columns, strict=True)), {}
    known = {"table": "matrix"} if is_matrix else {"header": "yes"}
    return _csv([titles, *zip(*columns, strict=True)]), known


def _is_matrix(frame: Any) -> bool:
    if frame.empty or list(frame.index) != list(frame.columns):
        return False
    # Two or three untitled links also have the same labels on both sides.
    untitled = list(frame.columns) in ([0, 1], [0, 1, 2])
    return not untitled or bool(frame.astype(object).equals(frame.astype(object).T))


def _csv(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in rows)
    return text.getvalue().encode()


def _cell(value: object) -> str:
    if isinstance(value, str):
        return to_cell(value)
    return "" if is_missing(value) else _text(value)


def _name(name: object) -> str:
    return tidy(name_text(name) if is_missing(name) else _text(name))  # refuses a missing one


def _text(value: object) -> str:
    # One empty cell turns a column of whole-number names into floats.
    return str(value).removesuffix(".0") if isinstance(value, float | np.floating) else str(value)
