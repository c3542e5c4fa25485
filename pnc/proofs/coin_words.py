"""What both proofs with coins say about them."""

from pnc.deck import Cue
from pnc.model.sale import Round, Run
from pnc.proofs.script import end
from pnc.scenario import Scenario

FAR_COINS = (
    "A link is worth nothing once one end has bought. So the coins at the far ends are struck "
    "out: nobody will pay them."
)


def introduction(scenario: Scenario) -> list[Cue]:
    """Says what the coins are, what filling one means, and what N and W are."""
    market, story, money = scenario.market, scenario.story, scenario.story.money
    worth = money(1) if market.is_unweighted else "the link’s weight"
    n, w = market.total_intrinsic, market.total_weight
    values = (
        "The intrinsic values add up to" if n else "There are no intrinsic values, so their sum is"
    )
    said = (
        w and f"Draw a round coin at each end of each link, worth {worth}.",
        n
        and "Draw a square coin for each intrinsic value: the part of a value that needs no link.",
        "A coin is empty until its owner pays it, which fills it. "
        f"Each {story.buyer}’s value is the sum of their empty coins.",
        f"{values} N = {money(n)}. The link weights add up to W = {money(w)}.",
    )
    return [Cue(0, says, shown=0) for says in said if says]


def paying(scenario: Scenario, sale: Round) -> str:
    """Such as “A and B pay 2 each”."""
    names, several = scenario.story.who(scenario.market, sale.indices)
    price = scenario.story.money(sale.price)
    return f"{names} pay {price} each" if several else f"{names} pays {price}"


def free_round(run: Run, lit: int | None, shown: int | None) -> list[Cue]:
    """A click for the last round, if its price is 0."""
    says = "Whoever is left has no empty coin, so the last price is 0. That round earns nothing."
    return [] if run.rounds[-1].price else [Cue(end(run), says, lit, shown)]
