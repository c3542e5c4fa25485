"""Readers of graph files. Each has a `FORMAT`."""
