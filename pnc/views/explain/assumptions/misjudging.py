"""What if the seller is slightly wrong? Who is missed, and what lower prices recover."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from pnc.analysis import Misjudgement, misjudge
from pnc.model.amounts import brief_amount, format_amount
from pnc.model.market import Market
from pnc.model.sale import Sale, buying_turns
from pnc.story import Story
from pnc.views.explain.assumptions.view import AssumptionView, Remark, ask, sale_end
from pnc.views.styles import colour
from pnc.words import figure

MOST_OFFERED = 40  # lowered prices, which must fit in the address


def misjudging_view(
    market: Market, story: Story, prices: Sequence[Fraction], strategy: str, error: Fraction
) -> AssumptionView:
    found = misjudge(market, prices, error)
    missed = list(_missed(found, story))
    view: AssumptionView = {
        "says": _sentence(found, [each.place for each in missed], error, story),
        "guide": "Someone is missed if their true value is below the price meant for them.",
        "sale": sale_end(
            found.actual,
            missed,
            story,
            totals=[
                ("Planned", colour(strategy), found.planned.revenue),
                ("Really earned", "var(--pnc-fall)", found.actual.revenue),
                *[("Lowered prices", "var(--pnc-accent)", found.shaded.revenue)] * bool(missed),
            ],
            moral=_lowering(found, story) if missed else "",
            caption="Who is missed",
            header=map(story.heading, ("Planned price", "Value then", "Pays")),
            short_key="",
        ),
    }
    if found.shaded.revenue > found.actual.revenue and len(prices) <= MOST_OFFERED:
        view["lowered"] = list(map(format_amount, found.shaded.prices))
    return view


def _missed(found: Misjudgement, story: Story) -> Iterator[Remark]:
    """Those who are still waiting after the round in which they were meant to buy."""
    true, prices = found.actual.market, found.actual.prices
    sale, turns = Sale(true), buying_turns(found.actual).tolist()
    for turn, planned in enumerate(found.planned.rounds):
        for place in (each for each in planned.indices if turns[each] > turn):
            value = true.amount(sale.values[place])
            pays = brief_amount(prices[turns[place]]) if turns[place] < len(prices) else None
            lines = [
                f"missed at {_decimal(planned.price, story)}:",
                f"worth {_decimal(value, story)}",
            ]
            cells = [brief_amount(planned.price), brief_amount(value), pays or "never buys"]
            yield Remark(place, lines, "missed", cells, True)
        sale.post(planned.price)


def _decimal(amount: Fraction, story: Story) -> str:
    """Nobody sees at once that 2477/600 is below 25/6. The table has them exactly."""
    return story.tag(amount, 0) if "/" in brief_amount(amount) else story.tag(amount)


def _sentence(found: Misjudgement, missed: list[int], error: Fraction, story: Story) -> str:
    planned, actual = (
        story.comparable(found.planned.revenue),
        story.comparable(found.actual.revenue),
    )
    earns = f"still earns {actual}" if actual == planned else f"earns {actual}, not {planned}"
    count = sum(int(found.planned.market.sizes[place]) for place in missed)
    who = f"{story.people(count) if count else 'nobody'} {'are' if count > 1 else 'is'}"
    return (
        f"If every weight is {figure(100 * error)}% lower than the seller thinks, "
        f"{who} missed, and the sale {earns}."
    )


def _lowering(found: Misjudgement, story: Story) -> str:
    start, earns = "Lowering each price just enough to miss nobody", found.shaded.revenue
    if earns <= found.actual.revenue:
        return f"{start} does not help: it earns {story.comparable(earns)}."
    return f"{start} earns {story.comparable(earns)}. {ask(found.shaded.prices, story)}"
