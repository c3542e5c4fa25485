"""The sentences on a buyer's phone."""

from fractions import Fraction

from pnc.app.classroom.market.rules import Choice, Game, Place
from pnc.story import Story
from pnc.words import counted


def made_of(game: Game, place: Place, friends_left: int) -> str:
    market, story = game.scenario.market, game.scenario.story
    own = market.amount(market.intrinsic[place.person])
    who = counted(friends_left, f"{story.friend} who has", f"{story.friends} who have")
    if not friends_left:
        return "It cannot fall any further."
    if not own:
        return f"It comes from the {who} not bought."
    rest = story.money(game.value(place) - own, 12)
    return f"{story.money(own, 12)} is your own, and {rest} comes from the {who} not bought."


def question(game: Game, player: str, price: Fraction) -> tuple[str, str]:
    """The price, and what buying at it would bring."""
    story, gain = game.scenario.story, game.value(game.places[player]) - price
    return (
        f"Round {len(game.rounds) + 1}: the price is {story.money(price, 12)}",
        f"If you buy now, you {'lose' if gain < 0 else 'gain'} {story.money(abs(gain), 12)}.",
    )


def latest(game: Game, player: str) -> str:
    """What last happened to the student."""
    story, choices = game.scenario.story, game.choices_of(player)
    if not game.is_open:
        return "The sale has ended."
    if not choices:
        return "Buy or wait?" if game.offer else "Wait for the lecturer to post a price."
    number, last = max(choices.items())
    stood_in = "" if last.by == "student" else " gave no answer, so the model chose: you"
    if last.buys:
        return f"In round {number + 1} you{stood_in} {_purchase(last, story)}."
    now = game.value(game.places[player])
    fall = f"fell from {story.money(last.value, 12)} to" if now < last.value else "is still"
    return f"In round {number + 1} you{stood_in} waited. Your value {fall} {story.money(now, 12)}."


def advice(game: Game, player: str) -> str:
    """The aim while the student can still buy, and their result once the sale has ended."""
    if not game.is_open:
        return _result(game, player)
    if game.owns(game.places[player]):
        return f"You own the {game.scenario.story.product}. Watch what the others do."
    return (
        "Try to gain as much as you can. You can buy once, and you gain your value at that moment, "
        "less the price. There may or may not be another price."
    )


def _result(game: Game, player: str) -> str:
    story, choices = game.scenario.story, game.choices_of(player)
    told = ["You never bought, so you gained nothing."]
    for number, each in choices.items():
        if each.buys:
            stood_in = "" if each.by == "student" else ", when the model chose for you"
            worth = story.money(game.value(game.places[player]), 12)
            told = [
                f"You {_purchase(each, story)} in round {number + 1}{stood_in}.",
                f"What you bought is now worth {worth} to you.",
            ]
    first = next((number for number, each in choices.items() if each.would_buy), None)
    if first is not None and not choices[first].buys:
        gain = story.money(choices[first].gain, 12)
        told.append(f"Buying in round {first + 1} would have gained you {gain}.")
    return " ".join(told)


def _purchase(choice: Choice, story: Story) -> str:
    verb, amount = "lost" if choice.gain < 0 else "gained", story.money(abs(choice.gain), 12)
    return f"bought at {story.money(choice.price, 12)} and {verb} {amount}"
