"""JSON as all its readers take it: exact, perhaps under comments, and not endlessly nested."""

import json
import re
from typing import Any

import numpy as np

from pnc.model.errors import PncError

DEEPEST = 500  # no network comes near this, and Python's parser gives up at about twice as much
_TOO_DEEP = "has lists or objects nested too deeply to be read."
_STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")  # +1 and −1
_OTHERS = bytes(set(range(256)) - set(b"[{]}"))
_COMMENTS = rb"(?:\s|(?:#|//)[^\r\n]*+)*+"


def has_format(data: bytes, name: str) -> bool:
    """Whether this UTF-8 text is a JSON object that names its format so, at any depth."""
    mark = rb'"format"\s*:\s*"%s"' % name.encode()
    return bool(re.match(_COMMENTS + rb"\{", data[:2000]) and re.search(mark, data))


def load_json(data: bytes, what: str, strict: bool = True) -> Any:
    """Decimals stay text, so that no digit is lost. The caller words a JSONDecodeError."""
    data = re.sub(rb"\A" + _COMMENTS, lambda above: b"\n" * above[0].count(b"\n"), data, count=1)
    try:
        return json.loads(data, parse_float=str, parse_constant=str, strict=strict)
    except RecursionError:
        raise PncError(f"{what} {_TOO_DEEP}") from None
    except (json.JSONDecodeError, UnicodeError):
        raise
    except ValueError:
        raise PncError(f"{what} has a number with too many digits.") from None


def check_nesting(data: bytes, what: str) -> None:
    """Ask this before refusing JSON for its size. Brackets inside strings count too."""
    steps = np.frombuffer(data.translate(_STEPS, _OTHERS), np.int8)
    if steps.cumsum(dtype=np.int32).max(initial=0) > DEEPEST:
        raise PncError(f"{what} {_TOO_DEEP}")
