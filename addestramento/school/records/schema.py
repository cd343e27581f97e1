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
    false,
)

from addestramento.school.records.columns import RowId, SafeText, UtcDateTime

REVISION = "0003"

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
    key = Column("id", RowId, primary_key=True)
    return Table(name, metadata, key, *items, sqlite_autoincrement=True)


def _column(name: str, kind: Any, **options: Any) -> Column[Any]:
    return Column(name, kind, **{"nullable": False, **options})


def _owner(name: str, table: str, **options: Any) -> Column[int]:
    key = ForeignKey(f"{table}.id", ondelete="CASCADE")
    return Column(name, RowId, key, **{"nullable": False, **options})


def _author(name: str) -> Column[int]:
    return Column(name, RowId, ForeignKey("people.id", ondelete="SET NULL"))


settings = Table(
    "settings", metadata, _column("key", SafeText, primary_key=True), _column("value", SafeText)
)

people = _numbered(
    "people",
    _column("surname", SafeText),
    _column("first_name", SafeText),
    Column("code", SafeText, unique=True),  # the staff number
    _column("is_trainee", Boolean),
    _column("is_instructor", Boolean),
    _column("is_examiner", Boolean),
    Column("username", SafeText, unique=True),
    Column("password_hash", SafeText),
    _column("must_change_password", Boolean, default=False),
    _column("disabled", Boolean, default=False),
    _column("created_at", UtcDateTime),
)

logins = Table(
    "logins",
    metadata,
    _column("token_hash", SafeText, primary_key=True),
    _owner("person_id", "people", index=True),
    _column("csrf_token", SafeText),
    _column("created_at", UtcDateTime),
    _column("expires_at", UtcDateTime),
)

login_failures = Table(
    "login_failures",
    metadata,
    _column("key", SafeText, primary_key=True),
    _column("count", Integer),
    _column("first_at", UtcDateTime),
    _column("last_at", UtcDateTime),
)

classes = _numbered(
    "classes",
    _column("name", SafeText),
    _column("key", SafeText, unique=True),  # the name without case or accents
    _column("created_at", UtcDateTime),
)

members = Table(
    "members",
    metadata,
    _owner("class_id", "classes", primary_key=True),
    _owner("person_id", "people", primary_key=True, index=True),
)

assignments = _numbered(
    "assignments",
    _column("kind", SafeText),
    _column("name", SafeText),
    _owner("class_id", "classes", nullable=True, index=True),
    _owner("person_id", "people", nullable=True, index=True),
    _author("assigned_by"),
    _column("created_at", UtcDateTime),
    Column("due_at", UtcDateTime),
)

documents = Table(
    "documents",
    metadata,
    _column("kind", SafeText, primary_key=True),
    _column("name", SafeText, primary_key=True),
    _column("text", SafeText),
    _column("revision", Integer),
    _author("author_id"),
    _column("updated_at", UtcDateTime),
)

sittings = _numbered(
    "sittings",
    _owner("person_id", "people"),
    _column("exam_name", SafeText),
    _column("attempt", Integer),
    _column("rules", SafeText),  # JSON: the exam as it stood
    _column("plan", SafeText),  # JSON: the scenarios drawn from its pools, with their text
    _column("total", Integer),  # dispatches to get through
    _column("seed", BigInteger),
    _column("demo", Boolean),
    _column("state", SafeText, index=True),
    _column("started_at", UtcDateTime),
    Column("finished_at", UtcDateTime),
    UniqueConstraint("person_id", "exam_name", "attempt"),
)

# Narrow, because every list and report scans it. The bulk is in `call_contents`.
calls = _numbered(
    "calls",
    _owner("person_id", "people"),
    _owner("sitting_id", "sittings", nullable=True, index=True),
    Column("position", Integer),  # which of the sitting's dispatches, from 0
    _column("scenario", SafeText),
    _column("dispatch_index", Integer),
    _column("title", SafeText),
    _column("form_id", SafeText),
    _column("role", SafeText),
    _column("seed", SafeText),  # text, because a user may give one of any size
    _column("partial", Boolean),  # a drill of some parts only
    _column("status", SafeText),
    _column("stage", SafeText),
    _column("turns", Integer),
    Column("outcome", SafeText),
    _column("n_right", Integer),
    _column("n_wrong", Integer),
    _column("n_unsure", Integer),
    _column("started_at", UtcDateTime),
    _column("updated_at", UtcDateTime),
    Column("deadline", UtcDateTime),
    Column("lesson", SafeText),  # with its step, for a call that practises a lesson
    Column("lesson_step", SafeText),
    _column("typed", Boolean, server_default=false()),
    _column("helped", Boolean, server_default=false()),
    Index(None, "person_id", "id"),
)

call_contents = Table(
    "call_contents",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("program", SafeText),  # the version that judged it
    _column("dispatch", SafeText),  # JSON, like all that follow
    _column("options", SafeText),
    _column("opening", SafeText),
    Column("result", SafeText),
    Column("written", SafeText),
    Column("written_verdicts", SafeText),
)

turns = Table(
    "turns",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("number", Integer, primary_key=True),
    _column("at", UtcDateTime),
    _column("turn", SafeText),  # JSON: transcript, verdict and reply
    Column("recogniser", SafeText),  # null for a typed turn
    _column("thresholds", SafeText),  # JSON
)

audio = Table(
    "audio",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("number", Integer, primary_key=True),
    _column("side", SafeText, primary_key=True),
    _column("at", UtcDateTime, index=True),
    _column("sha256", SafeText),
    _column("marks", SafeText),  # JSON: where each field is
    Column("erased_at", UtcDateTime),
    Column("flac", LargeBinary),  # last, so that SQLite reads the rest without passing it
)

# `tallies` and `mistakes` repeat each call's result in a shape that SQL can sum.
tallies = Table(
    "tallies",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("competence", SafeText, primary_key=True),
    _column("n_right", Integer),
    _column("n_wrong", Integer),
    sqlite_with_rowid=False,
)

mistakes = Table(
    "mistakes",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("number", Integer, primary_key=True),
    _column("label", SafeText),
    _column("kind", SafeText),
    _column("error", SafeText),
    _column("critical", Boolean),
    _column("confusions", SafeText),  # pairs of expected and heard characters: "67 BP"
    sqlite_with_rowid=False,
)

headset_checks = Table(
    "headset_checks",
    metadata,
    _owner("person_id", "people", primary_key=True),
    _column("at", UtcDateTime),  # when it first went well
)

lesson_steps = Table(
    "lesson_steps",
    metadata,
    _owner("person_id", "people", primary_key=True),
    _column("lesson", SafeText, primary_key=True),
    _column("step", SafeText, primary_key=True),
    _column("at", UtcDateTime),  # when it was first passed
)

cards = Table(
    "cards",
    metadata,
    _owner("person_id", "people", primary_key=True),
    _column("card", SafeText, primary_key=True),
    _column("due_at", UtcDateTime),
    _column("missed", Boolean),  # the last time
    _column("memory", SafeText),  # JSON: the scheduler's state
)

# The examiner is kept by name: who decided must outlive their account.
decisions = _numbered(
    "decisions",
    _owner("sitting_id", "sittings", index=True),
    _owner("call_id", "calls", index=True),
    _column("field", SafeText),
    _column("machine", SafeText),
    _column("outcome", SafeText),
    _column("reason", SafeText),
    _column("examiner_id", RowId),
    _column("examiner", SafeText),
    _column("at", UtcDateTime),
)

certificates = Table(
    "certificates",
    metadata,
    _owner("sitting_id", "sittings", primary_key=True),
    _column("serial", SafeText, unique=True),
    _column("passed", Boolean),
    _column("percent", Double),
    _column("examiner_id", RowId),
    _column("examiner", SafeText),
    _column("issued_at", UtcDateTime),
    _column("pdf", LargeBinary),
)

# The class that an instructor's first page shows.
home_classes = Table(
    "home_classes",
    metadata,
    _owner("person_id", "people", primary_key=True),
    _owner("class_id", "classes"),
)

comments = _numbered(
    "comments",
    _owner("call_id", "calls", index=True),
    _author("author_id"),
    _column("text", SafeText),
    _column("at", UtcDateTime),
    Column("read_at", UtcDateTime),  # by the trainee
)

# `listenings` and `sample_answers` measure the judge. No result depends on them: an answer that
# changes a verdict is also a row of `decisions`.
listenings = Table(
    "listenings",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("field", SafeText, primary_key=True),
    _column("machine", SafeText),
    _author("examiner_id"),
    _column("at", UtcDateTime),
)

sample_answers = Table(
    "sample_answers",
    metadata,
    _owner("call_id", "calls", primary_key=True),
    _column("field", SafeText, primary_key=True),
    Column("outcome", SafeText),  # null: the examiner skipped it
    _author("examiner_id"),
    _column("at", UtcDateTime),
)

centre_events = _numbered(
    "centre_events",
    _column("at", UtcDateTime),
    _column("action", SafeText),
    _column("detail", SafeText),
    _column("origin", SafeText),
    _author("person_id"),
)

# Digests only, so that erasing a person leaves the chain whole. Triggers refuse any change.
log = Table(
    "log",
    metadata,
    _column("seq", RowId, primary_key=True, autoincrement=False),
    _column("at", UtcDateTime),
    _column("event", SafeText),
    Column("sitting_id", RowId, index=True),
    _column("seals", SafeText),  # JSON: the digest of each record that the event wrote
    _column("digest", SafeText),  # of all the above and of the entry before
)
