"""A comparison as a plain HTML table, which takes the look of the page that it stands in."""

from collections.abc import Iterable
from html import escape

from pnc.formats.results import result_name
from pnc.model.amounts import brief_amount, brief_prices
from pnc.story import NO_STORY
from pnc.views.comparison import Solutions, certainty, share_of_optimum
from pnc.views.styles import caveat

_TITLES = ("Strategy", "Revenue", "Share of the optimum", "Rounds", "Prices")


def comparison_table(solutions: Solutions) -> str:
    rows = "".join(
        _row(
            "td",
            (
                str(result_name(name, each)),
                brief_amount(each.revenue),
                share_of_optimum(each, solutions),
                f"{len(each.rounds):,}",
                brief_prices(each.prices),
            ),
        )
        for name, each in solutions.items()
    )
    strategies = (each.strategy for each in solutions.values())
    note = f"{certainty(solutions, NO_STORY)} {caveat(*strategies)}".strip()
    return (
        f"<table><thead>{_row('th', _TITLES)}</thead><tbody>{rows}</tbody></table>"
        f"<p>{escape(note)}</p>"
    )


def _row(tag: str, cells: Iterable[str]) -> str:
    return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"
