"""Experiments: ready-made studies, the visitor's own sweep, and the hunt for bad cases."""

from pnc.app import frame

frame.show("experiments")
