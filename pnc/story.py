"""A lecturer's own words for the product, the buyers, their links and the money."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from pnc.model.market import Market
from pnc.words import counted, figure, who


@dataclass(frozen=True)
class Story:
    """Plain text, to be escaped wherever it is shown. It changes no figure."""

    product: str = "product"
    buyer: str = "person"
    buyers: str = "people"
    friend: str = "friend"  # somebody at the other end of a link
    friends: str = "friends"
    currency: str = ""

    def money(self, amount: Fraction | int) -> str:
        """An amount for a sentence, such as £3 or 3 kr."""
        before, after = self.around_amounts
        return f"{before}{figure(amount)}{after}"

    @property
    def around_amounts(self) -> tuple[str, str]:
        """What stands before an amount, and after it."""
        if self.currency[-1:].isalpha():
            return "", f"\N{NO-BREAK SPACE}{self.currency}"
        return self.currency, ""

    def people(self, count: int) -> str:
        """Such as 1 firm or 3 firms."""
        return counted(count, self.buyer, self.buyers)

    def who(self, market: Market, groups: Sequence[int]) -> tuple[str, bool]:
        """The groups in a few words, and whether they are more than one buyer."""
        return who(market, groups, self.people)


NO_STORY = Story()
