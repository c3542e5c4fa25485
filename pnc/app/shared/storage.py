"""The records of the browser's storage that came with a request, and the changes to them."""

from contextlib import suppress
from typing import TypeVar

import msgspec

from pnc.app.shared.messages import Reply, Request

T = TypeVar("T")
PROGRESS = "pnc-progress:"


class NotSent(Exception):
    """A record is needed that did not come. The browser sends the request again with it."""


class Storage:
    """The browser makes the changes only if what it sent is still what it holds."""

    def __init__(self, request: Request, reply: Reply) -> None:
        self._request, self._reply = request, reply

    def text(self, name: str) -> str | None:
        if name.endswith(":"):  # the browser would take it for a prefix, and never send it
            return None
        if name in self._reply.writes:
            return self._reply.writes[name]
        return self._sent(name, self._request.records)

    def read(self, name: str, kind: type[T]) -> T | None:
        """The record, unless it is missing, damaged or from a later release."""
        return _decoded(self.text(name), kind)

    def list(self, prefix: str, kind: type[T]) -> dict[str, T]:
        """The readable records under a prefix that ends in a colon, by the rest of their names."""
        texts = self._sent(prefix, self._request.lists) | self._reply.writes
        return {
            name.removeprefix(prefix): record
            for name, text in texts.items()
            if name.startswith(prefix) and (record := _decoded(text, kind)) is not None
        }

    def write(self, name: str, record: msgspec.Struct | None) -> None:
        """Keep a record, or with None remove it. Read it first, unless it is new."""
        self._reply.writes[name] = None if record is None else msgspec.json.encode(record).decode()

    def _sent(self, name: str, sent: dict[str, T]) -> T:
        if name not in self._reply.reads:
            self._reply.reads.append(name)
        if name not in sent:
            raise NotSent(name)
        return sent[name]


def _decoded(text: str | None, kind: type[T]) -> T | None:
    with suppress(msgspec.MsgspecError, UnicodeError, RecursionError):
        return msgspec.json.decode(text or "", type=kind)
    return None
