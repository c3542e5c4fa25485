"""What a phone's ticket does to a market, and what the phone is told.

It is told only what its person may know: their own value, their friends, and who of those has
bought in a round that has closed.
"""

import msgspec

from pnc.app.classroom.market import news
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Answer, Game, Offer, Place, Round
from pnc.app.classroom.room.rooms import Room
from pnc.app.classroom.room.tickets import REMOVED, Seat, SentAnswer, Ticket
from pnc.app.shared.results import Results
from pnc.words import called, counted

_CLOSED = "The round has closed. Its result is on its way."


class Friend(msgspec.Struct):
    name: str
    owns: bool
    says: str  # what they add to the value, or that they own the product


class Person(msgspec.Struct):
    title: str
    owns: bool
    value: str
    made_of: str
    friends_title: str
    friends: list[Friend]


class Question(msgspec.Struct):
    key: str  # an answer counts only for this price, round and place
    title: str
    gain: str


class BuyerSeat(Seat, tag="market"):
    open: bool  # the sale has not ended
    place: str  # the game's key, and then the copy and the person if the student has any
    receipt: str = ""  # for the place
    is_pending: bool = False  # the result of a round is yet to come, so there is nothing new
    person: Person | None = None
    question: Question | None = None
    answer: SentAnswer | None = None  # that the room holds for the question
    uncounted: str = ""  # why the ticket's answer did not count
    advice: str = ""  # the aim of the game, or at the end the student's result


def hear(room: Room[Marketplace], player: str, ticket: Ticket) -> Marketplace:
    lost = None
    key, *numbers = ticket.game.split(" ")
    if key == room.activity.game.key and room.gave(ticket.receipt, player, ticket.game):
        lost = Place(*map(int, numbers))
    market = room.change(lambda now: now.seating(player, lost))
    game, sent = market.game, ticket.answer
    if not (sent and game.offer and game.is_asked(player)):
        return market
    if sent.question != _question_key(game, player, game.offer):
        return market
    answer = Answer(sent.buys, sent.serial)
    was_in_time = room.gave(sent.receipt, *_facts(player, sent.question, answer))
    return room.change(lambda now: now.answered(player, answer, was_in_time))


def seat(
    results: Results, room: Room[Marketplace], market: Marketplace, player: str, ticket: Ticket
) -> BuyerSeat:
    game = market.game
    told = BuyerSeat(
        nickname=market.seats.nicknames[player],
        shown_as=market.shown_names[player],
        may_rename=market.may_rename(player),
        says="",
        open=game.is_open,
        place=game.key,
    )
    if player in market.seats.removed:
        told.says = REMOVED
        return told
    if player not in game.places:
        told.says = "You join in the next round." if game.is_open else "This sale has ended."
        return told
    told.place = _place_key(game, player)
    told.receipt = room.receipt(player, told.place)
    if market.is_closing or not market.is_stored:
        told.says, told.is_pending = _CLOSED, True
        return told
    told.says, told.person = news.latest(game, player), _person(game, game.places[player])
    told.uncounted = _uncounted(game, player, ticket.answer)
    told.advice = news.advice(game, player)
    if game.offer and game.is_asked(player):
        key = _question_key(game, player, game.offer)
        told.question = Question(key, *news.question(game, player, game.offer.price))
        if held := game.offer.answers.get(player):
            told.answer = SentAnswer(key, *held, room.receipt(*_facts(player, key, held)))
    return told


def _place_key(game: Game, player: str) -> str:
    copy, person = game.places[player]
    return f"{game.key} {copy} {person}"


def _question_key(game: Game, player: str, asked: Offer | Round) -> str:
    return f"{_place_key(game, player)} {asked.step} {asked.price}"


def _facts(player: str, question: str, answer: Answer) -> tuple[str, ...]:
    return player, question, str(answer.buys), str(answer.serial)


def _uncounted(game: Game, player: str, sent: SentAnswer | None) -> str:
    if sent is None or not sent.question.startswith(game.key):
        return ""
    if game.offer and sent.question == _question_key(game, player, game.offer):
        return ""
    for number, choice in game.choices_of(player).items():
        if sent.question == _question_key(game, player, game.rounds[number]):
            if choice.by == "student" and choice.buys == sent.buys:
                return ""
            late, earlier = ("Buy", "Wait") if sent.buys else ("Wait", "Buy")
            instead = f", so your “{earlier}” counted" if choice.by == "student" else ""
            return f"Your “{late}” did not arrive before round {number + 1} closed{instead}."
    if sent.question.startswith(f"{_place_key(game, player)} "):
        return "The price that you answered was taken back."
    return "You have a new place, so your last answer does not count."


def _person(game: Game, place: Place) -> Person:
    market, story = game.scenario.market, game.scenario.story
    links, sale = market.adjacency, game.copies[place.copy].sale
    mine = sale.entries([place.person])
    gets = dict(zip(links.other[mine], map(market.amount, links.gets[mine]), strict=True))
    adding = {other: amount for other, amount in gets.items() if sale.waiting[other]}
    friends = [
        Friend(called(market.names[other]), False, f"adds {story.tag(adding[other])}")
        if other in adding
        else Friend(called(market.names[other]), True, "has bought")
        for other in sorted(gets)
    ]
    label = "Now worth to you" if game.owns(place) else "Your value"
    copy = f" in copy {place.copy + 1}" if len(game.copies) > 1 else ""
    return Person(
        title=f"You are {called(market.names[place.person])}{copy}",
        owns=game.owns(place),
        value=f"{label}: {story.comparable(game.value(place), 12)}",
        made_of=news.made_of(game, place, adding.values()),
        friends_title=f"You have {counted(len(friends), story.friend, story.friends)}",
        friends=friends,
    )
