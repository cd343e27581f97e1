"""The centre's settings, each changed together with its entry in the centre's log."""

import base64

from addestramento.errors import UserError
from addestramento.school.exams import sample
from addestramento.school.records import centre_log, names, privacy, settings
from addestramento.school.records.centre_log import Action, Actor
from addestramento.school.records.database import Database
from addestramento.school.records.settings import Setting


def set_name(db: Database, actor: Actor, name: str) -> str:
    """Head certificates with this name from now on. Returns it as stored."""
    name = names.clean(name, "il nome del centro")
    _change(db, actor, Setting.CENTRE, name, Action.NAME, name)
    return name


def set_logo(db: Database, actor: Actor, image: bytes | None) -> None:
    """Put an uploaded image on certificates from now on, or with None take it off."""
    from addestramento.school.centre.logo import as_png

    if image is None:
        _change(db, actor, Setting.LOGO, "", Action.LOGO, "tolto")
    else:
        stored = base64.b64encode(as_png(image)).decode()
        _change(db, actor, Setting.LOGO, stored, Action.LOGO, "caricato")


def set_retention(db: Database, actor: Actor, days: int) -> None:
    """Change how long audio is kept. Nothing is erased until `privacy.apply_retention` runs."""
    privacy.set_retention(db, days)
    centre_log.note(db, actor, Action.RETENTION, f"giorni: {days}")


def set_sample_size(db: Database, actor: Actor, size: int) -> None:
    """How many passed fields each review asks an examiner to listen to."""
    if not 0 <= size <= sample.MAX_SIZE:
        raise UserError(f"il campione va da 0 a {sample.MAX_SIZE} campi.")
    _change(db, actor, Setting.SAMPLE_SIZE, str(size), Action.SAMPLE, f"campi: {size}")


def daily_backups(db: Database) -> bool:
    """Whether a running station makes a backup each day. It does until it is told not to."""
    return settings.get(db, Setting.DAILY_BACKUPS) != "no"


def set_daily_backups(db: Database, actor: Actor, wanted: bool) -> None:
    """Turn the daily backups on or off. Those already made stay."""
    value, detail = ("sì", "attivate") if wanted else ("no", "disattivate")
    _change(db, actor, Setting.DAILY_BACKUPS, value, Action.DAILY_BACKUPS, detail)


def _change(
    db: Database, actor: Actor, key: Setting, value: str, action: Action, detail: str
) -> None:
    with db.write() as conn:
        settings.store(conn, key, value)
        centre_log.append(conn, actor, action, detail)
