"""Build: draw, generate or upload a network, and set its values and weights."""

from pnc.app import frame

frame.show("build")
