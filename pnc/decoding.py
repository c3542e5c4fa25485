"""From bytes to text, for every kind of file that PNC reads."""

from pnc.model.errors import PncError, quoted

# By Python's names. With more Latin ones to choose from, chardet misreads more short files.
DETECTED = {
    "utf-8": "Unicode (UTF-8)",
    "utf-16": "Unicode (UTF-16)",
    "utf-32": "Unicode (UTF-32)",
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1254": "Turkish",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp874": "Thai",
    "gb18030": "Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}
ENCODINGS = DETECTED | {"cp950": "Traditional Chinese", "cp1257": "Baltic", "cp1258": "Vietnamese"}
_OTHER_FORMS = ("ascii", "utf-8-sig", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


class NotText(PncError):
    """The bytes are a picture, a program or the like."""


def is_unicode(encoding: str | None) -> bool:
    return (encoding or "").lower().startswith("utf")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text without a byte-order mark, and its encoding, which is found unless it is given."""
    import chardet  # takes 10 MB, and 25 more when it is called

    among = (*DETECTED, *_OTHER_FORMS)
    encoding = (
        encoding
        or chardet.detect(
            data, max_bytes=len(data) + 1, include_encodings=among, compat_names=False
        )["encoding"]
    )
    if not encoding:
        raise NotText("This file is not text.")
    try:
        text = data.decode(encoding)
        text.encode()  # some codecs give halves of characters
    except UnicodeError:
        raise PncError(
            f"The file is not whole {encoding} text. It is damaged or cut short, or it has another "
            "encoding (--encoding)."
        ) from None
    except (LookupError, ValueError):
        raise PncError(
            f"{quoted(encoding)} is not an encoding. Use Python's name for it, such as cp1252."
        ) from None
    return text.removeprefix("\ufeff"), "utf-8" if encoding in _OTHER_FORMS[:2] else encoding
