"""One request's bytes in, and one reply's bytes out. assets/app/connection.js is the other end.

A long text travels once in either direction, and after that as its hash. A private one
is never kept, so it travels whole every time.
"""

import gzip
import hashlib
import logging
from collections.abc import Callable, Container
from concurrent.futures import Future
from typing import Any

import msgspec

from pnc.model.errors import PncError
from pnc.server.admission import Admission, Summary
from pnc.server.cache import Cache
from pnc.server.services import Services

LONG = 2_000  # characters
MOST_ITEMS = 300_000  # of a request's JSON, which takes many times its own room once parsed
FAILED = "Something went wrong on the server. Your work is as it was."
_VIEW = "view"  # the part of a reply that no request sends back


class _Envelope(msgspec.Struct):
    request: dict[str, Any]
    have: set[str] = set()  # the hashes of texts that the browser holds


class _Forgotten(Exception):
    """The cache has lost a text that came as its hash."""


class Channel:
    """`answer` turns a request into a reply, both as plain data. `lane_of` is for `Admission`.

    `is_private` says, by its name, whether a record, field, state or action must not be kept.
    """

    def __init__(
        self,
        services: Services,
        answer: Callable[[Any], dict[str, Any]],
        lane_of: Callable[[Summary], str | None] = lambda request: None,
        is_private: Callable[[str], bool] = lambda name: False,
    ) -> None:
        self._cache, self._answer, self._is_private = services.cache, answer, is_private
        self._admission = Admission(services.limits, lane_of)
        # Two files in Base64, and all that a browser can store.
        self.most_bytes = (3 * services.limits.upload_mb + 5) * 2**20

    def send(self, body: bytes) -> Future[bytes]:
        """The reply, in gzip. It has one of the keys `reply`, `error`, `resend` and `busy`."""
        # Compressed within the lane, or large replies would pile up behind it.
        if coming := self._admission.submit(body, lambda body: gzip.compress(self._reply(body), 1)):
            return coming
        coming = Future()
        coming.set_result(gzip.compress(b'{"busy":true}'))
        return coming

    def _reply(self, body: bytes) -> bytes:
        try:
            return msgspec.json.encode(self._exchange(body))
        except _Forgotten:
            return b'{"resend":true}'
        except PncError as error:
            problem = str(error)
        except (msgspec.DecodeError, RecursionError, UnicodeError) as error:
            problem = f"The server could not read this page's request: {error}. Reload the page."
        except Exception:
            logging.getLogger(__name__).exception("A request failed")
            problem = FAILED
        return msgspec.json.encode({"error": problem})

    def _exchange(self, body: bytes) -> dict[str, Any]:
        if len(body) > self.most_bytes or _has_too_many_items(body):
            raise PncError("This is more than the server takes at once.")
        envelope, hashes = msgspec.json.decode(body, type=_Envelope), list[str | None]()
        reply = self._answer(self._expanded(envelope.request, hashes))
        have = envelope.have.union(filter(None, hashes))
        return {
            "hashes": hashes,
            "reply": {
                name: self._shortened(
                    part, have, None if name == _VIEW or self._is_private(name) else self._cache
                )
                for name, part in reply.items()
            },
        }

    def _expanded(self, item: Any, hashes: list[str | None], is_private: bool = False) -> Any:
        """The request with its long texts in place.

        `hashes` gains those of the new ones, in order, with None for one that is not kept.
        """
        match item:
            case {"$text": str(text)}:
                hashes.append(None if is_private else _hashed(text, self._cache))
                return text
            case {"$hash": str(digest)}:
                if (known := self._cache.find(None, ("text", digest))) is None:
                    raise _Forgotten
                return known
            case dict():
                is_private = is_private or self._is_private(str(item.get("do", "")))
                return {
                    name: self._expanded(each, hashes, is_private or self._is_private(name))
                    for name, each in item.items()
                }
            case list():
                return [self._expanded(each, hashes, is_private) for each in item]
        return item

    def _shortened(self, item: Any, have: Container[str], cache: Cache | None) -> Any:
        match item:
            case str() if len(item) > LONG:
                digest = _hashed(item, cache)
                return {"$hash": digest} | ({} if digest in have else {"$text": item})
            case dict():
                return {
                    name: each if self._is_private(name) else self._shortened(each, have, cache)
                    for name, each in item.items()
                }
            case list() | tuple():
                return [self._shortened(each, have, cache) for each in item]
        return item


def _has_too_many_items(body: bytes) -> bool:
    """Commas and brackets inside a text, such as pasted rows, do not count."""
    if sum(map(body.count, b",[{")) <= MOST_ITEMS:
        return False
    unescaped = body.replace(b"\\\\", b"").replace(b'\\"', b"")
    if unescaped.count(b'"') > MOST_ITEMS:
        return True
    return sum(map(b"".join(unescaped.split(b'"')[::2]).count, b",[{")) > MOST_ITEMS


def _hashed(text: str, cache: Cache | None) -> str:
    digest = hashlib.blake2b(text.encode(), digest_size=16).hexdigest()
    if cache:
        cache.put(None, ("text", digest), text)
    return digest
