"""A market: groups of consumers, their intrinsic values and the weighted links between them."""

import hashlib
import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields
from fractions import Fraction
from functools import cached_property
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from pnc.model.amounts import AmountLike, to_value, to_weight
from pnc.model.errors import PncError, quoted
from pnc.model.foreign import by_name, is_frame, is_graph, name_text, wrong_kind
from pnc.model.limits import check_digits
from pnc.model.showing import Shown

Array = NDArray[Any]  # int64 where that cannot overflow, else Python integers (dtype object)


class Adjacency(NamedTuple):
    """Each group's neighbouring groups, in compressed rows. A clique is its own neighbour."""

    starts: Array  # group g's entries are starts[g]:starts[g + 1]
    owner: Array  # g, for each entry
    other: Array  # the neighbouring group
    gets: Array  # units that one member of `owner` draws from all of `other`
    gives: Array  # units that one member of `other` draws from all of `owner`


@dataclass(frozen=True, eq=False, repr=False)
class Market(Shown):
    """An immutable market. Make one with `from_links`, `from_groups` or `pnc.from_networkx`.

    The arrays, which are not public, hold whole *units*: an amount is units / scale. An ordinary
    network is the case where every size is 1.

    Attributes
    ----------
    names : tuple of str
        Of the consumers, or of the groups.
    values : dict of name to Fraction
        What each would pay now: the intrinsic value plus the weights of their links.
    consumers, links : int
        How many people there are, and how many links between them.
    total_intrinsic, total_weight : Fraction
        The paper's N and W: the sums of the intrinsic values and of the link weights.
    is_grouped : bool
        Whether some name stands for more than one person.

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob", 2), ("Bob", "Cy", "1/2")])
    >>> print(market.names, market.links, market.total_weight)
    ('Ann', 'Bob', 'Cy') 2 5/2
    """

    names: tuple[str, ...]
    sizes: Array
    intrinsic: Array
    ends: Array  # one row (a, b) of group indices for each linked pair
    weights: Array
    reach: Array  # how many neighbours one member of a has in b
    scale: int

    @classmethod
    def from_links(
        cls, links: Iterable[Sequence[Any]], values: Mapping[Any, AmountLike] | None = None
    ) -> "Market":
        """An ordinary network from its links and intrinsic values.

        An amount is an int, Fraction, Decimal, text such as "2/3", or a float, which means its
        shortest decimal form.

        Parameters
        ----------
        links : iterable of (a, b) or (a, b, weight)
            Each pair at most once. Names become text, and a missing weight is 1.
        values : mapping or pandas.Series of name to amount, optional
            Intrinsic values, 0 where missing. It may add people who have no links.

        Returns
        -------
        Market

        Examples
        --------
        >>> pnc.Market.from_links([("Ann", "Bob", 0.1)], values={"Cy": "1/3"})
        <Market: 3 consumers, 1 links>
        """
        if is_frame(links) or is_graph(links):
            raise wrong_kind(links, "a list of links")
        values = by_name(values)
        index = {name: place for place, name in enumerate(values)}
        ends, weights = [], []
        for link in links:
            if len(link) not in (2, 3):
                raise PncError(f"The link {quoted(link)} must be (a, b) or (a, b, weight).")
            a, b = link[:2]
            ends.append((index.setdefault(a, len(index)), index.setdefault(b, len(index))))
            weights.append(_weight(link[2], a, b) if len(link) == 3 else 1)
        amounts = [_value(values.get(name, 0), name) for name in index]
        return cls.build([name_text(name) for name in index], amounts, ends, weights)

    @classmethod
    def from_groups(
        cls,
        groups: Mapping[str, tuple[int, AmountLike]],
        links: Iterable[tuple[str, str, AmountLike, int]],
    ) -> "Market":
        """A market whose like consumers are held as groups, which may be of any size.

        Parameters
        ----------
        groups : mapping of name to (size, intrinsic value)
        links : iterable of (a, b, weight, neighbours)
            `neighbours` is how many neighbours one member of a has in b; a = b is allowed.

        Returns
        -------
        Market

        Examples
        --------
        >>> groups = {"hub": (1, 0), "fans": (10**6, 0)}
        >>> pnc.Market.from_groups(groups, [("hub", "fans", 1, 10**6)])
        <Market: 1,000,001 consumers, 1,000,000 links>
        """
        index = {name: place for place, name in enumerate(groups)}
        links = list(links)
        for name in (end for link in links for end in link[:2] if end not in index):
            raise PncError(f"A link names {quoted(name)}, which is not one of the groups.")
        return cls.build(
            [name_text(name) for name in groups],
            [_value(value, name) for name, (_, value) in groups.items()],
            [(index[a], index[b]) for a, b, _, _ in links],
            [_weight(weight, a, b) for a, b, weight, _ in links],
            sizes=[size for size, _ in groups.values()],
            reach=[neighbours for _, _, _, neighbours in links],
        )

    @classmethod
    def build(
        cls,
        names: Sequence[str],
        values: Sequence[Fraction | int],
        ends: ArrayLike,
        weights: Sequence[Fraction | int],
        sizes: Sequence[int] | None = None,
        reach: Sequence[int] | None = None,
    ) -> "Market":
        """A checked market from parallel sequences of exact amounts. Weight 0 means no link."""
        people = _counts(sizes, len(names), "A group's size")
        scale = _common_denominator([*values, *weights], int(people.max(initial=1)))
        market = cls(
            tuple(names),
            people,
            _units(values, scale),
            np.array(ends, dtype=np.intp).reshape(-1, 2),
            _units(weights, scale),
            _counts(reach, len(weights), "A number of neighbours"),
            scale,
        )
        _check(market)
        return market.keeping(np.ones(len(names), dtype=bool))

    def keeping(self, kept: Array) -> "Market":
        """The market among the groups where the boolean array `kept` is true."""
        linked = kept[self.ends].all(axis=1) & (self.weights != 0)
        intrinsic, weights = self.intrinsic[kept], self.weights[linked]
        common = math.gcd(self.scale, *intrinsic, *weights) if self.scale > 1 else 1
        if common > 1:
            intrinsic, weights = (part.astype(object) // common for part in (intrinsic, weights))
        ends = (np.cumsum(kept) - 1)[self.ends[linked]]
        sizes, reach = self.sizes[kept], self.reach[linked]
        people, heaviest = sum(sizes.tolist()), int(weights.max(initial=0))
        degree = int(np.bincount(ends.ravel()).max(initial=0)) * int(sizes.max(initial=0))
        ceiling = int(intrinsic.max(initial=0)) + degree * heaviest
        # Any value times any number of people must fit, with room to add a few such products.
        dtype = np.int64 if (ceiling + 1) * people < 2**60 else object
        arrays = [part.astype(dtype) for part in (sizes, intrinsic, weights, reach)]
        for array in (*arrays, ends):
            array.flags.writeable = False
        names = tuple(self.names[group] for group in np.flatnonzero(kept).tolist())
        return Market(names, arrays[0], arrays[1], ends, arrays[2], arrays[3], self.scale // common)

    def amount(self, units: Any) -> Fraction:
        return Fraction(int(units), self.scale)

    def amounts(self, units: Array) -> list[Fraction]:
        """Many amounts at once; equal ones share one object."""
        listed = units.tolist()
        exact = {each: Fraction(each, self.scale) for each in set(listed)}
        return [exact[each] for each in listed]

    def named_links(self) -> Iterator[tuple[str, str, Fraction]]:
        for (a, b), weight in zip(self.ends.tolist(), self.amounts(self.weights), strict=True):
            yield self.names[a], self.names[b], weight

    def require_ordinary(self, task: str) -> None:
        """Refuse `task` (such as "Writing GraphML") on a grouped market."""
        if self.is_grouped:
            raise PncError(
                f"{task} needs every consumer listed, but this market holds its "
                f"{self.consumers:,} consumers as {len(self.names):,} groups."
            )

    @property
    def values(self) -> dict[str, Fraction]:
        """What each consumer, or one member of each group, would pay now. A new dict each time."""
        return dict(zip(self.names, self.amounts(self.start_values), strict=True))

    @cached_property
    def consumers(self) -> int:
        """How many people there are."""
        return int(self.sizes.sum())

    @cached_property
    def links(self) -> int:
        """How many links there are between people."""
        return int(self.link_counts.sum())

    @cached_property
    def total_intrinsic(self) -> Fraction:
        """N, the sum of the intrinsic values."""
        return self.amount((self.sizes * self.intrinsic).sum())

    @cached_property
    def total_weight(self) -> Fraction:
        """W, the sum of the link weights."""
        return self.amount((self.link_counts * self.weights).sum())

    @cached_property
    def link_counts(self) -> Array:
        """How many links between people each row of `ends` stands for."""
        a, b = self.ends.T
        counts: Array = self.sizes[a] * self.reach // np.where(a == b, 2, 1)
        return counts

    @property
    def is_grouped(self) -> bool:
        return self.consumers != len(self.names)

    @property
    def is_unweighted(self) -> bool:
        """Whether every link weighs exactly 1."""
        return not len(self.weights) or (
            int(self.weights.min()) == int(self.weights.max()) == self.scale
        )

    @property
    def common_intrinsic(self) -> Fraction | None:
        """The intrinsic value that everybody shares, if they do."""
        if (self.intrinsic != self.intrinsic[:1]).any():
            return None
        return self.amount(self.intrinsic.max(initial=0))

    @cached_property
    def adjacency(self) -> Adjacency:
        a, b = self.ends.T
        forward = self.weights * self.reach
        backward = self.weights * (self.sizes[a] * self.reach // self.sizes[b])
        two = a != b
        owner = np.concatenate([a, b[two]])
        order = np.argsort(owner, kind="stable")
        return Adjacency(
            np.concatenate([[0], np.cumsum(np.bincount(owner, minlength=len(self.names)))]),
            owner[order],
            np.concatenate([b, a[two]])[order],
            np.concatenate([forward, backward[two]])[order],
            np.concatenate([backward, forward[two]])[order],
        )

    @cached_property
    def start_values(self) -> Array:
        """What one member of each group would pay before anyone buys, in units."""
        values = self.intrinsic.copy()
        np.add.at(values, self.adjacency.owner, self.adjacency.gets)
        values.flags.writeable = False
        return values

    @cached_property
    def top_value(self) -> int:
        """The highest starting value, in units."""
        return int(self.start_values.max(initial=0))

    @cached_property
    def fingerprint(self) -> str:
        """Equal for markets that list the same groups and links in the same order."""
        digest = hashlib.sha256(ascii((self.names, hex(self.scale))).encode())
        for array in (self.sizes, self.intrinsic, self.ends, self.weights, self.reach):
            big = array.dtype == object
            digest.update(" ".join(map(hex, array)).encode() if big else array.tobytes())
            digest.update(b";")
        return digest.hexdigest()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Market) and self.fingerprint == other.fingerprint

    def __hash__(self) -> int:
        return hash(self.fingerprint)

    def __repr__(self) -> str:
        return f"<Market: {self.consumers:,} consumers, {self.links:,} links>"

    def __reduce__(self) -> tuple[Any, ...]:
        # Leaves the cached properties behind when a market goes to another process.
        return Market, tuple(getattr(self, field.name) for field in fields(self))


def check_market(given: object) -> None:
    if not isinstance(given, Market):
        raise wrong_kind(given, "a Market")


def _value(given: object, name: object) -> Fraction:
    return to_value(given, f"The intrinsic value of {quoted(name)}")


def _weight(given: object, a: object, b: object) -> Fraction | int:
    if type(given) is int and given >= 0:
        return given
    return to_weight(given, f"The weight between {quoted(a)} and {quoted(b)}")


def _common_denominator(amounts: Sequence[Fraction | int], largest_group: int) -> int:
    largest = int(max(map(attrgetter("numerator"), amounts), default=0)) * largest_group
    scale = 1
    for denominator in set(map(attrgetter("denominator"), amounts)):
        scale = math.lcm(scale, denominator)
        check_digits(len(amounts), largest * scale)
    return scale


def _units(amounts: Sequence[Fraction | int], scale: int) -> Array:
    return _array([each.numerator * (scale // each.denominator) for each in amounts])


def _counts(given: Sequence[int] | None, length: int, what: str) -> Array:
    if given is None:
        return np.ones(length, dtype=np.int64)
    for count in given:
        if isinstance(count, bool) or not isinstance(count, int | np.integer) or count < 1:
            raise PncError(f"{what} is {quoted(count)}; it must be a whole number above 0.")
    return _array([int(count) for count in given])


def _array(integers: list[int]) -> Array:
    try:
        return np.array(integers, dtype=np.int64)
    except OverflowError:
        return np.array([int(each) for each in integers], dtype=object)


def _check(market: Market) -> None:
    names = market.names
    if not all(names):
        raise PncError("A consumer has an empty name.")
    if len(set(names)) < len(names):
        raise PncError(f"Two consumers are called {quoted(Counter(names).most_common(1)[0][0])}.")
    for group in np.flatnonzero(market.intrinsic < 0):
        raise PncError(f"The intrinsic value of {quoted(names[group])} is negative.")

    a, b = market.ends.T

    def refuse(faulty: Array, fault: str) -> None:
        for row in np.flatnonzero(faulty):
            pair = f"{quoted(names[a[row]])} and {quoted(names[b[row]])}"
            raise PncError(f"The link between {pair} {fault}.")

    refuse(market.weights < 0, "has a negative weight; positive externalities are another model")
    refuse((a == b) & (market.sizes[a] == 1), "joins a consumer to themselves")
    pairs = np.minimum(a, b).astype(np.int64) * len(names) + np.maximum(a, b)
    ordered = np.sort(pairs)
    refuse(np.isin(pairs, ordered[1:][ordered[1:] == ordered[:-1]][:1]), "is listed twice")
    refuse(market.reach > market.sizes[b] - (a == b), "has more neighbours than the group has")
    if market.sizes.max(initial=1) > 1:
        link_ends = market.sizes[a].astype(object) * market.reach
        shared_by = np.where(a == b, 2, market.sizes[b].astype(object))
        refuse(link_ends % shared_by != 0, "cannot be shared evenly among the members")


def parts(market: Market) -> int:
    """Its groups and links together, which is how most limits measure a network."""
    return len(market.names) + len(market.ends)
