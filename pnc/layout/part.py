"""Which part of a large market is drawn."""

import numpy as np

from pnc.model.limits import DRAWN_CONSUMERS, DRAWN_LINKS
from pnc.model.market import Array, Market


def drawn_part(market: Market) -> tuple[Array, Array]:
    """The consumers with the highest starting values, and the rows of their heaviest links."""
    drawn = np.sort(np.argsort(-market.start_values, kind="stable")[:DRAWN_CONSUMERS])
    rows = np.flatnonzero(np.isin(market.ends, drawn).all(axis=1))
    if len(rows) > DRAWN_LINKS:
        # Equal weights take turns in a fixed shuffle, so that no region loses all its links.
        rows = np.random.RandomState(0).permutation(rows)
        rows = rows[np.argsort(-market.weights[rows], kind="stable")]
        # Everyone keeps their heaviest link, so that nobody looks friendless.
        heaviest = np.unique(market.ends[rows].ravel(), return_index=True)[1] // 2
        optional = ~np.isin(np.arange(len(rows)), heaviest)
        rows = np.sort(rows[np.argsort(optional, kind="stable")[:DRAWN_LINKS]])
    return drawn, rows
