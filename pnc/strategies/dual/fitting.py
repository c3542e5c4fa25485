"""The memory that a dual takes, and the bands of prices that make it fit."""

import numpy as np

from pnc.strategies.dual.remainder import FINEST, Remainder, band_floors

FINENESSES = (FINEST, 96, 64, 48, 32, 24, 16, 12, 8, 6, 4)
QUICK_ENTRIES = 25_000_000  # of a pass; with more, the first bound is long in coming
ROUGH = 16  # the fineness that is not given up for speed
# Bytes besides the tables, with what making the batches or checking a proof takes meanwhile.
LINK_BYTES, CONSUMER_BYTES = 80, 200
WORKING_BYTES = 60  # for each entry of the batch in hand


def bytes_needed(remainder: Remainder) -> int:
    bands, ends = remainder.bands(), remainder.ends
    widest = (bands * np.bincount(ends.ravel(), minlength=len(bands))).max(initial=0)
    tables = 4 * (np.minimum(*bands[ends.T]).sum() + bands.sum())
    return int(
        tables + WORKING_BYTES * widest + LINK_BYTES * len(ends) + CONSUMER_BYTES * len(bands)
    )


def fitted(whole: Remainder, memory: int) -> Remainder | None:
    """The same market with the finest bands that fit in `memory` bytes, if any do."""
    if LINK_BYTES * len(whole.ends) > memory:
        return None
    for fineness in FINENESSES:
        banded = whole._replace(floors=band_floors(whole.tops, fineness))
        quick = fineness <= ROUGH or banded.bands()[whole.ends].sum() <= QUICK_ENTRIES
        if quick and bytes_needed(banded) <= memory:
            return banded
    return None
