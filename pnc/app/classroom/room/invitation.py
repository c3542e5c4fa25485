"""How students get into a room: its address, its code and a QR code."""

from textwrap import wrap

from markupsafe import Markup

from pnc.app.shared.context import Context
from pnc.app.shared.html import Child, el, join
from pnc.app.shared.sharing import qr_code
from pnc.server.hosting import is_local

LOCAL = (
    "This link works only on this computer. For phones, start PNC with: pnc app --address 0.0.0.0"
)


def lobby(context: Context, code: str, *turnout: Child) -> Markup:
    """The invitation as a whole screen, over the counts of who has come."""
    base, address, picture = _ways_in(context, code)
    invitation = join(
        el("h1", "Join the class", class_="pnc-unseen"),
        el("p", "Scan, or go to"),
        address,
        el("p", "and type"),
        _code(code),
        is_local(base) and el("p", LOCAL, class_="pnc-error"),
    )
    counts = el("div", *turnout, class_="pnc-turnout")
    return el("div", el("div", invitation), picture, counts, class_="pnc-lobby")


def for_latecomers(context: Context, code: str) -> Markup:
    """The invitation in small, for a corner."""
    _, address, picture = _ways_in(context, code)
    words = el("div", el("p", "Join at ", address), _code(code))
    return el("div", picture, words, class_="pnc-latecomers")


def _ways_in(context: Context, code: str) -> tuple[str, Markup, Markup]:
    base = context.services.hosting.base(context.request.base).rstrip("/")
    link = f"{base}/join?room={code}"
    address = el("a", f"{base.removeprefix('https://')}/join", href=link, target="_blank")
    return base, address, el("img", alt="QR code of the link", src=qr_code(link))


def _code(code: str) -> Markup:
    return el("p", *(el("span", each) for each in wrap(code, 3)), class_="pnc-room-code")
