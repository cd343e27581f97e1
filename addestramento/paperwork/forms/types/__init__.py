"""Field types, by the name that a template gives them.

A type alone knows how its value is written, said and read from words. Start at `base.py`;
`Speed` in `numeric.py` is a short example. To add one, subclass `FieldType`, give it its own `rule`
and name it in `_TYPES`; docs/architecture.md lists the other steps.
"""

from collections.abc import Callable
from functools import lru_cache

from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.forms.types.base import FieldType, Kind, Reading
from addestramento.paperwork.forms.types.calendar import Date, Time
from addestramento.paperwork.forms.types.codes import Code, Label
from addestramento.paperwork.forms.types.lists import ListOf, ListOfNames, ListOfNumbers
from addestramento.paperwork.forms.types.names import Choice, PersonName, PlaceName
from addestramento.paperwork.forms.types.numeric import (
    Article,
    DispatchNumber,
    Kilometre,
    Number,
    RegisterNumber,
    Speed,
    Track,
    Train,
)
from addestramento.paperwork.forms.types.signals import Signal

__all__ = ["CHOICE", "FREE_TEXT", "TYPE_NAMES", "FieldType", "Kind", "Reading", "field_type"]

CHOICE = "scelta"
# Free text has no type of its own: it is wording, with typed values found inside it.
FREE_TEXT = "testo"

_TYPES: dict[str, Callable[[Lexicon], FieldType]] = {
    "treno": Train,
    "dispaccio": DispatchNumber,
    "protocollo": RegisterNumber,
    "data": Date,
    "ora": Time,
    "km": Kilometre,
    "velocita": Speed,
    "numero": Number,
    "binario": Track,
    "articolo": Article,
    "sigla": Code,
    "lettera": Label,
    "segnale": Signal,
    "localita": PlaceName,
    "cognome": PersonName,
}
TYPE_NAMES = (*_TYPES, FREE_TEXT)


@lru_cache(maxsize=512)
def field_type(kind: Kind, lexicon: Lexicon) -> FieldType:
    """The type that a `Kind` describes."""
    single = Choice(lexicon, kind.options) if kind.name == CHOICE else _TYPES[kind.name](lexicon)
    if not kind.many:
        return single
    if kind.name == "numero":
        return ListOfNumbers(single)
    return ListOfNames(single) if single.is_name else ListOf(single)
