"""What if units cost something, or run out? The best profit, and a chart against each."""

from collections.abc import Mapping
from fractions import Fraction

from pnc.analysis import Profit, profit, sale_map
from pnc.model.amounts import brief_prices
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.story import Story
from pnc.views.explain.assumptions.view import MOST_NAMED, AssumptionView, prices_named
from pnc.views.explain.curve import CurveView, placed, scale
from pnc.views.styles import colour
from pnc.words import counted

GUIDE = (
    "The seller may stop at any time. Choose a point on either chart to try it. "
    "Between two costs, profit follows the straight line exactly."
)


def profit_view(market: Market, story: Story, cost: Fraction, stock: int | None) -> AssumptionView:
    if (whole := sale_map(market)) is None:
        raise PncError(profit.TOO_LARGE)
    best = profit.mapped_profit(profit.with_costs(whole, cost, stock))
    by_cost = dict(profit.by_cost(whole, stock)) | {cost: best.profit}
    # More units than buyers change nothing, and would squeeze the other points together.
    by_stock = dict(profit.by_stock(whole, cost, min(stock or 0, market.consumers)))
    stocked = "no limit on stock" if stock is None else f"{_units(stock)} in stock"
    costing = f"a unit cost of {story.money(cost)}"
    listed = f" The best prices are {brief_prices(best.prices, 40, story.with_currency)}."
    return {
        "says": f"With {costing} and {stocked}, {_best(best, story)}",
        "guide": GUIDE + listed * (len(best.prices) > MOST_NAMED),
        "byCost": _chart(by_cost, "cost", f"{story.heading('Unit cost')}, with {stocked}", True),
        "byStock": _chart(
            {Fraction(units): most for units, most in [(0, Fraction(0)), *by_stock.items()]},
            "stock",
            f"Units in stock, with {costing}",
            False,
        ),
    }


def _units(count: int) -> str:
    return counted(count, "unit", "units")


def _best(best: Profit, story: Story) -> str:
    if not best.profit:
        return "no price makes a profit."
    sells = f"{'sells' if len(best.prices) == 1 else 'sell'} {_units(best.sold)}"
    return (
        f"the best profit is {story.money(best.profit)}: "
        f"{prices_named(best.prices, story)} {sells} for {story.money(best.revenue)}."
    )


def _chart(profits: Mapping[Fraction, Fraction], kind: str, axis: str, joined: bool) -> CurveView:
    ticks, widest = scale(Fraction(0), max(profits.values())), max(profits) or Fraction(1)
    heights = {amount: placed(profits[amount], ticks) for amount in sorted(profits)}
    return {
        "says": "",
        "measure": "Profit",
        "kind": kind,
        "axis": axis,
        "line": "solid" if joined else "none",
        "series": [{"title": "Best", "colour": colour("optimal")}],
        "ticks": [placed(each, ticks) for each in ticks],
        "points": [
            {"amount": placed(amount, [Fraction(0), widest]), "revenues": [at], "bound": at}
            for amount, at in heights.items()
        ],
    }
