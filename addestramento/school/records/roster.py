"""A class list from a spreadsheet, as schools keep it."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import sqlalchemy as sa

from addestramento.errors import Place, UserError, quoted
from addestramento.files.tables import MAX_TABLE_BYTES, Row, parse_table
from addestramento.files.text import read_bytes
from addestramento.school.records import classes, names, people, schema
from addestramento.school.records.database import Database, lock_archive
from addestramento.school.records.people import Duty, Person

MAX_PEOPLE = 20_000
_COLUMNS = {
    "cognome": ("cognome allievo", "cognome alunno", "cognome studente", "surname", "last name"),
    "nome": ("nome allievo", "nome alunno", "nome studente", "first name"),
    "nominativo": (
        "cognome e nome", "cognome nome", "allievo", "allievo/a", "alunno", "alunno/a", "studente",
        "corsista", "partecipante", "candidato", "dipendente", "agente",
    ),
    "nome e cognome": ("nome cognome", "nome completo"),
    "matricola": ("matr", "n matricola", "numero matricola", "numero di matricola", "cid"),
    "classe": ("corso", "gruppo", "sezione", "aula"),
}  # fmt: skip
# Words that open a surname and never stand alone: "De Luca Anna" is Anna De Luca.
_PARTICLES = re.compile(r"d[aeio]|d[ae]l|d[ae]ll[aeo]|d[ae]gli|dei|l[aeio]|van|von|der|el|al|ben")
_FOOTER = re.compile(r"(tot|totale|totali)\b.*|firma( del.*)?")


@dataclass(frozen=True, slots=True)
class RosterImport:
    """What importing a class list did."""

    added: int
    known: int  # were in the archive already
    classes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _RosterRow:
    surname: str
    first_name: str
    code: str
    class_name: str
    place: Place


def import_roster(db: Database, path: Path, class_name: str | None = None) -> RosterImport:
    """As `import_content`, for a CSV or xlsx file on disk."""
    return import_content(db, read_bytes(path, MAX_TABLE_BYTES), str(path), class_name)


def import_content(
    db: Database, content: bytes, file_name: str, class_name: str | None = None
) -> RosterImport:
    """All the rows or none. Importing the same list again adds nobody.

    The class is `class_name`, else the list's own column, else the name of the file.
    """
    rows = parse_table(content, file_name, _COLUMNS)
    if len(rows) > MAX_PEOPLE:
        raise UserError(f"troppe righe: il limite è {MAX_PEOPLE}.", Place(file_name))
    entries, current = [], class_name or Path(file_name).stem
    for row in rows:
        # A class is often written once, on its first row or in a merged cell.
        current = class_name or row["classe"] or current
        if entry := _entry(row, current):
            entries.append(entry)
    if not entries:
        cause = "non c'è nessun allievo: servono le colonne «cognome» e «nome», o «nominativo»."
        raise UserError(cause, Place(file_name))
    with db.write() as conn:
        lock_archive(conn)
        register = _Register(conn)
        for entry in entries:
            try:
                member = register.member(entry)
            except UserError as error:
                raise UserError(error.cause, entry.place) from error
            conn.execute(db.upsert(schema.members).on_conflict_do_nothing(), member)
    counts = Counter(register.is_new.values())
    return RosterImport(counts[True], counts[False], tuple(register.class_names))


def split_name(whole: str, *, surname_first: bool = True) -> tuple[str, str]:
    """The surname and the first name, by a comma, by capitals, or by the usual particles."""
    if "," in whole:
        surname, _, first_name = whole.partition(",")
        return surname.strip(), first_name.strip()
    words = whole.split()
    capitals = [word for word in words if word.isupper() and len(word.strip(".")) > 1]
    if 0 < len(capitals) < len(words):
        return " ".join(capitals), " ".join(word for word in words if word not in capitals)
    particle = [bool(_PARTICLES.fullmatch(names.key(word))) for word in words]
    if surname_first:
        cut = next((n for n, is_one in enumerate(particle, 1) if not is_one), len(words))
        return " ".join(words[:cut]), " ".join(words[cut:])
    cut = next((n for n, is_one in enumerate(particle) if n and is_one), len(words) - 1)
    return " ".join(words[cut:]), " ".join(words[:cut])


def _entry(row: Row, class_name: str) -> _RosterRow | None:
    surname, first_name = row["cognome"], row["nome"]
    if not surname and row["nominativo"]:
        surname, first_name = split_name(row["nominativo"])
    elif not surname and _has_whole_name(row):
        whole = row["nome e cognome"] or first_name
        if len(whole.split()) == 1 and whole.isalpha():
            raise row.error("nome", "c'è solo un nome: manca la colonna «cognome».")
        surname, first_name = split_name(whole, surname_first=False)
    is_blank = not any(map(str.isalnum, surname + first_name))
    if is_blank or _FOOTER.fullmatch(names.key(surname)):
        return None
    if not surname:
        raise row.error("cognome", "manca il cognome.")
    return _RosterRow(surname, first_name, row["matricola"], class_name, row.place)


def _has_whole_name(row: Row) -> bool:
    """With no column for the surname, `nome` holds both names."""
    return bool(row["nome e cognome"]) or "cognome" not in row.cells


def _name_key(surname: str, first_name: str) -> tuple[str, ...]:
    return tuple(sorted(names.words(f"{surname} {first_name}")))


def _code_key(code: str | None) -> str:
    # A spreadsheet drops the zeros in front of a staff number.
    return (code or "").upper().lstrip("0")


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

    def member(self, entry: _RosterRow) -> dict[str, int]:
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

    def _known(self, entry: _RosterRow) -> Person | None:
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
