"""Do the buyers regret it? What each owner paid, beside what the product is worth at the end."""

from collections.abc import Sequence
from fractions import Fraction

from pnc.analysis import Owner, Regret, regret
from pnc.model.amounts import brief_amount
from pnc.model.market import Market
from pnc.story import Story
from pnc.views.explain.assumptions.view import AssumptionView, Remark, sale_end
from pnc.views.styles import colour


def regret_view(
    market: Market, story: Story, prices: Sequence[Fraction], strategy: str
) -> AssumptionView:
    found = regret(market, prices)
    owners = sorted(found.owners, key=lambda each: each.worth - each.paid)
    return {
        "says": _sentence(found, story),
        "guide": (
            f"Nobody foresees that their {story.friends} will buy too. "
            "Red marks those who paid more than their value at the end."
        ),
        "sale": sale_end(
            found.run,
            [_remark(each, story) for each in owners],
            story,
            totals=[
                ("Paid in all", colour(strategy), found.paid),
                ("Now worth", "var(--pnc-line)", found.worth),
            ],
            caption="The owners, largest loss first",
            header=map(story.heading, ("Paid", "Now worth", "Loss")),
            short_key="Labels: paid → now worth.",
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
    paid = f"paid {story.money(found.paid)}{' in all' * (owners > 1)}"
    worth = f"at the end, owning the {story.product} is worth {story.money(found.worth)} to them"
    bought = f"{story.people(owners)} who bought"
    if not regretful:
        return f"No. The {bought} {paid}, and {worth}."
    if regretful == owners:
        return f"Yes{', all of them' * (owners > 1)}. The {bought} {paid}, but {worth}."
    some = f"{regretful:,} of them {'does' if regretful == 1 else 'do'}"
    return f"{some}. The {bought} {paid}, and {worth}."
