"""Whether one answer is right, and what to tell the student."""

import math
from fractions import Fraction
from itertools import pairwise

from pnc.homework.homework import Question, Variant
from pnc.homework.mistakes import hedged, mistakes, revenue_if_values_stay
from pnc.homework.typed import Amounts
from pnc.model.amounts import brief_prices
from pnc.model.sale import Run, Sale, irredundant, normal, simulate
from pnc.story import Story
from pnc.strategies import solve


def right_answer(variant: Variant, question: Question) -> Amounts:
    """The revenue alone, or one list of optimal prices."""
    if question == "prices":
        return variant.solutions["optimal"].prices
    return (variant.solutions[question].revenue,)


def is_right(variant: Variant, question: Question, amounts: Amounts) -> bool:
    if question == "prices":
        earned = simulate(variant.scenario.market, amounts).revenue
        return earned == variant.solutions["optimal"].revenue
    return amounts == right_answer(variant, question)


def correction(variant: Variant, question: Question) -> str:
    """The right answer, in a sentence."""
    story, right = variant.scenario.story, right_answer(variant, question)
    if question == "prices":
        return f"One right answer is {brief_prices(right, dressed=story.with_currency)}."
    return f"The answer is {story.money(right[0])}."


def feedback(variant: Variant, question: Question, amounts: Amounts) -> str:
    """For a wrong answer. It gives the right revenue."""
    if question == "prices":
        return _on_prices(variant, amounts)
    likely = (each.feedback for each in mistakes(variant, question) if (each.answer,) == amounts)
    return " ".join([correction(variant, question), *likely])


def _on_prices(variant: Variant, prices: Amounts) -> str:
    story, best = variant.scenario.story, variant.solutions["optimal"].revenue
    run = simulate(variant.scenario.market, prices)
    yours = "price of {} earns" if len(prices) == 1 else "prices {} earn"
    sentences = (
        f"Your {yours.format(brief_prices(prices, dressed=story.with_currency))} "
        f"{story.money(run.revenue)}, and the optimum is {story.money(best)}.",
        _first_loss(run, best, story),
        _likely_slip(variant, run),
    )
    return " ".join(filter(None, sentences))


def _first_loss(run: Run, best: Fraction, story: Story) -> str:
    """The round after which the optimum is out of reach."""
    sale, earned = Sale(run.market), Fraction(0)
    for number, each in enumerate(run.rounds, 1):
        earned += sale.post(each.price).revenue
        if not each.sold:
            continue
        rest = solve(run.market.keeping(sale.waiting), "optimal", math.inf)
        if (most := earned + rest.revenue) < best:
            who, several = story.who(run.market, each.indices)
            return (
                f"It goes wrong in round {number}: once {who} {'buy' if several else 'buys'} at "
                f"{story.money(each.price)}, the sale can earn at most {story.money(most)} in all."
            )
    highest = story.money(run.market.amount(sale.highest() or 0))
    if not run.rounds[-1].sold:
        return (
            f"Nobody buys at {story.money(run.prices[-1])}: by then the highest value is {highest}."
        )
    return f"You stopped too soon: somebody would still pay {highest}."


def _likely_slip(variant: Variant, run: Run) -> str:
    market, story, prices = run.market, variant.scenario.story, run.prices
    best = variant.solutions["optimal"].revenue
    paid = [price for price in prices if price]
    if any(later > earlier for earlier, later in pairwise(prices)):
        return "Values only fall, so nobody buys at a price that is higher than the one before."
    if paid == [price for price in variant.solutions["greedy"].prices if price]:
        return "These are greedy's prices."
    if paid == list(variant.solutions["single"].prices):
        return "This is the best single price."
    raised = normal(market, paid)
    if simulate(market, raised).revenue == best:
        return (
            f"The right {story.buyers} buy in each round, but they would pay more: "
            f"{brief_prices(raised, dressed=story.with_currency)}."
        )
    if (
        set(paid) <= set(market.values.values())
        and len(irredundant(market, paid)) < len(set(paid))
        and revenue_if_values_stay(market, paid) > best
    ):
        return hedged(["values-stay"], story)
    return ""
