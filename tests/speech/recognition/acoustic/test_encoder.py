import math
import shutil
from functools import cache

import numpy as np
import pytest

from addestramento.speech.audio import SAMPLE_RATE
from addestramento.speech.channel import effects
from addestramento.speech.recognition.acoustic import encoder
from addestramento.speech.recognition.acoustic.conversion import (
    HEAD_WIDTH,
    SPIKY_LAYER,
    encoder_graph,
)
from addestramento.speech.recognition.acoustic.mel import BANDS, hidden_share, log_mel, loudness
from addestramento.speech.recognition.acoustic.runtime import Network
from tests.recordings import spoken

WIDTH = 2 * HEAD_WIDTH
SHAPES = {
    "conv1.weight": (WIDTH, BANDS, 3),
    "conv2.weight": (WIDTH, WIDTH, 3),
    "positions.weight": (100, WIDTH),
    "proj.weight": (WIDTH, WIDTH),
    "fc1.weight": (WIDTH, WIDTH),
    "fc2.weight": (WIDTH, WIDTH),
}


@cache
def weights(name):
    """A small Whisper with random weights."""
    shape = next((shape for end, shape in SHAPES.items() if name.endswith(end)), WIDTH)
    values = np.random.default_rng(list(name.encode())).normal(0, 0.1, shape)
    return (values + name.endswith("norm.weight")).astype(np.float32)


def reference(mel, layers):
    """Whisper's encoder before its last norm's scale and bias, in plain floating point."""

    def gelu(x):
        return x * (1 + np.vectorize(math.erf)(x / math.sqrt(2))) / 2

    def norm(x):
        return (x - x.mean(1, keepdims=True)) / x.std(1, keepdims=True)

    def apply(x, name):
        weight = weights(f"{name}.weight")
        bias = 0 if name.endswith("k_proj") else weights(f"{name}.bias")
        return (norm(x) * weight if weight.ndim == 1 else x @ weight.T) + bias

    x = mel.T
    for name, stride in (("conv1", 1), ("conv2", 2)):
        spans = np.lib.stride_tricks.sliding_window_view(np.pad(x, ((1, 1), (0, 0))), 3, axis=0)
        products = np.einsum("tik,oik->to", spans[::stride], weights(f"{name}.weight"))
        x = gelu(products + weights(f"{name}.bias"))
    x = x + weights("embed_positions.weight")[: len(x)]
    for layer in (f"layers.{index}" for index in range(layers)):
        y = apply(x, f"{layer}.self_attn_layer_norm")
        q, k, v = (
            apply(y, f"{layer}.self_attn.{p}_proj").reshape(len(x), -1, HEAD_WIDTH) for p in "qkv"
        )
        scores = np.exp(np.einsum("thd,shd->ths", q, k) / math.sqrt(HEAD_WIDTH))
        y = np.einsum("ths,shd->thd", scores / scores.sum(2, keepdims=True), v)
        x = x + apply(y.reshape(x.shape), f"{layer}.self_attn.out_proj")
        y = gelu(apply(apply(x, f"{layer}.final_layer_norm"), f"{layer}.fc1"))
        x = x + apply(y, f"{layer}.fc2")
    return norm(x)


@pytest.mark.parametrize("frames", [31, 80])
def test_the_int8_graph_computes_whispers_encoder_at_any_length(frames):
    mel = np.random.default_rng(0).normal(size=(BANDS, frames)).astype(np.float32)
    taps = (2, SPIKY_LAYER + 1)
    layers = SPIKY_LAYER + 2
    features, states = Network(encoder_graph(weights, layers, taps)).run(mel=mel[None])
    tapped = np.concatenate([reference(mel, tap) for tap in taps], axis=1)
    final = reference(mel, layers) * weights("layer_norm.weight") + weights("layer_norm.bias")
    for found, wanted in ((features, tapped), (states, final)):
        assert np.linalg.norm(found[0] - wanted) / np.linalg.norm(wanted) < 0.06


def test_a_short_window_is_encoded_much_as_if_it_were_padded_to_whisper_s_30_s():
    mel = log_mel(spoken("il treno parte dalla stazione di Arezzo e prosegue fino al segnale"))
    padded = np.pad(mel, ((0, 0), (0, 3000 - mel.shape[1])), constant_values=mel.max() - 2)
    network = encoder.load(1)
    short, whole = (network.run(mel=each[None])[1][0] for each in (mel, padded))
    whole = whole[: len(short)]
    sizes = np.linalg.norm(short, axis=1) * np.linalg.norm(whole, axis=1)
    assert np.mean((short * whole).sum(axis=1) / sizes) > 0.95  # 0.91 without the fitted silence


def test_a_telephone_hides_much_of_the_spectrum_and_a_headset_next_to_none():
    speech = spoken("sette treni sostano al segnale di partenza")
    shares = [hidden_share(log_mel(each)) for each in (speech, effects.telephone_band(speech))]
    noisy = effects.add_noise(speech, 10, np.random.default_rng(0), "bianco")
    assert shares[0] < 0.05 < 0.15 < min(shares[1], hidden_share(log_mel(noisy)))


def test_a_tone_falls_in_its_mel_band_at_any_gain():
    tone = np.sin(2 * np.pi * 1000 * np.arange(SAMPLE_RATE) / SAMPLE_RATE).astype(np.float32)
    mel = log_mel(tone)
    assert mel.shape == (BANDS, 100)
    assert mel[:, 50].argmax() == 26  # 1 kHz is 15 of the scale's 45.2 mels
    assert np.allclose(log_mel(tone / 1000), mel, atol=1e-2)


def test_loudness_tells_a_soft_sound_from_a_dip_inside_a_loud_one():
    tone = np.sin(2 * np.pi * 1000 * np.arange(3 * SAMPLE_RATE) / SAMPLE_RATE).astype(np.float32)
    tone[SAMPLE_RATE // 2 - 800 : SAMPLE_RATE // 2 + 800] /= 10
    tone[SAMPLE_RATE:] /= 10
    bels = loudness(log_mel(tone))
    assert len(bels) == 150
    assert bels[10] == pytest.approx([0, 0, 0], abs=0.05)
    assert bels[25] == pytest.approx([-2, 0, 0], abs=0.05)
    assert bels[100] == pytest.approx([-2, -2, -2], abs=0.05)


@pytest.mark.parametrize("kept", [0, 1000, 20_000_000])
def test_a_cached_encoder_that_was_cut_short_is_made_again(tmp_path, monkeypatch, kept):
    encoder.load(1)
    good = encoder.cache_dir() / "models" / f"{encoder.GRAPH}.onnx"
    damaged = tmp_path / "models" / good.name
    damaged.parent.mkdir()
    damaged.write_bytes(good.read_bytes()[:kept])
    monkeypatch.setenv("ADDESTRAMENTO_CACHE", str(tmp_path))
    monkeypatch.setattr(encoder, "_install", lambda path: shutil.copy(good, path))
    encoder.load(1)
    assert damaged.stat().st_size == good.stat().st_size
