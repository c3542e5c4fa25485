"""What a lecturer does. An action that names a game does nothing once another has begun."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated

import msgspec

from pnc.app.classroom import records
from pnc.app.classroom.contest import Contest, Game
from pnc.app.classroom.games import new_game, repeated_game
from pnc.app.classroom.lecturer import Lecturer, new_secret, running_room, stop_projecting
from pnc.app.classroom.rooms import Room, Rooms, code_of, typed_code
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action
from pnc.app.shared.real_names import RealNamesBox
from pnc.formats.sheets import Sheet, SheetFormat, sheet_file
from pnc.model.errors import PncError

UNREACHABLE = (
    "A contest cannot run on this host, which does not let phones reach a room. "
    "Start PNC on your own computer with: pnc app --address 0.0.0.0"
)
_COLUMNS = ("game", "network", "place", "nickname", "prices", "revenue", "optimum")


def _room(context: Context) -> Room:
    if (room := running_room(context)) is None:
        raise PncError("This contest has ended.")
    return room


def _change_game(room: Room, key: str, changed: Callable[[Game], Game]) -> None:
    room.change(lambda now: now.with_game(changed(now.game)) if now.game.key == key else now)


def real_names_box(context: Context) -> RealNamesBox:
    return RealNamesBox(context.scenario.market.fingerprint)


@action("open room")
def open_room(context: Context) -> None:
    """On the open network."""
    if not context.request.is_direct:
        raise PncError(UNREACHABLE)
    real_names = real_names_box(context).take(context)
    if (room := running_room(context)) is None:
        lecturer = context.state(Lecturer)
        secret, lecturer.next_secret = lecturer.next_secret, new_secret()
        contest = Contest((new_game(context.results, context.scenario, real_names),))
        room = context.services.single(Rooms).open(code_of(secret), secret, lambda: contest)
    if room:
        records.keep(context.storage, room, room.contest)
        show_room(room.code).apply(context)


@action("show room")
def show_room(context: Context, code: str, game: int | None = None) -> None:
    """With the latest game, or with the one that has this number."""
    context.set_params(room=typed_code(code), game=str(game) if game else None, at=None)


@action("leave projector")
def leave_projector(context: Context) -> None:
    stop_projecting(context)


@action("close game")
def close_game(context: Context, game: str) -> None:
    _change_game(_room(context), game, Game.closed)


@action("set timer")
def set_timer(
    context: Context, game: str, seconds: Annotated[int, msgspec.Meta(ge=1, le=3600)] | None
) -> None:
    room = _room(context)
    due = None if seconds is None else room.clock() + seconds
    _change_game(room, game, lambda now: replace(now, closes_at=due) if now.is_open else now)


@action("run again")
def run_again(
    context: Context,
    after: str,  # the game that it follows
    same: bool,  # otherwise on the open network
) -> None:
    room = _room(context)
    if same:
        game = repeated_game(context.results, room.contest.game.scenario)
    else:
        real_names = real_names_box(context).take(context)
        game = new_game(context.results, context.scenario, real_names, room.contest.games)
    room.change(lambda now: now.followed_by(game) if now.game.key == after else now)
    show_room(room.code).apply(context)


@action("hide names")
def hide_names(context: Context, hidden: bool) -> None:
    _room(context).change(lambda now: replace(now, hides_names=hidden))


@action("remove player")
def remove_player(context: Context, player: str) -> None:
    _room(context).change(lambda now: replace(now, seats=now.seats.without(player)))


@action("put player back")
def put_player_back(context: Context, player: str) -> None:
    _room(context).change(lambda now: replace(now, seats=now.seats.put_back(player)))


@action("end contest")
def end_contest(context: Context) -> None:
    if room := running_room(context):
        context.services.single(Rooms).end(room)
        records.erase(context.storage, room.code)


@download_action("download results")
def download_results(context: Context, format: SheetFormat = "csv") -> tuple[str, bytes]:
    room = _room(context)
    contest = room.contest
    rows = (
        (
            number,
            game.scenario.title,
            place,
            contest.seats.nicknames[player],
            game.entries[player].prices,
            game.entries[player].revenue,
            game.rivals["optimal"],
        )
        for number, game in enumerate(contest.counted, 1)
        for player, place in game.places.items()
    )
    return f"contest-{room.code}.{format}", sheet_file(Sheet("Entries", _COLUMNS, [*rows]), format)
