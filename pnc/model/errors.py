"""The errors that users are meant to read."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_hidden = ContextVar("hidden", default=False)


class PncError(ValueError):
    """Bad input. The message is plain text that names the cause.

    Examples
    --------
    >>> try:
    ...     pnc.Market.from_links([("Ann", "Ann")])
    ... except pnc.PncError as error:
    ...     print(error)
    The link between "Ann" and "Ann" joins a consumer to themselves.
    """


def quoted(text: object, most: int = 60) -> str:
    """A user's text as a message shows it: in quotes, and never pages long."""
    shown = "…" if _hidden.get() else str(text)
    return f'"{shown}"' if len(shown) <= most else f'"{shown[:most]}…"'


@contextmanager
def quoting_nothing() -> Iterator[None]:
    """Messages made in the block show none of the user's text, which may be somebody's name."""
    token = _hidden.set(True)
    try:
        yield
    finally:
        _hidden.reset(token)
