"""Changing the key that signs and the keys that are trusted."""

import os

from cryptography import x509

from addestramento.errors import UserError
from addestramento.school.certificates import keys
from addestramento.school.records import centre_log, settings
from addestramento.school.records.centre_log import Action, Actor
from addestramento.school.records.database import Database
from addestramento.school.records.settings import Setting


def check_changeable() -> None:
    """Refuse if the environment names the key, since a new one would not be used."""
    if os.environ.get(keys.KEY_VARIABLE):
        raise UserError(f"ora si firma con la chiave in {keys.KEY_VARIABLE}: togli la variabile.")


def make_key(db: Database, actor: Actor) -> None:
    """Sign from now on with a new key in the centre's name."""
    key = keys.generate(settings.get(db, Setting.CENTRE) or keys.UNNAMED_CENTRE)
    _adopt(db, actor, key, Action.KEY_MADE)


def import_key(db: Database, actor: Actor, key: keys.SigningKey) -> None:
    """Sign from now on with the centre's own key."""
    _adopt(db, actor, key, Action.KEY_IMPORTED)


def export_key(db: Database, actor: Actor) -> bytes:
    """The signing key's public certificate, as PEM."""
    certificate = keys.signing_key(settings.get(db, Setting.CENTRE)).certificate
    _note(db, actor, Action.KEY_EXPORTED, certificate)
    return keys.public_pem(certificate)


def trust(db: Database | None, actor: Actor, certificate: x509.Certificate) -> None:
    """Accept this key's signatures. An auditor's computer has no archive to log it in."""
    keys.trust(certificate)
    _note(db, actor, Action.TRUSTED, certificate)


def distrust(db: Database | None, actor: Actor, fingerprint: str) -> None:
    """Stop accepting the signatures of the one key whose fingerprint starts so."""
    _note(db, actor, Action.DISTRUSTED, keys.distrust(fingerprint))


def _adopt(db: Database, actor: Actor, key: keys.SigningKey, action: Action) -> None:
    check_changeable()
    keys.adopt(key)
    _note(db, actor, action, key.certificate)


def _note(db: Database | None, actor: Actor, action: Action, key: x509.Certificate) -> None:
    if db is not None:
        centre_log.note(db, actor, action, keys.description(key))
