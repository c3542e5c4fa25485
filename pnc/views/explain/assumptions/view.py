"""What an answer about an assumption holds, and the pieces that the answers share."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple, NotRequired, TypedDict

from pnc.layout.part import drawn_part
from pnc.model.amounts import format_amount
from pnc.model.sale import Run, buying_turns, last_values
from pnc.story import Story
from pnc.views.comparison import Score
from pnc.views.explain.curve import CurveView
from pnc.views.graph import places, text

MOST_ROWS = 200
MOST_NAMED = 4  # prices in a sentence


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
    moral: str  # what the totals show
    caption: str
    header: list[str]
    rows: list[list[str]]


class AssumptionView(TypedDict):
    """A refusal has only words."""

    says: str
    guide: NotRequired[str]  # one short sentence
    isFinal: NotRequired[bool]  # a refusal that no other amounts would lift
    sale: NotRequired[SaleEndView]
    byCost: NotRequired[CurveView]
    byStock: NotRequired[CurveView]
    allPrices: NotRequired[str]  # if the sentence has no room for them
    lowered: NotRequired[list[str]]  # prices that are worth trying instead


def sale_end(
    run: Run,
    remarks: Sequence[Remark],
    story: Story,
    *,
    totals: Sequence[tuple[str, str, Fraction]],
    caption: str,
    header: Iterable[str],
    short_key: str,
    red: str = "",
    moral: str = "",
) -> SaleEndView:
    """Each total has a title, a colour and an amount. `header` names the remarks' cells.

    The key explains only what is drawn, such as `red` if some remark is a loss.
    """
    market, prices = run.market, run.prices
    drawn, _ = drawn_part(market)
    node_of, turns = places(market, drawn).tolist(), buying_turns(run)[drawn].tolist()
    shown = [each for each in remarks if node_of[each.place] >= 0]
    owners = [turn < len(prices) for turn in turns]
    keys = {
        "Squares show the price paid.": any(owners),
        "Circles never buy, and show their value.": not all(owners),
        red: any(each.is_loss for each in shown),
    }
    longest = max(amount for _, _, amount in totals) or 1
    if len(remarks) > MOST_ROWS:
        caption += f" (the first {MOST_ROWS} of {len(remarks):,})"
    return {
        "owners": owners,
        "amounts": [
            format_amount(prices[turn]) if turn < len(prices) else text(market, value)
            for turn, value in zip(turns, last_values(run)[drawn], strict=True)
        ],
        "notes": [
            {"node": node_of[place], "lines": lines, "short": short, "isLoss": is_loss}
            for place, lines, short, _, is_loss in shown
        ],
        "key": " ".join(key for key, applies in keys.items() if key and applies),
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
        "moral": moral,
        "caption": caption,
        "header": ["Who", *header],
        "rows": [[story.row_name(market, each.place), *each.cells] for each in remarks[:MOST_ROWS]],
    }


def ask(prices: Sequence[Fraction], story: Story) -> str:
    """Such as "Ask 5, then 2." """
    if len(prices) == 1:
        return f"Ask one price: {story.comparable(prices[0])}."
    if len(prices) > MOST_NAMED:
        first, last = story.comparable(prices[0]), story.comparable(prices[-1])
        return f"Ask {len(prices):,} prices, from {first} to {last}."
    return f"Ask {', then '.join(story.comparable(price) for price in prices)}."
