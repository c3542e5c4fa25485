"""Sweeps, the hunt for bad cases, and examples to order. See docs/library.md.

`STUDIES` holds each ready-made `Study` by name, and `KINDS` the classes of market for `hunt`.

>>> from pnc.experiments import KINDS, STUDIES
>>> STUDIES["forests"].source
'Theorem 4.1'
>>> list(KINDS)
['unweighted', 'weighted', 'with-values']
"""

from pnc.experiments.finding import Example, FindReport, find
from pnc.experiments.hunting import KINDS, Find, HuntReport, hunt
from pnc.experiments.rows import Row, csv_lines
from pnc.experiments.studies import STUDIES, Study
from pnc.experiments.sweeps import sweep

__all__ = [
    "KINDS",
    "STUDIES",
    "Example",
    "Find",
    "FindReport",
    "HuntReport",
    "Row",
    "Study",
    "csv_lines",
    "find",
    "hunt",
    "sweep",
]
