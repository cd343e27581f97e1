"""Judging read-backs that are in files."""

import sys
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.options import is_seed
from addestramento.errors import Place, UserError
from addestramento.files.text import MAX_TEXT_BYTES, decode, read_text
from addestramento.italian.lexicon import squeezed
from addestramento.judge import Scope, Verdict, claimed_words, collate
from addestramento.judge.transcript import Transcript, typed
from addestramento.paperwork.dispatch import Dispatch, draw_one
from addestramento.paperwork.library import load_catalog, load_scenario

if TYPE_CHECKING:
    from addestramento.files.tables import Cell, Row
    from addestramento.speech.recognition import Listener, Recogniser

_COLUMNS = ("scenario", "audio", "testo", "seme", "dispaccio")


class FileJudge:
    """Judges files for `valuta`, loading each scenario and the model only once."""

    def __init__(self, engine: str, model: Path | None, *, dictation: bool = False) -> None:
        self._engine, self._model = engine, model
        self._scope = Scope(confirmation=not dictation, by_receiver=not dictation)
        self._lexicon = load_catalog().lexicon
        self._scenario = lru_cache(64)(load_scenario)
        # The first hearing is blind, so it serves every row with that audio. A minute takes 5 MB.
        self._first_hearing = lru_cache(16)(self._transcribe)

    def one(
        self, scenario: str, text: Path | None, audio: Path | None, seed: int, number: int
    ) -> tuple[Dispatch, Verdict]:
        """Dispatch `number` of the scenario, and the verdict on its text or audio file."""
        dispatch = draw_one(self._scenario(scenario), seed, number)
        if audio:
            listener, blind = self._first_hearing(audio, dispatch.rules.english_digits)
            claim = claimed_words(dispatch, blind, self._lexicon, self._scope)
            transcript = listener.rehear(blind, claim)
        else:
            assert text is not None
            transcript = _read(text)
        return dispatch, collate(dispatch, transcript, self._lexicon, self._scope)

    def batch(self, table: Path, seed: int) -> Iterator[tuple[str, Verdict | UserError]]:
        """Each row's file and verdict, in order. A bad row gives its error."""
        from addestramento.files.tables import read_table

        rows = read_table(table, _COLUMNS, required=["scenario"])
        for note in rows.account().lines():
            print(note, file=sys.stderr)
        if rows and not any(cell.filled for row in rows for cell in _files(row)):
            raise UserError(
                "serve una colonna «audio» o «testo», con i file.", Place(str(table), 1)
            )
        for row in rows:
            result: Verdict | UserError
            try:
                result = self._row(row, table.parent, seed)
            except UserError as error:
                result = error
            yield next((cell.text for cell in _files(row) if cell.text), ""), result

    def _row(self, row: "Row", folder: Path, seed: int) -> Verdict:
        if not row["scenario"]:
            raise row.error("scenario", "manca lo scenario.")
        if bool(row["audio"]) == bool(row["testo"]):
            raise UserError("serve un file in «audio» oppure in «testo», uno solo.", row.place)
        for column in ("seme", "dispaccio"):
            if not is_seed(row[column] or "0"):
                raise row.error(column, f"«{column}» vuole un numero intero.")
        scenario = _beside(folder, row["scenario"])
        name = str(scenario) if scenario.suffix or scenario.exists() else row["scenario"]
        text, audio = (_beside(folder, row[c]) if row[c] else None for c in ("testo", "audio"))
        return self.one(name, text, audio, int(row["seme"] or seed), int(row["dispaccio"] or 1))[1]

    def _transcribe(self, audio: Path, english: bool) -> tuple["Listener", Transcript]:
        from addestramento.speech.audio import audio_blocks

        blocks = audio_blocks(audio)
        # A file that is no audio is refused before the model is loaded, or downloaded.
        first = list(islice(blocks, 1))
        if isinstance(self._recogniser, UserError):
            raise self._recogniser
        listener = self._recogniser.listen(english)
        return listener, listener.transcribe(chain(first, blocks))

    @cached_property
    def _recogniser(self) -> "Recogniser | UserError":
        """A model that cannot be had is not tried again for each row."""
        from addestramento.speech.engines import open_recogniser

        try:
            return open_recogniser(self._engine, self._model)
        except UserError as error:
            return error


def _files(row: "Row") -> list["Cell"]:
    return [row.cells[column] for column in ("audio", "testo") if column in row.cells]


def _beside(folder: Path, cell: str) -> Path:
    """A list made on Windows works elsewhere too."""
    return folder / cell.replace("\\", "/")


def _read(path: Path) -> Transcript:
    if str(path) == "-":
        text = decode(sys.stdin.buffer.read(MAX_TEXT_BYTES), "ingresso")
    else:
        text = read_text(path)
    try:
        transcript = typed(text)
    except UserError as error:
        raise UserError(error.cause, Place(str(path))) from None
    if not squeezed(text):
        raise UserError(
            "il file è vuoto: non c'è un collazionamento da giudicare.", Place(str(path), 1)
        )
    return transcript
