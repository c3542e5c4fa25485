"""Picking the sheet of a workbook that holds a roster or answers."""

from collections.abc import Callable
from typing import Any

from pnc.formats.options import Question
from pnc.formats.tables.worksheets import Worksheet, worksheets
from pnc.model.errors import PncError, quoted


def pick_sheet(
    data: bytes,
    choice: str | None,
    holds: str,
    rank: Callable[[Worksheet], Any],
    notices: list[str],
) -> Worksheet:
    """The sheet that was chosen, or else the one that ranks highest. A tie is asked about."""
    sheets = {name: each for name, each in worksheets(data).items() if each.table(True).head}
    if not sheets:
        raise PncError("The workbook is empty.")
    if choice:
        names = [name for name in sheets if name.strip().casefold() == choice.strip().casefold()]
        problem = f"The workbook has no sheet called {quoted(choice)}."
    else:
        ranks = {name: rank(each) for name, each in sheets.items()}
        names = [name for name in sheets if ranks[name] == max(ranks.values())]
        problem = f"Several sheets could hold {holds}."
    if len(names) != 1:
        choices = [(name, name) for name in names or sheets]
        raise Question("sheet", f"{problem} Which is it?", choices)
    if len(sheets) > 1:
        notices.append(f"Read the sheet {quoted(names[0])}, and no other.")
    return sheets[names[0]]
