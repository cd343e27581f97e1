"""The tables. A change here needs a migration in `migrations/versions` and a new `REVISION`."""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    UniqueConstraint,
)

from addestramento.school.records.columns import Id, Moment, Words

REVISION = "0001"

metadata = MetaData(
    naming_convention={
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "pk": "pk_%(table_name)s",
    }
)


def _numbered(name: str, *items: Any) -> Table:
    # The log outlives an erased record, so an id is never given twice.
    key = Column("id", Id, primary_key=True)
    return Table(name, metadata, key, *items, sqlite_autoincrement=True)


def _column(name: str, kind: Any, **options: Any) -> Column[Any]:
    return Column(name, kind, **{"nullable": False, **options})


def _owner(name: str, table: str, **options: Any) -> Column[int]:
    key = ForeignKey(f"{table}.id", ondelete="CASCADE")
    return Column(name, Id, key, **{"nullable": False, **options})


def _author(name: str) -> Column[int]:
    return Column(name, Id, ForeignKey("people.id", ondelete="SET NULL"))


settings = Table(
    "settings", metadata, _column("key", Words, primary_key=True), _column("value", Words)
)

people = _numbered(
    "people",
    _column("surname", Words),
    _column("first_name", Words),
    Column("code", Words, unique=True),  # the staff number
    _column("is_trainee", Boolean),
    _column("is_instructor", Boolean),
    _column("is_examiner", Boolean),
    Column("username", Words, unique=True),
    Column("password_hash", Words),
    _column("must_change_password", Boolean, default=False),
    _column("disabled", Boolean, default=False),
    _column("created_at", Moment),
)

logins = Table(
    "logins",
    metadata,
    _column("token_hash", Words, primary_key=True),
    _owner("person_id", "people", index=True),
    _column("csrf_token", Words),
    _column("created_at", Moment),
    _column("expires_at", Moment),
)

login_failures = Table(
    "login_failures",
    metadata,
    _column("key", Words, primary_key=True),
    _column("count", Integer),
    _column("first_at", Moment),
    _column("last_at", Moment),
)

classes = _numbered(
    "classes",
    _column("name", Words),
    _column("key", Words, unique=True),  # the name without case or accents
    _column("created_at", Moment),
)

members = Table(
    "members",
    metadata,
    _owner("class_id", "classes", primary_key=True),
    _owner("person_id", "people", primary_key=True, index=True),
)

assignments = _numbered(
    "assignments",
    _column("kind", Words),
    _column("name", Words),
    _owner("class_id", "classes", nullable=True, index=True),
    _owner("person_id", "people", nullable=True, index=True),
    _author("assigned_by"),
    _column("created_at", Moment),
    Column("due_at", Moment),
)

documents = Table(
    "documents",
    metadata,
    _column("kind", Words, primary_key=True),
    _column("name", Words, primary_key=True),
    _column("text", Words),
    _column("revision", Integer),
    _author("author_id"),
    _column("updated_at", Moment),
)

sittings = _numbered(
    "sittings",
    _owner("person_id", "people"),
    _column("exam_name", Words),
    _column("attempt", Integer),
    _column("rules", Words),  # JSON: the exam as it stood
    _column("plan", Words),  # JSON: the scenarios drawn from its pools, with their text
    _column("total", Integer),  # dispatches to get through
    _column("seed", BigInteger),
    _column("demo", Boolean),
    _column("state", Words, index=True),
    _column("started_at", Moment),
    Column("finished_at", Moment),
    UniqueConstraint("person_id", "exam_name", "attempt"),
)

# Narrow, because every list and report scans it. The bulk is in `call_contents`.
calls = _numbered(
    "calls",
    _owner("person_id", "people"),
    _owner("sitting_id", "sittings", nullable=True, index=True),
    Column("position", Integer),  # which of the sitting's dispatches, from 0
    _column("scenario", Words),
    _column("dispatch_index", Integer),
    _column("title", Words),
    _column("form_id", Words),
    _column("role", Words),
    _column("seed", Words),  # text, because a user may give one of any size
    _column("partial", Boolean),  # a drill of some parts only
    _column("status", Words),
    _column("stage", Words),
    _column("turns", Integer),
    Column("outcome", Words),
    _column("n_right", Integer),
    _column("n_wrong", Integer),
    _column("n_unsure", Integer),
    _column("started_at", Moment),
    _column("updated_at", Moment),
    Column("deadline", Moment),
    Index(None, "person_id", "id"),
)

call_contents = Table(
    "call_contents",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("program", Words),  # the version that judged it
    _column("dispatch", Words),  # JSON, like all that follow
    _column("options", Words),
    _column("opening", Words),
    Column("result", Words),
    Column("written", Words),
    Column("written_verdicts", Words),
)

turns = Table(
    "turns",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("number", Integer, primary_key=True),
    _column("at", Moment),
    _column("turn", Words),  # JSON: transcript, verdict and reply
    Column("recogniser", Words),  # null for a typed turn
    _column("thresholds", Words),  # JSON
)

audio = Table(
    "audio",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("number", Integer, primary_key=True),
    _column("side", Words, primary_key=True),
    _column("at", Moment, index=True),
    _column("sha256", Words),
    _column("marks", Words),  # JSON: where each field is
    Column("erased_at", Moment),
    Column("flac", LargeBinary),  # last, so that SQLite reads the rest without passing it
)

# `tallies` and `mistakes` repeat each call's result in a shape that SQL can sum.
tallies = Table(
    "tallies",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("competence", Words, primary_key=True),
    _column("n_right", Integer),
    _column("n_wrong", Integer),
    sqlite_with_rowid=False,
)

mistakes = Table(
    "mistakes",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("number", Integer, primary_key=True),
    _column("label", Words),
    _column("kind", Words),
    _column("error", Words),
    _column("critical", Boolean),
    _column("confusions", Words),  # pairs of expected and heard characters: "67 BP"
    sqlite_with_rowid=False,
)

# The examiner is kept by name: who decided must outlive their account.
decisions = _numbered(
    "decisions",
    _owner("sitting_id", "sittings", index=True),
    _owner("call_id", "calls", index=True),
    _column("field", Words),
    _column("machine", Words),
    _column("outcome", Words),
    _column("reason", Words),
    _column("examiner_id", Id),
    _column("examiner", Words),
    _column("at", Moment),
)

certificates = Table(
    "certificates",
    metadata,
    _owner("sitting_id", "sittings", primary_key=True),
    _column("serial", Words, unique=True),
    _column("passed", Boolean),
    _column("percent", Double),
    _column("examiner_id", Id),
    _column("examiner", Words),
    _column("issued_at", Moment),
    _column("pdf", LargeBinary),
)

# Digests only, so that erasing a person leaves the chain whole. Triggers refuse any change.
log = Table(
    "log",
    metadata,
    _column("seq", Id, primary_key=True, autoincrement=False),
    _column("at", Moment),
    _column("event", Words),
    Column("sitting_id", Id, index=True),
    _column("seals", Words),  # JSON: the digest of each record that the event wrote
    _column("digest", Words),  # of all the above and of the entry before
)
