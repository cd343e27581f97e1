"""`archivio`: backup, restore, the log's check, and personal data."""

import argparse
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.archive import add_action, add_actions, add_consent, confirm
from addestramento.cli.parser import Commands
from addestramento.errors import Place, UserError, quoted

if TYPE_CHECKING:
    from addestramento.school.records.database import Database
    from addestramento.school.records.log import Head

ALTERED = 1


def register(commands: Commands) -> None:
    """Add `archivio`, with its actions on the archive as a whole."""
    actions = add_actions(commands, "archivio", "copie, verifica e dati personali", _status)
    add_action(actions, "stato", "dov'è l'archivio e che cosa contiene", _status)
    centre = add_action(actions, "centro", "il nome del centro, per gli attestati", _centre)
    centre.add_argument("nome")
    save = add_action(actions, "salva", "fa una copia di sicurezza", _back_up)
    save.add_argument("file", type=Path, help="FILE.zip, o una cartella")
    restore = actions.add_parser("ripristina", help="rimette l'archivio com'era in una copia")
    restore.add_argument("file", type=Path, metavar="FILE.zip")
    restore.set_defaults(run=_restore)
    verify = add_action(actions, "verifica", "controlla che nessun esame sia alterato", _verify)
    verify.add_argument(
        "--sigillo", action="append", default=[], help="uno annotato a una verifica precedente"
    )
    verify.add_argument(
        "--attestato", nargs="+", type=Path, default=[], metavar="FILE.pdf", help="già emessi"
    )
    keep = add_action(actions, "conservazione", "cancella l'audio scaduto", _retention)
    keep.add_argument("giorni", nargs="?", type=int, help="cambia per quanto si conserva")
    export = add_action(actions, "estrai", "tutti i dati di una persona, in uno zip", _export)
    erase = add_action(actions, "cancella", "cancella una persona, o la sua voce", _erase)
    for parser in (export, erase):
        parser.add_argument("persona", help="nome o matricola")
    export.add_argument("file", type=Path, metavar="FILE.zip")
    erase.add_argument("--solo-audio", action="store_true", help="esiti e attestati restano")
    for parser in (restore, keep, erase):
        add_consent(parser)


def _status(db: "Database", _: argparse.Namespace) -> None:
    import sqlalchemy as sa

    from addestramento.school.records import privacy, schema, settings

    print(f"Archivio: {db.name}")
    print(f"Centro: {settings.get(db, settings.Setting.CENTRE) or 'senza nome'}")
    with db.read() as conn:
        for name, table in (
            ("Persone", schema.people),
            ("Chiamate", schema.calls),
            ("Sedute d'esame", schema.sittings),
            ("Sedute firmate", schema.certificates),
        ):
            print(f"{name}: {conn.scalar(sa.select(sa.func.count()).select_from(table))}")
    print(f"Giorni di conservazione dell'audio: {privacy.retention_days(db)}")


def _centre(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.centre.options import set_name
    from addestramento.school.records.centre_log import TERMINAL

    name = set_name(db, TERMINAL, args.nome)
    print(f"Gli attestati saranno intestati a: {name}.")


def _back_up(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.centre.upkeep import back_up
    from addestramento.school.records.centre_log import TERMINAL

    target = _dated(args.file, "archivio") if args.file.is_dir() else args.file
    back_up(db, TERMINAL, target)
    print(target)


def _dated(folder: Path, name: str) -> Path:
    return folder / f"{name}-{datetime.now():%Y%m%d-%H%M%S}.zip"


def _restore(args: argparse.Namespace) -> int:
    from addestramento.school.records.restoring import restore_backup

    restore_backup(args.file, lambda warning: confirm(args, warning), partial(print, flush=True))
    print("Archivio ripristinato.")
    return 0


def _verify(db: "Database", args: argparse.Namespace) -> int:
    from addestramento.school.centre.upkeep import check
    from addestramento.school.records.centre_log import TERMINAL

    found = check(db, TERMINAL, [*map(_head, args.sigillo), *map(_certified, args.attestato)])
    if found.problems:
        print("L'ARCHIVIO È STATO ALTERATO.", *found.problems, sep="\n")
        return ALTERED
    print(f"Registro integro. Voci: {found.head.seq}. Sedute controllate: {found.sittings}.")
    for number, what in (
        (found.erased, "Sedute cancellate su richiesta"),
        (found.restores, "Ripristini da una copia"),
        (found.written_elsewhere, "Voci non scritte da questo computer"),
        (found.other_logs, "Registri di altri archivi, annotati in questa cartella"),
    ):
        if number:
            print(f"{what}: {number}.")
    if found.head.seq:
        print(f"Sigillo, da annotare fuori da questo computer: {found.head}")
    return 0


def _head(text: str) -> "Head":
    import re

    from addestramento.school.records.log import Head

    if not (match := re.fullmatch(r"(\d{1,18}):([0-9a-f]{64})", "".join(text.lower().split()))):
        raise UserError(f"{quoted(text)} non è un sigillo: un numero, due punti e 64 caratteri.")
    return Head(int(match[1]), match[2])


def _certified(path: Path) -> "Head":
    from addestramento.cli.commands.attestato import check_file

    found = check_file(path)
    if found.claims is None or found.claims.demo:
        raise UserError(found.problem or "è una dimostrazione.", Place(str(path)))
    return _head(found.claims.log_head)


def _retention(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.centre.options import set_retention
    from addestramento.school.records import privacy
    from addestramento.school.records.centre_log import TERMINAL

    if args.giorni is not None:
        if 0 < args.giorni < privacy.retention_days(db):
            confirm(args, f"L'audio più vecchio di {args.giorni} giorni sarà cancellato.")
        set_retention(db, TERMINAL, args.giorni)
    erased = privacy.apply_retention(db)
    print(f"Giorni di conservazione: {privacy.retention_days(db)}. Audio cancellati ora: {erased}.")


def _export(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records import people
    from addestramento.school.records.portability import export_person

    export_person(db, people.find(db, args.persona).id, args.file)
    print(args.file)


def _erase(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school.records import people, privacy

    person = people.find(db, args.persona)
    if args.solo_audio:
        confirm(args, f"Le registrazioni di {person.name} saranno cancellate per sempre.")
        print(f"Registrazioni cancellate: {privacy.erase_audio(db, person.id)}.")
    else:
        confirm(args, f"Tutti i dati di {person.name}, anche gli esami, saranno cancellati.")
        privacy.erase_person(db, person.id)
        print(f"I dati di {person.name} sono cancellati.")
    print("Copie di sicurezza, rapporti e file già esportati vanno eliminati a parte.")
