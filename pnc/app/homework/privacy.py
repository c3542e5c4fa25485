"""How students' names and marks are kept off the server."""

from markupsafe import Markup

from pnc.app.shared.context import Context
from pnc.app.shared.html import say


def promise(context: Context) -> Markup:
    server = (
        "The server sees them for a moment, to draw this page or make a file, and keeps nothing."
        if context.request.is_direct
        else "This host's server also holds the latest ones in its memory until a while after you "
        "close this tab."
    )
    return say(f"Names, answers and marks are saved only in this browser. {server}", "note")


def is_private(name: str) -> bool:
    """Whether a record, field, state or action may hold them, so that no cache may.

    All of this feature's have "homework" in their names for that reason. A reply's note or
    refusal may name a student.
    """
    return "homework" in name.lower() or name in ("note", "refusal")
