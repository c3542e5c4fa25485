"""Why not wait for a lower price? Who would gain by it, and what the seller earns if all wait.

A buyer *keeps* their value less the price. A *gain* is only the extra that waiting lets them keep.
"""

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

SHORT_NAME = 12  # characters; a sentence has room for a longer one only once


def patience_view(
    market: Market, story: Story, prices: Sequence[Fraction], strategy: str
) -> AssumptionView:
    found, run = patience(market, prices), simulate(market, prices)
    return {
        "says": _alone(found, run, story),
        "guide": f"Prices are announced, and {story.buyers} keep their value minus what they pay.",
        "sale": sale_end(
            run,
            [_remark(each, story) for each in found.waits],
            story,
            totals=[
                ("Nobody waits", colour(strategy), run.revenue),
                ("All wait", "var(--pnc-line)", found.if_all_wait),
                ("Best single price", colour("single"), solve(market, "single").revenue),
            ],
            moral=(
                f"{_together(found, run, story)} Against {story.buyers} that agree to wait, "
                "no prices earn more than the best single price."
            ),
            caption="Who would gain by waiting alone",
            header=map(story.heading, ("Pays", "Keeps", "Later price", "Would keep", "Gain")),
            short_key="Blue: the gain from waiting.",
        ),
    }


def _remark(wait: Wait, story: Story) -> Remark:
    paid, kept, later, kept_then = map(story.tag, wait.compared)
    lines = [f"pays {paid}, keeps {kept};", f"at price {later}, would keep {kept_then}"]
    cells = list(map(brief_amount, (*wait.compared, wait.gain)))
    return Remark(wait.place, lines, f"+{brief_amount(wait.gain)}", cells, False)


def _alone(found: Patience, run: Run, story: Story) -> str:
    if not found.waits:
        sold = [each.price for each in run.rounds if each.sold]
        if max(sold, default=0) <= found.lowest_price:
            return "Nobody gains by waiting, as nobody pays more than the lowest price."
        return "Nobody gains by waiting alone: their value would fall at least as far as the price."
    best, sizes = found.waits[0], run.market.sizes
    count = sum(int(sizes[each.place]) for each in found.waits)
    who = "One of " * int(sizes[best.place] > 1) + called(best.name)
    again = who if len(who) <= SHORT_NAME and sizes[best.place] == 1 else "they"
    paid, kept, later, kept_then, gain = (
        story.comparable(each) for each in (*best.compared, best.gain)
    )
    return f"{story.people(count)} would gain. " * (count > 1) + (
        f"{who} pays {paid} and keeps {kept}. "
        f"By waiting for the price {later}, {again} would keep {kept_then}: a gain of {gain}."
    )


def _together(found: Patience, run: Run, story: Story) -> str:
    start = f"If all wait for the price {story.comparable(found.lowest_price)}, the seller"
    earns = story.comparable(found.if_all_wait)
    if found.if_all_wait == run.revenue:
        return f"{start} still earns {earns}."
    return f"{start} earns {earns}, not {story.comparable(run.revenue)}."
