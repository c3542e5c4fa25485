"""What a family of networks is, and what its builders share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from pnc.layout import Positions
from pnc.model.amounts import AmountLike, brief_amount, to_amount
from pnc.model.errors import PncError, quoted
from pnc.model.market import Array, Market
from pnc.scenario import Scenario

Number = int | Fraction
Ends = Sequence[tuple[int, int]] | Array
MOST = 10_000_000  # of any count; `check_size` is the limit that users meet


@dataclass(frozen=True)
class Parameter:
    """A whole number if the default is an `int`, else an exact decimal or fraction."""

    name: str
    label: str
    default: Number
    lowest: Number
    highest: Number
    slider_highest: Number  # as far as a network still draws well

    @property
    def is_whole(self) -> bool:
        return isinstance(self.default, int)

    @property
    def step(self) -> Number:
        """One notch of a slider."""
        return 1 if self.is_whole else Fraction(1, 100)

    def read(self, given: AmountLike) -> Number:
        what = f"The setting {self.name}"
        value = to_amount(given, what, ".," if self.is_whole else "")  # a count's 1,000 is 1000
        if not self.lowest <= value <= self.highest or (self.is_whole and value.denominator > 1):
            kind = "a whole number" if self.is_whole else "a number"
            raise PncError(
                f"{what} is {brief_amount(value)}; it must be {kind} "
                f"from {brief_amount(self.lowest)} to {brief_amount(self.highest)}."
            )
        return int(value) if self.is_whole else value


@dataclass(frozen=True)
class Family:
    name: str
    title: str
    about: str  # one plain sentence
    parameters: tuple[Parameter, ...]
    build: Callable[..., Scenario]  # takes the parameters in order, then the seed if it is random
    # Consumers and links (expected, if random) from the parameters. Refuses those that clash.
    size: Callable[..., tuple[Number, Number]]
    is_random: bool = False

    def read(self, settings: Mapping[str, AmountLike]) -> dict[str, Number]:
        """Every parameter's checked value, in order, with defaults for those not given."""
        names = [each.name for each in self.parameters]
        for name in settings:
            if name not in names:
                raise PncError(
                    f"The {self.name} family has no setting {quoted(name)}. "
                    f"It has {', '.join(names)}."
                )
        return {
            each.name: each.read(settings.get(each.name, each.default)) for each in self.parameters
        }


def count(name: str, label: str, default: int, lowest: int, slider_highest: int) -> Parameter:
    return Parameter(name, label, default, lowest, MOST, slider_highest)


def chance(name: str, label: str, default: str) -> Parameter:
    return Parameter(name, label, Fraction(default), Fraction(0), Fraction(1), Fraction(1))


def unweighted(
    names: int | Sequence[str], ends: Ends, positions: Positions | None = None
) -> Scenario:
    """Unit weights and no intrinsic values. A count in place of names calls people 1, 2, ..."""
    if isinstance(names, int):
        names = [str(place + 1) for place in range(names)]
    market = Market.build(names, [0] * len(names), ends, [1] * len(ends))
    return Scenario(market, positions=positions)


def pairs(n: int) -> int:
    return n * (n - 1) // 2


def check_seed(seed: int) -> None:
    if isinstance(seed, bool) or not isinstance(seed, int) or seed < 0:
        raise PncError(f"The seed is {quoted(seed)}; it must be a whole number of 0 or more.")
