"""Experiments: ready-made studies, the visitor's own sweep, and the hunt for worst cases."""
