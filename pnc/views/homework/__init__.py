"""The files of a set of homework."""
