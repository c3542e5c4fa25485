"""Telling JSON that is nested too deeply from JSON that is merely large, without parsing it."""

import numpy as np

from pnc.model.errors import PncError

DEEPEST = 500  # no network comes near this, and Python's parser gives up at about twice as much
_STEPS = bytes.maketrans(b"[{]}", b"\x01\x01\xff\xff")  # +1 and −1
_OTHERS = bytes(set(range(256)) - set(b"[{]}"))


def too_deep(what: str) -> PncError:
    return PncError(f"{what} has lists or objects nested too deeply to be read.")


def check_nesting(data: bytes, what: str) -> None:
    """Ask this before refusing JSON for its size. Brackets inside strings count too."""
    steps = np.frombuffer(data.translate(_STEPS, _OTHERS), np.int8)
    if steps.cumsum(dtype=np.int32).max(initial=0) > DEEPEST:
        raise too_deep(what)
