"""What a sweep yields, and its table."""

import math
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from pnc.experiments.pricing import Ratio, ratio
from pnc.formats.sheets import Cell, Sheet, csv_text
from pnc.networks import generate
from pnc.networks.family import Number
from pnc.scenario import Scenario


@dataclass(frozen=True)
class Row:
    """One strategy on one network of a sweep.

    Attributes
    ----------
    family : str
    settings : dict
        Every parameter, varied or not.
    trial : int
        From 1.
    seed : int
        This network's own.
    network, networks : int
        Its place in the sweep, from 1, and how many there will be.
    consumers, links : int
    strategy : str
    revenue : Fraction
    best_found, upper_bound : Fraction
        The optimum lies between them.
    optimum_proved : bool
        Whether they are equal.
    ratio : (low, high)
        Exact bounds on optimum / revenue.

    Examples
    --------
    >>> from pnc.experiments import sweep
    >>> (row,) = sweep("spider", {"k": [3]}, trials=1, strategies=["single"])
    >>> print(row.settings, row.revenue, row.best_found, row.optimum_proved)
    {'k': 3} 8 9 True
    """

    family: str
    settings: dict[str, Number]
    trial: int
    seed: int
    network: int
    networks: int
    consumers: int
    links: int
    strategy: str
    revenue: Fraction
    best_found: Fraction
    upper_bound: Fraction

    @property
    def optimum_proved(self) -> bool:
        return self.best_found == self.upper_bound

    @property
    def ratio(self) -> tuple[Ratio, Ratio]:
        """Exact bounds on optimum / revenue, equal when the optimum is proved."""
        return ratio(self.best_found, self.revenue), ratio(self.upper_bound, self.revenue)

    def scenario(self) -> Scenario:
        """The network again.

        Returns
        -------
        Scenario
            Its `market` is the network.

        Examples
        --------
        >>> from pnc.experiments import sweep
        >>> (row,) = sweep("spider", {"k": [3]}, trials=1, strategies=["single"])
        >>> row.scenario().market
        <Market: 7 consumers, 6 links>
        """
        return generate(self.family, self.settings, self.seed)


def csv_lines(rows: Iterable[Row]) -> Iterator[str]:
    """One sweep's header and rows, each as soon as it is known. `"".join` makes the file.

    Parameters
    ----------
    rows : iterable of Row

    Yields
    ------
    str
        A line with its ending, so open the file with `newline=""`.

    Examples
    --------
    >>> from pnc.experiments import csv_lines, sweep
    >>> header, *lines = csv_lines(sweep("spider", {"k": [3, 4]}, trials=1, strategies=["single"]))
    >>> header.split(",")[:3], len(lines)
    (['family', 'k', 'trial'], 2)
    """
    for place, row in enumerate(rows):
        cells = _cells(row)
        if not place:
            yield csv_text([cells])
        yield csv_text([cells.values()])


def sweep_sheet(rows: Iterable[Row]) -> Sheet:
    table = list(map(_cells, rows))
    return Sheet("Sweep", list(table[0] if table else ()), [list(each.values()) for each in table])


def _cells(row: Row) -> dict[str, Cell]:
    low, high = (float(each) if each < sys.float_info.max else math.inf for each in row.ratio)
    return {
        "family": row.family,
        **row.settings,
        "trial": row.trial,
        "seed": row.seed,
        "consumers": row.consumers,
        "links": row.links,
        "strategy": row.strategy,
        "revenue": row.revenue,
        "best_found": row.best_found,
        "upper_bound": row.upper_bound,
        "optimum_proved": row.optimum_proved,
        "ratio_low": low,
        "ratio_high": high,
    }
