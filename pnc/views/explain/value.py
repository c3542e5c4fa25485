"""Where does the value go? N + 2W in four parts, for each strategy."""

from dataclasses import astuple
from fractions import Fraction
from typing import TypedDict

from pnc.analysis import Accounts, accounts
from pnc.analysis.regretting import regret_of
from pnc.model.amounts import format_amount
from pnc.story import Story
from pnc.views.comparison import Solutions
from pnc.views.styles import caveat, colour, result_title
from pnc.words import listed


class AccountsRow(TypedDict):
    title: str
    colour: str
    amounts: list[str]  # revenue, surplus, lost and unsold
    shares: list[float]
    afterwards: str  # a sentence on what the product is worth once the sale is over


class ValueView(TypedDict):
    says: str
    rows: list[AccountsRow]


def value_view(solutions: Solutions, story: Story) -> ValueView:
    books = {name: accounts(each.run) for name, each in solutions.items()}
    best = books["optimal"]
    rows: list[AccountsRow] = [
        {
            "title": result_title(solutions[name]),
            "colour": colour(name),
            "amounts": list(map(format_amount, astuple(each))),
            "shares": [float(amount / (best.total or 1)) for amount in astuple(each)],
            "afterwards": " ".join(
                [_afterwards(each, regret_of(solutions[name].run).worth, story), caveat(name)]
            ).strip(),
        }
        for name, each in books.items()
    ]
    return {"says": _sentence(best, solutions["optimal"].proved_optimal, story), "rows": rows}


def _afterwards(books: Accounts, at_the_end: Fraction, story: Story) -> str:
    if not (at_purchase := books.revenue + books.surplus):
        return "Nobody buys anything of value."
    then = f"Buyers get {story.money(at_purchase)} of value"
    if at_the_end == at_purchase:
        return f"{then}, and keep it: no two of them are {story.friends}."
    falls = f"It then falls to {story.money(at_the_end)}"
    return f"{then}. {falls}, because their {story.friends} buy too."


def _sentence(best: Accounts, proved: bool, story: Story) -> str:
    start = f"At the start, everyone's values add up to {story.money(best.total)}."
    prices = "The best prices" if proved else "The best prices found so far"
    if best.revenue == best.total:
        return f"{start} {prices} earn all of it."
    fates = (
        (best.surplus, "is kept by buyers"),
        (best.lost, f"is lost while {story.buyers} wait"),
        (best.unsold, "goes unsold"),
    )
    rest = listed([f"{story.money(amount)} {fate}" for amount, fate in fates if amount])
    return f"{start} {prices} earn {story.money(best.revenue)} of that; {rest}."
