"""Synthetic Italian speech. Kokoro is left out on purpose: it is the unseen voice of the tests."""

import io
import json
import re
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random

import numpy as np
import onnxruntime
import soxr

from addestramento.paths import cache_dir
from addestramento.speech.audio import SAMPLE_RATE, Samples
from addestramento.speech.downloads.download import fetch, hub_url
from addestramento.speech.synthesis.espeak import Espeak
from training.decoding import load

PIPER = {
    "ljspeech": "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx",
}
# The product's own eSpeak, which is the voice of its simulated trainee.
BUNDLED = "bundled"
ITALIAN = ("lp_diphone", "pc_diphone")
# Czech has the trilled r and the pure vowels, and its spelling can ask for nearly any Italian word.
CZECH = ("czech_dita",)
CZECH_SPELLING = {
    "tʃ": "č", "dʒ": "dž", "ts": "c", "ʃ": "š", "ɲ": "ň", "ʎ": "lj", "ɾ": "r", "ŋ": "n", "ɡ": "g",
    "w": "u", "ʊ": "u", "ɛ": "e", "ɔ": "o", "ɪ": "y", "i": "y", "ː": "", "ˌ": "", "ˈa": "á",
    "ˈe": "é", "ˈɛ": "é", "ˈi": "ý", "ˈo": "ó", "ˈɔ": "ó", "ˈu": "ú", "ˈ": "",
}  # fmt: skip
ESPEAK_VARIANTS = "m1 m2 m3 m4 m7 f1 f2 f3 f4 f5 klatt klatt2 klatt3 Andy Annie".split()  # noqa: SIM905
# Piper's voices learnt English. Given Italian symbols they drop the r and blur the vowels, so each
# sound is asked for through its nearest full English one.
STAND_INS = {
    "r": ["ɹ", "ɹ", "ɹ", "ɾ"], "ɾ": ["ɹ", "ɹ", "ɾ"], "ɲ": ["nj", "nnj"], "ʎ": ["lj", "llj"],
    "a": ["ɑː", "ɑː", "ɑ"], "e": ["eɪ", "ɛ", "ɛ"], "i": ["iː", "i"], "ɪ": ["iː", "i"],
    "o": ["ɔː", "ɔː", "ɔ"], "ɔ": ["ɔː"], "u": ["uː"], "ʊ": ["uː"],
}  # fmt: skip


def speak(voice: str, texts: list[str], rng: Random) -> Iterator[Samples | None]:
    """Each text in turn, at a pace drawn at random; None for one that the voice cannot read."""
    sentences = [text + rng.choice("...,,?") for text in texts]
    if voice in ITALIAN:
        return _festival(voice, sentences, "latin-1", rng)
    if voice in CZECH:
        respelled = [rewritten(ipa(each), CZECH_SPELLING) + each[-1] for each in sentences]
        return _festival(voice, respelled, "iso8859-2", rng)
    if voice in PIPER:
        session, config = _piper_model(voice, seed=rng.randrange(1 << 30))
        return (_piper(session, config, sentence, rng) for sentence in sentences)
    if voice == BUNDLED:
        return (_bundled(sentence, rng) for sentence in sentences)
    return (_espeak(sentence, rng) for sentence in sentences)


def ipa(text: str, language: str = "it") -> str:
    lines = _run(["espeak-ng", "-q", "--ipa", "-v", language, text]).decode().splitlines()
    return re.sub(r"\(\w+\)", "", ", ".join(line.strip() for line in lines if line.strip()))


def rewritten(sounds: str, table: dict[str, str]) -> str:
    """Where two keys of `table` begin alike, the earlier wins."""
    return re.sub("|".join(table), lambda sound: table[sound[0]], sounds)


def _run(command: list[str]) -> bytes:
    return subprocess.run(command, capture_output=True, check=True).stdout


def _espeak(sentence: str, rng: Random) -> Samples:
    voice = rng.choice(["it", "it+" + rng.choice(ESPEAK_VARIANTS)])
    manner = ["-s", str(rng.randint(115, 200)), "-p", str(rng.randint(30, 70))]
    return load(io.BytesIO(_run(["espeak-ng", "--stdout", "-v", voice, *manner, sentence])))


def _bundled(sentence: str, rng: Random) -> Samples:
    variant = rng.choice(["", "", "", f"{rng.choice('mf')}{rng.randint(1, 5)}"])
    return Espeak(variant).render(sentence, rng.uniform(0.8, 1.15))


def _festival(
    voice: str, sentences: list[str], encoding: str, rng: Random
) -> Iterator[Samples | None]:
    with tempfile.TemporaryDirectory() as name:
        script = Path(name) / "say.scm"
        waves = [script.with_name(f"{index}.wav") for index in range(len(sentences))]
        orders = [
            f"(Parameter.set 'Duration_Stretch {rng.uniform(0.75, 1.15):.2f})"
            f'(unwind-protect (utt.save.wave (utt.synth (Utterance Text "{sentence}"))'
            f' "{wave}" \'riff) nil)'
            for sentence, wave in zip(sentences, waves, strict=True)
        ]
        # Festival crashes on a few sentences, and is started again after each.
        first = 0
        while first < len(orders):
            script.write_text("\n".join([f"(voice_{voice})", *orders[first:]]), encoding, "ignore")
            if subprocess.run(["festival", "-b", script], capture_output=True).returncode >= 0:
                break
            first = max([first, *(at + 1 for at, wave in enumerate(waves) if wave.exists())]) + 1
        yield from (load(wave) if wave.exists() else None for wave in waves)


def _piper_model(voice: str, seed: int) -> tuple[onnxruntime.InferenceSession, dict]:
    model, config = (
        fetch(
            hub_url("rhasspy/piper-voices", file),
            cache_dir() / "training" / Path(file).name,
            label=f"Piper {voice}",
        )
        for file in (PIPER[voice], PIPER[voice] + ".json")
    )
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    onnxruntime.set_seed(seed)
    return onnxruntime.InferenceSession(model, options), json.loads(config.read_bytes())


def _piper(
    session: onnxruntime.InferenceSession, config: dict, sentence: str, rng: Random
) -> Samples:
    accent = {sound: rng.choice(ways) for sound, ways in STAND_INS.items()}
    sounds = "".join(accent.get(c, c) for c in ipa(sentence))
    if rng.random() < 0.5:  # a light stress on every vowel evens out the English rhythm
        sounds = re.sub("(?<![ˈˌ])(?=[eiuɑɛɔ])", "ˌ", sounds)
    table = config["phoneme_id_map"]
    ids = [i for c in f"^{sounds}{sentence[-1]}" if c in table for i in table[c] + table["_"]]
    ids += table["$"]
    noise, length, rhythm = rng.uniform(0.3, 0.6), rng.uniform(0.8, 1.15), rng.uniform(0.3, 0.7)
    inputs = {
        "input": np.array([ids]),
        "input_lengths": np.array([len(ids)]),
        "scales": np.array([noise, length, rhythm], np.float32),
    }
    samples = session.run(None, inputs)[0].ravel()
    return soxr.resample(samples, config["audio"]["sample_rate"], SAMPLE_RATE)
