"""A lecturer's own words for the product, the buyers, their links and the money.

A sentence says "the licence", "one firm" or "every rival", so that it never has to choose between
"a" and "an", and never makes the product its subject, as that may be "tickets".
assets/common/story.js writes amounts, headings and counts in the same way.
"""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from pnc.model.amounts import brief_amount
from pnc.model.limits import STORY_CHARACTERS
from pnc.model.market import Market
from pnc.nouns import plural, singular
from pnc.words import called, counted, who

# The field that holds the singular of each plural.
SINGULARS = {"buyers": "buyer", "friends": "friend", "currency": "currency_singular"}
_ARTICLES = re.compile(r"^(?:(?!(?-i:A) (?:level|list)s?\b)(?:an?|the|some|their) )+", re.I)
_JOINERS = "\N{ZERO WIDTH JOINER}\N{ZERO WIDTH NON-JOINER}"  # part of Persian and of emoji


@dataclass(frozen=True)
class Story:
    """Plain text, to be escaped wherever it is shown. It changes no figure."""

    product: str = "product"
    buyer: str = "person"
    buyers: str = "people"
    friend: str = "friend"  # somebody at the other end of a link
    friends: str = "friends"
    currency: str = ""
    currency_singular: str = ""  # such as "euro"; a sign has none

    @property
    def it(self) -> str:
        """The product, once the reader knows that something is being sold."""
        return "it" if self.product == Story.product else f"the {self.product}"

    @property
    def a_buyer(self) -> str:
        return "a person" if self.buyer == Story.buyer else f"one {self.buyer}"

    @property
    def a_friend(self) -> str:
        return "a friend" if self.friend == Story.friend else f"one of their {self.friends}"

    def people(self, count: int) -> str:
        """Such as 1 firm or 3 firms."""
        return counted(count, self.buyer, self.buyers)

    def who(self, market: Market, groups: Sequence[int]) -> tuple[str, bool]:
        """The groups in a few words, and whether they are more than one buyer."""
        return who(market, groups, self.people)

    def row_name(self, market: Market, place: int) -> str:
        """The name in a table whose amounts, for a group, are those of one member."""
        size, name = int(market.sizes[place]), called(market.names[place])
        return name if size == 1 else f"{name} (each of {self.people(size)})"

    def money(self, amount: Fraction | int, most: int = 30) -> str:
        """An amount for a sentence, such as £3 or 3 kr. Past `most` characters it is rounded."""
        return self.with_currency(brief_amount(amount, most))

    def comparable(self, amount: Fraction | int, most: int = 30) -> str:
        """Money that is easy to compare with other money: £20.50, or £49/3 (≈£16.33)."""
        exact = self.money(amount, most)
        if "/" not in brief_amount(amount, most):
            return exact
        rounded = round(Fraction(amount), 2)
        near = f"≈{self.tag(rounded, 30)}" if 10 * amount > 1 else self.tag(amount, 0)
        return f"{exact} ({near})"

    @property
    def is_currency_short(self) -> bool:
        return len(self.currency) <= 3

    def tag(self, amount: Fraction | int, most: int = 12) -> str:
        """An amount for a label in a picture, which has room for £ or CHF but not for a word."""
        return self.money(amount, most) if self.is_currency_short else brief_amount(amount, most)

    def with_currency(self, written: str) -> str:
        if written.startswith("-"):  # a loss
            return f"-{self.with_currency(written[1:])}"
        before, after = self.around(is_one=written == "1")
        if before and not after and re.fullmatch(r"[\d,]+\.\d", written):
            written += "0"  # $8.50, but £8.5m
        return f"{'≈' * written.startswith('≈')}{before}{written.removeprefix('≈')}{after}"

    def around(self, is_one: bool = False) -> tuple[str, str]:
        """What stands before an amount and after it: R$3, £3m, 3 CHF, 1 euro."""
        for end, letter in enumerate(self.currency.partition(" ")[0], 1):
            if unicodedata.category(letter) == "Sc":
                return self.currency[:end], self.currency[end:]
        word = (is_one and self.currency_singular) or self.currency
        # "kr." goes without its full stop, which would double a sentence's.
        return "", word and f"\N{NO-BREAK SPACE}{word.removesuffix('.')}"

    @property
    def rest_free(self) -> str:
        """What a last price of 0 does."""
        return f"the rest get {self.it} free"

    def heading(self, title: str) -> str:
        """For a column or an axis whose amounts are bare, such as "Price (£)"."""
        return f"{title} ({self.currency})" if self.currency else title


NO_STORY = Story()


def tidied(typed: str) -> str:
    """A word as a story holds it: on one line, with nothing unseen and no leading article."""
    seen = "".join(each if each.isprintable() or each in _JOINERS else " " for each in typed)
    return _ARTICLES.sub("", " ".join(seen.split()))


def story_from(**typed: str) -> Story:
    """The story with these words. A missing singular or plural is guessed from the other."""
    words = {field: word for field, text in typed.items() if (word := tidied(text))}
    for many, one in SINGULARS.items():
        if one in words:
            words.setdefault(many, plural(words[one])[:STORY_CHARACTERS].rstrip())
        elif many in words:
            words[one] = singular(words[many])
    if Story(**words).around()[0] or words.get("currency_singular") == words.get("currency"):
        words.pop("currency_singular", None)
    return Story(**words)
