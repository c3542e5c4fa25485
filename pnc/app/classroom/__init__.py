"""Rooms in which a class plays from their phones. pages.py puts them on the Teach page.

- `contest/`: the students are the sellers.
- `market/`: the students are the buyers.
- `room/`: what both are built from, such as codes, seats and receipts. It knows neither.
- The modules here serve both, through the table in `kinds.py`.
"""
