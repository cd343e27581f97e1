"""Who trained, what did they say, and how was it judged? On SQLite or PostgreSQL.

Start at `schema.py` for the tables and `opening.py` to reach them. `people.py`, `classes.py` and
`calls.py` read and write the records: a function that takes a `Database` opens its own transaction,
and one that takes a connection joins the caller's. `log.py` seals exams, and `audit.py` checks the
seals. `backup.py` copies it all, and `restoring.py` puts a copy back. `statistics.py` sums up
progress.
"""
