"""A scene: a market, where its consumers stand, what is being played and how far."""

from dataclasses import dataclass, replace
from fractions import Fraction

from pnc.layout import Positions, layout
from pnc.model.market import Market
from pnc.story import NO_STORY, Story

OWN = "own"  # in place of a strategy's name: play `Scenario.prices`
SELLER = "seller"  # the same prices, posted one at a time
BEATS = 3  # steps per round: the price is posted, buyers buy, values fall
PROOF_NAMES = ("greedy-floor", "ceiling", "single-price", "split-table")


@dataclass(frozen=True)
class Scenario:
    market: Market
    title: str = ""
    positions: Positions | None = None  # None: laid out when first drawn
    strategy: str = "greedy"
    versus: str | None = None  # a second strategy, shown side by side
    prices: tuple[Fraction, ...] = ()  # the user's own
    # What the optimal search found. A search may end differently on another machine, so a shared
    # scene carries its result.
    found: tuple[Fraction, ...] = ()
    step: int = 0  # 0 is the start; round k takes steps 3k − 2 to 3k
    is_survey: bool = False  # its names are real people's, who gave their answers in private
    story: Story = NO_STORY
    proof: str | None = None  # shown in place of the strategy; `step` then counts its clicks
    question: str = ""  # the lecturer's, for students who will be the seller

    def placed(self) -> "Scenario":
        """This scenario with a position for every consumer."""
        return self if self.positions is not None else replace(self, positions=layout(self.market))
