"""Results as Markdown, which reads as well in a terminal."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from addestramento.judge import Outcome
from benchmarks.judge.scoring import MEASURES, Result
from benchmarks.judge.trial import Trial, Truth

SHORT_MARK = " ✗"
LEGEND = f"Each cell: count/trials = share (95% Wilson interval).{SHORT_MARK} misses its limit."
_TITLES = {
    "letture": "Read sentences, human",
    "letture-vicine": "The same, one sound off",
    "letture-non": 'The same, a "non" more or less',
    "letture-lunghe": "Forms of sentences, human",
    "vicine": "Near words in orders, synthetic",
    "moduli-aula": "Right forms, synthetic",
    "cifre": "Digit strings, human",
    "numeri": "Whole numbers, human",
    "frasi": "Sentences, human",
    "moduli": "Whole forms, synthetic",
    "risposte": "Transmitter's answers, synthetic",
    "estranei": "Not a read-back",
    "elenco": "Manifest",
}
BREAKDOWNS: dict[str, Callable[[Trial], str]] = {
    "Line": lambda trial: trial.recording.line,
    "Speaker": lambda trial: trial.recording.speaker,
    "Kind": lambda trial: trial.kind,
}
# More flagged fields than this say no more about a miss.
_MAX_FIELDS = 4


def markdown(rows: Sequence[Sequence[str]]) -> str:
    """The first row is the header. Columns with nothing under it are left out."""
    columns = [column for column in zip(*rows, strict=True) if any(column[1:])]
    widths = [max(map(len, column)) for column in columns]
    lines = [
        [cell.replace("|", "/").ljust(width) for cell, width in zip(row, widths, strict=True)]
        for row in zip(*columns, strict=True)
    ]
    lines.insert(1, ["-" * width for width in widths])
    return "\n".join(f"| {' | '.join(line)} |" for line in lines) + "\n"


def grouped(results: Iterable[Result], key: Callable[[Trial], str]) -> dict[str, list[Result]]:
    groups: dict[str, list[Result]] = {}
    for result in results:
        groups.setdefault(key(result.trial), []).append(result)
    return groups


def by_set(results: Iterable[Result]) -> dict[str, list[Result]]:
    return grouped(results, lambda trial: trial.group)


def summary(engines: Mapping[str, Sequence[Result]]) -> str:
    """A row for each set and engine. The engines have judged the same trials."""
    rows = [["Set", "Engine", "Recordings", *(measure.title for measure in MEASURES)]]
    sets = {engine: by_set(results) for engine, results in engines.items()}
    for group in next(iter(sets.values())):
        for engine in engines:
            own = sets[engine][group]
            cells = (f"{m.rate(own)}{SHORT_MARK * m.falls_short(group, own)}" for m in MEASURES)
            recordings = len({result.trial.recording for result in own})
            rows.append([_TITLES[group], engine * (len(engines) > 1), str(recordings), *cells])
    return markdown(rows)


def breakdown(results: Sequence[Result], title: str) -> str:
    rows = [["Set", title, *(measure.title for measure in MEASURES)]]
    for group, members in by_set(results).items():
        for label, own in sorted(grouped(members, BREAKDOWNS[title]).items()):
            if label:
                rows.append([group, label, *(str(measure.rate(own)) for measure in MEASURES)])
    return markdown(rows) if rows[1:] else ""


def misses(results: Iterable[Result]) -> Iterator[str]:
    """The gravest first."""
    for result in sorted((result for result in results if not result.hit), key=_gravity):
        trial, recording = result.trial, result.trial.recording
        facts = (recording.speaker, recording.line, trial.kind, trial.detail)
        judged = f"- {trial.name}: {trial.truth}, judged `{result.verdict.outcome}`"
        yield "; ".join(filter(None, (judged, *facts)))
        if len(trial.dispatch.dictated) == 1:
            yield f"  - expected: {trial.dispatch.text}"
        if recording.words:
            yield f"  - said: {recording.words}"
        every = result.verdict.fields + result.verdict.procedure
        shown = dict.fromkeys([f for f in every if f.field in trial.fields] + result.flagged)
        for each in list(shown)[:_MAX_FIELDS]:
            yield (
                f"  - `{each.field}` {each.outcome}: "
                f"expected «{each.expected}», heard «{each.heard or ''}»"
            )
        yield f"  - transcript: {result.transcript.text}"


def _gravity(result: Result) -> tuple[bool, bool, bool]:
    outcome = result.verdict.outcome
    right = result.trial.truth is Truth.RIGHT
    return outcome is not Outcome.CORRECT, outcome is Outcome.UNSURE, not right
