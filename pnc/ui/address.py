"""The address bar follows the work, so that a reload or a restarted server loses nothing."""

import hashlib
from dataclasses import dataclass, replace

import streamlit as st

from pnc.formats import link
from pnc.model.errors import PncError, quoted
from pnc.model.limits import LINK_CHARACTERS
from pnc.networks import EXAMPLES
from pnc.scenario import Scenario
from pnc.ui import bridge, state
from pnc.ui.cache import cached
from pnc.ui.state import Visitor

OURS = ("example", "step", "saved", link.PARAMETER)
ROOM = LINK_CHARACTERS - 300  # the rest is for the server's address and a page's own parameters
STORED_CHARACTERS = 4_000_000  # browsers allow a site about five million
STORED_PARTS = 150_000  # consumers and links; packing more would slow every edit


@dataclass
class Storage:
    wanted: str = ""  # a key that the browser has been asked for
    step: int = 0  # to take up once it answers
    full: str = ""  # a key that it had no room for


def read() -> None:
    """Open what the address holds. Only a visitor's first run does so."""
    visitor = state.visitor()
    if "storage" in visitor.slots:
        return
    given = st.query_params.to_dict()
    storage = visitor.slot("storage", Storage)
    try:
        scenario = visitor.scenario
        if link.PARAMETER in given:
            scenario = state.placed(link.decode(given[link.PARAMETER]))
        elif "saved" in given:
            storage.wanted, storage.step = given["saved"] or "?", _step(given.get("step", "0"))
        elif "example" in given:
            scenario = state.placed_example(given["example"])
        visitor.show(replace(scenario, step=_step(given["step"])) if "step" in given else scenario)
    except PncError as error:
        visitor.notice = f"{error} This is the opening example instead."


def is_restoring() -> bool:
    return bool(state.visitor().slot("storage", Storage).wanted)


def is_kept() -> bool:
    """Whether the work would survive a reload."""
    visitor = state.visitor()
    where = _locate(visitor.scenario)[0]
    return where is not None and where.get("saved") != visitor.slot("storage", Storage).full


def write() -> None:
    if is_restoring():
        return
    scenario = state.visitor().scenario
    given = st.query_params.to_dict()
    # The scenario goes last, so that a link which is cut short always fails its checksum.
    query = {name: text for name, text in given.items() if name not in OURS}
    query |= {"step": str(scenario.step)} if scenario.step else {}
    where = _locate(scenario)[0]
    query |= {"saved": "none"} if where is None else where
    if list(query.items()) != list(given.items()):
        st.query_params.from_dict(query)


def keep() -> None:
    """Have the browser store work that the address cannot hold, or hand it back."""
    visitor = state.visitor()
    where, code = _locate(visitor.scenario)
    content = {
        "wanted": visitor.slot("storage", Storage).wanted,
        "keep": (where or {}).get("saved"),
    }
    bridge.mount("keeper", "keeper", content, {"code": f'"{code}"'} if code else {}, _handle)


def for_sharing(scenario: Scenario) -> Scenario:
    """Without a search's result unless it is being played, as it lengthens the link."""
    playing = "optimal" in (scenario.strategy, scenario.versus)
    return scenario if playing else replace(scenario, found=())


def _step(text: str) -> int:
    if not (text.isdecimal() and len(text) < 10):
        raise PncError(f"This link is damaged: its step is {quoted(text)}.")
    return int(text)


def _locate(scenario: Scenario) -> tuple[dict[str, str] | None, str]:
    """The parameters that lead back to the scenario, if any do, and what the browser must store."""
    scenario = replace(for_sharing(scenario), step=0)
    for name, example in EXAMPLES.items():
        if example.title == scenario.title and state.placed_example(name) == scenario:
            return {} if name == state.DEFAULT_EXAMPLE else {"example": name}, ""
    market = scenario.market
    if len(market.names) + len(market.ends) > STORED_PARTS:
        return None, ""
    code = cached(market, ("link", scenario), lambda: link.encode(scenario))
    if len(code) <= ROOM:
        return {link.PARAMETER: code}, ""
    if len(code) > STORED_CHARACTERS:
        return None, ""
    return {"saved": hashlib.sha256(code.encode()).hexdigest()[:16]}, code


def _handle(visitor: Visitor, message: bridge.Message) -> None:
    storage = visitor.slot("storage", Storage)
    if message["do"] == "full":
        storage.full = message["key"]
    elif message["do"] == "restore" and message["key"] == storage.wanted:
        storage.wanted = ""
        try:
            if not message["code"]:
                raise PncError(
                    "This address is for a network that was too large for a link, and this "
                    "browser does not hold it. Open its file on the Build page."
                )
            visitor.show(replace(state.placed(link.decode(message["code"])), step=storage.step))
        except PncError as error:
            visitor.notice = f"{error} This is the opening example instead."
