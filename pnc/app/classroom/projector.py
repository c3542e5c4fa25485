"""The lecturer's screen: the lobby while a game is open, and then the reveal."""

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

OPEN_POLL_SECONDS = 1
CLOSED_POLL_SECONDS = 10  # only to reopen the room after a restart
TIMER_MINUTES = (1, 2, 3, 5, 10)
LOCAL = (
    "This link works only on this computer. For phones, start PNC with: pnc app --address 0.0.0.0"
)


def projector_page(context: Context, room: Room) -> Markup:
    contest = room.contest
    game, is_hidden = contest.game, contest.hides_names
    context.reply.address = None  # the class can read it, so it must not lead to the network
    context.reply.poll = OPEN_POLL_SECONDS if game.is_open else CLOSED_POLL_SECONDS
    tools = row(
        button("Back to Teach", actions.leave_projector()),
        say(f"Room {room.code}, game {len(contest.games)}", "note"),
        button("Show names" if is_hidden else "Hide names", actions.hide_names(not is_hidden)),
        _entries(contest),
        _while_open(game.key) if game.is_open else _once_closed(game.key),
        name="room-tools",
    )
    screen = _lobby(context, room, contest) if game.is_open else _slides(context, contest)
    return el("div", tools, screen, class_="pnc pnc-projector")


def _entries(contest: Contest) -> Markup:
    game, names, choices = contest.game, reveal.shown_names(contest), []
    for player in game.entries:
        is_out = player in game.removed
        about = "Removed. Put it back." if is_out else "Remove this entry."
        choices.append(
            Choice(names[player], about, actions.remove_entry(game.key, player, not is_out))
        )
    return menu("Entries", "Entries", choices or [Choice("There are none yet", "", None)])


def _while_open(game: str) -> Markup:
    timers = [
        Choice(f"Close in {n} min", "", actions.set_timer(game, 60 * n)) for n in TIMER_MINUTES
    ]
    return join(
        menu("Timer", "Timer", [*timers, Choice("No timer", "", actions.set_timer(game, None))]),
        button("Close and reveal", actions.close_game(game), look="primary"),
    )


def _once_closed(game: str) -> Markup:
    files = (
        Choice("For Excel", "Or any other spreadsheet.", actions.download_results("xlsx")),
        Choice("As CSV", "For a program to read.", actions.download_results("csv")),
    )
    again = (
        Choice("On the same network", "Students press Next game.", actions.run_again(game, True)),
        Choice("On another network", "Choose it on the Teach page.", actions.leave_projector()),
    )
    return join(
        menu("Download", "Download", files),
        menu("Run again", "Run again", again),
    )


def _lobby(context: Context, room: Room, contest: Contest) -> Markup:
    base = context.services.hosting.base(context.request.base).rstrip("/")
    link, closes_at = f"{base}/join?room={room.code}&key={room.key}", contest.game.closes_at
    qr = context.results.cache.get(None, ("qr code", link), lambda: qr_code(link))
    context.set_params(at=None)
    invitation = join(
        el("p", "Scan, or go to"),
        el("a", f"{base.removeprefix('https://')}/join", href=link, target="_blank"),
        el("p", "and type"),
        el("p", room.code, class_="pnc-room-code"),
        is_local(base) and el("p", LOCAL, class_="pnc-error"),
    )
    timer = Part("countdown", "timer", {"seconds": closes_at - room.clock()}) if closes_at else None
    turnout = join(
        el("p", el("b", str(len(contest.players)), class_="pnc-joined"), " joined"),
        el("p", el("b", str(len(contest.game.counted)), class_="pnc-finished"), " finished"),
        context.place(timer) if timer else None,
    )
    picture = el("img", alt="QR code of the link", src=qr)
    counts = el("div", turnout, class_="pnc-turnout")
    return el("div", el("div", invitation), picture, counts, class_="pnc-lobby")


def _slides(context: Context, contest: Contest) -> Markup:
    graph = packed_graph(context.results, contest.game.scenario)
    packed = {"graph": graph, "slides": pack(reveal.slides(contest))}
    return context.place(Part("slides", "slides", {}, packed))
