"""What an answer about an assumption holds, and the pieces that the answers share."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple, NotRequired, TypedDict

from pnc.layout.part import drawn_part
from pnc.model.amounts import brief_prices, format_amount
from pnc.model.market import Market
from pnc.model.sale import Run, buying_turns, last_values
from pnc.story import Story
from pnc.views.comparison import Score
from pnc.views.explain.curve import CurveView
from pnc.views.graph import places, text
from pnc.words import called

MOST_ROWS = 200
MOST_NAMED = 6  # prices in a sentence
SQUARES = "Squares show the price paid. Circles never buy, and show their value."


class Remark(NamedTuple):
    """About one person or group: a label on the network, and a row of the table."""

    place: int  # in `market.names`
    lines: list[str]
    short: str  # where the lines have no room
    cells: list[str]
    is_loss: bool


class NoteView(TypedDict):
    node: int
    lines: list[str]
    short: str
    isLoss: bool


class SaleEndView(TypedDict):
    """The network when a sale is over, beside a table and some totals."""

    owners: list[bool]  # for each node
    amounts: list[str]  # what they paid, or else their value
    notes: list[NoteView]  # those that matter most come first
    key: str
    shortKey: str  # explains the short labels, if they are used
    totals: list[Score]
    caption: str
    header: list[str]
    rows: list[list[str]]


class AssumptionView(TypedDict):
    """A refusal has only a sentence."""

    says: str
    guide: NotRequired[str]
    sale: NotRequired[SaleEndView]
    byCost: NotRequired[CurveView]
    byStock: NotRequired[CurveView]
    shaded: NotRequired[list[str]]  # prices that are worth trying instead


def sale_end(
    run: Run,
    remarks: Sequence[Remark],
    story: Story,
    *,
    totals: Sequence[tuple[str, str, Fraction]],
    caption: str,
    header: Iterable[str],
    short_key: str,
) -> SaleEndView:
    """Each total has a title, a colour and an amount. `header` names the remarks' cells."""
    market, prices = run.market, run.prices
    drawn, _ = drawn_part(market)
    node_of, turns = places(market, drawn).tolist(), buying_turns(run)[drawn].tolist()
    shown = (each for each in remarks if node_of[each.place] >= 0)
    longest = max(amount for _, _, amount in totals) or 1
    if len(remarks) > MOST_ROWS:
        caption += f" (the first {MOST_ROWS} of {len(remarks):,})"
    return {
        "owners": [turn < len(prices) for turn in turns],
        "amounts": [
            format_amount(prices[turn]) if turn < len(prices) else text(market, value)
            for turn, value in zip(turns, last_values(run)[drawn], strict=True)
        ],
        "notes": [
            {"node": node_of[place], "lines": lines, "short": short, "isLoss": is_loss}
            for place, lines, short, _, is_loss in shown
        ],
        "key": SQUARES,
        "shortKey": short_key,
        "totals": [
            {
                "title": title,
                "colour": colour,
                "revenue": format_amount(amount),
                "share": "",
                "length": float(amount / longest),
            }
            for title, colour, amount in totals
        ],
        "caption": caption,
        "header": ["Who", *header],
        "rows": [[name(market, each.place, story), *each.cells] for each in remarks[:MOST_ROWS]],
    }


def name(market: Market, place: int, story: Story) -> str:
    """A group's amounts are for one of its members."""
    size, own = int(market.sizes[place]), called(market.names[place])
    return own if size == 1 else f"{own} (each of {story.people(size)})"


def prices_named(prices: Sequence[Fraction], story: Story) -> str:
    """Such as "price 3" or "prices 3, 1"."""
    return f"price{'s' * (len(prices) > 1)} {brief_prices(prices, MOST_NAMED, story.with_currency)}"
