"""What the projector is shown. assets/classroom/projector.js draws it."""

from typing import NotRequired, TypedDict

from markupsafe import Markup

from pnc.app.classroom import reveal
from pnc.app.classroom.rooms import Room
from pnc.app.shared.context import Context
from pnc.app.shared.messages import Part
from pnc.app.shared.parts import packed_graph
from pnc.app.shared.sharing import qr_code
from pnc.server.hosting import is_local
from pnc.views.graph import GraphView, pack

OPEN_POLL_SECONDS = 1
CLOSED_POLL_SECONDS = 10  # only to reopen the room after a restart


class Invitation(TypedDict):
    address: str  # to be typed, before the code
    link: str
    qr: str
    local: bool


class ListedEntry(TypedDict):
    player: str
    name: str
    removed: bool


class ProjectorView(TypedDict):
    code: str
    game: str  # its key
    number: int
    open: bool
    seconds: float | None  # until it closes
    joined: int
    finished: int
    hidden: bool  # the names
    entries: list[ListedEntry]
    invitation: NotRequired[Invitation]  # while the game is open
    graph: NotRequired[GraphView]
    slides: NotRequired[list[reveal.Finding]]


def projector_page(context: Context, room: Room) -> Markup:
    contest = room.contest
    game, names = contest.game, reveal.shown_names(contest)
    view: ProjectorView = {
        "code": room.code,
        "game": game.key,
        "number": len(contest.games),
        "open": game.is_open,
        "seconds": game.closes_at and game.closes_at - room.clock(),
        "joined": len(contest.players),
        "finished": len(game.counted),
        "hidden": contest.hides_names,
        "entries": [
            {"player": player, "name": names[player], "removed": player in game.removed}
            for player in game.entries
        ],
    }
    packed = {}
    if game.is_open:
        view["invitation"] = _invitation(context, room)
    else:
        packed["graph"] = packed_graph(context.results, game.scenario)
        packed["slides"] = pack(reveal.slides(contest))
    context.reply.address = None  # the class can read it, so it must not lead to the network
    context.reply.poll = OPEN_POLL_SECONDS if game.is_open else CLOSED_POLL_SECONDS
    return context.place(Part("projector", "projector", dict(view), packed))


def _invitation(context: Context, room: Room) -> Invitation:
    base = context.services.hosting.base(context.request.base).rstrip("/")
    link = f"{base}/join?room={room.code}&key={room.key}"
    qr = context.results.cache.get(None, ("qr code", link), lambda: qr_code(link))
    return Invitation(address=f"{base}/join", link=link, qr=qr, local=is_local(base))
