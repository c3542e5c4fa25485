"""Phrases that notices and refusals share."""

from collections.abc import Sequence

from pnc.model.errors import PncError, quoted


class ColumnNotice(str):
    """A notice that only says which row is the header, or what a column was taken for.

    A page that shows those choices over the table's first rows can leave it out.
    """


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(names: Sequence[str], most: int = 10) -> str:
    shown = ", ".join(map(quoted, names[:most]))
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"


def cut_short(evidence: str) -> PncError:
    return PncError(f"The file seems to be cut short: {evidence}. Nothing was loaded.")
