"""Teach: a lecturer's own talk."""

from pnc.app import frame

frame.show("teach")
