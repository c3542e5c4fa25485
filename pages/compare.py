"""Compare: the strategies' revenues side by side."""

from pnc.app import frame

frame.show("compare")
