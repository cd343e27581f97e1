"""Human Italian from Debian's packages, labelled with each package's own transcripts."""

import gzip
import re
from collections.abc import Iterator
from pathlib import Path

from training import decoding, texts
from training.clips import Clip, label

LETTERS = dict(zip("abcdefghilmnopqrstuvz", texts.LETTERS, strict=True))
# Prompts whose transcript holds a stage direction, a sign, an acronym or a foreign word.
UNSURE = re.compile(r"[(\[#*@/:]|[A-Z]{2}|[jkwxyJKWXY]|\d\.\d|\d{3}|beep|mail|console|file|leader")


def asterisk(share: Path) -> Iterator[Clip]:
    """Carlo Flora's telephone prompts. `share` is /usr/share, or that of the unpacked packages."""
    listing = share / "doc/asterisk-core-sounds-it/core-sounds-it.txt.gz"
    prompts = gzip.decompress(listing.read_bytes()).decode("utf-8-sig")
    texts_by_path = {}
    for name, text in re.findall(r"^([\w/-]+): (.+)$", prompts, re.MULTILINE):
        path = share / f"asterisk/sounds/it_IT_m_Carlo/{name}.g722"
        if path.exists() and not UNSURE.search(text):
            texts_by_path[path] = text
    recordings = decoding.by_ffmpeg(list(texts_by_path))
    for text, samples in zip(texts_by_path.values(), recordings, strict=True):
        text = re.sub(r"\d+", lambda figure: f" {texts.number(int(figure[0]))} ", text).strip()
        text = re.sub(r"^\w(?= come |$)", lambda letter: LETTERS[letter[0].lower()], text)
        yield Clip(label(text.replace(".", ",")), samples, "carlo")


def kde(share: Path) -> Iterator[Clip]:
    """The syllables and letters of KLettres, and the words of KTuberling."""
    for path in sorted(share.glob("klettres/it/syllab/*.ogg")):
        yield Clip(label(path.stem), decoding.load(path), "klettres")
    for letter, name in LETTERS.items():
        if (path := share / f"klettres/it/alpha/{letter}.ogg").exists():
            yield Clip(label(name), decoding.load(path), "klettres")
    for path in sorted(share.glob("ktuberling/sounds/it/*.wav")):
        yield Clip(label(path.stem), decoding.load(path), "ktuberling")
