"""The public Python API. Every other module is internal, and may change in any release."""

from pathlib import Path

from addestramento.errors import UserError
from addestramento.judge import claimed_words, collate
from addestramento.judge.transcript import Transcript, typed
from addestramento.paperwork.dispatch import Dispatch, draw_one
from addestramento.paperwork.library import load_catalog, load_scenario
from addestramento.speech.audio import audio_blocks
from addestramento.speech.engines import open_recogniser
from addestramento.speech.recognition import Recogniser

__all__ = ["Judge", "UserError", "dictation"]


def dictation(scenario: str | Path, *, seed: int = 0, dispatch: int = 1) -> str:
    """The filled form, as it is written. `scenario` is a file or a name in the library."""
    return _dispatch(scenario, seed, dispatch).text


class Judge:
    """Gives what `addestramento valuta --json` prints. The model loads with the first audio."""

    def __init__(self) -> None:
        self._recogniser: Recogniser | None = None

    def text(
        self, scenario: str | Path, read_back: str, *, seed: int = 0, dispatch: int = 1
    ) -> dict[str, object]:
        """Judge a typed read-back. `seed` and `dispatch` choose the draw, as in `dictation`."""
        return _verdict(_dispatch(scenario, seed, dispatch), typed(read_back))

    def audio(
        self, scenario: str | Path, recording: str | Path, *, seed: int = 0, dispatch: int = 1
    ) -> dict[str, object]:
        """Judge a read-back recorded as WAV, FLAC, OGG, MP3, M4A, AAC or WebM."""
        drawn = _dispatch(scenario, seed, dispatch)
        self._recogniser = self._recogniser or open_recogniser()
        listener = self._recogniser.listen(drawn.rules.english_digits)
        blind = listener.transcribe(audio_blocks(Path(recording)))
        claim = claimed_words(drawn, blind, load_catalog().lexicon)
        return _verdict(drawn, listener.rehear(blind, claim))


def _dispatch(scenario: str | Path, seed: int, number: int) -> Dispatch:
    return draw_one(load_scenario(scenario), seed, number)


def _verdict(dispatch: Dispatch, transcript: Transcript) -> dict[str, object]:
    return collate(dispatch, transcript, load_catalog().lexicon).as_json()
