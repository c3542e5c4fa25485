"""The exhaustive sweep and ever wider scouts, taking turns."""

from collections.abc import Generator
from contextlib import closing

from pnc.strategies.search.ranking import Ranking, footprint
from pnc.strategies.search.record import Record
from pnc.strategies.search.scout import scout
from pnc.strategies.search.sweep import Sweep

HEAD_START = 50_000_000  # effort of the sweep, which settles easy markets alone
# Width, bands, and the sweep's effort for each unit of the scout's: wider scouts seldom pay.
SCOUTS = ((16, 4096, 0.25), (16, 32768, 2), (128, 32768, 16), (1024, 65536, 16))


def take_turns(record: Record, memory: int) -> None:
    """Search until there is a proof, or all that fits in `memory` bytes has been tried."""
    memory -= footprint(record.market)
    with closing(_scouts(record, memory // 10)) as finding:
        if memory > 0:
            ranking = Ranking(record.market, record.check)
            record.cap(ranking.ceiling())
            owed: float = -HEAD_START
            with closing(Sweep(record, ranking, memory * 9 // 10).run()) as proving:
                for effort in proving:
                    owed += effort
                    while owed > 0 and (paid := next(finding, 0)):
                        owed -= paid
        while not record.proved and next(finding, 0):
            pass


def _scouts(record: Record, memory: int) -> Generator[float, None, None]:
    for width, bands, ratio in SCOUTS:
        with closing(scout(record, width, bands, memory)) as steps:
            for effort in steps:
                yield effort * ratio
