"""Compare: the strategies' revenues side by side."""
