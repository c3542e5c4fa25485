"""A lecturer's own words for the product, the buyers, their links and the money."""

from dataclasses import dataclass
from fractions import Fraction

from pnc.words import counted, figure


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
        if self.currency[-1:].isalpha():
            return f"{figure(amount)}\N{NO-BREAK SPACE}{self.currency}"
        return f"{self.currency}{figure(amount)}"

    def people(self, count: int) -> str:
        """Such as 1 firm or 3 firms."""
        return counted(count, self.buyer, self.buyers)


NO_STORY = Story()
