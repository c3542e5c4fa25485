"""What if the seller is slightly wrong? Who is missed, and what lower prices recover."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from pnc.analysis import Misjudgement, misjudge
from pnc.model.amounts import brief_amount, format_amount
from pnc.model.market import Market
from pnc.model.sale import Sale, buying_turns
from pnc.story import Story
from pnc.views.explain.assumptions.view import AssumptionView, Remark, prices_named, sale_end
from pnc.views.styles import colour
from pnc.words import figure

MOST_OFFERED = 40  # shaded prices, which must fit in the address


def misjudging_view(
    market: Market, story: Story, prices: Sequence[Fraction], strategy: str, error: Fraction
) -> AssumptionView:
    found = misjudge(market, prices, error)
    missed = list(_missed(found, story))
    view: AssumptionView = {
        "says": _sentence(found, [each.place for each in missed], error, story),
        "guide": (
            "Someone is missed if their true value is below the price meant for them. "
            "Shading lowers each price just enough to catch them."
        ),
        "sale": sale_end(
            found.actual,
            missed,
            story,
            totals=[
                ("Planned", colour(strategy), found.planned.revenue),
                ("Really earned", "var(--pnc-fall)", found.actual.revenue),
                ("Shaded prices", "var(--pnc-accent)", found.shaded.revenue),
            ],
            caption="Who is missed",
            header=map(story.heading, ("Planned price", "Value then", "Pays")),
            short_key="Red: missed.",
        ),
    }
    if found.shaded.revenue > found.actual.revenue and len(prices) <= MOST_OFFERED:
        view["shaded"] = list(map(format_amount, found.shaded.prices))
    return view


def _missed(found: Misjudgement, story: Story) -> Iterator[Remark]:
    """Those who are still waiting after the round in which they were meant to buy."""
    true, prices = found.actual.market, found.actual.prices
    sale, turns = Sale(true), buying_turns(found.actual).tolist()
    for turn, planned in enumerate(found.planned.rounds):
        for place in (each for each in planned.indices if turns[each] > turn):
            value = true.amount(sale.values[place])
            pays = brief_amount(prices[turns[place]]) if turns[place] < len(prices) else None
            lines = [f"missed at {story.tag(planned.price)}:", f"worth {story.tag(value)}"]
            cells = [brief_amount(planned.price), brief_amount(value), pays or "never buys"]
            yield Remark(place, lines, "missed", cells, True)
        sale.post(planned.price)


def _sentence(found: Misjudgement, missed: list[int], error: Fraction, story: Story) -> str:
    planned, actual, shaded = (
        story.money(each.revenue) for each in (found.planned, found.actual, found.shaded)
    )
    start = f"If every weight is {figure(100 * error)}% lower than the seller thinks,"
    if found.actual.revenue == found.planned.revenue:
        earns = f"the seller still earns {actual}"
    else:
        earns = f"the sale earns {actual}, not {planned}"
    if not missed:
        return f"{start} nobody is missed, and {earns}."
    who, many = story.who(found.planned.market, missed)
    said = f"{start} {who} {'are' if many else 'is'} missed, and {earns}."
    if found.shaded.revenue <= found.actual.revenue:
        return f"{said} Shading the prices does not help: it earns {shaded}."
    return f"{said} Shading to {prices_named(found.shaded.prices, story)} earns {shaded}."
