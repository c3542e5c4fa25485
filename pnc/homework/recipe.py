"""What the networks of a set of homework should be like. A recipe names no student."""

import secrets
from dataclasses import dataclass, replace

from pnc.experiments.wanted import Wanted
from pnc.homework.homework import MOST_LINKS, MOST_PEOPLE
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.networks.family import check_seed
from pnc.privacy import for_audience
from pnc.scenario import Scenario
from pnc.story import NO_STORY, Story
from pnc.words import figure

LARGEST_AMOUNT = 20  # a weight or an intrinsic value
DEFAULT_WANTED = Wanted(7, weights=(1, 3), largest=LARGEST_AMOUNT)
OWN_WEIGHTS = (1, 5)  # the default where the links are fixed, so that only weights give variety
UNWEIGHTED_PEOPLE = 10  # the default where all weights are equal, as fewer have too few shapes


@dataclass(frozen=True)
class Recipe:
    """The same recipe always gives the same networks. Making one refuses what plainly cannot be.

    With a `network`, only its weights vary: `wanted.people` does not count, and its intrinsic
    values stay unless `wanted.values` has some. Its story serves unless `story` is given.
    """

    wanted: Wanted = DEFAULT_WANTED
    seed: int = 0
    network: Scenario | None = None
    story: Story = NO_STORY

    def __post_init__(self) -> None:
        check_seed(self.seed)
        wanted = replace(self.wanted, largest=LARGEST_AMOUNT)  # which refuses larger ones
        if self.network:
            _check_own(self.network.market, self.keeps_values)
            # Here, so that a survey's names reach neither a job nor a sheet.
            object.__setattr__(self, "network", for_audience(self.network))
        elif not 3 <= wanted.people <= MOST_PEOPLE:
            raise PncError(
                f"Homework is worked by hand, and needs three different revenues. Choose from 3 to "
                f"{MOST_PEOPLE} people; {DEFAULT_WANTED.people} is a good number."
            )
        if wanted.rounds == 1:
            raise PncError(
                "Homework has three different revenues, so its optimum needs more than one price. "
                "Ask for 2 prices or more."
            )
        if obstacle := replace(wanted, people=self.people).obstacle:
            raise PncError(obstacle)

    @property
    def people(self) -> int:
        return len(self.network.market.names) if self.network else self.wanted.people

    @property
    def keeps_values(self) -> bool:
        """Whether the intrinsic values are those of the lecturer's own network."""
        return self.network is not None and self.wanted.values == (0, 0)


def new_seed() -> int:
    """One that no student can guess, and that next year's class will not get."""
    return 10**8 + secrets.randbelow(9 * 10**8)


def _check_own(market: Market, keeps_values: bool) -> None:
    if market.is_grouped:
        raise PncError(
            "This network has groups, and homework needs everybody drawn one by one. "
            "Start from a network without groups."
        )
    if len(market.names) > MOST_PEOPLE or market.links > MOST_LINKS:
        raise PncError(
            f"This network is too large to work by hand: it has {len(market.names):,} people and "
            f"{market.links:,} links. Start from one with at most {MOST_PEOPLE} people and "
            f"{MOST_LINKS} links."
        )
    if market.links < 2:
        raise PncError("This network has too few links to vary. Add some links to it first.")
    for value in market.amounts(market.intrinsic) if keeps_values else ():
        if value.denominator > 1 or value > LARGEST_AMOUNT:
            raise PncError(
                f"This network has the intrinsic value {figure(value)}, so its answers would not "
                f"be small whole numbers. Make each a whole number up to {LARGEST_AMOUNT}, or "
                "have the intrinsic values varied too, such as from 0 to 2."
            )
