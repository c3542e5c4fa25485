"""Guided lessons and challenges: what they say and show, with nothing about how it is drawn."""
