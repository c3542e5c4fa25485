"""What a tab holds about its experiments. Each goes by the name of its record."""

from msgspec import Struct

from pnc.experiments.reporting import HuntDesign


class Attempt(Struct, kw_only=True):
    """The tab's latest run of one experiment."""

    job: str = ""  # the hash of what its job does, once it has one
    ending: str = ""  # why it ended early, if it did
    has_failed: bool = False


class SweepAttempt(Attempt):
    design: str  # its hash
    is_replay: bool = False  # it goes no further than the stored results
    stored_at: int = 0  # by the browser's clock


class HuntAttempt(Attempt):
    design: HuntDesign | None = None  # None until the tab has hunted
    tried: int = 0  # networks
    progress: float = 0
    is_done: bool = False
    is_complete: bool = False  # every network of the class and size was tried
    equalled: str = ""  # the fingerprint of a stored case, once it has found one as bad


class Experiments(Struct):
    texts: dict[str, str] = {}  # the settings that are the tab's own
    sweeps: dict[str, SweepAttempt] = {}
    hunts: dict[str, HuntAttempt] = {}
    running: str = ""
