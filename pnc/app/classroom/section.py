"""Rooms on the Teach page: choosing a network and a kind, and the ways into a running room."""

from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from pnc.app.classroom import actions, example
from pnc.app.classroom.kinds import ARCHIVES, KINDS, KindName, kind_of
from pnc.app.classroom.room.rooms import Room
from pnc.app.shared.actions import Action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, menu
from pnc.app.shared.html import column, el, join, message, row, say
from pnc.app.shared.offer import offer
from pnc.app.shared.opening import picker


def room_offer(context: Context) -> Markup:
    """Its card among Teach's choices."""
    return offer(
        "A game for the class",
        example.picture(context.results),
        "Students play from their phones, as the sellers or as the buyers, and then you show how "
        "they did.",
        _for_each_kind("See example results", example.show_example),
        opening_row(context) or message(actions.UNREACHABLE),
    )


def opening_row(context: Context) -> Markup | None:
    """Opens a room on the open network. There is none where phones cannot reach a room."""
    if not context.request.is_direct:
        return None
    kept = [
        Choice(f"Room {code}", f"{len(each.players)} joined", actions.show_room(code))
        for archive in ARCHIVES
        for code, each in archive.rooms(context.storage).items()
    ]
    return row(
        el("span", "A game on"),
        picker(context),
        _for_each_kind("Open a room", actions.open_room),
        bool(kept) and menu("Reopen a room", "Reopen a room", kept),
        context.scenario.is_survey and actions.real_names_box(context).draw("room"),
        name="room-opening",
    )


def _for_each_kind(label: str, act: Callable[[KindName], Action]) -> Markup:
    return menu(label, label, [Choice(k.title, k.about, act(k.name)) for k in KINDS.values()])


def running_section(context: Context, room: Room[Any], activity: Any) -> Markup:
    names = context.scenario.is_survey and actions.real_names_box(context).draw("next game")
    heading = el("h2", f"Your {kind_of(room).name}")
    return column(heading, _running(context, room, activity), names, name="running-room")


def _running(context: Context, room: Room[Any], activity: Any) -> Markup:
    kind, game, number = kind_of(room), activity.game, len(activity.games)
    label, run_again = "Run again on this network", actions.run_again(game.key, same=False)
    if game.is_open:
        about = f"So far: {kind.game_state(activity, number)}. Its reveal is kept."
        choices = [
            Choice(f"Close game {number} and run again", about, run_again),
            Choice("Leave it open", "Show the room.", actions.show_room(room.code)),
        ]
        again = menu(label, f"Game {number} is still open", choices)
    else:
        again = button(label, run_again)
    other = next(each for each in KINDS.values() if each is not kind)
    endings = [
        Choice(
            "Download first", "Every game's results, for Excel.", actions.download_results("xlsx")
        ),
        Choice("Erase it", "The code stops working and the results go.", actions.end_room()),
    ]
    return join(
        say(f"In room {room.code}, game {number} is {'open' if game.is_open else 'closed'}."),
        row(
            picker(context),
            again,
            button("Show the room", actions.show_room(room.code)),
            menu("Erase the room", "Erase the room", endings),
        ),
        say(f"For the other game, “{other.title}”, erase this room and open a new one.", "note"),
    )
