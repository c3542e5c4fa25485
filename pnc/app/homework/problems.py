"""Showing what the library says is wrong."""

import re

from pnc.model.errors import PncError


def plainly(problem: PncError | str) -> str:
    """Its sentences, without any that name an option of the command line."""
    sentences = re.split(r"(?<=[.?])\s+", str(problem))
    return " ".join(each for each in sentences if not re.search(r"\s--[a-z]", each)) or str(problem)
