"""No prices earn more than N + 2W."""

from fractions import Fraction

from pnc.deck import Board, Cue, Scene
from pnc.model.bounds import paper_bound
from pnc.model.sale import Round
from pnc.playing import Pricer
from pnc.proofs.coin_words import FAR_COINS, free_round, introduction, paying
from pnc.proofs.coins import MOST_LINKS, MOST_PEOPLE, Coin, coins, first_struck_out
from pnc.proofs.proof import Proof
from pnc.proofs.script import bought, comparable, comparable_money, end, fallen
from pnc.scenario import Scenario

CAPTION = (
    "Nobody pays more than their starting value, and each link counts in just two values. "
    "So no prices earn more than the intrinsic values plus twice the link weights."
)


def scene(scenario: Scenario, pricer: Pricer) -> Scene:
    market, story = scenario.market, scenario.story
    best = pricer.play(scenario)
    ceiling, every = paper_bound(market), coins(best.run)
    most = comparable_money(story, ceiling)
    cues = [
        *introduction(scenario),
        Cue(0, f"Each link has two coins, so all the coins together make N + 2W = {most}.", 2, 3),
    ]
    first_loss = first_struck_out(every)
    for number, sale in enumerate(best.rounds, 1):
        if sale.revenue:
            says = _round(scenario, number, sale, every)
            if first_loss == fallen(number):
                cues.append(Cue(bought(number), says, shown=3))
                says = FAR_COINS
            cues.append(Cue(fallen(number), says, shown=3))
    prices = "These optimal prices" if best.proved_optimal else "The best prices that were found"
    closing = (
        f"{prices} fill coins worth {comparable_money(story, best.revenue)}. Every payment goes "
        f"into a coin, so no prices could earn more than {most}."
    )
    rows = [
        ("Intrinsic values, N", comparable(market.total_intrinsic)),
        ("Both ends of links, 2W", comparable(2 * market.total_weight)),
        ("All the coins, N + 2W", comparable(ceiling)),
        ("Filled by these prices", comparable(best.revenue)),
    ]
    cues += [*free_round(best.run, None, 3), Cue(end(best), closing, lit=3)]
    return Scene(PROOF.title, CAPTION, scenario, cues, Board("The coins", (), rows), payments=True)


def _round(scenario: Scenario, number: int, sale: Round, every: list[Coin]) -> str:
    money = scenario.story.money
    says = f"{paying(scenario, sale)}, which fills coins worth {money(sale.revenue)}."
    spare = sum((c.amount - c.paid for c in every if c.step == bought(number)), Fraction(0))
    return f"{says} They would have paid {money(spare)} more in all." if spare else says


PROOF = Proof(
    name="ceiling",
    title="No link pays more than twice",
    about="Count the coins on the network: no prices can earn more than all of them.",
    strategy="optimal",
    build=scene,
    most_people=MOST_PEOPLE,
    most_links=MOST_LINKS,
)
