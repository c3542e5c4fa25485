"""The contest: each student sells to the same network, and the most revenue wins."""
