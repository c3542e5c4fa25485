"""Teach: making a talk from scenes, presenting it, and taking it away."""
