"""Who trained, what they said and how it was judged, on SQLite or PostgreSQL."""
