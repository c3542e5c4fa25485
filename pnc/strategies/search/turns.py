"""The exhaustive sweep and ever wider beams, taking turns.

Turns are measured in effort, not time, so a limit on steps gives the same result everywhere.
"""

from collections.abc import Generator
from contextlib import closing

from pnc.strategies.search.beam import Beam
from pnc.strategies.search.ranking import Ranking
from pnc.strategies.search.record import Record
from pnc.strategies.search.sweep import Sweep

HEAD_START = 200_000_000  # of the sweep, which settles easy markets alone


def take_turns(record: Record, ranking: Ranking, memory: int) -> None:
    """Search until there is a proof, or nothing more fits in `memory` bytes."""
    sweep = Sweep(record, ranking, memory * 7 // 8)
    beams = Beams(record, ranking, memory // 8)
    owed = -HEAD_START
    with closing(sweep.run()) as proving, closing(beams.run()) as finding:
        for effort in proving:
            owed += effort
            while owed > 0 and (effort := next(finding, 0)):
                # Beams get most of the time while they pay, and less each time they do not.
                owed -= effort * (4 if sweep.crowded else 2 << min(beams.failures * 2, 5)) // 4
        beams.memory, beams.alone = memory, True
        while not record.proved and next(finding, 0):
            pass


class Beams:
    """At each width, a beam from the start, and then beams that keep the best sequence's head."""

    def __init__(self, record: Record, ranking: Ranking, memory: int) -> None:
        self.record, self.ranking, self.memory = record, ranking, memory
        self.failures = 0  # widths in a row that found nothing better
        self.alone = False  # whether the exhaustive sweep has ended

    def run(self) -> Generator[int, None, None]:
        record, width = self.record, 4
        while True:
            before = record.revenue
            whole = Beam(record, self.ranking, self.memory, width)
            yield from whole.run()
            for part in (8, 4, 2):
                if head := record.prices[: len(record.prices) // part]:
                    yield from Beam(record, self.ranking, self.memory, width, head).run()
            self.failures = 0 if record.revenue > before else self.failures + 1
            # Once memory sets the width, the beams still differ in the levels that they try.
            width = width * 5 // 4 if whole.crowded else width * 4
            if whole.crowded and whole.fineness > self.ranking.top and self.alone:
                return
