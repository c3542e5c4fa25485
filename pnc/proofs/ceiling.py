"""No prices earn more than N + 2W."""

from fractions import Fraction

from pnc.deck import Board, Cue, Scene
from pnc.model.bounds import paper_bound
from pnc.model.sale import Round
from pnc.playing import Pricer
from pnc.proofs.coins import MOST_LINKS, MOST_PEOPLE, Coin, coins, introduction, totals
from pnc.proofs.proof import Proof
from pnc.proofs.script import bought, comparable, end, fallen
from pnc.scenario import Scenario

CAPTION = (
    "Nobody pays more than their starting value, and each link counts in just two values. "
    "So no prices earn more than $N + 2W$."
)


def scene(scenario: Scenario, pricer: Pricer) -> Scene:
    market, story, money = scenario.market, scenario.story, scenario.story.money
    best = pricer.play(scenario)
    ceiling, every = paper_bound(market), coins(best.run)
    cues = [
        Cue(0, introduction(market, story), shown=0),
        Cue(0, f"{totals(market, story)} The coins make N + 2W = {money(ceiling)}.", 2, 3),
    ]
    for number, sale in enumerate(best.rounds, 1):
        if sale.revenue:
            cues.append(Cue(fallen(number), _round(scenario, number, sale, every), shown=3))
    prices = "These optimal prices" if best.proved_optimal else "The best prices that were found"
    closing = (
        f"{prices} fill coins worth {money(best.revenue)}. Every payment goes into a coin, so no "
        f"prices could earn more than all the coins: {money(ceiling)}."
    )
    rows = [
        ("Intrinsic values, N", comparable(market.total_intrinsic)),
        ("Both ends of each link, 2W", comparable(2 * market.total_weight)),
        ("All the coins, N + 2W", comparable(ceiling)),
        ("Filled by these prices", comparable(best.revenue)),
    ]
    cues.append(Cue(end(best), closing, lit=3))
    return Scene(PROOF.title, CAPTION, scenario, cues, Board("The coins", (), rows), payments=True)


def _round(scenario: Scenario, number: int, sale: Round, every: list[Coin]) -> str:
    money = scenario.story.money
    names, several = scenario.story.who(scenario.market, sale.indices)
    pay = f"pay {money(sale.price)} each" if several else f"pays {money(sale.price)}"
    says = f"{names} {pay}, which fills coins worth {money(sale.revenue)}."
    spare = sum((c.amount - c.paid for c in every if c.step == bought(number)), Fraction(0))
    if spare:
        return f"{says} They would have paid {money(spare)} more in all, which is now lost."
    if any(coin.step == fallen(number) for coin in every):
        return f"{says} The coins at the far ends of their links can never be filled."
    return says


PROOF = Proof(
    name="ceiling",
    title="No link pays more than twice",
    about="Count the coins on the network: no prices can earn more than all of them.",
    strategy="optimal",
    build=scene,
    most_people=MOST_PEOPLE,
    most_links=MOST_LINKS,
)
