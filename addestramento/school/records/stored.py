"""The core's dataclasses as JSON.

Old records must stay readable: a new field needs a default, and a renamed one keeps its
stored name as the `alias` in its metadata.
"""

from functools import cache
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from addestramento.school.records.errors import unreadable

T = TypeVar("T")


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def dump(kind: type[T], value: T) -> str:
    """A value as the JSON that the archive keeps."""
    any_kind: Any = kind
    return _adapter(any_kind).dump_json(value, by_alias=True).decode()


def restore(kind: type[T], text: str) -> T:
    """The value that `dump` wrote. Raises StorageError if it no longer reads."""
    any_kind: Any = kind
    try:
        value: T = _adapter(any_kind).validate_json(text)
    except ValidationError as error:
        raise unreadable() from error
    return value
