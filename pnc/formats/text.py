"""From bytes as they arrive to UTF-8, and from there to lines."""

import gzip
import io
import re
import zlib
from collections.abc import Iterator

from pnc.decoding import NotText, decode, is_unicode
from pnc.formats.options import Unrecognised
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted
from pnc.model.limits import limits

MB = 2**20
MAX_DEPTH = 100  # of brackets or elements inside each other

# Editors save a file in another encoding and leave its claim to be UTF in place.
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,80}encoding=["'](?!utf)([\w-]{1,30})""", re.I)
_OTHER_FILES = {
    b"%PDF-": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file; save it as .xlsx or CSV",
    b"{\\rtf": "rich text; save it as plain text",
    b"%!PS": "PostScript",
}
_WORD = re.compile(r'"([^"]*(?:""[^"]*)*)"(?!\S)|(\S+)')


def unpack(data: bytes) -> bytes:
    """The content, out of gzip if need be. Refuses what is past the size limits."""
    if len(data) > (most := limits().upload_mb) * MB:
        raise PncError(
            f"The file is larger than the limit here, {most:,} MB (PNC_UPLOAD_MB changes it)."
        )
    return gunzip(data)


def gunzip(data: bytes) -> bytes:
    for _ in range(3):  # a download is sometimes packed again on the way
        if not data.startswith(b"\x1f\x8b"):
            break
        content = io.BytesIO()
        try:
            with gzip.GzipFile(fileobj=io.BytesIO(data)) as packed:
                while block := packed.read(MB):
                    content.write(block)
                    check_unpacked(content.tell())
        except EOFError:
            raise cut_short("its gzip stream stops before the end") from None
        except (OSError, zlib.error):
            raise PncError("The gzip file is damaged. Download or pack it again.") from None
        data = content.getvalue()
    return data


def check_unpacked(size: int) -> None:
    if size > (most := limits().unpacked_mb) * MB:
        raise PncError(
            f"The file unpacks to more than the limit here, {most:,} MB "
            "(PNC_UNPACKED_MB changes it)."
        )


def to_utf8(data: bytes, encoding: str | None = None) -> tuple[bytes, str]:
    """The text in UTF-8 without a code fence, and the encoding that it had.

    It stays bytes because one emoji makes a Python string take four bytes for every character.
    """
    for start, kind in _OTHER_FILES.items():
        if data.startswith(start):
            raise Unrecognised(f"This file is {kind}.")
    if not encoding and (declared := _XML_ENCODING.match(data)):
        encoding = declared[1].decode()
    try:
        text, encoding = decode(data.removesuffix(b"\x1a"), encoding)  # DOS ended files so
    except NotText as error:
        raise Unrecognised(str(error)) from None
    check_unpacked(len(data := text.encode()))
    if fence := re.match(rb"\s*```[\w-]*", data):
        data = data[fence.end() :].rstrip().removesuffix(b"```")
    if not re.search(rb"\S", data):
        raise PncError("The file is empty.")
    return data, encoding


def encoding_notices(what: str, encoding: str | None) -> list[str]:
    if encoding is None or is_unicode(encoding):
        return []
    return [f"Read the {what} as {encoding}. If names look wrong, choose another encoding."]


def text_lines(data: bytes) -> Iterator[str]:
    """The lines of UTF-8 text with their ends, one at a time."""
    for at in range(0, len(data) - MB, MB // 2):
        if data.find(b"\n", at, at + MB) < 0 and data.find(b"\r", at, at + MB) < 0:
            raise Unrecognised("This file has a line that is longer than the limit, 1 MB.")
    return io.TextIOWrapper(io.BytesIO(data), encoding="utf-8", newline="")


def split_words(line: str) -> list[str]:
    """The words of a line, where double quotes keep words together."""
    if '"' not in line:
        return line.split()
    return [bare or inside.replace('""', '"') for inside, bare in _WORD.findall(line)]


def line_at(data: bytes, offset: int) -> int:
    return 1 + (data.count(b"\n", 0, offset) or data.count(b"\r", 0, offset))


def word(data: bytes) -> str:
    """A name or value as text, which can take four times the room of its bytes."""
    if len(data) > 4 * MB:
        raise PncError("The file has a name or a value that is longer than the limit, 4 MB.")
    return data.decode()


def check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise PncError(f"The file is nested more than {MAX_DEPTH} levels deep, which is the limit.")


def whole_number(word: str, what: str) -> int:
    if not (word.isascii() and word.isdecimal()):
        raise PncError(f"{what} is {quoted(word)}, which is not a whole number.")
    if len(word) > 30:
        raise PncError(f"{what} is {quoted(word)}, which is past every limit.")
    return int(word)
