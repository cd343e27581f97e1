"""Whisper's decoder in the cache: downloaded and converted on first use."""

import shutil
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from addestramento.italian.everyday import everyday_words
from addestramento.paths import cache_dir
from addestramento.speech.audio import SAMPLE_RATE
from addestramento.speech.downloads.download import exclusively, fetch, hub_url, publish
from addestramento.speech.downloads.tensors import ByteRange, Tensors
from addestramento.speech.recognition.acoustic import AcousticModel, encoder
from addestramento.speech.recognition.acoustic.runtime import Network
from addestramento.speech.verification.decoder import Decoder
from addestramento.speech.verification.layout import END, OPENING
from addestramento.speech.verification.tokeniser import (
    Tokeniser,
    all_pieces,
    italian_pieces,
    unwritten_rows,
)

# Change this whenever the files are built another way, so that no cache holds stale ones.
NAME = "whisper-small-decoder-int8-2"
LABEL = "Modello del secondo ascolto"
REPOSITORY = "openai/whisper-small"
# The decoder's tensors lie between the header of the weights file and the encoder's.
WEIGHTS = ByteRange(
    range(55_432, 614_378_632), "f9fd74f918edfe575de3b57e481f8eb89c39d89eb7782342973b5aafb6c347af"
)
VOCABULARY_SHA256 = "8f680bba319e01a653d2e8a5dbc17a9157179e0576e6ce74ce0c06356c6e24f9"
_AUDIO, _TEXT, _TABLES = "audio.onnx", "text.onnx", "tables.npz"
_WHISPER_WINDOW_S, _SOUND_S, _PADDING_FRAMES = 30, 0.2, 100


def load(acoustic: AcousticModel, threads: int | None) -> Decoder:
    """The decoder, installed first if the cache lacks it or holds a damaged one."""
    folder = installed(acoustic)
    try:
        return _opened(folder, threads)
    except _damage():
        with exclusively(folder, label=LABEL):
            shutil.rmtree(folder, ignore_errors=True)
        return _opened(installed(acoustic), threads)


def installed(acoustic: AcousticModel) -> Path:
    """The decoder's folder. The tables are written last, so with them it is whole."""
    folder = cache_dir() / "models" / NAME
    if not (folder / _TABLES).is_file():
        with exclusively(folder, label=LABEL):
            if not (folder / _TABLES).is_file():
                _install(folder, acoustic)
    return folder


def _opened(folder: Path, threads: int | None) -> Decoder:
    with np.load(folder / _TABLES) as tables:
        tokeniser, padding = Tokeniser(tables["pieces"].tolist()), tables["padding"]
    audio, text = (Network(folder / name, threads) for name in (_AUDIO, _TEXT))
    return Decoder(NAME, tokeniser, audio, text, padding)


def _damage() -> tuple[type[Exception], ...]:
    from zipfile import BadZipFile

    from onnxruntime.capi import onnxruntime_pybind11_state as errors

    graphs = (errors.InvalidProtobuf, errors.InvalidGraph, errors.InvalidArgument, errors.Fail)
    return (*graphs, errors.NoSuchFile, BadZipFile, EOFError, ValueError)


def _install(folder: Path, acoustic: AcousticModel) -> None:
    from addestramento.speech.verification.conversion import audio_graph, text_graph

    downloads, partial = folder.with_suffix(".download"), folder / "part"
    url = hub_url(REPOSITORY, "model.safetensors")
    tensors = Tensors(url, (encoder.PIECES[0], WEIGHTS), downloads, label=LABEL)
    vocabulary = fetch(
        hub_url(REPOSITORY, "vocab.json"), downloads / "vocab.json",
        label=f"{LABEL}, vocabolario", sha256=VOCABULARY_SHA256,
    )  # fmt: skip

    def weights(name: str) -> NDArray[np.float32]:
        return tensors.read(f"model.decoder.{name}")

    pieces = all_pieces(vocabulary.read_bytes())
    italian = italian_pieces(pieces, (word for word, _ in everyday_words().values()))
    rows = [*italian.values(), END, *OPENING, *unwritten_rows(pieces, italian)]
    folder.mkdir(exist_ok=True)
    partial.write_bytes(audio_graph(weights))
    publish(partial, folder / _AUDIO)
    partial.write_bytes(text_graph(weights, rows))
    publish(partial, folder / _TEXT)
    with partial.open("wb") as file:
        np.savez(file, pieces=list(italian), padding=_encoded_silence(acoustic))
    publish(partial, folder / _TABLES)
    shutil.rmtree(downloads, ignore_errors=True)


def _encoded_silence(acoustic: AcousticModel) -> NDArray[np.float32]:
    """The end of a whole window. The encoder's input is levelled, so a sound must open it."""
    samples = np.zeros(_WHISPER_WINDOW_S * SAMPLE_RATE, np.float32)
    opening = round(_SOUND_S * SAMPLE_RATE)
    samples[:opening] = np.random.default_rng(0).standard_normal(opening)
    return acoustic.encode(samples).states[-_PADDING_FRAMES:]
