"""Telling apart people who share a name."""

from collections import defaultdict
from functools import lru_cache

import sqlalchemy as sa

from addestramento.school.records import names
from addestramento.school.records.people import Person
from addestramento.school.records.schema import people


def suffixes(conn: sa.Connection) -> dict[int, str]:
    """What follows the name of each person who shares it: " (matr. 48213)", by their id."""
    columns = (people.c[name] for name in ("id", "surname", "first_name", "code", "username"))
    by_name: dict[str, dict[int, str]] = defaultdict(dict)
    for person_id, surname, first_name, code, username in conn.execute(sa.select(*columns)):
        mark = f"matr. {code}" if code else username or f"n. {person_id}"
        by_name[_key(surname, first_name)][person_id] = f" ({mark})"
    shared = (group for group in by_name.values() if len(group) > 1)
    return {person_id: suffix for group in shared for person_id, suffix in group.items()}


def name_of(conn: sa.Connection, person: Person) -> str:
    """One person's name, with their staff number if someone else has that name."""
    return person.name + suffixes(conn).get(person.id, "")


@lru_cache(maxsize=32_768)
def _key(surname: str, first_name: str) -> str:
    """In any order, since lists put the surname first and headings put it last."""
    return " ".join(sorted(names.words(f"{surname} {first_name}")))
