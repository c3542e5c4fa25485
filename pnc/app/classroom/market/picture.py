"""One copy of the network after a round. assets/classroom/market/round-picture.js draws it."""

from typing import Literal, TypedDict

from pnc.app.classroom.market.rules import Game, Place
from pnc.model.amounts import format_amount


class Pictured(TypedDict):
    state: Literal["waiting", "buying", "owner"]
    text: str  # the value, or for an owner the price paid
    was: str | None  # the value before this round, if it fell


class PictureView(TypedDict):
    people: list[Pictured]
    ringed: list[int]
    ringMeans: str
    description: str


def picture(game: Game, copy: int) -> PictureView:
    names, choices = game.scenario.market.names, game.rounds[-1].choices
    paid = {at: each.price for each in game.rounds for at, it in each.choices.items() if it.buys}
    people = []
    choosers: dict[str, list[int]] = {"the computer": [], "a student": []}
    for place in (Place(copy, person) for person in range(len(names))):
        choice, now = choices.get(place), game.value(place)
        person = Pictured(state="owner", text=format_amount(paid.get(place, now)), was=None)
        if choice:
            choosers["a student" if choice.by == "student" else "the computer"].append(place.person)
            if choice.buys:
                person |= {"state": "buying", "text": format_amount(choice.value)}
            else:
                was = format_amount(choice.value) if now < choice.value else None
                person |= {"state": "waiting", "was": was}
        people.append(person)
    buyers = [name for name, each in zip(names, people, strict=True) if each["state"] == "buying"]
    description = f"The network. Bought in this round: {', '.join(buyers) or 'nobody'}."
    # Many rings hide the rest, so they mark the fewer. The first copy's first round settles
    # that, so that a ring means the same in every copy and round.
    students = sum(at.copy == 0 and game.arrivals[who] == 0 for who, at in game.places.items())
    who = "a student" if 2 * students < len(names) else "the computer"
    return PictureView(
        people=people, ringed=choosers[who], ringMeans=f"{who} chose", description=description
    )
