"""The open network: opening, playing, editing and borrowing one, and keeping it in the browser."""

import secrets
import zlib
from dataclasses import replace
from typing import Any, Literal

import msgspec

from pnc.app.shared.examples import DEFAULT_EXAMPLE, example_named, placed_example
from pnc.app.shared.messages import Network, Playing, Reply, Request, UndoStep, new_id
from pnc.app.shared.results import Results
from pnc.app.shared.storage import Storage
from pnc.model.errors import PncError
from pnc.model.limits import STORED_CHARACTERS, STORED_PARTS, limits
from pnc.model.market import Market, parts
from pnc.scenario import BEATS, SELLER, Scenario
from pnc.server.cache import Cache
from pnc.strategies import LEADING
from pnc.words import counted

RECORDS = "pnc-network:"
UNTITLED = "Untitled network"
_CACHED = "cache:"  # in place of a code, for a network that only the server's cache can hold


class NetworkRecord(msgspec.Struct):
    """One of My networks. docs/storage.md describes it."""

    version: Literal[1]
    title: str | None  # the list renames a network by changing this alone
    about: str
    code: str
    time: float


class _Snapshot(msgspec.Struct):
    network: Network  # with its code, even if it has a key
    series: str


class _LargeNetworks(Cache):
    """Networks that no browser can store. They have their own cache, so no result ousts one."""

    def __init__(self) -> None:
        super().__init__(limits().cache_mb / 2)


class OpenNetwork:
    def __init__(self, request: Request, reply: Reply, storage: Storage, results: Results) -> None:
        self._request, self._reply, self._work = request, reply, reply.work
        self._storage, self._results = storage, results
        self._large = results.services.single(_LargeNetworks)
        self._start = placed_example(DEFAULT_EXAMPLE)  # the scenario, at step 0

    @property
    def scenario(self) -> Scenario:
        """At the step that is on screen."""
        step = self._work.step
        return replace(self._start, step=BEATS * len(self._start.prices) if step is None else step)

    @property
    def title(self) -> str:
        return self._start.title or UNTITLED

    @property
    def history(self) -> str:
        """The name of Undo's history. A scene that is being changed has one of its own."""
        return f"network {self._work.lending}" if self._work.editing else "network"

    @property
    def is_too_large_to_keep(self) -> bool:
        return self._work.network.code.startswith(_CACHED)

    def resume(self) -> None:
        """Take up what the tab had open, as other tabs have left it, and play it as before."""
        work = self._work
        if found := self.find(work.network):
            self._start, code = found
            if work.network.key and work.playing not in (None, playing_of(self._start)):
                self._start = replace(self._start, **msgspec.to_builtins(work.playing))
                code = self._encode(self._start)
            if work.digest != _digest(code):
                work.digest, work.series, work.link = _digest(code), new_id(), ""
                self._go_to(None if _start_of(self._start) is None else work.step or 0)
        else:
            self._reply.notice = "That network has been deleted. This is the opening example."
            self.show(placed_example(DEFAULT_EXAMPLE))
        if work.cleared and self._request.page != "build":
            was, work.cleared = work.cleared, None
            if not self._start.market.names and (found := self.find(was)):
                self.show(found[0], was.key)

    def find(self, network: Network) -> tuple[Scenario, str] | None:
        """The scenario at its start, and its code. None if it has been deleted."""
        if not network.key:
            return self._decode(network.code), network.code
        if (record := self._storage.read(RECORDS + network.key, NetworkRecord)) is None:
            return None
        try:
            scenario = self._decode(record.code)
        except PncError as error:
            raise PncError(f"The network that this browser kept cannot be read. {error}") from None
        if record.title not in (None, scenario.title or UNTITLED):
            scenario = replace(scenario, title=str(record.title))
        return scenario, record.code

    def show(self, scenario: Scenario, key: str = "", borrowed: bool = False) -> None:
        """Put another scenario in place, with nothing for Undo. With a key it is already stored."""
        work, scenario = self._work, self._results.placed(scenario)
        work.network, work.opening, work.series = Network(key, "", borrowed), new_id(), new_id()
        self._keep(scenario)
        self._go_to(scenario.step or _start_of(scenario))

    def open(self, scenario: Scenario, key: str = "") -> None:
        """Open another scenario, or put it in the talk's scene that is being changed."""
        self._remember()
        if self._work.editing:
            scenario = replace(self._played_as_now(scenario), question=self._start.question, step=0)
        else:
            self._work.stashed = None
        self.show(scenario, key)

    def _played_as_now(self, scenario: Scenario) -> Scenario:
        """A talk's scene keeps what it shows, whatever network it is given."""
        now = self._start
        return replace(
            scenario, strategy=now.strategy, versus=now.versus, proof=now.proof, prices=now.prices
        )

    def open_blank(self) -> None:
        """Open an empty network. This one comes back if Build is left with nothing drawn."""
        self._work.cleared = self._work.network
        self.open(Scenario(Market.from_links([])))

    def open_alike(self, scenario: Scenario) -> None:
        """Open another network, played in the same way as this one where that makes sense."""
        was = self._start
        strategy = was.strategy if was.strategy in (*LEADING, SELLER) else "greedy"
        versus = was.versus if was.versus in LEADING else None
        self.open(replace(scenario, strategy=strategy, versus=versus))

    def borrow(self, scenario: Scenario) -> None:
        """Open a scene from elsewhere, keeping the visitor's own network at hand."""
        work = self._work
        work.stashed, work.editing, work.draft = work.stashed or work.network, "", ""
        self._remember()
        self.show(scenario, borrowed=True)

    def give_back(self) -> None:
        """Return to the network that was open before any was borrowed."""
        work = self._work
        stashed, draft = work.stashed, work.editing and work.draft
        work.editing = work.draft = ""
        if draft:
            self._storage.write(RECORDS + draft, None)
        if stashed and (found := self.find(stashed)):
            self.open(found[0], stashed.key)
        elif stashed or draft:
            self.open(placed_example(DEFAULT_EXAMPLE))

    def edit(self, scenario: Scenario) -> None:
        """Change the network. Undo takes the change back."""
        was = self._start
        if self._work.editing:
            scenario = self._played_as_now(scenario)
        if replace(scenario, step=0) == was:
            return
        if (scenario.market, scenario.story) != (was.market, was.story) and example_named(was):
            scenario = replace(scenario, title=f"{was.title} (edited)")
        self._remember()
        self._keep(scenario, is_edit=True)
        self._go_to(scenario.step or _start_of(scenario))

    def play(self, **changes: Any) -> None:
        """Change what is being played, and go to its start or else to `step`."""
        if "strategy" in changes:
            changes.setdefault("proof", None)
        scenario = replace(self._start, **changes)
        self._keep(scenario)
        self._go_to(changes.get("step", _start_of(scenario)))

    def note(self, **changes: Any) -> None:
        """Change the scenario without moving the stage."""
        if (scenario := replace(self._start, **changes)) != self._start:
            link = self._work.link
            self._keep(scenario, is_edit="question" in changes)
            self._work.link = link if changes.keys() == {"found"} else ""

    def restore(self, snapshot: str) -> None:
        """Undo or redo. A stored network that has been left since is spared: a copy changes."""
        taken, work = msgspec.json.decode(snapshot, type=_Snapshot), self._work
        scenario, key = self._decode(taken.network.code), taken.network.key
        opening = work.opening
        self._remember()
        if taken.series != work.series:
            stored = self.find(taken.network) if key else None
            if stored and replace(stored[0], title=scenario.title) == scenario:
                scenario = stored[0]
            elif key:
                key = f"{key.partition('.')[0]}.{taken.series[:8]}"
            if key.partition(".")[0] != work.network.key.partition(".")[0] or not key:
                work.opening = new_id()
            work.series = f"{_digest(taken.series):08x}"
        if work.opening == opening:  # typing a question is no step of Undo's
            scenario = replace(scenario, question=self._start.question or scenario.question)
        work.network = Network(key, "", taken.network.borrowed)
        self._keep(scenario)
        self._go_to(_start_of(scenario))

    def _go_to(self, step: int | None) -> None:
        work = self._work
        work.step, work.revealed, work.view_version = step, False, new_id()
        work.discarded = []

    def _remember(self) -> None:
        network = msgspec.structs.replace(self._work.network, code=self._encode(self._start))
        snapshot = msgspec.json.encode(_Snapshot(network, self._work.series)).decode()
        self._reply.undo = self._reply.undo or UndoStep(self.history, snapshot)

    def _keep(self, scenario: Scenario, is_edit: bool = False) -> None:
        """An example or a borrowed scene can be had again, so it is stored only once worked on."""
        work, market = self._work, scenario.market
        self._start = scenario = replace(scenario, step=0)
        code, key, borrowed = self._encode(scenario), work.network.key, work.network.borrowed
        searched = scenario.found and "optimal" not in (scenario.strategy, scenario.versus)
        searched = searched and not self._results.solve(market).proved_optimal
        is_own = not borrowed and (scenario.prices or searched or not example_named(scenario))
        is_storable = market.names and not code.startswith(_CACHED)
        work.digest, work.link, work.playing = _digest(code), "", playing_of(scenario)
        if not (is_storable and (key or is_edit or is_own)) or self._request.is_embedded:
            work.network = Network("", code, borrowed and not is_edit)
            return
        stored = self._storage.read(RECORDS + key, NetworkRecord) if key else None
        work.network = Network(key or _new_key())
        if not stored or (stored.code, stored.title) != (code, self.title):
            if work.editing:  # a scene's changes have one record, and touch no other
                work.draft = work.draft or _new_key()
                work.network = Network(work.draft)
            about = f"{scenario.story.people(market.consumers)}, "
            about += counted(market.links, "link", "links")
            about += ", with your prices" if scenario.prices else ""
            record = NetworkRecord(1, self.title, about, code, self._request.now)
            self._storage.write(RECORDS + work.network.key, record)

    def _encode(self, scenario: Scenario) -> str:
        market, cache = scenario.market, self._large
        is_small = parts(market) <= STORED_PARTS
        if is_small and len(code := self._results.code(scenario)) <= STORED_CHARACTERS:
            return code
        if scenario is self._start and self.is_too_large_to_keep:
            code = self._work.network.code
            if cache.find(None, code) == scenario:
                return code
        cache.put(None, code := _CACHED + secrets.token_hex(16), scenario)
        return code

    def _decode(self, code: str) -> Scenario:
        if not code.startswith(_CACHED):
            return self._results.placed(replace(self._results.decode(code), step=0))
        scenario: Scenario | None = self._large.find(None, code)
        if scenario is None:
            raise PncError(
                "That network was too large for this browser to keep, and the server no longer "
                "has it. Open its file on the Build page."
            )
        return scenario


def playing_of(scenario: Scenario) -> Playing:
    return Playing(scenario.strategy, scenario.versus, scenario.proof)


def _start_of(scenario: Scenario) -> int | None:
    """The step at which it opens. None, for a game, is wherever the seller has got to."""
    return None if scenario.strategy == SELLER and not scenario.proof else 0


def _new_key() -> str:
    return f"{secrets.token_hex(8)}.0"


def _digest(code: str) -> int:
    return zlib.crc32(code.encode())
