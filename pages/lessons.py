"""Lessons: the paper as a course, with challenges and the 3SAT lab."""

from pnc.app import frame

frame.show("lessons")
