"""The open network's part of the address. docs/storage.md lists the parameters."""

from dataclasses import replace

import msgspec

from pnc.app.shared.context import Context
from pnc.app.shared.examples import DEFAULT_EXAMPLE, example_named, placed_example
from pnc.app.shared.messages import Network
from pnc.app.shared.network import RECORDS, playing_of
from pnc.model.errors import PncError, quoted
from pnc.networks import EXAMPLES
from pnc.scenario import OWN, PROOF_NAMES, SELLER, Scenario
from pnc.strategies import STRATEGIES

_NAMES = (
    "s",
    "saved",
    "example",
    "strategy",
    "versus",
    "proof",
    "step",
    "review",
    "back",
    "talk",
    "slide",
    "editing",
)
_PLAYS = (*STRATEGIES, OWN, SELLER)


class _Dated(msgspec.Struct):
    time: float = 0


def open_network(context: Context) -> None:
    """Open what the tab has, or on arrival what its address names."""
    given = {name: context.params.pop(name) for name in _NAMES if name in context.params}
    try:
        if context.request.work:
            context.network.resume()
        else:
            _arrive(context, given)
    except PncError as error:
        context.reply.notice = f"{error} This is the opening example instead."
        context.network.show(placed_example(DEFAULT_EXAMPLE))


def _arrive(context: Context, given: dict[str, str]) -> None:
    work, step = context.work, given.get("step")
    work.compares_all = "all" in context.params
    work.talk, work.slide = given.get("talk", "")[:100], given.get("slide", "")[:100]
    if step is not None and not (step.isdecimal() and len(step) < 10):
        raise PncError(f"This link is damaged: its step is {quoted(step)}.")
    scenario, key = _named(context, given)
    context.network.show(scenario, key, borrowed="back" in given and not key)
    # A survey's link leaves the address as soon as the browser has the network.
    is_kept = key or (scenario.is_survey and work.network.key)
    work.link = "" if is_kept else given.get("s", "")
    work.step = work.step if step is None else int(step)
    work.revealed = "review" in given
    work.editing = given.get("editing", "")[:100]
    if (back := given.get("back")) in EXAMPLES:
        work.stashed = Network(code=context.results.code(placed_example(back)))
    elif back:
        work.stashed = Network(key=back[:100])


def _named(context: Context, given: dict[str, str]) -> tuple[Scenario, str]:
    """The scenario, and its key if it is in My networks."""
    key = given.get("saved", "")[:100]
    if key and (found := context.network.find(Network(key))):
        stored = found[0]
        if "strategy" in given:
            return _played(replace(stored, versus=None), given), key
        return stored, key
    if "s" in given:
        return context.results.decode(given["s"]), ""
    if "saved" in given:
        return _nearest(context, key)
    return _played(placed_example(given.get("example", DEFAULT_EXAMPLE)), given), ""


def _played(scenario: Scenario, given: dict[str, str]) -> Scenario:
    plays = {name: given[name] for name in ("strategy", "versus") if given.get(name) in _PLAYS}
    proof = given["proof"] if given.get("proof") in PROOF_NAMES else None
    return replace(scenario, proof=proof, **plays)  # type: ignore[arg-type]


def _nearest(context: Context, key: str) -> tuple[Scenario, str]:
    """The newest network that shares the first half of a key which has gone."""
    listed = context.storage.list(RECORDS, _Dated)
    family = [each for each in listed if each.partition(".")[0] == key.partition(".")[0]]
    for each in sorted(family, key=lambda each: -listed[each].time):
        if found := context.network.find(Network(each)):
            return found[0], each
    if code := context.storage.text(f"pnc-work:{key}"):  # the browser had no room to wrap it
        return context.results.decode(code), ""
    raise PncError(
        "This browser does not hold that network: it was deleted, too large to keep, "
        "or made in another browser. Open its file on the Build page."
    )


def network_address(context: Context) -> dict[str, str]:
    """A network itself is here only while it is as somebody shared it. The stage adds the step."""
    work, scenario = context.work, context.scenario
    address = {
        "talk": work.editing and work.talk,
        "editing": work.editing,
        "back": work.stashed and _name(context, work.stashed),
        "review": work.revealed and "1",
    }
    if work.link:
        address["s"] = work.link
    elif work.network.key:
        address["saved"] = work.network.key
        stored = context.network.find(work.network)
        if stored and playing_of(stored[0]) != playing_of(scenario):  # another tab chose last
            address |= msgspec.to_builtins(playing_of(scenario))
    elif name := example_named(scenario):
        example = placed_example(name)
        address["example"] = name != DEFAULT_EXAMPLE and name
        address["strategy"] = scenario.strategy != example.strategy and scenario.strategy
        address["versus"] = scenario.versus != example.versus and scenario.versus
        address["proof"] = scenario.proof
    return {name: str(text) for name, text in address.items() if text}


def _name(context: Context, network: Network) -> str:
    """Its key, or else the example that it is."""
    if network.key:
        return network.key
    try:
        found = context.network.find(network)
    except PncError:
        return ""
    return (found and example_named(found[0])) or ""
