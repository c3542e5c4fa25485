"""How an example that was found is named and summed up."""

from pnc.experiments.finding import Example
from pnc.scenario import Scenario
from pnc.strategies import solve
from pnc.views.styles import title
from pnc.words import counted, figure

HEADER = ("Strategy", "Revenue", "Prices")


def example_scenario(example: Example) -> Scenario:
    """It carries its prices, as the solver's own might be more than the fewest."""
    market = example.market
    return Scenario(market, f"An example with {counted(market.consumers)}", found=example.prices)


def example_rows(example: Example) -> list[tuple[str, str, str]]:
    """A row for each of the three strategies, lowest revenue first. A price of 0 is left out."""
    runs = [(name, solve(example.market, name)) for name in ("greedy", "single")]
    sales = [(name, run.revenue, run.prices) for name, run in runs]
    sales.append(("optimal", example.optimal, example.prices))
    return [
        (title(name), figure(revenue), ", ".join(figure(price) for price in prices if price))
        for name, revenue, prices in sorted(sales, key=lambda sale: sale[1])
    ]
