"""A chart's figures as a table, for screen readers and for whoever wants them exactly."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from pnc.model.amounts import brief_amount

MOST_ROWS = 200
MOST_CHARACTERS = 50_000  # one amount can have thousands of digits


@dataclass(frozen=True)
class ChartTable:
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str  # which rows these are, if some are left out


def chart_table(
    header: Sequence[str], rows: Iterable[Sequence[str]], count: int, which: str
) -> ChartTable:
    """As many of the `count` rows as fit. `which` names those that come first, for the note."""
    kept: list[Sequence[str]] = []
    characters = 0
    for row in rows:
        kept.append(row)
        characters += sum(map(len, row))
        if len(kept) == MOST_ROWS or characters > MOST_CHARACTERS:
            break
    note = f"This table shows {len(kept):,} of {count:,} rows: {which}."
    return ChartTable(header, kept, note if len(kept) < count else "")


def exactly(amount: Fraction | int) -> str:
    """An amount with all of its digits."""
    return brief_amount(amount, sys.maxsize)
