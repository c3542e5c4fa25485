"""The lecturer's screen: the lobby while a game is open, and then the reveal."""

from textwrap import wrap

from markupsafe import Markup

from pnc.app.classroom import actions, reveal
from pnc.app.classroom.contest import Contest
from pnc.app.classroom.rooms import Room
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, menu
from pnc.app.shared.html import el, join, row, say
from pnc.app.shared.messages import Part
from pnc.app.shared.parts import packed_graph
from pnc.app.shared.sharing import qr_code
from pnc.server.hosting import is_local
from pnc.views.graph import pack

TIMER_MINUTES = (1, 2, 3, 5, 10)
LOCAL = (
    "This link works only on this computer. For phones, start PNC with: pnc app --address 0.0.0.0"
)


def projector_page(context: Context, room: Room) -> Markup:
    contest = room.contest
    game, is_hidden, latest = contest.game, contest.hides_names, len(contest.games)
    earlier = {str(number): number for number in range(1, latest)}
    number = earlier.get(context.params.get("game", ""), latest)
    context.reply.address = None  # the class can read it, so it must not lead to the network
    if number < latest:
        controls = join(
            _downloads(), button(f"Back to game {latest}", actions.show_room(room.code))
        )
    else:
        controls = _while_open(game.key) if game.is_open else _once_closed(game.key)
    tools = row(
        button("Back to Teach", actions.leave_projector()),
        _games(room.code, contest, number),
        button("Show names" if is_hidden else "Hide names", actions.hide_names(not is_hidden)),
        _players(contest),
        controls,
        name="room-tools",
    )
    is_open = contest.games[number - 1].is_open
    screen = _lobby(context, room, contest) if is_open else reveal_slides(context, contest, number)
    return el("div", tools, screen, class_="pnc pnc-projector")


def _games(code: str, contest: Contest, shown: int) -> Markup:
    """Says which game is shown, and offers the others if there are any."""
    label, latest = f"Room {code}, game {shown}", len(contest.games)
    if latest == 1:
        return say(label, "note")
    choices = [
        Choice(
            f"Game {number}",
            f"{game.scenario.title}: {len(game.entries)} finished",
            actions.show_room(code, number if number < latest else None),
            current=number == shown,
        )
        for number, game in enumerate(contest.counted, 1)
    ]
    return menu(label, "Games", choices, "quiet")


def _players(contest: Contest) -> Markup:
    choices = []
    for player, name in reveal.shown_names(contest).items():
        if player in contest.seats.removed:
            choices.append(Choice(name, "Removed. Put back.", actions.put_player_back(player)))
        else:
            state = "Finished" if player in contest.game.entries else "No entry"
            about = f"{state}. Remove from every game."
            choices.append(Choice(name, about, actions.remove_player(player)))
    if not contest.hides_names:  # or else they are in the order of their numbers
        choices.sort(key=lambda choice: choice.title.casefold())
    return menu("Players", "Players", choices or [Choice("Nobody has joined yet", "", None)])


def _while_open(game: str) -> Markup:
    timers = [
        Choice(f"Close in {n} min", "", actions.set_timer(game, 60 * n)) for n in TIMER_MINUTES
    ]
    return join(
        menu("Timer", "Timer", [*timers, Choice("No timer", "", actions.set_timer(game, None))]),
        button("Close and reveal", actions.close_game(game), look="primary"),
    )


def _downloads() -> Markup:
    files = (
        Choice("For Excel", "Or any other spreadsheet.", actions.download_results("xlsx")),
        Choice("As CSV", "For a program to read.", actions.download_results("csv")),
    )
    return menu("Download", "Download", files)


def _once_closed(game: str) -> Markup:
    again = (
        Choice(
            "On the same network", "The phones follow by themselves.", actions.run_again(game, True)
        ),
        Choice("On another network", "Choose it on the Teach page.", actions.leave_projector()),
    )
    return join(_downloads(), menu("Run again", "Run again", again))


def _lobby(context: Context, room: Room, contest: Contest) -> Markup:
    base = context.services.hosting.base(context.request.base).rstrip("/")
    link, closes_at = f"{base}/join?room={room.code}", contest.game.closes_at
    context.set_params(at=None)
    invitation = join(
        el("h1", "Join the contest", class_="pnc-unseen"),
        el("p", "Scan, or go to"),
        el("a", f"{base.removeprefix('https://')}/join", href=link, target="_blank"),
        el("p", "and type"),
        el("p", *(el("span", each) for each in wrap(room.code, 3)), class_="pnc-room-code"),
        is_local(base) and el("p", LOCAL, class_="pnc-error"),
    )
    timer = Part("countdown", "timer", {"seconds": closes_at - room.clock()}) if closes_at else None
    turnout = join(
        el("p", el("b", str(contest.seats.taken), class_="pnc-joined"), " joined"),
        el("p", el("b", str(len(contest.counted[-1].entries)), class_="pnc-finished"), " finished"),
        context.place(timer) if timer else None,
    )
    picture = el("img", alt="QR code of the link", src=qr_code(link))
    counts = el("div", turnout, class_="pnc-turnout")
    return el("div", el("div", invitation), picture, counts, class_="pnc-lobby")


def reveal_slides(context: Context, contest: Contest, number: int) -> Markup:
    graph = packed_graph(context.results, contest.games[number - 1].scenario)
    packed = {"graph": graph, "slides": pack(reveal.slides(contest, number))}
    return context.place(Part("slides", "slides", {}, packed))
