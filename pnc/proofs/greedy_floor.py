"""Greedy earns at least N + W, and so at least half of the optimum (Theorem 3.8)."""

from dataclasses import replace
from fractions import Fraction

from pnc.deck import Board, Cue, Scene
from pnc.model.bounds import greedy_floor, paper_bound
from pnc.model.sale import Round
from pnc.playing import Pricer
from pnc.proofs.coins import MOST_LINKS, MOST_PEOPLE, Coin, coins, introduction, totals
from pnc.proofs.proof import Proof
from pnc.proofs.script import bought, comparable, end, fallen
from pnc.scenario import Scenario

CAPTION = (
    "Greedy's buyers pay **exactly their value**: their intrinsic value, plus each link to "
    "someone who is still waiting. So every link is paid for by whichever end buys first, and "
    "$\\mathrm{Greedy} \\ge N + W$."
)


def scene(scenario: Scenario, pricer: Pricer) -> Scene:
    market, story, money = scenario.market, scenario.story, scenario.story.money
    run = pricer.play(scenario).run
    floor, ceiling, every = greedy_floor(market), paper_bound(market), coins(run)
    counted = "every link" + (" and intrinsic value" if market.total_intrinsic else "")
    cues = [
        Cue(0, introduction(market, story), shown=0),
        Cue(0, f"{totals(market, story)} Can greedy earn less than N + W?", shown=0),
        Cue(
            0,
            "Greedy always asks the highest value, so its buyers pay for all their empty coins. "
            f"Keep a tally of what they pay, but count {counted} only once.",
            shown=0,
        ),
    ]
    rows: list[tuple[str, ...]] = []
    tally = revenue = Fraction(0)
    for number, sale in enumerate((each for each in run.rounds if each.price), 1):
        filled = [coin for coin in every if coin.paid and coin.step == bought(number)]
        twice = _paid_twice(filled, sale)
        tally, revenue = tally + sale.revenue - twice, revenue + sale.revenue
        rows.append((str(number), comparable(tally), comparable(revenue)))
        says = _round(scenario, sale, filled, twice)
        cues.append(Cue(fallen(number), f"{says} Tally: {money(tally)}.", number - 1, number))
    closing = (
        f"Now {counted} has a filled coin, so the tally has reached N + W = {money(floor)}. "
        f"Greedy’s {money(revenue)} is at least that.",
        f"No prices earn more than all the coins, N + 2W, and N + W is at least half of that. So "
        f"greedy earns at least half of the optimum: {money(revenue)} of at most {money(ceiling)}.",
    )
    cues += [replace(cues[-1], step=end(run), says=says) for says in closing]
    title = f"Towards N + W = {comparable(floor)}"
    board = Board(title, ("Round", "Tally", "Earned"), rows)
    return Scene(PROOF.title, CAPTION, scenario, cues, board, payments=True)


def _paid_twice(filled: list[Coin], sale: Round) -> Fraction:
    """The weight of the links whose two ends both buy in this round."""
    return sum((coin.amount for coin in filled if coin.other in sale.indices), Fraction(0)) / 2


def _round(scenario: Scenario, sale: Round, filled: list[Coin], twice: Fraction) -> str:
    money = scenario.story.money
    names, several = scenario.story.who(scenario.market, sale.indices)
    pay = f"pay {money(sale.price)} each" if several else f"pays {money(sale.price)}"
    says = f"{names} {pay}, filling all their empty coins."
    if twice:
        return f"{says} Each link between them is paid twice, but counts once."
    if any(coin.other is not None for coin in filled):
        return f"{says} The coins at the far ends can never be filled."
    return f"{says} Only an intrinsic value was left to pay for."


PROOF = Proof(
    name="greedy-floor",
    title="Greedy earns at least half",
    about="Follow greedy’s sale coin by coin, and see every link get paid for.",
    strategy="greedy",
    build=scene,
    most_people=MOST_PEOPLE,
    most_links=MOST_LINKS,
)
