"""What the records refuse. A front end may tell these apart; all are meant for the user."""

from addestramento.errors import UserError


class NotFound(UserError):
    """No such person, class, call or sitting."""


class Conflict(UserError):
    """The record is no longer as the caller saw it, or the name is taken."""


class StorageError(UserError):
    """The database could not be read or written. The transaction left nothing behind."""
