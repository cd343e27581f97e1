"""How long a trainee waits for the verdict after letting go of the key, over many turns."""

import time
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from addestramento.call.dialogue import CallOptions, open_call
from addestramento.call.listening import SpokenTurn
from addestramento.paperwork.library import load_catalog
from addestramento.paperwork.scenario import Role
from addestramento.speech.audio import SAMPLE_RATE, seconds
from addestramento.speech.recognition import Recogniser
from benchmarks.judge import forms, readers
from benchmarks.judge.lines import STRESS
from benchmarks.judge.studio import Studio
from benchmarks.judge.tables import SHORT_MARK, markdown
from benchmarks.judge.trial import Trial, dice

SETS = {readers.RIGHT: "Human sentences", forms.IN_CLASS: "Synthetic forms"}
BLOCK = SAMPLE_RATE // 10
# In seconds, by percentile.
LIMITS = {50: 0.5, 95: 1.5}


def table(
    trials: Sequence[Trial], size: int, seed: int, recogniser: Recogniser, studio: Studio
) -> str:
    """On `size` turns of each set, with nothing cached."""
    rows = [["Last word to verdict", "Turns", "Median", "95th percentile"]]
    for group, title in SETS.items():
        own = [t for t in trials if t.group == group and t.recording.line != STRESS]
        chosen = dice(seed, "waits", group).sample(own, min(size, len(own)))
        if waits := [_wait_s(trial, recogniser, studio) for trial in chosen]:
            found = {limit: np.percentile(waits, rank) for rank, limit in LIMITS.items()}
            cells = (
                f"{wait:.2f} s{SHORT_MARK * bool(wait > most)}" for most, wait in found.items()
            )
            rows.append([title, str(len(waits)), *cells])
    return markdown(rows)


def _wait_s(trial: Trial, recogniser: Recogniser, studio: Studio) -> float:
    """No block is taken before it would have been said, but the time between is not slept."""
    options = CallOptions(identification=False, role=Role.RECEIVER)
    call = open_call(trial.dispatch, load_catalog().lexicon, options)
    turn, samples, clock_s = SpokenTurn(call, recogniser), studio.samples(trial.recording), 0.0
    for start in range(0, len(samples), BLOCK):
        said_s = seconds(samples[: start + BLOCK])
        clock_s = max(clock_s, said_s) + _timed(partial(turn.feed, samples[start : start + BLOCK]))
    clock_s += _timed(lambda: call.hear(turn.finish().transcript))
    return clock_s - seconds(samples)


def _timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start
