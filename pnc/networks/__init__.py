"""Named examples and families of networks. The 3SAT reductions are in `pnc.networks.sat`."""

from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module

from pnc.model.amounts import AmountLike, brief_amount
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size
from pnc.networks import examples
from pnc.networks.amounts import with_amounts
from pnc.networks.examples import Example
from pnc.networks.family import Family, Number, Parameter, check_seed
from pnc.scenario import Scenario

__all__ = [
    "EXAMPLES",
    "FAMILIES",
    "Example",
    "Family",
    "Parameter",
    "checked_settings",
    "example",
    "family_named",
    "generate",
    "with_amounts",
]

_MODULES = (
    "shapes",
    "randomised",
    "constructions",
)
FAMILIES: dict[str, Family] = {
    each.name: each for name in _MODULES for each in import_module(f".{name}", __name__).FAMILIES
}
EXAMPLES: dict[str, Example] = {each.name: each for each in examples.ALL}


def example(name: str) -> Scenario:
    """One of the app's named examples.

    Parameters
    ----------
    name : str
        Such as `clique-and-triangle` or `karate`; docs/storage.md lists them.

    Returns
    -------
    Scenario
        Its `market` is the network.

    Examples
    --------
    >>> from pnc.networks import example
    >>> example("karate").market
    <Market: 34 consumers, 78 links>
    """
    if name not in EXAMPLES:
        raise PncError(f"There is no example {quoted(name)}. Choose from {', '.join(EXAMPLES)}.")
    return replace(EXAMPLES[name].build(), title=EXAMPLES[name].title)


def family_named(name: str) -> Family:
    if name not in FAMILIES:
        raise PncError(f"There is no family {quoted(name)}. Choose from {', '.join(FAMILIES)}.")
    return FAMILIES[name]


def checked_settings(name: str, settings: Mapping[str, AmountLike]) -> dict[str, Number]:
    """All of the family's settings, once it is sure that they make a network within the limits."""
    family = family_named(name)
    chosen = family.read(settings)
    consumers, links = family.size(*chosen.values())
    check_size(round(consumers), round(links))
    return chosen


def generate(
    name: str, settings: Mapping[str, AmountLike] | None = None, seed: int = 0
) -> Scenario:
    """A network of the named family, with unit weights and no intrinsic values.

    Parameters
    ----------
    name : str
        Such as `spider` or `erdos-renyi`; docs/library.md lists them.
    settings : mapping of parameter to amount, optional
        Those left out take their defaults.
    seed : int
        The same seed gives the same network.

    Returns
    -------
    Scenario
        Its `market` is the network.

    Examples
    --------
    >>> from pnc.networks import generate
    >>> generate("grid", {"rows": 2, "columns": 3}).market
    <Market: 6 consumers, 7 links>
    """
    family = family_named(name)
    chosen = checked_settings(name, settings or {})
    check_seed(seed)
    if family.is_random:
        chosen["seed"] = seed
    described = ", ".join(f"{key} = {brief_amount(value)}" for key, value in chosen.items())
    return replace(family.build(*chosen.values()), title=f"{family.title} ({described})")
