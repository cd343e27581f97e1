"""Lessons, quick drills, and which calls were typed or helped."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    """Add the tables, and mark the stored calls that had a typed turn."""
    op.add_column("calls", sa.Column("lesson", sa.Text()))
    op.add_column("calls", sa.Column("lesson_step", sa.Text()))
    for name in ("typed", "helped"):
        op.add_column(
            "calls", sa.Column(name, sa.Boolean(), nullable=False, server_default=sa.false())
        )
    op.execute(
        "UPDATE calls SET typed = true "
        "WHERE id IN (SELECT call_id FROM turns WHERE recogniser IS NULL)"
    )
    _create_for_each_person("headset_checks", [], _required("at", sa.DateTime()))
    _create_for_each_person("lesson_steps", ["lesson", "step"], _required("at", sa.DateTime()))
    _create_for_each_person(
        "cards",
        ["card"],
        _required("due_at", sa.DateTime()),
        _required("missed", sa.Boolean()),
        _required("memory", sa.Text()),
    )


def _required(name: str, kind: Any) -> sa.Column[Any]:
    return sa.Column(name, kind, nullable=False)


def _create_for_each_person(table: str, keys: list[str], *columns: sa.Column[Any]) -> None:
    op.create_table(
        table,
        _required("person_id", ID),
        *(_required(key, sa.Text()) for key in keys),
        *columns,
        sa.PrimaryKeyConstraint("person_id", *keys, name=op.f(f"pk_{table}")),
        sa.ForeignKeyConstraint(
            ["person_id"], ["people.id"], name=op.f(f"fk_{table}_person_id"), ondelete="CASCADE"
        ),
    )
