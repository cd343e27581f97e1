"""Vosk as a second recogniser: a pass under the forms' grammar, checked by a pass with none.

Under a grammar Vosk is sure of whatever word comes nearest. So a word keeps its confidence only
if the model, left free to choose any word of the language, hears the same sounds there.
"""

import json
from collections.abc import Sequence
from dataclasses import replace
from importlib import metadata
from pathlib import Path
from typing import Any

from rapidfuzz.distance import Levenshtein

from addestramento.errors import Place, UserError
from addestramento.files.native import native_path
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.transcript import UNKNOWN_WORD, Transcript, Word
from addestramento.paperwork.forms.model import Catalog
from addestramento.speech.audio import SAMPLE_RATE, Samples, to_pcm
from addestramento.speech.recognition.interface import Listener, Recogniser
from addestramento.speech.recognition.vosk_grammar import OTHER, VoskGrammar

# What is left of a word's confidence for each sound that the free pass heard otherwise. One is
# enough to have it asked for again; with no Italian model measured, doubt is the safe side.
EACH_DISAGREEMENT = 0.5
# Vosk looks for a pause only between the blocks that it is given.
_BLOCK = SAMPLE_RATE // 5
_FETCH = "«addestramento modello vosk» scarica quello italiano."


class VoskRecogniser(Recogniser):
    """Recognises with a small Vosk model, from the folder that the user gives."""

    def __init__(self, model: Path, catalog: Catalog) -> None:
        folder = model_folder(model)
        self._vosk = _library()
        try:
            self._model = self._vosk.Model(native_path(folder))
        except UserError:
            raise
        except Exception as error:  # Vosk raises nothing narrower
            cause = f"il modello di Vosk è danneggiato o incompleto. {_FETCH}"
            raise UserError(cause, Place(str(folder))) from error
        self._lexicon = catalog.lexicon
        self._grammar = VoskGrammar(
            catalog, lambda word: self._model.vosk_model_find_word(word) >= 0
        )
        self.version = f"vosk {metadata.version('vosk')}, {folder.resolve().name}"
        self.thresholds = {"sure": THRESHOLDS.sure, "each_disagreement": EACH_DISAGREEMENT}

    def listen(self, english_digits: bool = False) -> Listener:
        phrases = self._grammar.phrases(english_digits)
        grammar = json.dumps(phrases, ensure_ascii=False)
        return _VoskListener(
            _Pass(self._vosk.KaldiRecognizer(self._model, SAMPLE_RATE, grammar)),
            _Pass(self._vosk.KaldiRecognizer(self._model, SAMPLE_RATE)),
            self._grammar.vocabulary(english_digits),
            self._lexicon,
        )


def model_folder(path: Path) -> Path:
    """The model's own folder: the given one, or the one inside it that unpacking leaves."""
    path = path.expanduser()
    folders = [path, *path.glob("*")] if path.is_dir() else []
    models = [folder for folder in folders if _holds(folder, "am", "final.mdl")]
    ambiguous = len(models) > 1 and models[0] != path
    if not models or ambiguous:
        raise UserError(f"non è la cartella di un modello di Vosk. {_FETCH}", Place(str(path)))
    if not _holds(models[0], "graph", "HCLr.fst"):
        cause = f"serve un modello «small»: quelli grandi ignorano la grammatica. {_FETCH}"
        raise UserError(cause, Place(str(path)))
    return models[0]


def _holds(folder: Path, subfolder: str, name: str) -> bool:
    # Older models keep all their files at the top.
    flat = (folder / name).is_file() and (folder / "mfcc.conf").is_file()
    return flat or (folder / subfolder / name).is_file()


def _library() -> Any:
    try:
        import vosk
    except (ImportError, OSError) as error:
        cause = "Vosk non è disponibile su questo computer: usa --motore fonemi."
        raise UserError(cause) from error
    vosk.SetLogLevel(-2)
    return vosk


class _Pass:
    def __init__(self, decoder: Any) -> None:
        decoder.SetWords(True)
        self._decoder = decoder
        self.words: list[Word] = []

    def feed(self, pcm: bytes) -> None:
        if self._decoder.AcceptWaveform(pcm):
            self._keep(self._decoder.Result())

    def finish(self) -> None:
        self._keep(self._decoder.FinalResult())

    def _keep(self, result: str) -> None:
        for found in json.loads(result).get("result", ()):
            known = found["word"] != OTHER
            text, confidence = (found["word"], found["conf"]) if known else (UNKNOWN_WORD, 0.0)
            self.words.append(
                Word(text, round(found["start"], 2), round(found["end"], 2), min(confidence, 1.0))
            )


class _VoskListener(Listener):
    def __init__(
        self, constrained: _Pass, free: _Pass, vocabulary: frozenset[str], lexicon: Lexicon
    ) -> None:
        self._constrained, self._free = constrained, free
        self._vocabulary, self._lexicon = vocabulary, lexicon

    def feed(self, samples: Samples) -> None:
        for start in range(0, len(samples), _BLOCK):
            pcm = to_pcm(samples[start : start + _BLOCK]).tobytes()
            self._constrained.feed(pcm)
            self._free.feed(pcm)

    def so_far(self) -> Transcript:
        words = checked(self._constrained.words, self._free.words, self._lexicon)
        text = " ".join(word.text for word in words)
        return Transcript(text, words, spoken=True, vocabulary=self._vocabulary)

    def finish(self) -> Transcript:
        self._constrained.finish()
        self._free.finish()
        return self.so_far()


def checked(
    constrained: Sequence[Word], free: Sequence[Word], lexicon: Lexicon
) -> tuple[Word, ...]:
    """The grammar's words, doubted wherever the free pass heard other sounds, or more.

    Sounds are compared, not words, since "venti tre" and "ventitré" are the same thing said.
    """
    constrained_sounds, free_sounds = (
        [lexicon.sounds(word.text) or squeezed(word.text) for word in words]
        for words in (constrained, free)
    )
    owners = [at for at, sounds in enumerate(constrained_sounds) for _ in sounds]
    disagreements = [0] * len(constrained)
    for edit in Levenshtein.editops("".join(constrained_sounds), "".join(free_sounds)):
        # What the grammar left out between two words casts doubt on both.
        first = max(edit.src_pos - (edit.tag == "insert"), 0)
        for at in set(owners[first : edit.src_pos + 1]):
            disagreements[at] += 1
    return tuple(
        replace(word, confidence=word.confidence * EACH_DISAGREEMENT**count)
        for word, count in zip(constrained, disagreements, strict=True)
    )
