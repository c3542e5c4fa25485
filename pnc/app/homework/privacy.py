"""How students' names and marks are kept off the server."""

PROMISE = (
    "Names, answers and marks are kept in this browser only. The server sees them for a moment, "
    "to draw this page or make a file, and keeps nothing."
)


def is_private(name: str) -> bool:
    """Whether a record, field, state or action may hold them, so that no cache may.

    All of this feature's have "homework" in their names for that reason.
    """
    return "homework" in name.lower()
