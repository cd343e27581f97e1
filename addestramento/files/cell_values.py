"""What a spreadsheet shows for a value that an xlsx file stores."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import lru_cache

from openpyxl.styles.numbers import is_date_format, is_timedelta_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601
from openpyxl.utils.escape import unescape

from addestramento.files.grids import Cell
from addestramento.files.text import tidy
from addestramento.plain_text import one_line

_LAST_SECOND = datetime.max.replace(microsecond=0)


@dataclass(frozen=True, slots=True)
class StoredCell:
    """A cell as the file has it."""

    value: str
    kind: str  # "n" for a number, "b" for true or false, "d" for a date; any other is text
    number_format: str
    from_1904: bool  # old Macs count days from then


def clean_text(stored: str) -> str:
    """A stored string on one line, without the escapes that Excel writes for control characters."""
    return one_line(tidy(unescape(stored)))


def shown(stored: StoredCell, address: str) -> Cell:
    """Raises ValueError if the value is not of the kind that the cell claims."""
    if stored.kind == "b":
        return Cell("sì" if stored.value in ("1", "true") else "no", address)
    if stored.kind == "d":
        return _moment(from_ISO8601(stored.value), stored, address)
    if stored.kind != "n":
        return Cell(clean_text(stored.value), address)
    number = int(stored.value) if stored.value.lstrip("-").isdecimal() else float(stored.value)
    if _is_date(stored.number_format):
        epoch = MAC_EPOCH if stored.from_1904 else WINDOWS_EPOCH
        try:
            moment = from_excel(number, epoch, timedelta=is_timedelta_format(stored.number_format))
            return _moment(moment, stored, address)
        except (OverflowError, ValueError):
            pass  # no day has this number, so it stays a number
    padded = re.fullmatch("0+", stored.number_format) and number == int(number)
    text = f"{number:.15g}".zfill(len(stored.number_format) if padded else 0)
    return Cell(text, address, number, stored.number_format)


@lru_cache(maxsize=256)
def _is_date(number_format: str) -> bool:
    return bool(is_date_format(number_format))


def _moment(value: object, stored: StoredCell, address: str) -> Cell:
    if isinstance(value, timedelta) and value.days == 0:
        value = (datetime.min + value).time()
    if isinstance(value, datetime | time) and value.microsecond:
        value = _to_the_second(value)
    if isinstance(value, datetime):
        layout = "%d/%m/%Y" if value.time() == time() else "%d/%m/%Y %H:%M"
        return Cell(value.strftime(layout), address, value, stored.number_format)
    if isinstance(value, date):
        return Cell(value.strftime("%d/%m/%Y"), address, value)
    if isinstance(value, time):
        return Cell(value.strftime("%H:%M:%S" if value.second else "%H:%M"), address, value)
    return Cell(str(value), address)


def _to_the_second(value: datetime | time) -> datetime | time:
    """A time is stored as a fraction of a day, so 09:42 may come back as 09:41:59.999."""
    moment = value if isinstance(value, datetime) else datetime.combine(date.min, value)
    moment = (min(moment, _LAST_SECOND) + timedelta(seconds=0.5)).replace(microsecond=0)
    return moment if isinstance(value, datetime) else moment.time()
