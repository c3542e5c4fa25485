"""The sentences on a buyer's phone."""

from collections.abc import Collection
from fractions import Fraction

from pnc.app.classroom.market.rules import Choice, Game, Place
from pnc.app.classroom.market.waiting import waiting_of
from pnc.story import Story


def made_of(game: Game, place: Place, adding: Collection[Fraction]) -> str:
    """What is for sale, and why it has its value. `adding` is from each friend who lacks it."""
    market, story = game.scenario.market, game.scenario.story
    worth = f"worth {story.money(game.value(place), 12)} to you"
    if game.owns(place) or not game.is_open:
        start = f"Having the {story.product} is now {worth}"
    else:
        start = f"The lecturer is selling the {story.product}. Having {story.it} is {worth}"
    if not adding:
        return f"{start}, and that cannot fall."
    own = market.amount(market.intrinsic[place.person])
    base = f"{story.money(own, 12)} in any case, plus " if own else ""
    each = story.money(min(adding), 12) if len(set(adding)) == 1 else "the amount below"
    return f"{start}: {base}{each} for each {story.friend} who doesn't have {story.it}."


def question(game: Game, player: str, price: Fraction) -> tuple[str, str]:
    """The price, and what buying at it would bring."""
    story, gain = game.scenario.story, game.value(game.places[player]) - price
    return (
        f"Round {len(game.rounds) + 1}: the price is {story.comparable(price, 12)}",
        f"If you buy now, you {'lose' if gain < 0 else 'keep'} {story.comparable(abs(gain), 12)}.",
    )


def latest(game: Game, player: str) -> str:
    """What last happened to the student."""
    story, choices = game.scenario.story, game.choices_of(player)
    if not game.is_open:
        return "The sale has ended."
    if not choices:
        return "Buy or wait?" if game.offer else "Wait for the lecturer to post a price."
    number, last = max(choices.items())
    if last.buys:
        return _deed(number, last, story)
    now, was = game.value(game.places[player]), story.comparable(last.value, 12)
    change = (
        f"fell from {was} to {story.comparable(now, 12)}" if now < last.value else f"is still {was}"
    )
    return f"{_deed(number, last, story)} Your value {change}."


def advice(game: Game, player: str) -> str:
    """The aim while the student can still buy, and their result once the sale has ended."""
    if not game.is_open:
        return _result(game, player)
    if game.owns(game.places[player]):
        return f"You own the {game.scenario.story.product}. Watch what the others do."
    return (
        "You can buy once, and you keep your value less the price. Keep as much as you can. If you "
        "wait, the price may fall, but so may your value, and the sale may end."
    )


def _result(game: Game, player: str) -> str:
    story, choices = game.scenario.story, game.choices_of(player)
    purchases = (_deed(number, each, story) for number, each in choices.items() if each.buys)
    told = next(purchases, "You never bought, so you kept nothing.")
    if not (waited := waiting_of(game, player)):
        return told
    if waited.kept == waited.passed_over:
        return f"{told} Waiting made no difference."
    verdict = "paid" if waited.kept > waited.passed_over else "did not pay"
    return (
        f"{told} Waiting {verdict}: by buying in round {waited.round} you would have kept "
        f"{story.comparable(waited.passed_over, 12)}."
    )


def _deed(number: int, choice: Choice, story: Story) -> str:
    """What was done in a round, and by whom."""
    did = "waited"
    if choice.buys:
        price, gain = story.comparable(choice.price, 12), story.comparable(abs(choice.gain), 12)
        did = f"bought at {price} and {'lost' if choice.gain < 0 else 'kept'} {gain}"
    if choice.by == "student":
        return f"In round {number + 1} you {did}."
    return f"No answer arrived in round {number + 1}, so the computer chose: you {did}."
