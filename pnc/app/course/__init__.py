"""Lessons: the course, its challenges and the 3SAT lab."""
