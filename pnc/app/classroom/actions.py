"""What a lecturer does in a room of either kind."""

from dataclasses import replace
from typing import Any

from pnc.app.classroom.kinds import ARCHIVES, KINDS, KindName, kind_of
from pnc.app.classroom.room.lecturer import (
    Lecturer,
    new_secret,
    room_in_hand,
    running_room,
    stop_projecting,
)
from pnc.app.classroom.room.rooms import Room, Rooms, code_of, typed_code
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action
from pnc.app.shared.real_names import RealNamesBox
from pnc.formats.sheets import SheetFormat, csv_file, workbook
from pnc.model.errors import PncError

UNREACHABLE = (
    "A class cannot play on this host, which does not let phones reach a room. "
    "Start PNC on your own computer with: pnc app --address 0.0.0.0"
)


def _room(context: Context) -> Room[Any]:
    return room_in_hand(context, *ARCHIVES)


def real_names_box(context: Context) -> RealNamesBox:
    return RealNamesBox(context.scenario.market.fingerprint)


@action("open room")
def open_room(context: Context, kind: KindName = "contest") -> None:
    """On the open network."""
    if not context.request.is_direct:
        raise PncError(UNREACHABLE)
    real_names = real_names_box(context).take(context)
    if (room := running_room(context, *ARCHIVES)) is None:
        lecturer = context.state(Lecturer)
        secret, lecturer.next_secret = lecturer.next_secret, new_secret()
        game = KINDS[kind].new_game(context.results, context.scenario, real_names, ())
        activity = KINDS[kind].activity((game,))
        room = context.services.single(Rooms).open(code_of(secret), secret, lambda: activity)
    if room:
        kind_of(room).archive.keep(context.storage, room, room.activity)
        show_room(room.code).apply(context)


@action("show room")
def show_room(context: Context, code: str, game: int | None = None) -> None:
    """With the latest game, or with the one that has this number."""
    context.set_params(room=typed_code(code), game=str(game) if game else None, copy=None, at=None)


@action("leave projector")
def leave_projector(context: Context) -> None:
    stop_projecting(context)


@action("run again")
def run_again(
    context: Context,
    after: str,  # the game that it follows; it does nothing once another has begun
    same: bool,  # otherwise on the open network
) -> None:
    room = _room(context)
    new_game, activity = kind_of(room).new_game, room.activity
    if same:  # with the names that the class has seen
        game = new_game(context.results, activity.game.scenario, True, ())
    else:
        real_names = real_names_box(context).take(context)
        game = new_game(context.results, context.scenario, real_names, activity.games)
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


@action("end room")
def end_room(context: Context) -> None:
    if room := running_room(context, *ARCHIVES):
        context.services.single(Rooms).end(room)
        kind_of(room).archive.erase(context.storage, room.code)


@download_action("download results")
def download_results(context: Context, format: SheetFormat = "csv") -> tuple[str, bytes]:
    room = _room(context)
    kind, played = kind_of(room), room.activity
    content = csv_file(kind.table(played)) if format == "csv" else workbook(*kind.sheets(played))
    return f"{kind.name}-{room.code}.{format}", content
