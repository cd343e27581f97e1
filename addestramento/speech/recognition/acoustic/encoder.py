"""Whisper's encoder in the cache: downloaded, updated and converted on first use."""

import hashlib
import shutil
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from addestramento.paths import cache_dir, shipped
from addestramento.speech.downloads.download import exclusively, hub_url, publish
from addestramento.speech.downloads.tensors import ByteRange, Tensors
from addestramento.speech.recognition.acoustic.runtime import Network

# The layers that the head reads, counted from 1. Those above are neither downloaded nor run.
TAPS = (8, 10)
# Change this whenever the graph is built another way, so that no cache holds a stale one.
GRAPH = "whisper-small-8-10-int8"
UPDATES_FILE = "encoder_updates.npz"
LABEL = "Modello di riconoscimento"
# The header of the weights file, the front with layers 1 and 2, and the rest: the file is in
# alphabetical order, so layers 11 and 12 lie in between.
PIECES = (
    ByteRange(range(8, 55_432), "27337b32ff5d63964a4e3716769cb5622c7bce67c76efef5725f649e3464707a"),
    ByteRange(
        range(614_378_632, 683_510_920),
        "98191d98766289c5056e21c1ddcf86aa3390f13d90e56a655b392db6889c27f7",
    ),
    ByteRange(
        range(740_207_752, 966_995_080),
        "d155ad182205ed809a119a344b637e98ea050a4da276386520a6f3fc9d2ae539",
    ),
)


def name() -> str:
    """The cache's name for the graph, which changes with the shipped weight updates."""
    updates = (shipped("audio") / UPDATES_FILE).read_bytes()
    return f"{GRAPH}-{hashlib.sha256(updates).hexdigest()[:8]}"


def load(threads: int | None) -> Network:
    """The encoder, installed first if the cache lacks it or holds a damaged one."""
    from onnxruntime.capi import onnxruntime_pybind11_state as errors

    path = cache_dir() / "models" / f"{name()}.onnx"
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


def _install(path: Path) -> None:
    from addestramento.speech.recognition.acoustic.conversion import encoder_graph

    downloads, partial = path.with_suffix(".download"), path.with_suffix(".part")
    weights = stock_weights(downloads)
    with np.load(shipped("audio") / UPDATES_FILE) as updates:
        graph = encoder_graph(weights, lambda factor: updates[factor].astype(np.float32), TAPS)
    partial.write_bytes(graph)
    publish(partial, path)
    shutil.rmtree(downloads, ignore_errors=True)
