"""Human speech from Debian's packages, labelled with each package's own transcripts."""

import gzip
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from addestramento.italian.phonemes import PHONEMES, merged
from addestramento.speech.audio import SAMPLE_RATE, Samples
from training import synthesis, texts
from training.clips import Clip, label

LETTERS = dict(zip("abcdefghilmnopqrstuvz", texts.LETTERS, strict=True))
# Prompts whose transcript holds a stage direction, a sign, an acronym or a foreign word.
UNSURE = re.compile(r"[(\[#*@/:]|[A-Z]{2}|[jkwxyJKWXY]|\d\.\d|\d{3}|beep|mail|console|file|leader")
# Outside these phonemes a second, the transcript is not that of the recording.
PLAUSIBLE_RATE = (1.0, 19.0)
LONGEST_S = 12
# Each foreign sound goes to the nearest Italian one, or is left unwritten if there is none.
IPA = {
    "tʃ": "C", "tɕ": "C", "dʒ": "G", "dʑ": "G", "ts": "z", "dz": "z", "z": "s", "ʃ": "S", "ɕ": "S",
    "ɲ": "N", "ʎ": "L", "ɾ": "r", "j": "i", "ʝ": "i", "ɪ": "i", "w": "u", "ʊ": "u", "ɛ": "e",
    "ɔ": "o", "ɡ": "g", "ŋ": "n", "β": "b", "ð": "d", "ɣ": "g", "ʒ": "G", "ʑ": "G", "r̝̊": "rS",
    "r̝": "rG", "c": "t", "ɟ": "d", "ɫ": "l", "ɐ": "a", "ɑ": "a", "ə": "a", "h": "", "x": "",
    "̩": "",
}  # fmt: skip


def recordings(voice: str, share: Path) -> Iterator[Clip]:
    """`share` is /usr/share, or the same folder of the unpacked packages."""
    readers = {
        "carlo": _carlo, "klettres": _klettres, "ktuberling": _ktuberling, "tuxpaint": _digits,
        "allison": _allison, "fillets": _fillets,
    }  # fmt: skip
    for clip in readers[voice](share) if voice in readers else _stamps(share, voice):
        seconds = len(clip.samples) / SAMPLE_RATE
        rate = len(clip.sounds) / seconds
        if seconds < LONGEST_S and PLAUSIBLE_RATE[0] < rate < PLAUSIBLE_RATE[1]:
            yield clip


def _prompts(share: Path, language: str, folder: str) -> Iterator[tuple[str, Samples]]:
    name = f"core-sounds-{language}"
    listing = gzip.decompress((share / f"doc/asterisk-{name}/{name}.txt.gz").read_bytes())
    for name, text in re.findall(r"^([\w/-]+): (.+)$", listing.decode("utf-8-sig"), re.MULTILINE):
        path = share / f"asterisk/sounds/{folder}/{name}.g722"
        if path.exists() and not UNSURE.search(text):
            command = ["ffmpeg", "-v", "error", "-f", "g722", "-i", str(path), "-f", "f32le", "-"]
            decoded = subprocess.run(command, capture_output=True, check=True).stdout
            yield text.strip(), np.frombuffer(decoded, np.float32)


def _carlo(share: Path) -> Iterator[Clip]:
    for text, samples in _prompts(share, "it", "it_IT_m_Carlo"):
        text = re.sub(r"\d+", lambda figure: f" {texts.number(int(figure[0]))} ", text).strip()
        text = re.sub(r"^\w(?= come |$)", lambda c: LETTERS[c[0].lower()], text)
        yield Clip(label(text.replace(".", ",")), samples)


def _allison(share: Path) -> Iterator[Clip]:
    for text, samples in _prompts(share, "es", "es_MX_f_Allison"):
        # The transcripts have lost the tilde of this word.
        if sounds := _foreign(text.replace("ontrasena", "ontraseña"), "es-419"):
            yield Clip(sounds, samples)


def _fillets(share: Path) -> Iterator[Clip]:
    """The Czech actors of the game Fish Fillets."""
    game = share / "games/fillets-ng"
    for script in sorted(game.glob("script/*/dialogs_cs.lua")):
        lines = re.findall(r'dialogId\("(.+?)".*\s+dialogStr\("(.+)"\)', script.read_text("utf-8"))
        for name, text in lines:
            path = game / f"sound/{script.parent.name}/cs/{name}.ogg"
            plain = path.exists() and not re.search(r"[\d\\%wq]|[A-Z]{2}", text)
            if plain and (sounds := _foreign(text, "cs")):
                yield Clip(sounds, synthesis.load(path))


def _klettres(share: Path) -> Iterator[Clip]:
    for path in sorted(share.glob("klettres/it/syllab/*.ogg")):
        yield Clip(label(path.stem), synthesis.load(path))
    for letter, name in LETTERS.items():
        if (path := share / f"klettres/it/alpha/{letter}.ogg").exists():
            yield Clip(label(name), synthesis.load(path))


def _ktuberling(share: Path) -> Iterator[Clip]:
    for path in sorted(share.glob("ktuberling/sounds/it/*.wav")):
        yield Clip(label(path.stem), synthesis.load(path))


def _digits(share: Path) -> Iterator[Clip]:
    for path in sorted(share.glob("tuxpaint/stamps/symbols/math/?_it.ogg")):
        yield Clip(label(texts.DIGITS[int(path.name[0])]), synthesis.load(path))


def _stamps(share: Path, language: str) -> Iterator[Clip]:
    """Tux Paint's spoken captions in a language that sounds near to Italian."""
    suffix = f"_desc_{language}.ogg"
    for path in sorted(share.glob(f"tuxpaint/stamps/**/*{suffix}")):
        captions = path.with_name(path.name.removesuffix(suffix) + ".txt")
        if not captions.exists() or "alphabets" in path.parts:
            continue
        caption = re.search(rf"^{language}\.utf8=(.+)", captions.read_text("utf-8"), re.MULTILINE)
        if caption and (sounds := _foreign(caption[1], language)):
            yield Clip(sounds, synthesis.load(path))


def _foreign(text: str, language: str) -> str:
    """The text in Italian phonemes, or nothing if it has a sound that is far from them all."""
    sounds = synthesis.rewritten(re.sub("[ˈˌːʲ-]", "", synthesis.ipa(f" {text}", language)), IPA)
    sounds = "".join(merged(part.replace(" ", "")) for part in sounds.split(","))
    return sounds if set(sounds) <= set(PHONEMES) else ""
