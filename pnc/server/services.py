"""What all visitors to a server share."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeVar

from pnc.model.limits import Limits
from pnc.server.cache import Cache
from pnc.server.hosting import Hosting
from pnc.server.jobs import Jobs

T = TypeVar("T")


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
    searcher: Caller = on_the_spot  # for a quarter of a second's search
    io_worker: Caller = on_the_spot  # for files and large networks, which would hold searches up
    hosting: Hosting = field(default_factory=Hosting)
    singles: dict[type, Any] = field(default_factory=dict)

    def single(self, kind: type[T]) -> T:
        """This server's one instance of a feature's class, such as its rooms."""
        held: T = self.singles.get(kind) or self.singles.setdefault(kind, kind())
        return held
