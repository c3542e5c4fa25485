"""Sweeps over families of networks, and the hunt for bad cases. See docs/library.md.

`STUDIES` holds each ready-made `Study` by name, and `KINDS` the classes of market for `hunt`.

>>> from pnc.experiments import KINDS, STUDIES
>>> STUDIES["forests"].source
'Theorem 4.1'
>>> list(KINDS)
['unweighted', 'weighted', 'with-values']
"""

from pnc.experiments.hunting import KINDS, Find, HuntReport, hunt
from pnc.experiments.rows import Row, csv_lines
from pnc.experiments.studies import STUDIES, Study
from pnc.experiments.sweeps import sweep

__all__ = ["KINDS", "STUDIES", "Find", "HuntReport", "Row", "Study", "csv_lines", "hunt", "sweep"]
