"""What the page's controls hold. It is all text, as typed, and is checked when it is used."""

from functools import cache

from pnc.app.experiments import records
from pnc.app.experiments.state import Experiments
from pnc.app.shared.context import Context
from pnc.experiments import KINDS, STUDIES
from pnc.experiments.sketch import ATLAS_CONSUMERS
from pnc.model.amounts import format_amount
from pnc.networks import FAMILIES, Family, Parameter
from pnc.strategies import STRATEGIES

TESTED = [name for name in STRATEGIES if name != "optimal"]  # its ratio is 1 by definition
SUGGESTED_VALUES = 6
HUNT_SECONDS = 10
MOST_CHARACTERS = 400  # of a stored setting, which bounds the list of values and so the chart
# They choose what is in view, so each tab has its own. A new tab starts from the stored ones.
OF_THE_TAB = ("panel", "study", "hunt-strategy", "hunt-kind")


def varied_name(family: Family) -> str:
    return f"sweep-vary-{family.name}"


def values_name(family: Family, parameter: Parameter) -> str:
    return f"sweep-values-{family.name}-{parameter.name}"


def fixed_name(family: Family, parameter: Parameter) -> str:
    return f"sweep-fixed-{family.name}-{parameter.name}"


def suggested_values(parameter: Parameter) -> str:
    """A ladder around the default, in equal steps for a chance and equal factors for a count."""
    if not parameter.is_whole:
        return "0.1, 0.3, 0.5, 0.7, 0.9"
    first = max(parameter.lowest, parameter.default // 2, 1)
    factor = float(min(parameter.slider_highest, 4 * parameter.default) / first)
    ladder = (first * factor ** (step / (SUGGESTED_VALUES - 1)) for step in range(SUGGESTED_VALUES))
    rounded = (round(each) if each < 10 else 5 * round(each / 5) for each in ladder)
    return ", ".join(map(str, dict.fromkeys(rounded)))


# The settings' names are stored in browsers, so they must not change.
CHOICES: dict[str, list[str]] = {
    "panel": ["studies", "sweep", "hunt"],
    "study": ["", *STUDIES],
    "sweep-family": list(FAMILIES),
    "sweep-guarantee": ["", *TESTED],  # whose line is drawn
    "hunt-strategy": TESTED,
    "hunt-kind": list(KINDS),
} | {varied_name(family): [each.name for each in family.parameters] for family in FAMILIES.values()}


@cache
def _defaults(search_seconds: int) -> dict[str, str]:
    defaults = {name: choices[0] for name, choices in CHOICES.items()} | {
        "sweep-family": "erdos-renyi",
        "sweep-strategies": "greedy single",
        "sweep-trials": "5",
        "sweep-seed": "1",
        "sweep-seconds": "0.5",
        "hunt-consumers": str(ATLAS_CONSUMERS),
        "hunt-seconds": str(min(HUNT_SECONDS, search_seconds)),
        "hunt-seed": "1",
    }
    for family in FAMILIES.values():
        for each in family.parameters:
            defaults[values_name(family, each)] = suggested_values(each)
            defaults[fixed_name(family, each)] = format_amount(each.default)
    return defaults


class Settings:
    """By name. Names and choices that this release does not have are passed over."""

    def __init__(self, context: Context) -> None:
        self._context, self._own = context, context.state(Experiments).texts
        self._defaults = _defaults(context.services.limits.search_seconds)
        record = records.read(context, "settings", records.SettingsRecord)
        self._stored = record.texts if record else {}
        self._own.update({name: self[name] for name in OF_THE_TAB})

    def __getitem__(self, name: str) -> str:
        text = self._own.get(name, self._stored.get(name))
        return text if text is not None and self._allows(name, text) else self._defaults[name]

    def change(self, name: str, text: str) -> None:
        if not self._allows(name, text):
            return
        self._own.pop(name, None)
        if name in OF_THE_TAB or len(text) > MOST_CHARACTERS:
            self._own[name] = text
        if len(text) <= MOST_CHARACTERS:
            self._stored = self._stored | {name: text}
            records.write(self._context, "settings", records.SettingsRecord(1, self._stored))

    def _allows(self, name: str, text: str) -> bool:
        return name in self._defaults and text in CHOICES.get(name, [text])

    @property
    def family(self) -> Family:
        return FAMILIES[self["sweep-family"]]

    @property
    def varied(self) -> Parameter:
        name = self[varied_name(self.family)]
        return next(each for each in self.family.parameters if each.name == name)

    @property
    def fixed(self) -> list[Parameter]:
        return [each for each in self.family.parameters if each is not self.varied]

    @property
    def strategies(self) -> list[str]:
        return [each for each in dict.fromkeys(self["sweep-strategies"].split()) if each in TESTED]
