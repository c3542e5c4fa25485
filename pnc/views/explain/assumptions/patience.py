"""Why not wait for a lower price? Who would gain by it, and what the seller earns if all wait."""

from collections.abc import Sequence
from fractions import Fraction

from pnc.analysis import Patience, Wait, patience
from pnc.model.amounts import brief_amount
from pnc.model.market import Market
from pnc.model.sale import Run, simulate
from pnc.story import Story
from pnc.strategies import solve
from pnc.views.explain.assumptions.view import AssumptionView, Remark, sale_end
from pnc.views.styles import colour
from pnc.words import called


def patience_view(
    market: Market, story: Story, prices: Sequence[Fraction], strategy: str
) -> AssumptionView:
    found, run = patience(market, prices), simulate(market, prices)
    return {
        "says": f"{_alone(found, run, story)} {_together(found, run, story)}",
        "guide": (
            "Suppose that the prices are announced. A gain is value minus price. "
            f"Each label is for one {story.buyer} who waits while the rest do not."
        ),
        "sale": sale_end(
            run,
            [_remark(each, story) for each in found.waits],
            story,
            totals=[
                ("Nobody waits", colour(strategy), run.revenue),
                ("All wait", "var(--pnc-line)", found.if_all_wait),
                ("Best single price", colour("single"), solve(market, "single").revenue),
            ],
            caption="Who would gain by waiting alone",
            header=map(story.heading, ("Bought at", "Gain", "Waits for", "Gain then")),
            short_key="Blue: the extra gain from waiting.",
        ),
    }


def _remark(wait: Wait, story: Story) -> Remark:
    amounts = wait.paid, wait.surplus, wait.price, wait.surplus + wait.gain
    paid, gain, later, gain_then = map(story.tag, amounts)
    lines = [f"bought at {paid}, gained {gain};", f"waiting for {later} gains {gain_then}"]
    cells = list(map(brief_amount, amounts))
    return Remark(wait.place, lines, f"+{brief_amount(wait.gain)}", cells, False)


def _alone(found: Patience, run: Run, story: Story) -> str:
    if not found.waits:
        sold = [each.price for each in run.rounds if each.sold]
        if max(sold, default=0) <= found.lowest_price:
            return "Nobody gains by waiting, as nobody pays more than the lowest price."
        return "Nobody gains by waiting alone: their value would fall at least as far as the price."
    best, sizes, money = found.waits[0], run.market.sizes, story.money
    count = sum(int(sizes[each.place]) for each in found.waits)
    who = "one of " * int(sizes[best.place] > 1) + called(best.name)
    said = (
        f"bought at {money(best.paid)} for a gain of {money(best.surplus)}; "
        f"waiting for {money(best.price)} gains {money(best.surplus + best.gain)}."
    )
    if count == 1:
        return f"Only {who} would gain by waiting: {who} {said}"
    return f"{story.people(count)} would gain by waiting, above all {who}, who {said}"


def _together(found: Patience, run: Run, story: Story) -> str:
    price, earns = story.money(found.lowest_price), story.money(found.if_all_wait)
    if found.if_all_wait == run.revenue:
        return f"If all wait for {price}, the seller still earns {earns}."
    return f"If all wait for {price}, the seller earns {earns}, not {story.money(run.revenue)}."
