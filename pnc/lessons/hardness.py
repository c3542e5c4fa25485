"""Why the optimum is hard: pricing can decide 3SAT."""

from itertools import chain

import numpy as np

from pnc.lessons.challenge import pricing
from pnc.lessons.lab import FORMULAS, clause_boxes, clause_close_up
from pnc.lessons.lesson import Board, Cue, Lesson, Scene
from pnc.lessons.script import (
    bought,
    earned,
    end,
    fallen,
    listed,
    outcome,
    playing,
    posting,
    shown,
    widened,
    worth,
)
from pnc.model.market import Market
from pnc.model.sale import simulate
from pnc.networks.sat import Reduction, read_formula, reduce
from pnc.scenario import Scenario

_FORMULA = "(x1 or x2) and (not x1 or x2) and (not x1 or not x2)"
_TRUE, _FALSE = (10, 2), (6,)  # a variable's prices, in its own unit


def _reduction(formula: str = _FORMULA, kind: str = "weighted") -> Reduction:
    return reduce(read_formula(formula), kind)


def _switch() -> Scenario:
    """One variable's gadget on its own, in units of its weight."""
    reduction = _reduction("x")
    members = reduction.gadgets[0].members
    gadget = reduction.market.keeping(np.isin(range(len(reduction.market.names)), members))
    unit = reduction.switches[1].false[0] // _FALSE[0]
    market = Market.from_links(
        [(a, b, weight / unit) for a, b, weight in gadget.named_links()],
        dict.fromkeys(gadget.names, 0),
    )
    positions = reduction.scenario.positions or ()
    return Scenario(market, "A variable's gadget", tuple(positions[each] for each in members))


def _ways(market: Market) -> Board:
    rows = []
    for meaning, prices in (("True", _TRUE), ("False", _FALSE)):
        run = simulate(market, prices)
        (left,) = set(market.names).difference(*(sale.buyers for sale in run.rounds))
        rows.append((meaning, listed(map(str, prices), ", "), shown(run.revenue), left))
    return Board("Two best ways to sell", ("x is", "Prices", "Earns", "Waiting"), rows)


def setting_true() -> Scene:
    scenario = posting(widened(_switch(), 1.6), _TRUE)
    run = outcome(scenario)
    first, second = run.rounds
    return Scene(
        "Five people make a switch",
        "**3SAT** asks whether true-or-false variables can be set so that every **clause** of a "
        "formula, such as “x or y or not z”, holds. No fast method is known. We turn a formula "
        "into a network whose best prices answer it. Each variable becomes a **switch**: five "
        "people with two best ways to sell.",
        scenario,
        [
            Cue(0, "Watch the two people called x and ¬x, which means “not x”.", shown=0),
            Cue(
                fallen(1),
                f"Post {first.price}. {listed(first.buyers)} buy, so x's value falls to 0.",
                shown=0,
            ),
            Cue(
                fallen(2),
                f"Post {second.price} for {listed(second.buyers)}. That makes {run.revenue}, "
                "the optimum, and x is still waiting. Call this “x is true”.",
                lit=0,
                shown=1,
            ),
        ],
        _ways(scenario.market),
    )


def setting_false() -> Scene:
    scenario = posting(widened(_switch(), 1.6), _FALSE)
    (sale,) = outcome(scenario).rounds
    return Scene(
        "The other setting",
        "The switch earns the same either way, so the seller is free to choose. Variable $i$ "
        "gets a copy with its weights multiplied by $a_i$, where $a_i > 5a_{i+1}$. So each "
        "switch needs far lower prices than the one before, and they are set **one after "
        "another**.",
        scenario,
        [
            Cue(0, f"Start again, and post {sale.price} instead.", shown=1),
            Cue(
                fallen(1),
                f"{sale.sold} people buy, for {sale.revenue} again. This time ¬x is left waiting. "
                "Call this “x is false”.",
                lit=1,
            ),
        ],
        _ways(scenario.market),
    )


def a_good_assignment() -> Scene:
    reduction, assignment = _reduction(), (-1, 2)
    scenario = posting(widened(reduction.scenario, 1.2), reduction.prices_for(assignment))
    run = outcome(scenario)
    last, market = run.rounds[-1], scenario.market
    first_switch, second_switch, *clauses = (gadget.members for gadget in reduction.gadgets)
    a, c = last.price // 2, market.names[clauses[0][0]]
    return Scene(
        "Clauses pay if they are true",
        "Each clause is a triangle of people $c$, $d$ and $e$, with small weights $a$, $a$ and "
        "$a+1$. So $d$ and $e$ would pay $2a+1$. We link $c$ with weight 1 to each **literal**, "
        "$x$ or $\\neg x$, in the clause. So $c$ can pay $2a+1$ only if one of them is still "
        "waiting, that is, true.",
        scenario,
        [
            Cue(
                0,
                f"Here a = {a}, and ∨ means “or”. {c} would pay {a} + {a}, plus 1 for each of its "
                f"two literals: {worth(market, c)}.",
                close_up=clauses[0],
            ),
            Cue(
                0,
                f"This is the whole network for {reduction.formula}, where ∧ means “and”. Two "
                "switches are above, and the clauses are below.",
            ),
            Cue(
                fallen(1),
                f"Post {shown(run.prices[0])}. That leaves ¬x1 waiting, so x1 is false. "
                f"{c} loses 1, because x1 has bought.",
                close_up=(*first_switch, clauses[0][0]),
            ),
            Cue(
                fallen(len(run.rounds) - 1),
                f"Two more prices make x2 true. Every c has a literal waiting, so would pay at "
                f"least {last.price}.",
                close_up=tuple(chain(first_switch[:2], second_switch[:2], *clauses)),
            ),
            Cue(
                end(run),
                f"So the price {last.price} sells to all {last.sold} people in the clauses. "
                f"The total is {shown(run.revenue)}. Call that the target, L.",
            ),
        ],
        boxes=reduction.gadgets,
    )


def a_bad_assignment() -> Scene:
    reduction, assignment = _reduction(), (1, 2)
    scenario = posting(widened(reduction.scenario, 1.2), reduction.prices_for(assignment))
    run, formula = outcome(scenario), reduction.formula
    (place,) = formula.failing(assignment)
    false = reduction.gadgets[len(formula.used) + place]
    return Scene(
        "A false clause costs money",
        "Selling to a switch or a clause in any other way loses money. So $\\mathrm{OPT} \\ge L$ "
        "**exactly when all the clauses can be made true**, and a fast way to find optimal "
        "prices would solve 3SAT fast. Problems like that are called **NP-hard**.",
        scenario,
        [
            Cue(
                fallen(len(run.rounds) - 1),
                f"This time both variables were made true. The clause {false.label} is false: "
                "both of its literals have bought.",
            ),
            Cue(
                bought(len(run.rounds)),
                f"Its c would pay only {run.prices[-1] - 1}, and does not buy. You earn "
                f"{shown(run.revenue)}, short of the target of {shown(reduction.target)}.",
                close_up=false.members,
            ),
        ],
        boxes=clause_boxes(reduction, assignment),
    )


def even_on_trees() -> Scene:
    reduction = _reduction(FORMULAS["Five clauses"], "tree")
    market = reduction.market
    best, switch = earned(market), reduction.gadgets[2]  # after the connection and a clause
    first, *literals = reduction.gadgets[1:5]
    buyers = {buyer for sale in best.rounds for buyer in sale.indices}
    true = [each.label for each in literals if each.members[0] not in buyers]
    (false,) = (each.label for each in literals if each.members[0] in buyers)
    clauses = set(map(reduction.padded.clause_text, reduction.padded.clauses))
    return Scene(
        "Even on trees",
        "Pricing is NP-hard even on a **tree**, a connected network with no loops, with weights "
        "of 1 and no intrinsic values. Many extra friends do the job of one heavy link. Each "
        "literal gets its own switch, and a variable's switches agree because they all see the "
        "same prices.",
        playing(widened(reduction.scenario, 2.9), "optimal"),
        [
            Cue(
                0,
                f"Just {len(reduction.padded.clauses)} clauses need a tree of "
                f"{shown(market.consumers)} people, so each circle stands for a group.",
            ),
            clause_close_up(reduction),
            Cue(
                0,
                f"This is the switch for {switch.label}. Each value is just a count of friends.",
                close_up=switch.members,
            ),
            Cue(
                end(best),
                f"The optimum, {shown(best.revenue)}, beats the target by "
                f"{shown(best.revenue - reduction.target)}, so all the clauses can be true.",
            ),
            Cue(
                end(best),
                f"Look at the lowest person in each switch. {listed(true)} are still waiting, so "
                f"they are true. {false} has bought, so it is false.",
                close_up=(*first.members, *chain(*(each.members[:2] for each in literals))),
            ),
        ],
        # Only the literals in close-up have labels: there is no room for all.
        boxes=[
            box if box in literals or box.label in clauses else box._replace(label="")
            for box in reduction.gadgets
        ],
    )


LESSON = Lesson(
    "hardness",
    "Why the optimum is hard",
    "Theorems 3.6 and 3.7",
    (setting_true, setting_false, a_good_assignment, a_bad_assignment, even_on_trees),
    (
        pricing(
            "price-a-formula",
            "Solve a formula by selling",
            "This network stands for the formula (x1 or x2) and (x1 or not x2) and (not x1 "
            "or not x2). Find the optimal prices.",
            lambda: _reduction("(x1 or x2) and (x1 or not x2) and (not x1 or not x2)").scenario,
            (
                "Solve the formula first. The true literals must be left waiting.",
                "To make a variable true, post its switch's highest value, and then the highest "
                "that is left there. For false, post its fourth highest value.",
                "Make x1 true and x2 false, then sell to all the clauses at one price.",
            ),
        ),
    ),
    question="Why is there no known fast way to find the best prices?",
)
