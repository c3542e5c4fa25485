"""A tight ceiling for each price that a state could post next, which rules most of them out.

docs/solver.md proves it, under "Screening".
"""

from collections.abc import Iterator

import numpy as np

from pnc.model.market import Array
from pnc.strategies.search.costs import narrowest
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.states import States
from pnc.strategies.search.window import Window

COST = 3  # of screening a state, in expansions of it
SETUP = 500  # states that could be screened in the time that it takes to begin
BATCH_BYTES = 24_000_000  # of one pass over the links
BATCH_STATES = 512
USEFUL = 0.05  # the part of a batch that must be ruled out for another to follow
BANDS = 96  # of prices, at most


def is_worth_screening(ranking: Ranking, window: Window, level: int, states: int) -> bool:
    """Whether so many states would take longer to try the prices below `level` one by one."""
    top, people = ranking.top, ranking.market.consumers
    # A product of two values must be exact as a float, and a tally must fit in 63 bits.
    if top >= 2**26 or top * people**2 >= 2**60:
        return False
    whole = len(ranking.other) + 9 * len(ranking.groups)
    saved = states * ranking.values_up_to(level) * window.entries
    return saved > (states + SETUP) * COST * whole


def screen(whole: Window, states: States, places: Array, bar: int, memory: int) -> Iterator[int]:
    """Lower the ceilings of the states at `places`, and set their cutoffs. Yields its effort.

    No next price below a state's cutoff can earn more than `bar`. Nobody may be outside `whole`.
    """
    batch = min(BATCH_BYTES, memory // 32) // (whole.entries * whole.cost)
    batch = min(max(batch, 1), BATCH_STATES)
    for start in range(0, len(places), batch):
        some = states.at(chosen := places[start : start + batch])
        ceilings, lowest = band_ceilings(whole, some)
        states.ceiling[chosen] = np.minimum(ceilings.max(axis=0), some.ceiling)
        hopeful = ceilings > bar
        states.cutoff[chosen] = lowest[hopeful.argmax(axis=0)]
        yield whole.effort(COST * len(chosen))
        if 1 - hopeful.any(axis=0).mean() < USEFUL:
            return  # the rest lose little by waiting for a lower level


def band_ceilings(whole: Window, states: States) -> tuple[Array, Array]:
    """For each band of prices and each state, the most that it can earn in all if it posts one of
    them next; and each band's lowest price. Only prices that are somebody's value count."""
    values = whole.values(whole.waiting(states.keys))
    earned, intrinsic = states.score - states.weight, None
    if whole.intrinsic is not None:
        intrinsic = np.minimum(values, whole.intrinsic)
        earned -= whole.total(intrinsic)
    limit = min(int(states.limit.max()), whole.top)
    width = limit // BANDS + 1
    # Band 0 holds those who have left, and the last band those above every limit.
    last = -(-limit // width) + 1
    bands = values if width == 1 else (values - (values > 0)) // width + (values > 0)
    bands = np.minimum(bands, np.full(len(earned), last, whole.lane))
    people, claimed = _tally(whole, bands, last + 1, _claims(whole, values, intrinsic))

    lowest = 1 + width * np.arange(last)
    within, buying = people[1:] - people[:-1], people[-1] - people[:-1]
    staying = claimed[:-1]
    if width > 1:  # of several in the price's own band, any may buy and any may stay
        staying = np.where(within > 1, claimed[1:], staying)
    ceilings = earned + (lowest[:, None] + width - 1) * buying + staying
    return ceilings * ((within > 0) & (lowest[:, None] <= states.limit)), lowest


def _claims(whole: Window, values: Array, intrinsic: Array | None) -> Array:
    """An amount for each person. Those below any value pay at most the sum of theirs."""
    padded, wide = whole.padded(values), narrowest(whole.top**2 + 1)
    kept = values.copy()  # what is left once the higher neighbours have bought
    ties = np.zeros(values.shape, wide)
    for rows, others, gets in whole.blocks:
        theirs, own = padded.take(others, axis=0), values[rows]
        goes_first = (others < np.arange(rows.start, rows.stop)).view(np.uint8)  # if they are equal
        higher = (theirs + goes_first[:, :, None] > own).view(np.uint8)
        kept[rows] -= np.minimum(whole.weigh(higher, gets, np.empty_like(own)), own)
        np.minimum(theirs, kept[rows], out=theirs)
        if intrinsic is not None:
            theirs -= np.minimum(theirs, intrinsic[rows])
        whole.weigh(theirs, gets, ties[rows])
    credit = kept if intrinsic is None else kept - intrinsic
    is_credited = (credit > 0).view(np.uint8)
    # Floats divide faster. Both numbers are exact, so rounding cannot lower the whole part.
    bonus = np.divide(ties, credit + 1 - is_credited, dtype=np.result_type(wide, np.float32))
    # Each higher neighbour has added just their weight to that.
    bonus = bonus.astype(whole.lane) - (values - kept) * is_credited
    return np.asarray(np.add(kept, bonus, dtype=wide))


def _tally(whole: Window, bands: Array, count: int, claims: Array) -> tuple[Array, Array]:
    """For each band and state, the people in that band or below, and the sum of their claims."""
    states = bands.shape[1]
    cells = bands.astype(narrowest(count * states))
    cells *= states
    cells += np.arange(states, dtype=cells.dtype)
    # People are counted in the bits above the claims, so that one pass adds up both.
    bits = (2 * whole.top * whole.people).bit_length()
    both = np.add(claims, 1 << bits, dtype=np.int64)
    if whole.sizes is not None:
        both *= whole.sizes[:, None]
    table = np.zeros((count, states), np.int64)
    np.add.at(table.ravel(), cells.ravel().astype(np.intp), both.ravel())
    table.cumsum(axis=0, out=table)
    return table >> bits, table & ((1 << bits) - 1)
