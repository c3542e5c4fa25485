"""What if units cost something, or run out? The best profit, and a chart against each."""

from collections.abc import Mapping
from fractions import Fraction

from pnc.analysis import Profit, profit, sale_map
from pnc.model.amounts import brief_amount, brief_prices
from pnc.model.market import Market
from pnc.story import Story
from pnc.views.explain.assumptions.view import MOST_NAMED, AssumptionView, ask
from pnc.views.explain.curve import CurveView, placed, scale
from pnc.views.styles import colour
from pnc.words import counted

MEASURE = "Best profit"
WHAT_FITS = "Networks of up to about 30 {} usually fit."


def profit_view(market: Market, story: Story, cost: Fraction, stock: int | None) -> AssumptionView:
    if (whole := sale_map(market)) is None:
        return {"says": profit.TOO_LARGE, "guide": WHAT_FITS.format(story.buyers), "isFinal": True}
    best = profit.mapped_profit(profit.with_costs(whole, cost, stock))
    by_cost = dict(profit.by_cost(whole, stock)) | {cost: best.profit}
    # More units than buyers change nothing, and would squeeze the other points together.
    by_stock = dict(profit.by_stock(whole, cost, min(stock or 0, market.consumers)))
    stocked = "no limit on stock" if stock is None else f"{_units(stock)} in stock"
    costing = f"a unit cost of {story.money(cost)}"
    view: AssumptionView = {
        "says": "With no stock, there is nothing to sell." if stock == 0 else _best(best, story),
        "guide": "Choose a point on a chart to try it.",
        "byCost": _chart(by_cost, "cost", f"{story.heading('Unit cost')}, with {stocked}"),
        "byStock": _chart(
            {Fraction(units): most for units, most in [(0, Fraction(0)), *by_stock.items()]},
            "stock",
            f"Units in stock, with {costing}",
        ),
    }
    # The chart reads this out if the stock is not one of its points.
    view["byStock"]["says"] = (
        f"{story.heading(MEASURE)} with {stocked}: {brief_amount(best.profit)}"
    )
    if len(best.prices) > MOST_NAMED:
        view["allPrices"] = f"The best prices: {brief_prices(best.prices, 40, story.with_currency)}"
    return view


def _units(count: int) -> str:
    return counted(count, "unit", "units")


def _best(best: Profit, story: Story) -> str:
    if not best.profit:
        return "No price makes a profit at this cost, so it is best to sell nothing."
    spent = best.revenue - best.profit
    return (
        f"{ask(best.prices, story)} Selling {_units(best.sold)} brings in "
        f"{story.comparable(best.revenue)} and costs "
        f"{story.comparable(spent) if spent else 'nothing'}, "
        f"so the profit is {story.comparable(best.profit)}."
    )


def _chart(profits: Mapping[Fraction, Fraction], kind: str, axis: str) -> CurveView:
    ticks, widest = scale(Fraction(0), max(profits.values())), max(profits) or Fraction(1)
    heights = {amount: placed(profits[amount], ticks) for amount in sorted(profits)}
    return {
        "says": "",
        "measure": MEASURE,
        "kind": kind,
        "axis": axis,
        "line": "solid" if kind == "cost" else "none",
        "series": [{"title": MEASURE, "colour": colour("optimal")}],
        "ticks": [placed(each, ticks) for each in ticks],
        "points": [
            {"amount": placed(amount, [Fraction(0), widest]), "revenues": [at], "bound": at}
            for amount, at in heights.items()
        ],
    }
