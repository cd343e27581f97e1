"""Whisper's encoder in the cache: downloaded and converted on first use."""

import shutil
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from addestramento.paths import cache_dir, shipped
from addestramento.speech.downloads.download import exclusively, hub_url, publish
from addestramento.speech.downloads.tensors import ByteRange, Tensors
from addestramento.speech.recognition.acoustic.runtime import Network

LAYERS = 12
# The layers that the head reads, counted from 1.
TAPS = (6, 8, 10, 12)
# What stands for the padding of a window, as `training/silence.py` fits it.
SILENCE_FILE = "encoder_silence.npy"
# Change this whenever the graph is built another way, so that no cache holds a stale one.
GRAPH = f"whisper-small-encoder-int8-{'-'.join(map(str, TAPS))}-padded"
LABEL = "Modello di riconoscimento"
# The header of the weights file, and the encoder's tensors, which are its last.
PIECES = (
    ByteRange(range(8, 55_432), "27337b32ff5d63964a4e3716769cb5622c7bce67c76efef5725f649e3464707a"),
    ByteRange(
        range(614_378_632, 966_995_080),
        "27a03bc4fcd373e9b7460cfaa752df62ec96d942c13b728eecc058a296a22971",
    ),
)


def load(threads: int | None) -> Network:
    """The encoder, installed first if the cache lacks it or holds a damaged one."""
    from onnxruntime.capi import onnxruntime_pybind11_state as errors

    path = cache_dir() / "models" / f"{GRAPH}.onnx"
    try:
        return Network(_installed(path), threads)
    except (errors.InvalidProtobuf, errors.InvalidGraph, errors.InvalidArgument, errors.Fail):
        # Damaged since it was made, as by a copy to another machine that was cut short.
        with exclusively(path, label=LABEL):
            path.unlink(missing_ok=True)
        return Network(_installed(path), threads)


def _installed(path: Path) -> Path:
    if not path.is_file():
        with exclusively(path, label=LABEL):
            if not path.is_file():
                _install(path)
    return path


def stock_weights(downloads: Path) -> Callable[[str], NDArray[np.float32]]:
    """Whisper's own encoder weights by name, fetched into `downloads` unless they are there."""
    url = hub_url("openai/whisper-small", "model.safetensors")
    tensors = Tensors(url, PIECES, downloads, label=LABEL)
    return lambda tensor: tensors.read(f"model.encoder.{tensor}")


def converted(downloads: Path, silence_file: Path) -> bytes:
    """The encoder's graph, from the stock weights in `downloads`."""
    from addestramento.speech.recognition.acoustic.conversion import encoder_graph

    silence = np.load(silence_file).astype(np.float32)
    return encoder_graph(stock_weights(downloads), LAYERS, TAPS, silence)


def _install(path: Path) -> None:
    downloads, partial = path.with_suffix(".download"), path.with_suffix(".part")
    partial.write_bytes(converted(downloads, shipped("audio") / SILENCE_FILE))
    publish(partial, path)
    shutil.rmtree(downloads, ignore_errors=True)
