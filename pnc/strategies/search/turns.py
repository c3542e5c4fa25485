"""The exhaustive level search, ever wider beams and the dual bound, taking turns."""

from collections.abc import Generator, Iterator
from contextlib import closing
from fractions import Fraction

from pnc.strategies.dual.cooling import lowering
from pnc.strategies.dual.fitting import bytes_needed, fitted
from pnc.strategies.dual.remainder import whole
from pnc.strategies.search.beam import beam_search
from pnc.strategies.search.incumbent import Incumbent
from pnc.strategies.search.levels import LevelSearch
from pnc.strategies.search.pruning import Pruning
from pnc.strategies.search.ranking import Ranking, footprint

HEAD_START = 10_000_000  # effort of the level search, which settles easy markets alone
# Width, bands, and the level search's effort for each unit of the beam's: wider beams seldom pay.
BEAMS = ((16, 4096, 0.25), (16, 32768, 8), (128, 32768, 32), (1024, 65536, 32))
EARLY_SHARE = 1 / 64  # of that, until the dual starts or the memory is full
DUAL_AFTER = 1_000_000_000  # effort of the level search
# The dual's effort for each unit of the level search's, before and after that has stalled.
DUAL_SHARE, STALLED_SHARE = 0.03, 8
STALLED_GAP = Fraction(1, 5)  # of the revenue, which may be too large for a float
STALLED_CLOSING = Fraction(1, 10)  # of the gap, while the level search's effort doubles


def take_turns(incumbent: Incumbent, memory: int) -> None:
    """Search until there is a proof, or all that fits in `memory` bytes has been tried."""
    memory -= footprint(incumbent.market)
    dual = whole(incumbent.market)
    banded = fitted(dual, memory // 2) if dual else None
    told: list[int] = []  # the dual's bounds

    def tell(bound: int) -> None:
        told.append(bound)
        incumbent.cap(bound)

    lower: Iterator[int] = lowering(banded, tell, incumbent.check) if banded else iter(())
    with closing(_beams(incumbent, memory // 10)) as finding:
        if memory > 0:
            ranking = Ranking(incumbent.market, incumbent.check)
            incumbent.cap(ranking.ceiling())
            # The dual counts twice: on the large markets where it is large, the level search's
            # keys keep widening, and the process grows past what it holds at any one time.
            room = max(memory // 5, memory * 9 // 10 - 2 * (bytes_needed(banded) if banded else 0))
            pruning = Pruning(dual, ranking, room // 4) if dual and dual.exact else None
            _prove(LevelSearch(incumbent, ranking, room, pruning), finding, lower, told)
            del ranking, pruning
        owed = 0.0
        while not incumbent.proved and (effort := next(lower, 0)):
            owed = _pay(owed + effort, finding)
        while not incumbent.proved and next(finding, 0):
            pass


def _prove(
    levels: LevelSearch, finding: Iterator[float], lower: Iterator[int], told: list[int]
) -> None:
    incumbent, spent, stalled = levels.incumbent, 0, False
    to_beams, to_dual = -float(HEAD_START), 0.0
    review_at, last_gap = DUAL_AFTER, 0
    with closing(levels.run()) as proving:
        for effort in proving:
            spent += effort
            if spent >= review_at:
                gap = levels.ceiling - incumbent.revenue
                slow = last_gap > 0 and gap > (1 - STALLED_CLOSING) * last_gap
                stalled = slow and gap > STALLED_GAP * incumbent.revenue
                review_at, last_gap = 2 * review_at, gap
            if spent >= DUAL_AFTER:
                # Pruning is the same dual on less of the market, so it does better.
                stuck = (stalled or levels.dropped) and not (
                    levels.pruning and levels.pruning.has_run
                )
                behind = told and told[-1] > levels.ceiling
                to_dual += effort * (STALLED_SHARE if stuck and not behind else DUAL_SHARE)
            share = 1 if spent >= DUAL_AFTER or levels.dropped else EARLY_SHARE
            while to_dual > 0 and not incumbent.proved and (paid := next(lower, 0)):
                to_dual -= paid
                to_beams = _pay(to_beams + paid * share, finding)
            to_beams = _pay(to_beams + effort * share, finding)


def _pay(owed: float, finding: Iterator[float]) -> float:
    while owed > 0 and (paid := next(finding, 0)):
        owed -= paid
    return owed


def _beams(incumbent: Incumbent, memory: int) -> Generator[float, None, None]:
    for width, bands, ratio in BEAMS:
        with closing(beam_search(incumbent, width, bands, memory)) as steps:
            for effort in steps:
                yield effort * ratio
