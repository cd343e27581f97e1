"""Everything that the archive holds about one person, in a file that they can take away."""

import json
import zipfile
from pathlib import Path
from typing import Any

import sqlalchemy as sa

from addestramento.errors import Place, UserError
from addestramento.files.scratch import scratch_folder
from addestramento.files.text import os_error
from addestramento.files.writing import publish
from addestramento.school.records import classes, people, schema
from addestramento.school.records.database import Database

_JSON_COLUMNS = frozenset(
    {"dispatch", "options", "opening", "result", "written", "written_verdicts", "turn",
     "thresholds", "marks", "rules", "memory"}
)  # fmt: skip
# Not about the person: a password's hash, and what would reveal the rest of an exam.
_WITHHELD = frozenset({"password_hash", "plan", "seed", "flac", "pdf"})
_READ_ME = """\
Dati personali conservati dal simulatore «addestramento».

studio.json    la prova della cuffia, i passi delle lezioni e le schede del ripasso
persona.json   nome, matricola, ruoli, classi e compiti; il lavoro da istruttore o esaminatore
chiamate/      per ogni chiamata: il dispaccio, i turni, i giudizi, i commenti e l'audio (FLAC)
esami/         per ogni seduta: le regole, le decisioni dell'esaminatore e il PDF firmato

Gli orari sono in UTC.
"""


def export_person(db: Database, person_id: int, target: Path) -> None:
    """Write a ZIP of their details, calls, audio and exams, whole or not at all."""
    if target.is_dir():
        raise UserError("è una cartella: indica il nome di un file .zip.", Place(str(target)))
    try:
        with scratch_folder(target.parent, "dati") as folder:
            partial = folder / "dati.zip"
            with db.read() as conn, zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED) as bundle:
                _write(conn, people.fetch(conn, person_id).id, bundle)
            publish(partial, target)
    except OSError as error:
        raise os_error(error, target) from error


def _write(conn: sa.Connection, person_id: int, bundle: zipfile.ZipFile) -> None:
    def rows(table: sa.Table, **wanted: int) -> list[sa.Row[Any]]:
        query = table.select().filter_by(**wanted).order_by(*table.primary_key)
        return list(conn.execute(query))

    def put(name: str, **content: object) -> None:
        bundle.writestr(name, json.dumps(content, ensure_ascii=False, indent=1, default=str))

    bundle.writestr("LEGGIMI.txt", _READ_ME)
    enrolled = rows(schema.members, person_id=person_id)
    put(
        "persona.json",
        persona=_as_dicts(rows(schema.people, id=person_id))[0],
        classi=[classes.fetch(conn, row.class_id).name for row in enrolled],
        compiti=_as_dicts(rows(schema.assignments, person_id=person_id)),
        prima_pagina=_as_dicts(rows(schema.home_classes, person_id=person_id)),
        commenti_scritti=_as_dicts(rows(schema.comments, author_id=person_id)),
        campi_ascoltati=_as_dicts(rows(schema.listenings, examiner_id=person_id)),
        risposte_al_campione=_as_dicts(rows(schema.sample_answers, examiner_id=person_id)),
        operazioni_del_centro=_as_dicts(rows(schema.centre_events, person_id=person_id)),
    )
    put(
        "studio.json",
        cuffia=_as_dicts(rows(schema.headset_checks, person_id=person_id)),
        lezioni=_as_dicts(rows(schema.lesson_steps, person_id=person_id)),
        schede=_as_dicts(rows(schema.cards, person_id=person_id)),
    )
    for call in rows(schema.calls, person_id=person_id):
        clips = rows(schema.audio, call_id=call.id)
        put(
            f"chiamate/{call.id}/chiamata.json",
            chiamata=_as_dicts([call])[0]
            | _as_dicts(rows(schema.call_contents, call_id=call.id))[0],
            turni=_as_dicts(rows(schema.turns, call_id=call.id)),
            audio=_as_dicts(clips),
            commenti=_as_dicts(rows(schema.comments, call_id=call.id)),
            ascolti=_as_dicts(rows(schema.listenings, call_id=call.id)),
            campione=_as_dicts(rows(schema.sample_answers, call_id=call.id)),
        )
        for clip in clips:
            if clip.flac:
                bundle.writestr(f"chiamate/{call.id}/{clip.number:02}-{clip.side}.flac", clip.flac)
    for sitting in rows(schema.sittings, person_id=person_id):
        signed = rows(schema.certificates, sitting_id=sitting.id)
        put(
            f"esami/{sitting.id}/seduta.json",
            seduta=_as_dicts([sitting])[0],
            decisioni=_as_dicts(rows(schema.decisions, sitting_id=sitting.id)),
            firma=_as_dicts(signed),
        )
        for certificate in signed:
            bundle.writestr(f"esami/{sitting.id}/{certificate.serial}.pdf", certificate.pdf)


def _as_dicts(rows: list[sa.Row[Any]]) -> list[dict[str, object]]:
    return [
        {
            name: json.loads(value) if value and name in _JSON_COLUMNS else value
            for name, value in row._asdict().items()
            if name not in _WITHHELD
        }
        for row in rows
    ]
