"""Sweeps over families of networks, and the hunt for bad cases. See docs/experiments.md."""

from pnc.experiments.hunting import KINDS, Find, HuntReport, hunt
from pnc.experiments.rows import Row, csv_lines
from pnc.experiments.studies import STUDIES, Study
from pnc.experiments.sweeps import sweep

__all__ = ["KINDS", "STUDIES", "Find", "HuntReport", "Row", "Study", "csv_lines", "hunt", "sweep"]
