"""The judge on typed read-backs: no changed order passes, every echo does, and time is linear.

Run from the checkout: python -m benchmarks.typed
"""

import argparse
import platform
import statistics
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from random import Random
from typing import TypeVar

from addestramento.judge import collate
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import Dispatch, draw, read_back
from addestramento.paperwork.library import load_catalog, load_scenario, scenario_files
from benchmarks import properties
from benchmarks.dispatches import every_dispatch
from benchmarks.free_texts import dispatch_with, free_texts, surnames
from benchmarks.progress import Progress
from benchmarks.properties import Trial

FORM_LIMIT_MS = 100.0
# Ten times the length may take this many times as long. Quadratic time would take a hundred.
GROWTH_LIMIT = 15.0
FREE_TEXTS = 2000
RUNS = 5
SAVE_EVERY = 200  # trials

_T = TypeVar("_T")


def main() -> int:
    """Print each failure and each time. The exit code is 1 if any misses its mark."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, help="at most this many trials of each property")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--only", choices=("properties", "speed"))
    parser.add_argument(
        "--progress", type=Path, help="a file that keeps the run, so that the same command resumes"
    )
    args = parser.parse_args()
    passed = []
    if args.only != "speed":
        progress = Progress(args.progress, f"seed {args.seed}, sample {args.sample}")
        for name, each in trials(args.seed, args.sample).items():
            passed.append(holds(name, each, progress))
    if args.only != "properties":
        print(f"{platform.platform()}, CPU time, median of {RUNS} runs")
        passed += speed_checks()
    return int(not all(passed))


def trials(seed: int, sample: int | None) -> dict[str, Iterable[Trial]]:
    """The trials of each property: all, or a seeded sample."""
    rng = Random(seed)

    def some(items: Sequence[_T]) -> Sequence[_T]:
        return items if sample is None else rng.sample(items, min(sample, len(items)))

    dispatches = list(every_dispatch(seed))
    orders = properties.orders_of(dispatches)
    names = [word for word in properties.all_words() if word.isalpha()]
    return {
        "an order, echoed": properties.echoed_orders(some(orders)),
        "a word added": properties.added_words(orders, some(properties.content_words()), seed),
        "an order's own number added": some(list(properties.added_labels(orders))),
        "a word dropped": some(list(properties.dropped_words(orders))),
        "a word swapped": some(list(properties.swapped_words(orders, rng))),
        "a whole form, echoed": properties.echoes(some(dispatches)),
        "free text, echoed": properties.echoes(free_texts(sample or FREE_TEXTS, rng)),
        "two surnames, echoed": properties.echoes(surnames(some(names))),
    }


def holds(name: str, property_trials: Iterable[Trial], progress: Progress) -> bool:
    """Judge the trials that have yet to pass, and print each failure as it is found."""
    tally = progress.of(name)
    for number, trial in enumerate(property_trials):
        if tally.has_passed(number):
            continue
        failure = trial.failure()
        if failure:
            print(f"  {failure}", flush=True)
        tally.record(number, passed=failure is None)
        if number % SAVE_EVERY == 0:
            progress.save()
    progress.save()
    print(f"{name}: {len(tally.failed)} failures in {tally.tried} trials", flush=True)
    return not tally.failed


def speed_checks() -> Iterator[bool]:
    """Print each time, and yield whether it is within its limit."""
    form = draw(load_scenario("protezione"))[0]
    right = read_back(form, load_catalog().lexicon)
    form_ms = judging_ms(form, right)
    yield is_quick("a whole form", right, form_ms)
    longest = max(_library_dispatches(), key=lambda dispatch: len(dispatch.text))
    said = read_back(longest, load_catalog().lexicon)
    yield is_quick("the library's longest", said, judging_ms(longest, said))
    yield is_linear(
        "the form, said once and ten times", form_ms, judging_ms(form, f"{right} " * 10)
    )
    yield is_linear("a free text of 3 and of 30 sentences", _free_text_ms(3), _free_text_ms(30))
    rng = Random(0)
    for name, digits in (
        ("figures", "0123456789"),
        ("words", [f"{word} " for word in ("zero", "uno", "due", "tre", "sei", "otto", "nove")]),
    ):
        short, long = (judging_ms(form, "".join(rng.choices(digits, k=k))) for k in (200, 2000))
        yield is_linear(f"200 and 2,000 digits in a row, in {name}", short, long)


def is_quick(name: str, text: str, took_ms: float) -> bool:
    """Whether a form was judged within its limit."""
    print(f"{name}, {len(text.split())} words: {took_ms:.0f} ms, limit {FORM_LIMIT_MS:.0f}")
    return took_ms < FORM_LIMIT_MS


def is_linear(name: str, short_ms: float, long_ms: float) -> bool:
    """Whether a text ten times as long took about ten times the time, or less."""
    growth = long_ms / short_ms
    print(f"{name}: {short_ms:.0f} and {long_ms:.0f} ms, ×{growth:.1f}, limit {GROWTH_LIMIT:.0f}")
    return growth <= GROWTH_LIMIT


def judging_ms(dispatch: Dispatch, text: str) -> float:
    """The median leaves out the first run's filling of the lexicon's tables."""
    lexicon, laps = load_catalog().lexicon, []
    for _ in range(RUNS):
        started = time.process_time()
        collate(dispatch, typed(text), lexicon)
        laps.append(time.process_time() - started)
    # Windows counts CPU time in ticks, and a short run may take none.
    return max(statistics.median(laps) * 1000, 1.0)


def _library_dispatches() -> Iterator[Dispatch]:
    for name in scenario_files():
        yield from draw(load_scenario(name))


def _free_text_ms(sentences: int) -> float:
    text = " ".join(f"Fermate il treno {4100 + n} al cippo {n + 1}." for n in range(sentences))
    dispatch = dispatch_with({"modulo": "libero", "testo": text})
    return judging_ms(dispatch, read_back(dispatch, load_catalog().lexicon))


if __name__ == "__main__":
    sys.exit(main())
