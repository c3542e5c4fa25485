"""The share link: a scenario packed into the `s` parameter. docs/storage.md describes it."""

import base64
import json
import re
import zlib
from urllib.parse import urlsplit, urlunsplit

from pnc.formats.scenario_file import from_document, parse_json, to_columns, with_rows
from pnc.model.errors import PncError, quoted
from pnc.model.limits import LINK_CHARACTERS, check_size, limits
from pnc.model.market import parts
from pnc.scenario import Scenario

VERSION = 1
PARAMETER = "s"
QUESTION_PARAMETER = "q"  # in its place, it opens the page for students
LINK_UNPACKED_BYTES = 2_000_000  # far more than any real network that fits a link

_DAMAGED = "This link is damaged or was cut short, so it was not opened. Ask for it again."


class TooLong(PncError):
    """The scenario does not fit in a link."""


def share_link(scenario: Scenario, base: str, parameter: str = PARAMETER) -> str:
    """A link to the scenario on the server at `base`."""
    try:
        server = urlsplit(base)
    except ValueError:
        server = urlsplit("")
    if server.scheme not in ("http", "https") or not server.netloc:
        raise PncError(f"The address {quoted(base)} must begin with http:// or https://.")
    if parts(scenario.market) < 10 * LINK_CHARACTERS:
        query = f"{parameter}={encode(scenario)}"
        link = urlunsplit((server.scheme, server.netloc, server.path.rstrip("/") + "/", query, ""))
        if len(link) < LINK_CHARACTERS:
            return link
    raise TooLong(
        f"This network is too large for a link, which holds under {LINK_CHARACTERS:,} characters. "
        "Share the scenario file (.json) instead."
    )


def encode(scenario: Scenario) -> str:
    # Columns compress far better than rows.
    text = json.dumps(to_columns(scenario), separators=(",", ":")).encode()
    packed = zlib.compress(text, wbits=-15)
    if len(text) > LINK_UNPACKED_BYTES and len(packed) < LINK_CHARACTERS:
        packed = zlib.compress(text, level=0, wbits=-15)  # or it would pass for a link that opens
    return f"{VERSION}.{_text(_checksum(packed) + packed)}"


def decode(code: str) -> Scenario:
    parts = re.fullmatch(r"([1-9][0-9]{0,5})\.(.*)", code, re.S)
    if not parts:
        raise PncError(_DAMAGED)
    if int(parts[1]) > VERSION:
        raise PncError(
            f"This link was made by a newer version of PNC (link format {parts[1]}), so it was "
            "not opened. Upgrade PNC, or open it on the server that it came from."
        )
    room = LINK_UNPACKED_BYTES if len(code) < LINK_CHARACTERS else limits().unpacked_mb * 10**6
    document = parse_json(_unpack(parts[2], room), "The link")
    try:
        tables = document["consumers"], document["links"]
        check_size(*(max(map(len, table.values()), default=0) for table in tables))
        return from_document(with_rows(document))
    except PncError:
        raise
    except (AttributeError, KeyError, TypeError, ValueError):
        raise PncError(_DAMAGED) from None


def _text(data: bytes) -> str:
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def _checksum(data: bytes) -> bytes:
    return zlib.crc32(data).to_bytes(4, "big")


def _unpack(text: str, room: int) -> bytes:
    unpacker = zlib.decompressobj(wbits=-15)
    try:
        data = base64.urlsafe_b64decode(text + "==")
        if _text(data) != text or _checksum(data[4:]) != data[:4]:
            raise ValueError
        unpacked = unpacker.decompress(data[4:], room + 1)
    except (ValueError, zlib.error):
        raise PncError(_DAMAGED) from None
    if len(unpacked) > room:
        raise PncError(f"This link unpacks to more than {room // 10**6} MB, so it was not opened.")
    if not unpacker.eof:
        raise PncError(_DAMAGED)
    return unpacked
