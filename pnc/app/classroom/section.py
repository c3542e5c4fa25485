"""The contest's section of the Teach page: choosing its network, and the ways into its room."""

from markupsafe import Markup

from pnc.app.classroom import actions, records
from pnc.app.classroom.rooms import Room
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, menu
from pnc.app.shared.html import column, join, message, row, say
from pnc.app.shared.opening import picker


def contest_section(context: Context, room: Room | None) -> Markup:
    body = _running(context, room) if room else _invitation(context)
    has_choice = context.scenario.is_survey and context.request.is_direct
    names = has_choice and actions.real_names_box(context).draw("next game" if room else "room")
    return column(say("A contest", "lead"), body, names, name="contest")


def _invitation(context: Context) -> Markup:
    about = say(
        "The class sells to one network from their phones. Then you reveal who earned most."
    )
    if not context.request.is_direct:
        return join(about, message(actions.UNREACHABLE))
    kept = [
        Choice(f"Room {code}", f"{len(each.players)} joined", actions.show_room(code))
        for code, each in records.kept_rooms(context.storage).items()
    ]
    reopen = menu("Reopen a room", "Reopen a room", kept) if kept else None
    return join(about, row(picker(context), button("Open a room", actions.open_room()), reopen))


def _running(context: Context, room: Room) -> Markup:
    contest = room.contest
    game, number, finished = contest.game, len(contest.games), len(contest.counted[-1].entries)
    label, run_again = "Run again on this network", actions.run_again(game.key, same=False)
    if game.is_open:
        about = f"{finished} of {contest.seats.taken} have finished. Its reveal is kept."
        choices = [
            Choice(f"Close game {number} and run again", about, run_again),
            Choice("Leave it open", "Show the room.", actions.show_room(room.code)),
        ]
        again = menu(label, f"Game {number} is still open", choices)
    else:
        again = button(label, run_again)
    endings = [
        Choice(
            "Download first", "Every game's entries, for Excel.", actions.download_results("xlsx")
        ),
        Choice("End it", "The code stops working and the results go.", actions.end_contest()),
    ]
    return join(
        say(f"In room {room.code}, game {number} is {'open' if game.is_open else 'closed'}."),
        row(
            picker(context),
            again,
            button("Show the room", actions.show_room(room.code)),
            menu("End the contest", "End the contest", endings),
        ),
    )
