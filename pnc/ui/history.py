"""Undo and redo."""

from dataclasses import dataclass, field

from pnc.model.limits import limits
from pnc.scenario import Scenario
from pnc.ui.cache import bytes_held


@dataclass
class History:
    past: list[Scenario] = field(default_factory=list)
    future: list[Scenario] = field(default_factory=list)

    def record(self, replaced: Scenario) -> None:
        """The oldest steps make way at the limits, but the latest can always be undone."""
        most = limits()
        self.future.clear()
        self.past.append(replaced)
        del self.past[: -most.undo_steps]
        held = sum(bytes_held(each.market) for each in self.past)
        while len(self.past) > 1 and held > most.undo_mb * 10**6:
            held -= bytes_held(self.past.pop(0).market)

    def undo(self, current: Scenario) -> Scenario:
        return _shift(current, self.past, self.future)

    def redo(self, current: Scenario) -> Scenario:
        return _shift(current, self.future, self.past)


def _shift(current: Scenario, source: list[Scenario], target: list[Scenario]) -> Scenario:
    if not source:
        return current
    target.append(current)
    return source.pop()
