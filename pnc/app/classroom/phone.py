"""A phone's one request, and its answer. assets/classroom/attendance.js is the other end."""

import hashlib
from typing import Literal

import msgspec

from pnc.app.classroom.contest import Contest, Game
from pnc.app.classroom.games import blind_game
from pnc.app.classroom.records import Key
from pnc.app.classroom.rooms import Rooms, typed_code
from pnc.app.shared.parts import packed_graph
from pnc.app.shared.results import Results
from pnc.app.shared.selling import packed_game
from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError
from pnc.server.services import Services


class Ticket(msgspec.Struct):
    """A student's record. The phone writes it as they play, and shows it to the server whole."""

    version: Literal[1]
    code: str
    token: Key
    nickname: str
    game: str = msgspec.field(name="heat")  # the key of the game that the prices are for
    prices: list[str]
    submitted: bool


class PhoneRequest(msgspec.Struct):
    """Joins, submits and asks for news at once. Sending it again does no harm."""

    page: Literal["join"]
    code: str
    key: str = ""  # from a scanned link
    ticket: Ticket | None = None  # None only asks whether there is such a room


class Seat(msgspec.Struct):
    nickname: str
    game: str  # its key
    open: bool
    entry: list[str] | None  # the prices that the room holds
    missed: bool  # the phone had an earlier game, which closed without its entry
    says: str


class PhoneView(msgspec.Struct):
    error: str
    seat: Seat | None = None
    graph: str = ""  # in JSON
    game: str = ""  # in JSON; it has no word of the optimum until it has closed


def answer_phone(request: PhoneRequest, services: Services) -> PhoneView:
    ticket, contest, error = request.ticket, None, ""
    # The lecturer's browser learns only this, so it cannot pass for the student.
    player = hashlib.sha256(ticket.token.encode()).hexdigest()[:12] if ticket else ""
    try:
        room = services.single(Rooms).find(typed_code(request.code), request.key, player)
        if ticket:
            contest = room.change(lambda now: now.joined_by(player, ticket.nickname))
        if ticket and ticket.submitted:
            contest = room.change(lambda now: now.entered_by(player, ticket.game, ticket.prices))
    except PncError as refusal:
        error = str(refusal)
    if not (ticket and contest):
        return PhoneView(error)
    results, scenario = Results(services), contest.game.scenario
    reviewed = None if contest.game.is_open else packed_game(results, scenario.market)
    game = reviewed or blind_game(results, scenario.market)
    assert game is not None  # or the room would have refused the network
    seat = _seat(contest, player, ticket.game)
    return PhoneView(error, seat, packed_graph(results, scenario), game)


def _seat(contest: Contest, player: str, played: str) -> Seat:
    game = contest.game
    entry = game.entries.get(player)
    return Seat(
        nickname=contest.players[player],
        game=game.key,
        open=game.is_open,
        entry=entry.prices.split() if entry else None,
        missed=any(
            each.key == played and player not in each.entries for each in contest.games[:-1]
        ),
        says=_news(contest, player),
    )


def _news(contest: Contest, player: str) -> str:
    game = contest.game
    if player in game.removed:
        return "The lecturer removed your entry."
    if not game.is_open:
        return _place(game, player) or "This game closed without an entry from you."
    if entry := game.entries.get(player):
        return f"Submitted. You earned {brief_amount(entry.revenue)}."
    last = len(contest.games) > 1 and _place(contest.games[-2], player)
    return f"New game. Last time: {last.lower()}" if last else "Earn as much as you can."


def _place(game: Game, player: str) -> str:
    places = game.places()
    if player not in places:
        return ""
    is_shared = list(places.values()).count(places[player]) > 1
    return f"{'Joint place' if is_shared else 'Place'} {places[player]} of {len(places)}."
