"""Homework: a network for each student, and the marking of their answers."""
