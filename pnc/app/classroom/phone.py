"""A phone's one request, and its answer. assets/classroom/attendance.js is the other end."""

import hashlib
from typing import Literal

import msgspec

from pnc.app.classroom.contest import Contest, Game
from pnc.app.classroom.games import blind_game
from pnc.app.classroom.records import Key
from pnc.app.classroom.reveal import shown_names
from pnc.app.classroom.rooms import Room, Rooms, typed_code
from pnc.app.shared.parts import packed_graph
from pnc.app.shared.results import Results
from pnc.app.shared.selling import packed_game
from pnc.model.errors import PncError
from pnc.server.services import Services


class Ticket(msgspec.Struct):
    """A student's record. The phone writes it as they play, and shows it to the server whole."""

    version: Literal[1, 2]
    code: str
    token: Key
    nickname: str
    game: str = msgspec.field(name="heat")  # the key of the game that the prices are for
    prices: list[str]
    submitted: bool
    receipt: str = ""  # for the entry, so that a room which loses it takes it again, even closed


class PhoneRequest(msgspec.Struct):
    """Joins, submits and asks for news at once. Sending it again does no harm."""

    page: Literal["join"]
    code: str
    ticket: Ticket | None = None  # None only asks whether there is such a room
    new_nickname: str | None = None


class Seat(msgspec.Struct):
    nickname: str
    shown_as: str  # on the projector, such as "Player 3" while names are hidden
    game: str  # its key
    open: bool
    seconds: float | None  # until the timer closes it
    entry: list[str] | None  # the prices that the room holds
    receipt: str
    may_rename: bool
    missed: bool  # the phone had an earlier game, which closed without its entry
    says: str


class PhoneView(msgspec.Struct):
    error: str
    room: Literal["found", "missing", "ended"] = "found"  # one that is missing may come back
    seat: Seat | None = None
    graph: str = ""  # in JSON
    game: str = ""  # in JSON; it has no word of the optimum until it has closed


def answer_phone(request: PhoneRequest, services: Services) -> PhoneView:
    rooms, code, ticket = services.single(Rooms), typed_code(request.code), request.ticket
    if (room := rooms.find(code)) is None:
        if rooms.has_ended(code):
            return PhoneView("This contest has ended.", "ended")
        return PhoneView("No such room.", "missing")
    if ticket is None:
        return PhoneView("")
    # The lecturer's browser learns only this, so it cannot pass for the student.
    player = hashlib.sha256(ticket.token.encode()).hexdigest()[:12]
    contest, error = None, ""
    try:
        contest = room.admit(player, ticket.nickname)
        if ticket.submitted:
            contest = _enter(room, player, ticket)
        if (nickname := request.new_nickname) is not None:
            contest = room.change(lambda now: now.renamed(player, nickname))
    except PncError as refusal:
        error = str(refusal)
    if contest is None:
        return PhoneView(error)
    results, scenario = Results(services), contest.game.scenario
    reviewed = None if contest.game.is_open else packed_game(results, scenario)
    game = reviewed or blind_game(results, scenario)
    assert game is not None  # or the room would have refused the network
    seat = _seat(room, contest, player, ticket.game)
    return PhoneView(error, seat=seat, graph=packed_graph(results, scenario), game=game)


def _enter(room: Room, player: str, ticket: Ticket) -> Contest:
    was_in_time = room.gave(ticket.receipt, player, ticket.game, " ".join(ticket.prices))
    return room.change(lambda now: now.entered_by(player, ticket.game, ticket.prices, was_in_time))


def _seat(room: Room, contest: Contest, player: str, played: str) -> Seat:
    game = contest.game
    entry = game.entries.get(player)
    return Seat(
        nickname=contest.seats.nicknames[player],
        shown_as=shown_names(contest)[player],
        game=game.key,
        open=game.is_open,
        seconds=None if game.closes_at is None else game.closes_at - room.clock(),
        entry=entry.prices.split() if entry else None,
        receipt=room.receipt(player, game.key, entry.prices) if entry else "",
        may_rename=contest.may_rename(player),
        missed=any(
            each.key == played and player not in each.entries for each in contest.games[:-1]
        ),
        says=_news(contest, player),
    )


def _news(contest: Contest, player: str) -> str:
    if player in contest.seats.removed:
        return "The lecturer removed you. Change your nickname, and ask to be put back."
    *earlier, game = contest.counted
    if not game.is_open:
        return _place(game, player) or "This game closed without an entry from you."
    if entry := game.entries.get(player):
        return f"Submitted. You earned {game.scenario.story.money(entry.revenue, 12)}."
    last = earlier and _place(earlier[-1], player)
    return f"New game. Last time: {last.lower()}" if last else "Earn as much as you can."


def _place(game: Game, player: str) -> str:
    places = game.places
    if player not in places:
        return ""
    is_shared = list(places.values()).count(places[player]) > 1
    return f"{'Joint place' if is_shared else 'Place'} {places[player]} of {len(places)}."
