"""The market: the lecturer posts prices, and each student is one buyer in the network."""
