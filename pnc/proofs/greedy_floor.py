"""Greedy earns at least N + W, and so at least half of the optimum (Theorem 3.8)."""

from fractions import Fraction

from pnc.deck import Board, Cue, Scene
from pnc.model.bounds import greedy_floor, paper_bound
from pnc.model.sale import Round, Run
from pnc.playing import Pricer
from pnc.proofs.coin_words import FAR_COINS, free_round, introduction, paying
from pnc.proofs.coins import MOST_LINKS, MOST_PEOPLE, Coin, coins, first_struck_out
from pnc.proofs.proof import Proof
from pnc.proofs.script import bought, comparable, comparable_money, end, fallen, share
from pnc.scenario import Scenario

CAPTION = (
    "Greedy’s buyers pay **exactly their value**, so every link is paid for by whichever end buys "
    "first. No prices are paid for a link more than twice, so greedy earns at least half."
)


def scene(scenario: Scenario, pricer: Pricer) -> Scene:
    run = pricer.play(scenario).run
    cues, board = tallying(scenario, run)
    cues = [*introduction(scenario), *cues, *_halving(scenario, run, len(board.rows) - 1)]
    return Scene(PROOF.title, CAPTION, scenario, cues, board, payments=True)


def tallying(scenario: Scenario, run: Run) -> tuple[list[Cue], Board]:
    """Greedy's sale, with a tally that reaches N + W."""
    market, money = scenario.market, scenario.story.money
    floor, every = greedy_floor(market), coins(run)
    counted = "every link" + (" and intrinsic value" if market.total_intrinsic else "")
    said = (
        "Greedy always asks the highest value, so its buyers fill all their empty coins. "
        "Can it earn less than N + W?",
        f"Keep a tally of what is paid, but count {counted} only once.",
    )
    cues = [Cue(0, said[0], shown=0), Cue(0, said[1], shown=1)]
    rows = [("Start", "0", "0")]
    tally = revenue = Fraction(0)
    first_loss = first_struck_out(every)
    for number, sale in enumerate((each for each in run.rounds if each.price), 1):
        twice = _paid_twice(every, sale)
        tally, revenue = tally + sale.revenue - twice, revenue + sale.revenue
        rows.append((str(number), comparable(tally), comparable(revenue)))
        says = f"{paying(scenario, sale)}, filling their empty coins. "
        says += "Links between them count once. " if twice else ""
        says += f"Tally: {money(tally)}."
        if first_loss == fallen(number):
            cues.append(Cue(bought(number), says, number, number + 1))
            says = FAR_COINS
        cues.append(Cue(fallen(number), says, number, number + 1))
    says = (
        f"Now {counted} has a filled coin, so the tally has reached N + W = {money(floor)}. "
        f"Greedy’s {money(revenue)} is at least that."
    )
    last = len(rows) - 1
    cues += [*free_round(run, last, None), Cue(end(run), says, last)]
    return cues, Board(f"Towards N + W = {comparable(floor)}", ("Round", "Tally", "Earned"), rows)


def _halving(scenario: Scenario, run: Run, lit: int) -> list[Cue]:
    most = paper_bound(run.market)
    floor, ceiling, revenue = (
        comparable_money(scenario.story, each)
        for each in (greedy_floor(run.market), most, run.revenue)
    )
    said = (
        f"All the coins together make N + 2W = {ceiling}. Every payment goes into a coin, so no "
        "prices earn more than that.",
        "The tally leaves out just one of each link’s two coins. So it is at least half of all "
        f"the coins: {floor} is at least half of {ceiling}.",
        f"So greedy earns at least half of what any prices could. Here it earns {revenue} of at "
        f"most {ceiling}, which is {share(run.revenue, most)}.",
    )
    return [Cue(end(run), says, lit) for says in said]


def _paid_twice(every: list[Coin], sale: Round) -> Fraction:
    """The weight of the links whose two ends both buy in this round."""
    inside = (coin for coin in every if coin.owner in sale.indices and coin.other in sale.indices)
    return sum((coin.amount for coin in inside), Fraction(0)) / 2


PROOF = Proof(
    name="greedy-floor",
    title="Greedy earns at least half",
    about="Follow greedy’s sale coin by coin, and see every link get paid for.",
    strategy="greedy",
    build=scene,
    most_people=MOST_PEOPLE,
    most_links=MOST_LINKS,
)
