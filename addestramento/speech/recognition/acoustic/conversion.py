"""Whisper's encoder as an int8 ONNX graph, straight from the weights."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.recognition.acoustic.graph import Graph

HEAD_WIDTH = 64
# Seven bits, not eight: processors without VNNI add pairs of products in 16 bits, which full-range
# weights overflow. So every machine computes the features that the head was trained on.
WEIGHT_LIMIT = 63
# This layer's feed-forward block has outliers, hundreds of times larger, on a few frames.
# One scale for the whole segment would round the others away, so each frame gets its own.
SPIKY_LAYER = 6

Array = NDArray[np.float32]
Weights = Callable[[str], Array]


def encoder_graph(
    weights: Weights, layers: int, taps: Sequence[int], silence: Array | None = None
) -> bytes:
    """From `mel` (1, bands, frames) to the head's features and the decoder's hidden states.

    The features are the normalised outputs of layers `taps`, counted from 1, side by side.
    Unlike stock Whisper it takes any length up to 30 s, and pays only for what it is given.
    `silence` has keys and values for each layer, which stand for the padding that it then lacks.
    """
    graph = Graph("mel")
    x = _front(graph, weights)
    scale, bias = weights("layer_norm.weight"), weights("layer_norm.bias")
    tapped = []
    for layer in range(layers):
        x = _layer(graph, x, weights, layer, None if silence is None else silence[layer])
        if layer + 1 in taps:
            tapped.append(
                graph.op("LayerNormalization", x, np.ones_like(scale), np.zeros_like(bias))
            )
    features = graph.op("Concat", *tapped, axis=2)
    return graph.serialised(features, graph.op("LayerNormalization", x, scale, bias))


def _front(graph: Graph, weights: Weights) -> str:
    x = "mel"
    for name, stride in (("conv1", 1), ("conv2", 2)):
        kernel, bias = weights(f"{name}.weight"), weights(f"{name}.bias")
        x = graph.op("Gelu", graph.op("Conv", x, kernel, bias, pads=[1, 1], strides=[stride]))
    frames = graph.op("Shape", x, start=2)
    positions = graph.op("Slice", weights("embed_positions.weight"), np.zeros(1, np.int64), frames)
    return graph.op("Add", graph.op("Transpose", x, perm=[0, 2, 1]), positions)


def _layer(graph: Graph, x: str, weights: Weights, layer: int, silence: Array | None) -> str:
    def part(name: str) -> tuple[Array, Array]:
        return weights(f"layers.{layer}.{name}.weight"), weights(f"layers.{layer}.{name}.bias")

    (query, query_bias), (value, value_bias) = part("self_attn.q_proj"), part("self_attn.v_proj")
    key = weights(f"layers.{layer}.self_attn.k_proj.weight")
    biases = np.concatenate([query_bias, np.zeros_like(query_bias), value_bias])
    y = graph.op("LayerNormalization", x, *part("self_attn_layer_norm"))
    y = _linear(graph, y, np.concatenate([query, key, value]), biases)
    queries, keys, values = graph.ops("Split", 3, y, axis=2)
    if silence is not None:
        keys = graph.op("Concat", keys, silence[:1], axis=1)
        values = graph.op("Concat", values, silence[1:], axis=1)
    y = graph.op("MultiHeadAttention", queries, keys, values, num_heads=len(query) // HEAD_WIDTH)
    x = graph.op("Add", x, _linear(graph, y, *part("self_attn.out_proj")))

    y = graph.op("LayerNormalization", x, *part("final_layer_norm"))
    y = graph.op("Gelu", _linear(graph, y, *part("fc1")))
    project = _linear_by_frame if layer == SPIKY_LAYER else _linear
    return graph.op("Add", x, project(graph, y, *part("fc2")))


def _linear(graph: Graph, x: str, weight: Array, bias: Array) -> str:
    scales = np.maximum(np.abs(weight).max(axis=1), 1e-12) / WEIGHT_LIMIT
    rounded = np.round(weight / scales[:, None]).astype(np.int8)
    return graph.op("DynamicQuantizeMatMul", x, rounded.T, scales, "", bias)


def _linear_by_frame(graph: Graph, x: str, weight: Array, bias: Array) -> str:
    # GELU never goes under -0.17, so the floor bounds the scaled values on that side too.
    peaks = graph.op("Max", graph.op("ReduceMax", x, axes=[-1]), np.array(0.2, np.float32))
    y = _linear(graph, graph.op("Div", x, peaks), weight, np.zeros_like(bias))
    return graph.op("Add", graph.op("Mul", y, peaks), bias)
