"""The model: exact amounts, markets, the buying rule, bounds, limits and errors."""
