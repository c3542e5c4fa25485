"""What the model assumes: no regret, no patience, no costs, and a seller who knows everything."""

from dataclasses import replace

from pnc.analysis import best_profit, explain, misjudge, patience, regret
from pnc.lessons.challenge import Judgement, drawing
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    bought,
    end,
    fallen,
    in_turn,
    listed,
    outcome,
    playing,
    posted,
    posting,
    shown,
    widened,
    worth,
)
from pnc.model.market import Market
from pnc.model.sale import remaining
from pnc.networks import example
from pnc.scenario import Scenario


def _friends(strategy: str) -> Scenario:
    return playing(example("clique-and-triangle"), strategy)


def regretting() -> Scene:
    scenario = _friends("optimal")
    market, run = scenario.market, outcome(scenario)
    found = regret(market, run.prices)
    alike: dict[tuple[str, str], list[str]] = {}
    for owner in found.owners:
        alike.setdefault((shown(owner.paid), shown(owner.worth)), []).append(owner.name)
    rows = [(", ".join(who), f"{paid} each", f"{now} each") for (paid, now), who in alike.items()]
    first, _ = run.rounds
    return Scene(
        "Don't the buyers regret it?",
        "The model's buyers never look ahead, so they pay to impress friends who are about to "
        "buy too. This lesson questions such assumptions. **None of it is in the paper.**",
        scenario,
        [
            Cue(bought(1), f"{listed(first.buyers)} each pay {first.price}.", shown=0),
            Cue(
                end(run),
                f"Soon everyone owns it. They paid {found.paid} in all.",
                shown=0,
                prices=run.prices,
                supposing="What they paid",
            ),
            Cue(
                end(run),
                f"But with nobody left to impress, it is now worth {found.worth} to them.",
                lit=len(rows),
                supposing="What it is worth after the sale",
                fallen=tuple((each.place, each.worth) for each in found.owners),
            ),
        ],
        Board(
            "Was it worth it?",
            ("Owners", "Paid", "Now worth"),
            [*rows, ("In all", shown(found.paid), shown(found.worth))],
        ),
    )


def holding_out() -> Scene:
    scenario = _friends("greedy")
    market, prices = scenario.market, outcome(scenario).prices
    found = patience(market, prices)
    (wait,) = found.waits
    name, ringed = wait.name, (wait.place,)
    choices = [(worth(market, name), wait.paid), (wait.value, wait.price)]
    return Scene(
        "Why not wait for a lower price?",
        "The model's buyers are impatient. Suppose instead that they know the prices beforehand. "
        "A buyer's **surplus** is what they keep: value minus price.",
        scenario,
        [
            Cue(
                posted(1),
                f"Greedy will post {in_turn(prices)}. If {name} buys now, the surplus is "
                f"{worth(market, name)} − {wait.paid} = {wait.surplus}.",
                lit=0,
                shown=1,
                ringed=ringed,
            ),
            Cue(
                posted(1),  # nobody has bought, so the second price acts as a first
                f"If {name} waits, nobody buys, so no value falls. At the price {wait.price}, "
                f"the surplus is {wait.surplus + wait.gain}.",
                lit=1,
                prices=(wait.price,),
                ringed=ringed,
                supposing=f"If {name} waits for the price {wait.price}",
            ),
            Cue(
                fallen(1),
                f"If everyone waits for the price {found.lowest_price}, you earn only "
                f"{found.if_all_wait}.",
                prices=(found.lowest_price,),
                supposing="If everyone waits",
                shown=0,
            ),
        ],
        Board(
            f"When should {name} buy?",
            ("Round", "Value", "Price", "Surplus"),
            [
                (str(number), shown(value), shown(price), shown(value - price))
                for number, (value, price) in enumerate(choices, 1)
            ],
        ),
    )


def cost_and_stock() -> Scene:
    scenario, cost = _friends("optimal"), 2
    market = scenario.market
    free, costly = best_profit(market), best_profit(market, cost)
    scarce = best_profit(market, stock=1)
    cases = {"No cost": free, f"Each costs {cost}": costly, "Only one unit": scarce}
    return Scene(
        "What if units cost something, or run out?",
        "In the model, units cost you nothing and never run out. If they have a cost, you want the "
        "most **profit**: revenue minus costs.",
        scenario,
        [
            Cue(bought(2), f"With no cost, you sell to all {free.sold} people.", lit=0, shown=1),
            Cue(
                bought(1),
                f"If each costs {cost}, sell only {costly.sold}. Your profit is "
                f"{costly.revenue} − {costly.sold} × {cost} = {costly.profit}.",
                lit=1,
                shown=2,
                prices=costly.prices,
            ),
            Cue(
                bought(1),
                f"With no cost but only one unit, ask {in_turn(scarce.prices)}.",
                lit=2,
                prices=scarce.prices,
            ),
        ],
        Board(
            "The best prices",
            ("Units", "Prices", "Profit"),
            [(name, in_turn(each.prices), shown(each.profit)) for name, each in cases.items()],
        ),
    )


def slightly_wrong() -> Scene:
    believed, percent = _friends("optimal"), 1
    found = misjudge(believed.market, outcome(believed).prices, f"{percent}/100")
    planned, actual, shaded = found.planned, found.actual, found.shaded
    first = planned.rounds[0]
    missed = [each for each in first.buyers if each not in actual.rounds[0].buyers]
    never = remaining(actual.market, actual.prices).names
    runs = {"Planned": planned, "Actual": actual, "Lowered": shaded}
    return Scene(
        "What if the seller is slightly wrong?",
        "The model's seller knows every weight, and puts each price exactly on someone's value. "
        f"Here every weight is **{percent}% lower** than the seller believes.",
        posting(replace(widened(believed, 1.4), market=actual.market), actual.prices),
        [
            Cue(
                posted(1),
                f"You post {first.price}, but {listed(missed)} would pay just under that.",
                lit=0,
                shown=1,
                ringed=tuple(map(actual.market.names.index, missed)),
            ),
            Cue(
                fallen(2),
                f"They buy late, and {listed(never)} never do. You earn {actual.revenue} instead "
                f"of {planned.revenue}.",
                lit=1,
                shown=2,
            ),
            Cue(
                bought(2),
                f"Asking {percent}% less earns {shown(shaded.revenue)}. The course ends here. "
                "For your own network, open the app's Compare → Explain why → Is it realistic?",
                lit=2,
                prices=shaded.prices,
            ),
        ],
        Board(
            "A small mistake",
            ("Sale", "Prices", "Revenue"),
            [(name, in_turn(run.prices), shown(run.revenue)) for name, run in runs.items()],
        ),
    )


def _waiting_pays(market: Market) -> Judgement:
    """Every optimal sequence counts, or the verdict would hang on how the search breaks ties."""
    waits = {each: patience(market, each).waits for each in explain(market).optimal_sequences}
    prices = min(waits, key=lambda each: bool(waits[each]))
    posts = f"The seller earns the optimum by posting {in_turn(prices)}"
    if not waits[prices]:
        tie = " Against other optimal prices somebody would." * any(waits.values())
        return Judgement(False, f"{posts}, and then nobody gains by waiting.{tie}")
    wait = waits[prices][0]
    gains = f"{wait.name} gains {wait.gain} by waiting for the price {wait.price}"
    return Judgement(True, f"{posts}. {gains}.")


LESSON = Lesson(
    "assumptions",
    "What the model assumes",
    "",
    (regretting, holding_out, cost_and_stock, slightly_wrong),
    (
        drawing(
            "worth-the-wait",
            "Worth the wait",
            "Draw a network on which one person gains by waiting, whichever optimal prices the "
            "seller announces.",
            7,
            _waiting_pays,
            (
                "Waiting pays if your friends do not buy in the meantime.",
                "Make it best to sell to one popular person alone, and then to others for less.",
                "Give one person five friends, and link two of those friends.",
            ),
        ),
    ),
    question="What if buyers look ahead, units cost something, or the seller is slightly wrong?",
)
