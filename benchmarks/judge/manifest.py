"""Anyone's recordings, listed in a table with the verdict that each deserves."""

from collections.abc import Iterator
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from addestramento.errors import UserError, quoted
from addestramento.files.tables import Row, read_table
from addestramento.italian.lexicon import squeezed
from addestramento.judge import Scope
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.paperwork.library import load_scenario
from addestramento.paperwork.scenario import Role
from benchmarks.judge.trial import Recording, Taped, Trial, Truth

NAME = "elenco"
REQUIRED = ("scenario", "audio", "esito")
OPTIONAL = ("campi_errati", "parlante", "seme", "dispaccio", "parti", "campi", "conferma")
COLUMNS = dict.fromkeys(REQUIRED + OPTIONAL, ()) | {"campi_errati": ("campo",)}
_TRUTHS = {
    "corretto": Truth.RIGHT,
    "errato": Truth.WRONG,
    "estraneo": Truth.OTHER_SPEECH,
    "silenzio": Truth.NO_SPEECH,
}


def manifest_trials(path: Path) -> Iterator[Trial]:
    folder = path.resolve().parent
    for row in read_table(path, COLUMNS, REQUIRED):
        truth = _TRUTHS.get(row["esito"].lower())
        if truth is None:
            raise row.error("esito", f"vuole {', '.join(_TRUTHS)}, non {quoted(row['esito'])}.")
        audio = folder / row["audio"].replace("\\", "/")
        if not audio.is_file():
            raise row.error("audio", f"il file {quoted(row['audio'])} non esiste.")
        dispatch = _dispatch(row, folder)
        english = dispatch.rules.english_digits
        yield Trial(
            name=row["audio"],
            group=NAME,
            recording=Recording((Taped(audio),), row["parlante"], english_digits=english),
            dispatch=dispatch,
            truth=truth,
            fields=_ids(row["campi_errati"]),
            scope=Scope(
                _ids(row["parti"]) or None, _ids(row["campi"]) or None, _confirms(row, dispatch)
            ),
        )


def _dispatch(row: Row, folder: Path) -> Dispatch:
    beside = folder / row["scenario"].replace("\\", "/")
    if beside.suffix == ".json":
        try:
            return TypeAdapter(Dispatch).validate_json(beside.read_bytes())
        except (OSError, ValidationError) as error:
            raise row.error("scenario", "il file manca, o non è un dispaccio esportato.") from error
    try:
        scenario = load_scenario(beside if beside.is_file() else row["scenario"])
    except UserError as error:
        raise row.error("scenario", str(error)) from error
    story, place = draw(scenario, _number(row, "seme", 0)), _number(row, "dispaccio", 1)
    if not 1 <= place <= len(story):
        raise row.error("dispaccio", f"va da 1 a {len(story)}.")
    return story[place - 1]


def _number(row: Row, column: str, default: int) -> int:
    # A column with gaps comes out of a data frame as 3.0.
    digits = row[column].removesuffix(".0")
    if digits and not (digits.isdecimal() and len(digits) < 20):
        raise row.error(column, f"vuole un numero intero, non {quoted(row[column])}.")
    return int(digits or default)


def _confirms(row: Row, dispatch: Dispatch) -> bool:
    answer = squeezed(row["conferma"])
    if answer not in ("", "si", "no"):
        raise row.error("conferma", f"vuole sì o no, non {quoted(row['conferma'])}.")
    return answer == "si" if answer else dispatch.role is Role.RECEIVER


def _ids(cell: str) -> frozenset[str]:
    return frozenset(cell.replace(",", " ").split())
