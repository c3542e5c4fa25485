"""Where does the value go? N + 2W in four parts, for each strategy."""

from dataclasses import astuple
from fractions import Fraction
from typing import TypedDict

from pnc.analysis import Accounts, accounts
from pnc.analysis.accounting import worth_to_owners
from pnc.model.amounts import format_amount
from pnc.views.comparison import Solutions
from pnc.views.styles import colour, result_title
from pnc.words import figure, listed


class AccountsRow(TypedDict):
    title: str
    colour: str
    amounts: list[str]  # revenue, surplus, lost and unsold
    shares: list[float]
    afterwards: str  # a sentence on what the product is worth once the sale is over


class ValueView(TypedDict):
    says: str
    rows: list[AccountsRow]


def value_view(solutions: Solutions) -> ValueView:
    books = {name: accounts(each.run) for name, each in solutions.items()}
    best = books["optimal"]
    rows: list[AccountsRow] = [
        {
            "title": result_title(solutions[name]),
            "colour": colour(name),
            "amounts": list(map(format_amount, astuple(each))),
            "shares": [float(amount / (best.total or 1)) for amount in astuple(each)],
            "afterwards": _afterwards(each, worth_to_owners(solutions[name].run)),
        }
        for name, each in books.items()
    ]
    return {"says": _sentence(best, solutions["optimal"].proved_optimal), "rows": rows}


def _afterwards(books: Accounts, at_the_end: Fraction) -> str:
    if not (at_purchase := books.revenue + books.surplus):
        return "Nobody buys anything of value."
    then = f"Buyers get {figure(at_purchase)} of value"
    if at_the_end == at_purchase:
        return f"{then}, and keep it: no two of them are friends."
    return f"{then}. It then falls to {figure(at_the_end)}, because their friends buy too."


def _sentence(best: Accounts, proved: bool) -> str:
    start = f"At the start, everyone's values add up to {figure(best.total)}."
    prices = "The best prices" if proved else "The best prices found so far"
    if best.revenue == best.total:
        return f"{start} {prices} earn all of it."
    fates = (
        (best.surplus, "is kept by buyers"),
        (best.lost, "is lost while people wait"),
        (best.unsold, "goes unsold"),
    )
    rest = listed([f"{figure(amount)} {fate}" for amount, fate in fates if amount])
    return f"{start} {prices} earn {figure(best.revenue)} of that; {rest}."
