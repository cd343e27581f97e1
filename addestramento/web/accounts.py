"""Passwords, sign-ins and their limits. All is in the database, so any process serves anyone."""

import hashlib
import re
import secrets
import threading
from dataclasses import dataclass
from datetime import timedelta
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError
from sqlalchemy import delete, insert, select, update

from addestramento.errors import UserError
from addestramento.italian.phonemes import fold
from addestramento.school.records import people
from addestramento.school.records.database import Database, now
from addestramento.school.records.people import Person
from addestramento.school.records.schema import login_failures, logins

MIN_PASSWORD, MAX_PASSWORD = 10, 200
MIN_DISTINCT_CHARACTERS = 5
# A working day: a shared computer left signed in does not stay so overnight.
LOGIN_LIFETIME = timedelta(hours=12)
FAILURE_WINDOW = timedelta(minutes=15)
# Per name and address, so that a classmate cannot lock someone out with a few tries; then wider
# limits for one address trying many names (a class may share one), and many addresses trying one.
MAX_FAILURES, MAX_FROM_ADDRESS, MAX_FOR_NAME = 5, 100, 30
_UNAMBIGUOUS = "abcdefghjkmnpqrstuvwxyz23456789"

_hasher = PasswordHasher()
# Each hash takes 64 MB and a core.
_hashing = threading.BoundedSemaphore(2)


class TooManyAttempts(UserError):
    """Sign-in is refused for a while, whatever the password."""


@dataclass(frozen=True, slots=True)
class IssuedPassword:
    """A new account's details, shown once."""

    person: Person
    username: str
    password: str


def new_token() -> str:
    """An unguessable value for a cookie or a set-up link."""
    return secrets.token_urlsafe(32)


def csrf_token(token: str) -> str:
    """Derived from the cookie's token, so that any process can check it."""
    return _digest(f"csrf:{token}")


def issue_password(db: Database, person: Person) -> IssuedPassword:
    """A random password, good only for choosing one's own."""
    password = "-".join("".join(secrets.choice(_UNAMBIGUOUS) for _ in range(4)) for _ in range(3))
    username = person.username or _free_username(db, person)
    people.set_account(db, person.id, username, _hash(password), must_change_password=True)
    return IssuedPassword(person, username, password)


def set_password(db: Database, person: Person, password: str) -> str:
    """Ends all the person's sign-ins. Returns their user name."""
    username = person.username or _free_username(db, person)
    check_password(password, username)
    people.set_account(db, person.id, username, _hash(password))
    return username


def check_password(password: str, username: str = "") -> None:
    """Refuse a new password that is too short, too long or too easy to guess."""
    if not MIN_PASSWORD <= len(password) <= MAX_PASSWORD:
        raise UserError(f"la password vuole da {MIN_PASSWORD} a {MAX_PASSWORD} caratteri.")
    if len(set(password)) < MIN_DISTINCT_CHARACTERS or password.lower() == username:
        raise UserError("la password è troppo facile da indovinare: usa una breve frase.")


def disable(db: Database, person: Person) -> None:
    """Suspend an account and end its sign-ins, until it is issued a new password."""
    people.set_account(db, person.id, person.username, None, disabled=True)


def authenticate(db: Database, username: str, password: str, address: str) -> Person:
    """The account's owner, if the password is right and `address` has tries left."""
    username = username.strip().lower()
    limits = {
        _digest(f"from {address}"): MAX_FROM_ADDRESS,
        _digest(f"{username} from {address}"): MAX_FAILURES,
        _digest(f"for {username}"): MAX_FOR_NAME,
    }
    # Counted before the check, or a burst of guesses would all pass under the limit.
    if any(_count_attempt(db, key) > most for key, most in limits.items()):
        minutes = FAILURE_WINDOW.seconds // 60
        raise TooManyAttempts(f"troppi tentativi sbagliati: riprova tra {minutes} minuti.")
    found = people.credentials(db, username)
    # An unknown name takes as long as a known one.
    stored = found[1] if found else _dummy_hash()
    if not _matches(stored, password) or not found:
        raise UserError("il nome utente o la password non sono giusti.")
    from_address, *own = limits
    with db.write() as conn:
        conn.execute(delete(login_failures).where(login_failures.c.key.in_(own)))
        one_less = update(login_failures).values(count=login_failures.c["count"] - 1)
        conn.execute(one_less.where(login_failures.c.key == from_address))
    return found[0]


def sign_in(db: Database, person: Person) -> str:
    """The token for the cookie. Only its digest is stored, so a backup signs nobody in."""
    token = new_token()
    with db.write() as conn:
        conn.execute(delete(logins).where(logins.c.expires_at < now()))
        conn.execute(
            insert(logins).values(
                token_hash=_digest(token),
                person_id=person.id,
                csrf_token=csrf_token(token),
                created_at=now(),
                expires_at=now() + LOGIN_LIFETIME,
            )
        )
    return token


def signed_in(db: Database, token: str) -> Person | None:
    """Whose cookie this is, unless it is unknown or has expired."""
    valid = (logins.c.token_hash == _digest(token)) & (logins.c.expires_at > now())
    with db.read() as conn:
        person_id = conn.scalar(select(logins.c.person_id).where(valid))
    return None if person_id is None else people.get(db, person_id)


def sign_out(db: Database, token: str) -> None:
    """End this one sign-in; the person's others go on."""
    with db.write() as conn:
        conn.execute(delete(logins).where(logins.c.token_hash == _digest(token)))


def _count_attempt(db: Database, key: str) -> int:
    table, count = login_failures, login_failures.c["count"]
    first = db.upsert(table).values(key=key, count=1, first_at=now(), last_at=now())
    again = first.on_conflict_do_update(
        index_elements=["key"], set_={"count": count + 1, "last_at": now()}
    )
    with db.write() as conn:
        conn.execute(delete(table).where(table.c.first_at < now() - FAILURE_WINDOW))
        conn.execute(again)
        return int(conn.execute(select(count).where(table.c.key == key)).scalar_one())


def _free_username(db: Database, person: Person) -> str:
    names = (re.sub("[^a-z0-9]", "", fold(name)) for name in (person.first_name, person.surname))
    wanted = ".".join(filter(None, names))[:40] or "utente"
    taken = {other.username for other in people.everyone(db)}
    options = (f"{wanted}{number if number > 1 else ''}" for number in range(1, len(taken) + 2))
    return next(option for option in options if option not in taken)


def _hash(password: str) -> str:
    with _hashing:
        return _hasher.hash(password)


def _matches(stored: str, password: str) -> bool:
    try:
        with _hashing:
            return _hasher.verify(stored, password)
    except (VerificationError, InvalidHashError):
        return False


@cache
def _dummy_hash() -> str:
    return _hash(new_token())


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()
