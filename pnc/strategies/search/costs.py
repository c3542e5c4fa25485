"""What numbers cost in memory and in effort.

Effort stands in for time, at about one to the nanosecond. Unlike time it is the same on every
machine, so decisions that rest on it can be repeated.
"""

import sys
from typing import Any

import numpy as np
from numpy.typing import DTypeLike

from pnc.model.market import Market


def narrowest(most: int) -> np.dtype[Any]:
    """The narrowest type that holds every number from 0 to `most`."""
    kinds = (np.uint8, np.uint16, np.uint32, np.int64)
    return np.dtype(next((each for each in kinds if most <= np.iinfo(each).max), object))


def number_bytes(market: Market, dtype: DTypeLike) -> int:
    """Of one value in an array of this type."""
    kind = np.dtype(dtype)
    return kind.itemsize + (sys.getsizeof(market.top_value) if kind.hasobject else 0)


def number_effort(market: Market) -> int:
    """Of one step of arithmetic in an array of the market's own type."""
    return 16 + market.top_value.bit_length() // 32 if market.sizes.dtype.hasobject else 1
