"""The centre's page: an instructor keeps its name and archive, an examiner its keys."""

import threading
from collections.abc import AsyncIterator
from datetime import date, datetime
from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Depends, Form, Query, UploadFile
from starlette.responses import FileResponse, Response

from addestramento import paths
from addestramento.errors import UserError
from addestramento.files.scratch import scratch_folder
from addestramento.school import exams
from addestramento.school.centre import keyring, logo, options, upkeep
from addestramento.school.certificates import keys
from addestramento.school.exams import agreement, sample
from addestramento.school.records import centre_log, privacy, settings
from addestramento.school.records.centre_log import Action, Actor, Origin
from addestramento.school.records.errors import NotFound
from addestramento.school.records.settings import Setting
from addestramento.web.access import Examiner, Forbidden, Instructor, RequestContext, Staff
from addestramento.web.pages import MAX_LINE, FormFlag, FormText, download, uploaded
from addestramento.web.slots import slot

# A key with a chain of certificates is some 10 kB.
MAX_KEY_BYTES = 100_000
RECENT_ENTRIES = 8
ENTRIES_A_PAGE = 200

FormNumber = Annotated[int, Form(ge=-(10**9), le=10**9)]

router = APIRouter()
# A check or a backup reads the whole archive.
_reading_archive = threading.Semaphore()
_BUSY = "una copia o una verifica è già in corso: aspetta che finisca."


async def _scratch() -> AsyncIterator[Path]:
    """A folder that goes once the response has been sent, or has failed to be."""
    with scratch_folder(paths.data_dir(), "copia") as folder:
        yield folder


Scratch = Annotated[Path, Depends(_scratch)]


@router.get("/centro")
def centre_page(context: Staff) -> Response:
    """Every setting, with the controls for those that the user may change."""
    db = context.db
    with db.read() as conn:
        sample_size = sample.size(conn)
    try:
        key, key_problem = keys.current(), None
        trusted = keys.trusted()
    except UserError as error:
        key, key_problem, trusted = None, error, []
    return context.page(
        "centre.html",
        name=settings.get(db, Setting.CENTRE),
        has_logo=bool(settings.get(db, Setting.LOGO)),
        key=key,
        key_problem=key_problem,
        trusted=trusted,
        holder=keys.holder,
        fingerprint=keys.fingerprint,
        retention_days=privacy.retention_days(db),
        sample_size=sample_size,
        daily=options.daily_backups(db),
        daily_folder=upkeep.daily_folder(),
        daily_kept=upkeep.DAILY_BACKUPS_KEPT,
        last_backup=centre_log.latest(db, Action.BACKUP),
        last_attempt=centre_log.latest(db, Action.BACKUP, Action.BACKUP_FAILED),
        last_check=centre_log.latest(db, Action.CHECK),
        entries=centre_log.entries(db, limit=RECENT_ENTRIES),
        limits={
            "logo": logo.MAX_FILE_BYTES,
            "key": MAX_KEY_BYTES,
            "days": privacy.MAX_RETENTION_DAYS,
            "sample": sample.MAX_SIZE,
        },
    )


@router.get("/centro/registro")
def log_page(context: Staff, pagina: Annotated[int, Query(ge=1, le=10**6)] = 1) -> Response:
    """The centre's whole log, newest first."""
    skipped = (pagina - 1) * ENTRIES_A_PAGE
    entries = centre_log.entries(context.db, limit=ENTRIES_A_PAGE, skip=skipped)
    more = len(entries) == ENTRIES_A_PAGE
    return context.page("centre_log.html", entries=entries, next_page=pagina + 1 if more else None)


@router.get("/centro/giudice")
def judge_page(context: Staff) -> Response:
    """The centre's own rates of wrong passes, false errors and doubts."""
    return context.page("agreement.html", found=agreement.measure(context.db))


@router.post("/centro/nome")
def set_name(context: Instructor, nome: FormText = "") -> Response:
    """Name the centre, for the certificates signed from now on."""
    options.set_name(context.db, _actor(context), nome)
    return _back(context, "Nome salvato: vale per gli attestati firmati da ora.")


@router.get("/centro/logo.png")
def logo_image(context: Staff) -> Response:
    """The logo as certificates print it."""
    if not (image := settings.logo(context.db)):
        raise NotFound("il centro non ha un logo.")
    return Response(image, media_type="image/png")


@router.post("/centro/logo")
def set_logo(context: Instructor, file: UploadFile) -> Response:
    """Take a PNG or JPEG file as the logo."""
    options.set_logo(context.db, _actor(context), uploaded(file, logo.MAX_FILE_BYTES))
    return _back(context, "Logo salvato: vale per gli attestati firmati da ora.")


@router.post("/centro/logo/togli")
def remove_logo(context: Instructor) -> Response:
    """Print no logo from now on."""
    options.set_logo(context.db, _actor(context), None)
    return _back(context, "Logo tolto.")


@router.post("/centro/chiave")
def make_key(context: Examiner) -> Response:
    """Sign with a new key from now on."""
    keyring.make_key(context.db, _actor(context))
    return _back(context, "Chiave creata. Gli attestati già firmati restano validi.")


@router.post("/centro/chiave/importa")
def import_key(
    context: Examiner, file: UploadFile, password: Annotated[str, Form(max_length=MAX_LINE)] = ""
) -> Response:
    """Sign with an uploaded key from now on."""
    key = keys.parse_key(uploaded(file, MAX_KEY_BYTES), password, "il file della chiave")
    keyring.import_key(context.db, _actor(context), key)
    return _back(context, "Chiave importata. Gli attestati già firmati restano validi.")


@router.get("/centro/chiave.pem")
def export_key(context: Staff) -> Response:
    """The public part of the signing key, to hand to whoever verifies."""
    if keys.current() is None:
        raise NotFound("il centro non ha ancora una chiave di firma.")
    pem = keyring.export_key(context.db, _actor(context))
    return download(pem, "chiave-pubblica.pem", "application/x-pem-file")


@router.post("/centro/fidate")
def trust(context: Examiner, file: UploadFile) -> Response:
    """Accept the certificates that another key has signed."""
    certificate = keys.parse_certificate(uploaded(file, MAX_KEY_BYTES), "il file")
    keyring.trust(context.db, _actor(context), certificate)
    return _back(context, "Chiave aggiunta. Confronta la sua impronta con chi te l'ha data.")


@router.post("/centro/fidate/togli")
def distrust(context: Examiner, impronta: FormText = "") -> Response:
    """Stop accepting a key's certificates."""
    keyring.distrust(context.db, _actor(context), impronta)
    return _back(context, "Chiave tolta: ciò che ha firmato qui non risulta più autentico.")


@router.post("/centro/campione")
def set_sample_size(context: Examiner, campi: FormNumber) -> Response:
    """Set how many passed fields a review asks for."""
    options.set_sample_size(context.db, _actor(context), campi)
    return _back(context, "Campione salvato.")


@router.post("/centro/conservazione")
def set_retention(context: Instructor, giorni: FormNumber) -> Response:
    """Set how long recordings are kept, and erase those that are older."""
    options.set_retention(context.db, _actor(context), giorni)
    erased = privacy.apply_retention(context.db)
    return _back(context, f"Conservazione salvata. Registrazioni cancellate ora: {erased}.")


@router.post("/centro/verifica")
def check_archive(context: Staff) -> Response:
    """Check every exam against the log, and show what was found."""
    with slot(_reading_archive, _BUSY):
        found = upkeep.check(context.db, _actor(context))
    return context.page("archive_check.html", found=found)


@router.post("/centro/copia")
def download_backup(context: Instructor, folder: Scratch) -> Response:
    """A backup made now. It is sent from disk, since it may be larger than memory."""
    sitting_now = exams.sittings(context.db, context.person.id, exams.State.OPEN)
    if sitting_now and not context.single_user:
        raise Forbidden("la copia contiene le prove dell'esame che stai dando: prima consegnalo.")
    target = folder / f"archivio-{datetime.now():%Y%m%d-%H%M%S}.zip"
    with slot(_reading_archive, _BUSY):
        upkeep.back_up(context.db, _actor(context), target)
    return FileResponse(target, filename=target.name, media_type="application/zip")


@router.post("/centro/copie-automatiche")
def set_daily_backups(context: Instructor, attive: FormFlag = False) -> Response:
    """Turn the daily backups off, or on with today's made at once."""
    options.set_daily_backups(context.db, _actor(context), attive)
    upkeep.back_up_if_due(context.db, date.today())
    return _back(context, f"Copie automatiche {'attivate' if attive else 'disattivate'}.")


def _actor(context: RequestContext) -> Actor:
    """With no accounts, nobody can say who is at the computer."""
    return Actor(Origin.STATION, None if context.single_user else context.person.id)


def _back(context: RequestContext, text: str) -> Response:
    return context.redirect("/centro", text)
