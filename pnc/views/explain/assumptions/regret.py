"""Do the buyers regret it? What each owner paid, beside what the product is worth at the end."""

from collections.abc import Sequence
from fractions import Fraction

from pnc.analysis import Owner, Regret, regret
from pnc.model.amounts import brief_amount
from pnc.model.market import Market
from pnc.story import Story
from pnc.views.explain.assumptions.view import AssumptionView, Remark, sale_end
from pnc.views.styles import colour
from pnc.words import figure


def regret_view(
    market: Market, story: Story, prices: Sequence[Fraction], strategy: str
) -> AssumptionView:
    found = regret(market, prices)
    owners = sorted(found.owners, key=lambda each: each.worth - each.paid)
    return {
        "says": _sentence(found, story),
        "guide": f"Nobody foresees that their {story.friends} will buy too.",
        "sale": sale_end(
            found.run,
            [_remark(each, story) for each in owners],
            story,
            totals=[
                ("Paid in all", colour(strategy), found.paid),
                ("Now worth", "var(--pnc-line)", found.worth),
            ],
            caption="The owners" + ", largest loss first" * bool(found.regretful),
            header=map(story.heading, ("Paid", "Now worth", "Loss")),
            short_key="Labels: paid → now worth.",
            red="Red: paid more than it is now worth.",
        ),
    }


def _remark(owner: Owner, story: Story) -> Remark:
    paid, worth, loss = map(brief_amount, (owner.paid, owner.worth, owner.paid - owner.worth))
    lines = [f"paid {story.tag(owner.paid)},", f"now worth {story.tag(owner.worth)}"]
    is_loss = owner.paid > owner.worth
    cells = [paid, worth, loss if is_loss else "none"]
    return Remark(owner.place, lines, f"{paid}→{worth}", cells, is_loss)


def _sentence(found: Regret, story: Story) -> str:
    owners, regretful = sum(each.people for each in found.owners), found.regretful
    if not owners:
        return f"Nobody buys the {story.product} at these prices, so there is nothing to regret."
    paid, worth = story.comparable(found.paid), story.comparable(found.worth)
    if owners == 1:
        return (
            f"The one {story.buyer} that bought {'regrets' if regretful else 'does not regret'} "
            f"it. They paid {paid} for what is now worth {worth} to them."
        )
    some = "All" if regretful == owners else f"{regretful:,} of the" if regretful else "None of the"
    return (
        f"{some} {story.people(owners)} that bought regret{'s' * (regretful <= 1)} it. "
        f"Together {'the ' + figure(owners) if 0 < regretful < owners else 'they'} paid {paid} "
        f"for what is now worth {worth} to them."
    )
