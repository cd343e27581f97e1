"""Stock Whisper small for faster-whisper, converted from the original weights with no PyTorch."""

import json
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.downloads.download import exclusively, fetch, hub_url

REPO, LABEL = "openai/whisper-small", "Whisper small"
_FILES = ("config.json", "generation_config.json", "tokenizer.json", "model.safetensors")
_TIMESTAMP_S = 0.02

Weights = Callable[[str], NDArray[np.float32]]


def converted(cache: Path) -> Path:
    """The folder of the int8 model. The first call downloads 970 MB."""
    target = cache / "whisper-small-int8"
    with exclusively(target, label=LABEL):
        if not target.is_dir():
            source, partial = target.with_suffix(".download"), target.with_suffix(".part")
            for name in _FILES:
                fetch(hub_url(REPO, name), source / name, label=f"{LABEL}, {name}")
            partial.mkdir(exist_ok=True)
            _convert(source, partial)
            partial.replace(target)
            shutil.rmtree(source, ignore_errors=True)
    return target


def _convert(source: Path, target: Path) -> None:
    from ctranslate2.specs import WhisperSpec
    from tokenizers import Tokenizer

    config, generation = (json.loads((source / name).read_bytes()) for name in _FILES[:2])
    spec = WhisperSpec(
        config["encoder_layers"], config["encoder_attention_heads"],
        config["decoder_layers"], config["decoder_attention_heads"],
    )  # fmt: skip
    _fill(spec, _weights(source / "model.safetensors"))
    ids = Tokenizer.from_file(str(source / "tokenizer.json")).get_vocab()
    tokens = sorted(ids, key=ids.get)
    tokens += [f"<|{n * _TIMESTAMP_S:.2f}|>" for n in range(config["vocab_size"] - len(tokens))]
    spec.register_vocabulary(tokens)
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())
    spec.validate()
    spec.optimize(quantization="int8")
    spec.save(str(target))
    shutil.copy(source / "tokenizer.json", target)


def _weights(path: Path) -> Weights:
    with path.open("rb") as file:
        header = json.loads(file.read(int.from_bytes(file.read(8), "little")))
        origin = file.tell()

    def read(name: str) -> NDArray[np.float32]:
        entry = header[f"model.{name}"]
        start, stop = entry["data_offsets"]
        values = np.fromfile(path, "<f4", (stop - start) // 4, offset=origin + start)
        return values.reshape(entry["shape"])

    return read


def _fill(spec: Any, read: Weights) -> None:
    def linear(into: Any, *names: str) -> None:
        weights = [read(f"{name}.weight") for name in names]
        into.weight = np.concatenate(weights)
        # Keys have no bias.
        into.bias = np.concatenate([
            np.zeros(len(weight), np.float32) if name.endswith("k_proj") else read(f"{name}.bias")
            for name, weight in zip(names, weights, strict=True)
        ])  # fmt: skip

    def norm(into: Any, name: str) -> None:
        into.gamma, into.beta = read(f"{name}.weight"), read(f"{name}.bias")

    def attention(into: Any, name: str, *fused: str) -> None:
        for layer, letters in zip(into.linear, fused, strict=False):
            linear(layer, *(f"{name}.{letter}_proj" for letter in letters))
        linear(into.linear[-1], f"{name}.out_proj")
        norm(into.layer_norm, f"{name}_layer_norm")

    linear(spec.encoder.conv1, "encoder.conv1")
    linear(spec.encoder.conv2, "encoder.conv2")
    spec.decoder.embeddings.weight = read("decoder.embed_tokens.weight")
    spec.decoder.projection.weight = read("decoder.embed_tokens.weight")
    for side, stack in (("encoder", spec.encoder), ("decoder", spec.decoder)):
        stack.position_encodings.encodings = read(f"{side}.embed_positions.weight")
        norm(stack.layer_norm, f"{side}.layer_norm")
        for number, layer in enumerate(stack.layer):
            name = f"{side}.layers.{number}"
            attention(layer.self_attention, f"{name}.self_attn", "qkv")
            if side == "decoder":
                attention(layer.attention, f"{name}.encoder_attn", "q", "kv")
            linear(layer.ffn.linear_0, f"{name}.fc1")
            linear(layer.ffn.linear_1, f"{name}.fc2")
            norm(layer.ffn.layer_norm, f"{name}.final_layer_norm")
