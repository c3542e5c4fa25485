"""Explain: why these prices, and what if the network were different."""

from pnc.app import frame

frame.show("explain")
