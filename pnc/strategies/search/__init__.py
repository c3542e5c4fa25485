"""The parts of the optimal search. docs/solver.md gives the method and its proofs.

Amounts here are whole units of the market. A *state* is a set of waiting groups. Its *score* is
the revenue so far plus N + W of those waiting, which greedy is sure to collect. Its *ceiling* is
a revenue that no continuation can pass.
"""
