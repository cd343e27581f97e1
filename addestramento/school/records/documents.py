"""Scenarios and exams that instructors keep in the archive, where every process sees them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

import sqlalchemy as sa

from addestramento.errors import UserError, quoted, suggestion
from addestramento.files.text import MAX_TEXT_BYTES, read_text
from addestramento.files.yaml import parse_yaml
from addestramento.paperwork import library
from addestramento.paperwork.scenario import Scenario, parse_scenario
from addestramento.school.records.assignments import Work
from addestramento.school.records.database import Database, lock_archive, now
from addestramento.school.records.errors import Conflict, NotFound
from addestramento.school.records.schema import documents

_NAME = re.compile(r"(?=.{1,100}\Z)\w[\w .'-]*(/\w[\w .'-]*)*")


@dataclass(frozen=True, slots=True)
class Document:
    """The YAML text of a scenario or an exam. `revision` counts its saves."""

    kind: Work
    name: str
    text: str
    revision: int
    author_id: int | None
    updated_at: datetime


def save(
    db: Database, kind: Work, name: str, text: str, author_id: int | None, revision: int | None
) -> Document:
    """`revision` is the one that was edited, 0 for a new document, or None to overwrite."""
    if not _NAME.fullmatch(name):
        cause = "usa lettere, cifre, spazi e trattini, fino a 100 caratteri"
        raise UserError(f"{quoted(name)} non va bene come nome: {cause}.")
    with db.write() as conn:
        lock_archive(conn)
        current = next((d.revision for d in _listed(conn, kind=kind, name=name)), 0)
        if revision == 0 and current:
            raise Conflict(f"{quoted(name)} esiste già: scegli un altro nome.")
        if revision not in (None, current):
            cause = "è stato modificato da qualcun altro: riaprilo, o salva con un altro nome."
            raise Conflict(f"{quoted(name)} {cause}")
        conn.execute(documents.delete().filter_by(kind=kind, name=name))
        row = {"text": text, "revision": current + 1, "author_id": author_id, "updated_at": now()}
        conn.execute(documents.insert().values(kind=kind, name=name, **row))
        return _listed(conn, kind=kind, name=name)[0]


def save_scenario(
    db: Database, name: str, text: str, *, author_id: int | None = None, revision: int | None = None
) -> Document:
    """As `save`, but a scenario that is not valid is refused."""
    scenario_of(name, text)
    return save(db, Work.SCENARIO, name, text, author_id, revision)


def stored(db: Database, kind: Work = Work.SCENARIO) -> list[Document]:
    """The archive's documents of one kind, by name."""
    with db.read() as conn:
        return _listed(conn, kind=kind)


def get(db: Database, kind: Work, name: str) -> Document | None:
    """The document of exactly that name, if the archive has it."""
    with db.read() as conn:
        return next(iter(_listed(conn, kind=kind, name=name)), None)


def remove(db: Database, kind: Work, name: str) -> None:
    """Delete a document. Calls and sittings keep their own copy of what they used."""
    with db.write() as conn:
        conn.execute(documents.delete().filter_by(kind=kind, name=name))


def scenario_names(db: Database | None) -> list[str]:
    """The archive's scenarios and the library's together, in order."""
    own = [document.name for document in stored(db)] if db else []
    return sorted({*own, *library.scenario_files()})


def full_name(name: str, known: Iterable[str], what: str = "lo scenario") -> str:
    """The one known name that is `name`, or that ends with it."""
    candidates = list(known)
    wanted = name.removeprefix("scenari/").removesuffix(".yaml")
    found = [key for key in candidates if key == wanted]
    found = found or [key for key in candidates if key.endswith(f"/{wanted}")]
    if len(found) != 1:
        hint = suggestion(wanted, found or candidates)
        raise NotFound(f"{what} {quoted(name)} non esiste.{hint}")
    return found[0]


def scenario_text(db: Database | None, name: str) -> str:
    """From the archive, else from the library. A name is never taken for a path."""
    name = full_name(name, scenario_names(db))
    own = get(db, Work.SCENARIO, name) if db else None
    return own.text if own else read_text(library.scenario_files()[name])


def load_scenario(db: Database | None, name: str) -> Scenario:
    """A scenario by its full or short name, from the archive or else the library."""
    name = full_name(name, scenario_names(db))
    return scenario_of(name, scenario_text(db, name))


def scenario_of(name: str, text: str) -> Scenario:
    """A scenario from its YAML text. `name` is the file that messages cite."""
    return parse_scenario(parse_yaml(bounded(text), name), library.load_catalog(), name=name)


def bounded(text: str) -> str:
    """The text, refused if it is longer than a file may be."""
    if len(text) > MAX_TEXT_BYTES:
        raise UserError(f"il testo è troppo lungo: il limite è {MAX_TEXT_BYTES // 1000} kB.")
    return text


def _listed(conn: sa.Connection, **wanted: str) -> list[Document]:
    rows = conn.execute(documents.select().filter_by(**wanted))
    found = (Document(**{**row._asdict(), "kind": Work(row.kind)}) for row in rows)
    return sorted(found, key=lambda document: document.name)
