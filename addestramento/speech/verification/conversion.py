"""Whisper's decoder as two int8 ONNX graphs, straight from the weights."""

from collections.abc import Sequence

import numpy as np
from onnx import TensorProto

from addestramento.speech.recognition.acoustic.conversion import WEIGHT_LIMIT, Array, Weights
from addestramento.speech.recognition.acoustic.graph import Graph
from addestramento.speech.verification.layout import AUDIO, HEAD_WIDTH, HEADS, LAYERS, PAST

_ACTIVATION_LIMIT = 127
_ZERO_POINT = np.array(128, np.uint8)
_KEYS_ORDER, _VALUES_ORDER = [1, 2, 0], [1, 0, 2]


def audio_graph(weights: Weights) -> bytes:
    """From the encoder's `states` (frames, width) to `AUDIO`: computed once for a window."""
    graph = Graph("states")
    rows, outputs = _quantised(graph, "states"), []
    for layer in range(LAYERS):
        name = f"layers.{layer}.encoder_attn"
        keys = _product(graph, rows, weights(f"{name}.k_proj.weight"))
        values = _product(graph, rows, weights(f"{name}.v_proj.weight"))
        values = graph.op("Add", values, weights(f"{name}.v_proj.bias"))
        outputs += [_by_head(graph, keys, _KEYS_ORDER), _by_head(graph, values, _VALUES_ORDER)]
    return graph.serialised(*outputs)


def text_graph(weights: Weights, rows: Sequence[int]) -> bytes:
    """From new `tokens` to the logits after each, and `PAST` with them added.

    Each token has its own entry in `positions` and its own row in `mask`, so that one pass can
    take a whole tree of texts. Only `rows` of Whisper's vocabulary are kept, as tokens 0, 1, …
    """
    graph = Graph("tokens", "positions", "mask", *AUDIO, *PAST)
    embeddings = weights("embed_tokens.weight")[list(rows)]
    x = graph.op(
        "Add",
        _looked_up(graph, embeddings, "tokens"),
        _looked_up(graph, weights("embed_positions.weight"), "positions"),
    )
    present: list[str] = []
    for layer in range(LAYERS):
        x, keys, values = _layer(graph, x, weights, layer)
        present += [keys, values]
    x = _normalised(graph, x, weights, "layer_norm")
    return graph.serialised(_product(graph, _quantised(graph, x), embeddings), *present)


def _layer(graph: Graph, x: str, weights: Weights, layer: int) -> tuple[str, str, str]:
    def norm(x: str, name: str) -> str:
        return _normalised(graph, x, weights, f"layers.{layer}.{name}")

    def linear(rows: tuple[str, str], name: str) -> str:
        y = _product(graph, rows, weights(f"layers.{layer}.{name}.weight"))
        if name.endswith("k_proj"):  # keys have no bias
            return y
        return graph.op("Add", y, weights(f"layers.{layer}.{name}.bias"))

    def add(x: str, y: str, name: str) -> str:
        return graph.op("Add", x, linear(_quantised(graph, y), name))

    own = slice(2 * layer, 2 * layer + 2)
    (past_keys, past_values), (audio_keys, audio_values) = PAST[own], AUDIO[own]
    rows = _quantised(graph, norm(x, "self_attn_layer_norm"))
    keys = _by_head(graph, linear(rows, "self_attn.k_proj"), _KEYS_ORDER)
    values = _by_head(graph, linear(rows, "self_attn.v_proj"), _VALUES_ORDER)
    keys = graph.op("Concat", past_keys, keys, axis=2)
    values = graph.op("Concat", past_values, values, axis=1)
    y = _attention(graph, linear(rows, "self_attn.q_proj"), keys, values, "mask")
    x = add(x, y, "self_attn.out_proj")

    queries = linear(_quantised(graph, norm(x, "encoder_attn_layer_norm")), "encoder_attn.q_proj")
    x = add(x, _attention(graph, queries, audio_keys, audio_values), "encoder_attn.out_proj")

    y = graph.op("Gelu", linear(_quantised(graph, norm(x, "final_layer_norm")), "fc1"))
    return add(x, y, "fc2"), keys, values


def _attention(graph: Graph, queries: str, keys: str, values: str, mask: str = "") -> str:
    queries = graph.op("Mul", queries, np.array(HEAD_WIDTH**-0.5, np.float32))
    scores = graph.op("MatMul", _by_head(graph, queries, _VALUES_ORDER), keys)
    if mask:
        scores = graph.op("Add", scores, mask)
    mixed = graph.op("MatMul", graph.op("Softmax", scores), values)
    return graph.op("Reshape", graph.op("Transpose", mixed, perm=_VALUES_ORDER), np.array([0, -1]))


def _by_head(graph: Graph, x: str, order: list[int]) -> str:
    split = graph.op("Reshape", x, np.array([0, HEADS, HEAD_WIDTH]))
    return graph.op("Transpose", split, perm=order)


def _normalised(graph: Graph, x: str, weights: Weights, name: str) -> str:
    return graph.op("LayerNormalization", x, weights(f"{name}.weight"), weights(f"{name}.bias"))


def _looked_up(graph: Graph, table: Array, indices: str) -> str:
    places = graph.op("Cast", indices, to=TensorProto.INT64)
    found = graph.op("Gather", table.astype(np.float16), places)
    return graph.op("Cast", found, to=TensorProto.FLOAT)


def _quantised(graph: Graph, x: str) -> tuple[str, str]:
    """Bytes, and a scale for each row: so no text's score depends on the others in its batch."""
    peaks = graph.op("ReduceMax", graph.op("Abs", x), axes=[-1])
    scales = graph.op("Div", peaks, np.array(_ACTIVATION_LIMIT, np.float32))
    scaled = graph.op("Div", x, scales)
    return graph.op("QuantizeLinear", scaled, np.array(1, np.float32), _ZERO_POINT), scales


def _product(graph: Graph, rows: tuple[str, str], weight: Array) -> str:
    values, row_scales = rows
    scales = np.maximum(np.abs(weight).max(axis=1), 1e-12) / WEIGHT_LIMIT
    rounded = np.round(weight / scales[:, None]).astype(np.int8)
    sums = graph.op("MatMulInteger", values, rounded.T, _ZERO_POINT)
    y = graph.op("Mul", graph.op("Cast", sums, to=TensorProto.FLOAT), scales)
    return graph.op("Mul", y, row_scales)
