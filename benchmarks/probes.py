"""The child processes of `benchmarks.latency`. Each imports only what it times, and prints JSON."""

import json
import os
import sys
import time
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any, NoReturn

# What the sound card hands over at a time.
BLOCK_S = 0.05
TYPED_RUNS = 21


def report(**figures: object) -> NoReturn:
    print("\n" + json.dumps({"at": time.time(), **figures}), flush=True)
    os._exit(0)  # the command may be in mid-call, with threads running


def first_word(*command: str) -> None:
    """The real command, stopped when its first samples are ready for the open sound card."""
    from addestramento.cli import main
    from addestramento.errors import UserError
    from addestramento.speech import headset

    real = headset.Headset

    class Stopwatch(ExitStack):
        def __init__(self, *devices: Any, **options: Any) -> None:
            super().__init__()
            self.device = None
            with suppress(UserError):
                self.device = self.enter_context(real(*devices, **options))

        def play(self, chunks: Iterable[object], *_: object) -> None:
            next(iter(chunks))
            report(device=self.device is not None)

    headset.Headset = Stopwatch
    main(list(command))


def start_up() -> None:
    from addestramento.speech.engines import open_recogniser

    open_recogniser().listen()
    report()


def typed(scenario: str) -> None:
    from addestramento.judge import Outcome, collate, transcript
    from addestramento.paperwork.dispatch import read_back

    dispatch, lexicon = _drawn(scenario)
    text, laps = read_back(dispatch, lexicon), []
    for _ in range(TYPED_RUNS):
        start = time.perf_counter()
        verdict = collate(dispatch, transcript.typed(text), lexicon)
        laps.append(time.perf_counter() - start)
        assert verdict.outcome is Outcome.CORRECT
    report(first_s=laps[0], median_s=sorted(laps)[TYPED_RUNS // 2], words=len(text.split()))


def record(scenario: str, path: str, length_s: str, voice: str) -> None:
    """A right read-back that ends on its last word, with pauses that bring it to the length."""
    from addestramento.paperwork.dispatch import confirmation, dictate
    from addestramento.speech.audio import join, seconds, silence, write_wav
    from addestramento.speech.synthesis import open_voice

    dispatch, lexicon = _drawn(scenario)
    speaker = open_voice(voice)
    said = [
        speaker.say(p.said) for p in dictate(dispatch, lexicon) + confirmation(dispatch, lexicon)
    ]
    pause = silence(max((float(length_s) - sum(map(seconds, said))) / len(said), 0.1))
    write_wav(Path(path), join(part for phrase in said for part in (pause, phrase)))
    report()


def spoken(scenario: str, path: str, times: str, live: str) -> None:
    """One turn, in which the recording is said so many times over."""
    from addestramento.judge import claimed_words, collate
    from addestramento.speech.audio import SAMPLE_RATE, read_audio
    from addestramento.speech.engines import open_recogniser

    dispatch, lexicon = _drawn(scenario)
    samples, listener = read_audio(Path(path)), open_recogniser().listen()
    size, fed_s, reheard_text = round(BLOCK_S * SAMPLE_RATE), 0.0, ""
    start = time.perf_counter()
    for first in [*range(0, len(samples), size)] * int(times):
        block = samples[first : first + size]
        fed_s += len(block) / SAMPLE_RATE
        if live:
            time.sleep(max(start + fed_s - time.perf_counter(), 0))
        listener.feed(block)
        if live and (so_far := listener.so_far()).text != reheard_text:  # as a call does
            reheard_text = listener.rehear(so_far, claimed_words(dispatch, so_far, lexicon)).text
    blind = listener.finish()
    transcript = listener.rehear(blind, claimed_words(dispatch, blind, lexicon))
    heard = time.perf_counter()
    verdict = collate(dispatch, transcript, lexicon)
    end = time.perf_counter()
    report(
        audio_s=fed_s, total_s=end - start, wait_s=end - start - fed_s, collation_s=end - heard,
        outcome=verdict.outcome, peak_mb=_peak_bytes() / 1e6,
    )  # fmt: skip


def _drawn(name: str) -> tuple[Any, Any]:
    from addestramento.paperwork.dispatch import draw
    from addestramento.paperwork.library import load_scenario

    scenario = load_scenario(name)
    return draw(scenario)[0], scenario.lexicon


def _peak_bytes() -> int:
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset
    import resource

    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit


if __name__ == "__main__":
    probes = {probe.__name__: probe for probe in (first_word, start_up, typed, record, spoken)}
    probes[sys.argv[1]](*sys.argv[2:])
    sys.exit("the command ended before it spoke")
