"""A machine that keeps pausing, as a busy one does."""

from itertools import count
from types import SimpleNamespace

from pnc.strategies.search import incumbent


def pause_searches(monkeypatch):
    """Let an hour pass whenever a search reads the clock."""
    monkeypatch.setattr(incumbent, "time", SimpleNamespace(monotonic=count(step=3600).__next__))
