"""Undoes what a spreadsheet does to a typed value, where the original is certain."""

import re
from collections.abc import Callable
from datetime import date, datetime, timedelta

from addestramento.errors import UserError, quoted
from addestramento.files.tables import Cell
from addestramento.italian.numbers import MONTHS
from addestramento.paperwork.forms.types.calendar import DATE_FORMAT
from addestramento.paperwork.scenario.drawing import clock

_ITALIAN_MONTHS = [month[:3] for month in MONTHS]
# Not the calendar module's, which follow this computer's language.
_ENGLISH_MONTHS = (
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec",
)  # fmt: skip
_MONTHS = {
    name: number
    for names in (_ITALIAN_MONTHS, _ENGLISH_MONTHS)
    for number, name in enumerate(names, 1)
}
_A_DATE = re.compile(r"[0-9]+[/-][0-9]+[/-][0-9]+|[0-9]+-[a-z]{3}(-[0-9]+)?|[a-z]{3}-[0-9]+")
_DECIMAL = re.compile(r"([0-9]{1,9})[.,]([0-9]{1,20})")
_DAY_ZERO = date(1899, 12, 30)
_MINUTES_A_DAY = 24 * 60
# 12+450 worked out as a sum never reaches this; 12.450 read as thousands does.
_LEAST_IN_METRES = 2000
# A column shown with two decimals adds ",00" to these.
_INTEGER_KEYS = frozenset(
    {"treno", "dopo_treno", "treno_fermo", "velocita", "cippo", "dal_cippo", "al_cippo"}
    | {"lunghezza", "massa", "binario", "livello"}
)


def recover(key: str, cell: Cell) -> str:
    """The text that was typed for this key. Raises UserError when it cannot be known."""
    text = re.sub(r"^'(?=[0-9])|(?<=^[0-9])\.0$|(?<=[0-9]{2})\.0$", "", cell.text)
    if key.rstrip("0123456789") in _INTEGER_KEYS:
        text = re.sub(r"^([0-9]+)[.,]00?$", r"\1", text)
    if re.fullmatch(r"#[A-Z/0]+[!?]?|#{3,}", text):
        raise _unrecoverable(cell, "un errore di calcolo")
    repair = _REPAIRS.get(key.rstrip("0123456789"))
    return repair(text, cell) if repair else text


def _unrecoverable(cell: Cell, became: str) -> UserError:
    return UserError(
        f"il foglio di calcolo ha trasformato il valore in {became}, {quoted(cell.text)}. "
        "Dai alla colonna il formato «Testo» e riscrivilo."
    )


def _form(text: str, cell: Cell) -> str:
    """0229/2 becomes a division, a fraction, or February of the year 229."""
    if dated := re.fullmatch(r"0?1/0?([123])/0?229", text):
        return f"0229/{dated[1]}"
    for number, result in (("2", r"114(?:[.,]50*| 1/2)"), ("3", r"76(?:[.,]33+| 1/3)")):
        if re.fullmatch(result, text):
            return f"0229/{number}"
    if text == "229" and "?/" in cell.number_format:
        return "0229/1"
    if _A_DATE.fullmatch(text.lower()):
        raise _unrecoverable(cell, "una data")
    return text.zfill(4) if text in ("229", "228", "181") else text


def _dispatch_number(text: str, cell: Cell) -> str:
    """07/53 becomes July 1953. 07/12 becomes 7 December or 12 July, by the computer's language."""
    lowered = text.lower()
    if (found := re.fullmatch(r"([a-z]{3})-([0-9]{2})", lowered)) and found[1] in _MONTHS:
        return f"{_MONTHS[found[1]]:02}/{found[2]}"
    found = re.fullmatch(r"([0-9]{1,2})-([a-z]{3})", lowered)
    if found and found[2] in _ITALIAN_MONTHS and found[2] not in _ENGLISH_MONTHS:
        return f"{found[1]:0>2}/{_MONTHS[found[2]]:02}"
    found = re.fullmatch(r"0?1/([0-9]{1,2})/(19|20)([0-9]{2})", text)
    month_and_year = "y" in cell.number_format and "d" not in cell.number_format
    if found and (found[2] == "19" or month_and_year):
        return f"{found[1]:0>2}/{found[3]}"
    day_and_month = isinstance(cell.raw, date) and "y" not in cell.number_format
    if day_and_month and (found := re.fullmatch(r"([0-9]{2})/\1/[0-9]{4}", text)):
        return f"{found[1]}/{found[1]}"  # the same in either order
    if _A_DATE.fullmatch(lowered):
        raise _unrecoverable(cell, "una data")
    if _DECIMAL.fullmatch(text) and (cell.raw is not None or "," in text):
        raise _unrecoverable(cell, "un numero decimale")
    return text.zfill(4) if re.fullmatch("[0-9]{3}", text) else text


def _time(text: str, cell: Cell) -> str:
    """9.40 loses its zero, and 09:42 may be left as a fraction of a day."""
    if found := re.fullmatch(r"(?i)([0-9]{1,2}):([0-9]{2})(?::00)? ?([ap])m", text):
        return f"{int(found[1]) % 12 + 12 * (found[3].lower() == 'p')}:{found[2]}"
    if isinstance(cell.raw, datetime) and cell.raw.year == 1900 and cell.raw.day > 1:
        # 9,42 typed in a column of times is nine days and 0.42 of a day.
        days = (cell.raw - datetime(1899, 12, 31)) / timedelta(1)
        if days < 24 and abs(days - round(days, 2)) < 1e-5:
            return f"{days:.2f}".replace(".", ":")
        raise _unrecoverable(cell, "una data")
    found = _DECIMAL.fullmatch(text)
    if not found:
        return re.sub(r"^[0-9]{2}/[0-9]{2}/[0-9]{4} (?=[0-9])", "", text)
    minutes = float(f"0.{found[2]}") * _MINUTES_A_DAY
    of_a_day = found[1] == "0" and abs(minutes - round(minutes)) < 0.1
    if len(found[2]) > 2:
        return clock(round(minutes)) if of_a_day else text
    if of_a_day and found[2].ljust(2, "0") < "60":
        raise _unrecoverable(cell, "un numero che può essere due ore diverse")
    return clock(round(minutes)) if of_a_day else f"{found[1]}:{found[2]:0<2}"


def _date(text: str, _cell: Cell) -> str:
    """A date may be left as its count of days, or carry a time of day."""
    if found := re.fullmatch(r"([3-7][0-9]{4})(?:[.,][0-9]+)?", text):
        return (_DAY_ZERO + timedelta(int(found[1]))).strftime(DATE_FORMAT)
    return re.sub(r"(?<=/[0-9]{4}) [0-9]{1,2}[:.][0-9]{2}(?:[:.][0-9]{2})?$", "", text)


def _kilometre(text: str, cell: Cell) -> str:
    """12,450 loses its zero, 12.450 becomes thousands, and =12+450 a sum."""
    if (found := _DECIMAL.fullmatch(text)) and len(found[2]) <= 3:
        return f"{found[1]}+{found[2]:0<3}"
    if not re.fullmatch("[0-9]{1,6}", text):
        return text
    if int(text) < _LEAST_IN_METRES:
        raise _unrecoverable(cell, "un numero senza i metri (si scrive 12+450)")
    return f"{text[:-3]}+{text[-3:]}"


def _numbers(text: str, cell: Cell) -> str:
    """1,5 becomes one and a half, and 1,10 loses its zero."""
    listed = re.fullmatch(r"[0-9]{1,2}(?: ?[-–] ?[0-9]{1,2}){2,}", text)
    if listed and cell.raw is None:
        return re.sub(r" ?[-–] ?", ", ", text)
    if _A_DATE.fullmatch(text.lower()):
        raise _unrecoverable(cell, "una data")
    if found := re.fullmatch(r"([0-9]{1,2}) ?[-–] ?([0-9]{1,2})", text):
        raise UserError(
            f"{quoted(text)} può voler dire «{found[1]} e {found[2]}» o «da {found[1]} a "
            f"{found[2]}»: elenca le prescrizioni con le virgole."
        )
    # A CSV does not tell 5,10 from 5,1, but nobody lists them backwards.
    found = re.fullmatch(r"([0-9]{1,2})[.,]([12])", text)
    if found and (cell.raw is not None or int(found[2]) <= int(found[1])):
        raise _unrecoverable(cell, "un numero decimale")
    return re.sub(r"(?i)^n[r.°]*\s*(?=[0-9])", "", text)


_REPAIRS: dict[str, Callable[[str, Cell], str]] = {
    "modulo": _form,
    "numero": _dispatch_number,
    "dispaccio": _dispatch_number,
    "ora": _time,
    "dalle": _time,
    "delle_ore": _time,
    "data": _date,
    "giorno": _date,
    "del_giorno": _date,
    "km": _kilometre,
    "prescrizioni": _numbers,
}
