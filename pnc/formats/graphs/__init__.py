"""Readers of graph files. Each has `recognises(data)` and `read(data, options)`."""
