"""EAGLE's joins, and the EQ after each. Read `plain.py` first; `joins.py` is its fast twin."""
