"""Explain: why these prices, and what if the network were different."""
