"""List the readers' clips in which two blind recognisers hear the same other words.

The output is `left_prompt.tsv`. It is kept, so that the sets do not change with the recogniser.
"""

import argparse
import io
import sys
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

from addestramento.italian.everyday import everyday_words
from addestramento.italian.lexicon import Lexicon, spaced
from addestramento.italian.phonemes import merged, phonemes
from addestramento.paperwork.library import load_catalog
from addestramento.paths import cache_dir
from addestramento.speech.audio import read_audio
from addestramento.speech.engines import open_recogniser
from benchmarks.judge.peer import Transcriber
from benchmarks.judge.voices import all_takes, sentences_of


def departures(prompt: str, heard: str, lexicon: Lexicon) -> Iterator[tuple[int, int, str]]:
    """Each run of the prompt's words that was heard as other real words, and their sounds."""
    read, said = spaced(prompt).split(), spaced(heard).split()
    sounds = [list(map(phonemes, words)) for words in (read, said)]
    for _, first, end, start, stop in SequenceMatcher(None, *sounds, False).get_opcodes():
        lost, new = read[first:end], said[start:stop]
        new_sounds = merged(phonemes(" ".join(new)))
        differs = merged(phonemes(" ".join(lost))) != new_sounds
        is_small = all(map(lexicon.is_function_word, lost + new))
        if differs and not is_small and all(phonemes(word) in everyday_words() for word in new):
            yield first, end, new_sounds


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.judge.screening", description=__doc__)
    parser.add_argument("voci", type=Path, help="human recordings, with a labels.tsv")
    parser.add_argument("--thread", type=int, help="threads of each recogniser (default all)")
    args = parser.parse_args()
    cache, lexicon = cache_dir() / "benchmark", load_catalog().lexicon
    ours = open_recogniser(threads=args.thread)
    peer = Transcriber(cache, args.thread)
    print("file\tprompt")
    for take in sentences_of(all_takes(args.voci)):
        samples = read_audio(take.path)
        agreed = set(departures(take.text, ours.transcribe(samples).text, lexicon))
        if agreed:
            agreed &= set(departures(take.text, peer.transcribe(samples), lexicon))
        if agreed:
            words = spaced(take.text).split()
            left = (" ".join(words[first:end]) or "(added)" for first, end, _ in sorted(agreed))
            print(f"{take.path.name}\t{'; '.join(left)}", flush=True)


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
