"""What all visitors to a server share."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from pnc.model.limits import Limits
from pnc.server.cache import Cache
from pnc.server.hosting import Hosting
from pnc.server.jobs import Jobs

T = TypeVar("T")
QUICK_PARTS = 10_000  # consumers and links; laying them out or searching takes under half a second
QUICK_BYTES = 50_000  # of a file


class Caller(Protocol):
    """Calls a module-level function, perhaps in a `pnc.server.workers.Worker`."""

    def __call__(self, work: Callable[..., T], *arguments: Any) -> T: ...


def on_the_spot(work: Callable[..., T], *arguments: Any) -> T:
    return work(*arguments)


@dataclass(frozen=True)
class Services:
    limits: Limits
    cache: Cache
    jobs: Jobs
    quick_worker: Caller = on_the_spot
    slow_worker: Caller = on_the_spot  # so that no ordinary network waits for a large one
    hosting: Hosting = field(default_factory=Hosting)
    singles: dict[type, Any] = field(default_factory=dict)

    def worker(self, parts: int = 0, file_bytes: int = 0) -> Caller:
        """The worker for that many consumers and links, or for files of that size."""
        is_quick = parts <= QUICK_PARTS and file_bytes <= QUICK_BYTES
        return self.quick_worker if is_quick else self.slow_worker

    def single(self, kind: type[T]) -> T:
        """This server's one instance of a feature's class, such as its rooms."""
        held: T = self.singles.get(kind) or self.singles.setdefault(kind, kind())
        return held
