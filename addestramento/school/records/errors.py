"""What the records refuse. A front end may tell these apart; all are meant for the user."""

from addestramento.errors import UserError


class NotFound(UserError):
    """No such person, class, call or sitting."""


class Conflict(UserError):
    """The record is no longer as the caller saw it, or the name is taken."""


class StorageError(UserError):
    """The database could not be read or written. The transaction left nothing behind."""


class Damaged(StorageError):
    """The archive's file, or a value in it, is not as the program wrote it."""


def unreadable() -> Damaged:
    """The error for a stored value that no longer reads."""
    return Damaged("un dato dell'archivio non si legge: esegui «addestramento archivio verifica».")
