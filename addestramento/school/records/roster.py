"""A class list from a spreadsheet, as schools keep it."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import sqlalchemy as sa

from addestramento.errors import Place, UserError, quoted
from addestramento.files.table_account import Account
from addestramento.files.tables import MAX_TABLE_BYTES, parse_table
from addestramento.files.text import read_bytes
from addestramento.paperwork.library import load_catalog
from addestramento.school.records import classes, names, people, schema
from addestramento.school.records.database import Database, lock_archive
from addestramento.school.records.people import Duty, Person
from addestramento.school.records.roster_rows import NAME_COLUMNS, Entry, read_roll

MAX_PEOPLE = 20_000


@dataclass(frozen=True, slots=True)
class RosterImport:
    """What importing a class list did."""

    added: int
    known: int  # were in the archive already
    classes: tuple[str, ...]
    account: Account


def import_roster(db: Database, path: Path, class_name: str | None = None) -> RosterImport:
    """As `import_content`, for a CSV or xlsx file on disk."""
    return import_content(db, read_bytes(path, MAX_TABLE_BYTES), str(path), class_name)


def import_content(
    db: Database, content: bytes, file_name: str, class_name: str | None = None
) -> RosterImport:
    """All the rows or none. Importing the same list again adds nobody.

    With no `class_name`, the list itself says which class each person is in.
    """
    lexicon = load_catalog().lexicon
    table = parse_table(content, file_name, lexicon.tables.roster_columns, any_of=NAME_COLUMNS)
    if len(table) > MAX_PEOPLE:
        raise UserError(f"troppe righe: il limite è {MAX_PEOPLE}.", Place(file_name))
    roll = read_roll(table, lexicon, Path(file_name).stem, class_name)
    if not roll.entries:
        cause = "non c'è nessun allievo: servono le colonne «cognome» e «nome», o «nominativo»."
        raise UserError(cause, Place(file_name))
    with db.write() as conn:
        lock_archive(conn)
        register = _Register(conn)
        for entry in roll.entries:
            try:
                member = register.member(entry)
            except UserError as error:
                raise UserError(error.cause, entry.place) from error
            conn.execute(db.upsert(schema.members).on_conflict_do_nothing(), member)
    counts = Counter(register.is_new.values())
    account = table.account(roll.left_out, roll.doubts)
    return RosterImport(counts[True], counts[False], tuple(register.class_names), account)


def _name_key(surname: str, first_name: str) -> tuple[str, ...]:
    return tuple(sorted(names.words(f"{surname} {first_name}")))


def _code_key(code: str | None) -> str:
    # A spreadsheet drops the zeros in front of a staff number.
    return names.staff_number(code or "").upper().lstrip("0")


class _Register:
    """Matches rows to the people and classes that exist, and adds the others."""

    def __init__(self, conn: sa.Connection) -> None:
        self._conn = conn
        self._classes = {names.key(c.name): c for c in classes.listed(conn)}
        self._by_code: dict[str, Person] = {}
        self._by_name: dict[tuple[str, ...], dict[int, Person]] = {}
        self.is_new: dict[int, bool] = {}
        self.class_names: dict[str, None] = {}
        for person in people.listed(conn):
            self._remember(person)

    def member(self, entry: Entry) -> dict[str, int]:
        key = names.key(entry.class_name)
        if key not in self._classes:
            self._classes[key] = classes.insert(self._conn, entry.class_name)
        known = self._known(entry)
        if known is None:
            person = people.insert(
                self._conn, entry.surname, entry.first_name, entry.code, (Duty.TRAINEE,)
            )
        elif entry.code and not known.code:
            person = people.update(self._conn, known.id, code=entry.code)
        else:
            person = known
        self._remember(person)
        self.is_new.setdefault(person.id, known is None)
        self.class_names[self._classes[key].name] = None
        return {"class_id": self._classes[key].id, "person_id": person.id}

    def _known(self, entry: Entry) -> Person | None:
        name = _name_key(entry.surname, entry.first_name)
        if holder := self._by_code.get(_code_key(entry.code)):
            if _name_key(holder.surname, holder.first_name) != name:
                raise UserError(f"la matricola {quoted(entry.code)} è già di {holder.name}.")
            return holder
        namesakes = list(self._by_name.get(name, {}).values())
        if entry.code:  # whoever has another staff number is someone else
            namesakes = [person for person in namesakes if not person.code]
        if len(namesakes) > 1:
            cause = "è il nome di più persone: aggiungi la matricola."
            raise UserError(f"{quoted(namesakes[0].name)} {cause}")
        return next(iter(namesakes), None)

    def _remember(self, person: Person) -> None:
        if _code_key(person.code):
            self._by_code[_code_key(person.code)] = person
        key = _name_key(person.surname, person.first_name)
        self._by_name.setdefault(key, {})[person.id] = person
