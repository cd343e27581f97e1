"""Comments on calls, what examiners listened to, and the centre's own log."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    """Add the tables. No stored row changes."""
    op.create_table(
        "home_classes",
        _owner("home_classes", "person_id", "people"),
        _owner("home_classes", "class_id", "classes"),
        sa.PrimaryKeyConstraint("person_id", name=op.f("pk_home_classes")),
    )
    op.create_table(
        "comments",
        sa.Column("id", ID, nullable=False),
        _owner("comments", "call_id", "calls"),
        _author("comments", "author_id"),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("read_at", sa.DateTime()),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_comments")),
        sqlite_autoincrement=True,
    )
    op.create_index(op.f("ix_comments_call_id"), "comments", ["call_id"])
    _create_field_table("listenings", sa.Column("machine", sa.Text(), nullable=False))
    _create_field_table("sample_answers", sa.Column("outcome", sa.Text()))
    op.create_table(
        "centre_events",
        sa.Column("id", ID, nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("detail", sa.Text(), nullable=False),
        sa.Column("origin", sa.Text(), nullable=False),
        _author("centre_events", "person_id"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_centre_events")),
        sqlite_autoincrement=True,
    )


def _create_field_table(name: str, verdict: sa.Column[str]) -> None:
    op.create_table(
        name,
        _owner(name, "call_id", "calls"),
        sa.Column("field", sa.Text(), nullable=False),
        verdict,
        _author(name, "examiner_id"),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("call_id", "field", name=op.f(f"pk_{name}")),
    )


def _owner(table: str, column: str, target: str) -> sa.Column[Any]:
    key = sa.ForeignKey(f"{target}.id", name=op.f(f"fk_{table}_{column}"), ondelete="CASCADE")
    return sa.Column(column, ID, key, nullable=False)


def _author(table: str, column: str) -> sa.Column[Any]:
    key = sa.ForeignKey("people.id", name=op.f(f"fk_{table}_{column}"), ondelete="SET NULL")
    return sa.Column(column, ID, key)
