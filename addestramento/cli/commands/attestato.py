"""`attestato`: sign a sitting, verify a PDF, and manage the keys."""

import argparse
import os
import sys
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.archive import add_action
from addestramento.cli.parser import Commands
from addestramento.cli.tables import print_table
from addestramento.errors import UserError
from addestramento.plain_text import printable

if TYPE_CHECKING:
    from addestramento.school.certificates import Certificate, Verification
    from addestramento.school.records.database import Database

NOT_VALID = 1


def register(commands: Commands) -> None:
    """Add `attestato`. Verifying a PDF and trusting a key need no archive."""
    parser = commands.add_parser("attestato", help="firma e verifica gli attestati")
    actions = parser.add_subparsers(title="azioni", metavar="AZIONE", required=True)
    issue = add_action(actions, "emetti", "firma una seduta rivista e scrive il PDF", _issue)
    issue.add_argument("--esaminatore", required=True, metavar="NOME", help="chi firma")
    copy = add_action(actions, "copia", "scrive di nuovo il PDF di una seduta firmata", _copy)
    for each in (issue, copy):
        each.add_argument("seduta", type=int, help="il numero della seduta")
        each.add_argument("-o", "--uscita", type=Path, metavar="FILE.pdf", help="file o cartella")
    verify = actions.add_parser("verifica", help="controlla firma e integrità di un PDF")
    verify.add_argument("file", type=Path, metavar="FILE.pdf")
    verify.add_argument("--chiave", type=Path, metavar="FILE.pem", help="fidati anche di questa")
    verify.set_defaults(run=_verify)
    key = add_action(actions, "chiave", "mostra, esporta o cambia la chiave di firma", _key)
    key.add_argument("--esporta", type=Path, metavar="FILE.pem", help="salva la parte pubblica")
    change = key.add_mutually_exclusive_group()
    change.add_argument("--importa", type=Path, metavar="FILE.p12", help="usa quella del centro")
    change.add_argument("--nuova", action="store_true", help="ne crea un'altra, a nome del centro")
    trusted = actions.add_parser("fidate", help="le chiavi di cui questo computer si fida")
    trusted.add_argument("--aggiungi", type=Path, metavar="FILE.pem", help="quella di un centro")
    trusted.add_argument("--togli", metavar="IMPRONTA", help="bastano i primi 8 caratteri")
    trusted.set_defaults(run=_trusted)


def _issue(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school import certificates
    from addestramento.school.records import people

    certificate = certificates.issue(db, args.seduta, people.find(db, args.esaminatore).id)
    result = "superato" if certificate.passed else "NON superato"
    print(f"Esame {result}. Il PDF firmato è nell'archivio.", file=sys.stderr)
    _save(certificate, args.uscita)


def _copy(db: "Database", args: argparse.Namespace) -> None:
    from addestramento.school import certificates

    certificate = certificates.stored(db, args.seduta)
    if certificate is None:
        raise UserError(f"la seduta {args.seduta} non esiste o non è ancora firmata.")
    _save(certificate, args.uscita)


def _save(certificate: "Certificate", target: Path | None) -> None:
    from addestramento.files.writing import write_file

    if target is None or target.suffix.lower() != ".pdf":
        target = (target or Path()) / certificate.file_name
    write_file(target, certificate.pdf)
    print(target)


def check_file(path: Path, key: Path | None = None) -> "Verification":
    """Verify a PDF, trusting `key` too. A PDF that cannot be read is not valid."""
    from addestramento.files.text import read_bytes
    from addestramento.school.certificates import keys, signature

    extra = [keys.read_certificate(key)] if key else []
    try:
        return signature.verify(read_bytes(path, signature.MAX_PDF_BYTES), extra)
    except UserError as error:
        if error.place and error.place.file == str(path):
            return signature.Verification(error.cause)
        raise


def _verify(args: argparse.Namespace) -> int:
    found = check_file(args.file, args.chiave)
    if (claims := found.claims) is None:
        print(f"NON VALIDO. {printable(args.file)}: {found.problem}")
        if "fidate" in found.problem:
            print(f"La chiave dice di essere di «{found.signer}», impronta {found.fingerprint}.")
            print("Chiedi al centro la sua, e aggiungila con «attestato fidate --aggiungi FILE».")
        return NOT_VALID
    print("Firma valida: il documento non è stato modificato.")
    if claims.demo:
        print("DIMOSTRAZIONE: non attesta l'esame di nessuno.")
    issued = datetime.fromisoformat(claims.issued_at)
    for name, value in (
        ("Firmato da", found.signer),
        ("Impronta", found.fingerprint),
        ("Documento", f"n. {claims.serial} del {issued:%d/%m/%Y}"),
        ("Candidato", claims.candidate),
        ("Esame", claims.exam),
        ("Esito", "superato" if claims.passed else "NON SUPERATO"),
        ("Esaminatore", claims.examiner),
    ):
        print(f"{name + ':':13}{printable(value)}")
    return 0


def _key(db: "Database", args: argparse.Namespace) -> None:
    from getpass import getpass

    from addestramento.files.writing import write_file
    from addestramento.school.centre import keyring
    from addestramento.school.certificates import keys
    from addestramento.school.records import settings
    from addestramento.school.records.centre_log import TERMINAL

    if args.importa:
        keyring.check_changeable()
        password = os.environ.get(keys.PASSWORD_VARIABLE)
        if password is None and sys.stdin.isatty():
            password = getpass("Password della chiave (Invio se non c'è): ")
        keyring.import_key(db, TERMINAL, keys.read_key(args.importa, password))
    elif args.nuova:
        keyring.make_key(db, TERMINAL)
    certificate = keys.signing_key(settings.get(db, settings.Setting.CENTRE)).certificate
    if args.esporta:
        write_file(args.esporta, keyring.export_key(db, TERMINAL))
    print(f"Chiave di: {keys.holder(certificate)}\nImpronta:  {keys.fingerprint(certificate)}")
    print(f"Scadenza:  {certificate.not_valid_after_utc:%d/%m/%Y}")


def _trusted(args: argparse.Namespace) -> int:
    from addestramento.school.certificates import keys

    if args.aggiungi or args.togli:
        _change_trust(args)
    rows = ((keys.fingerprint(each), keys.holder(each)) for each in keys.trusted())
    print_table(("Impronta", "Chiave di"), rows, "Nessuna chiave fidata.")
    return 0


def _change_trust(args: argparse.Namespace) -> None:
    from contextlib import nullcontext

    from addestramento.school.centre import keyring
    from addestramento.school.certificates import keys
    from addestramento.school.records.centre_log import TERMINAL
    from addestramento.school.records.opening import open_if_present

    with open_if_present() or nullcontext() as db:
        if args.aggiungi:
            keyring.trust(db, TERMINAL, keys.read_certificate(args.aggiungi))
        if args.togli:
            keyring.distrust(db, TERMINAL, args.togli)
