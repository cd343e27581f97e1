"""Column types that behave the same on SQLite and PostgreSQL."""

import re
from collections.abc import Callable
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import BigInteger, DateTime, Dialect, Integer, Text, TypeDecorator

from addestramento.school.records.errors import unreadable

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class RowId(TypeDecorator[int]):
    """A key. One too large for the column, as a URL may bring, matches no row."""

    # SQLite numbers a key by itself only when it is declared INTEGER.
    impl = BigInteger().with_variant(Integer(), "sqlite")
    cache_ok = True

    def process_bind_param(self, value: int | None, dialect: Dialect) -> int | None:
        return value if value is None or abs(value) < 2**63 else -1


class SafeText(TypeDecorator[str]):
    """Text. PostgreSQL refuses a NUL, and both drivers a lone surrogate."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and _UNSTORABLE.sub("\ufffd", value)


class UtcDateTime(TypeDecorator[datetime]):
    """An aware time, stored as UTC."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)

    def result_processor(self, dialect: Dialect, coltype: Any) -> Callable[[Any], datetime | None]:
        # SQLite keeps a time as text, which is parsed before `process_result_value` sees it.
        parse = super().result_processor(dialect, coltype)
        assert parse is not None

        def checked(stored: Any) -> datetime | None:
            try:
                return parse(stored)
            except (ValueError, TypeError) as error:
                raise unreadable() from error

        return checked
