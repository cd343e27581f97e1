"""What is not a read-back at all."""

from collections.abc import Iterator, Sequence
from itertools import product

from addestramento.judge import Scope
from addestramento.paperwork.dispatch import Dispatch
from benchmarks.judge.lines import LINES, SECOND_VOICE
from benchmarks.judge.signals import DINS
from benchmarks.judge.trial import Din, Recording, Trial, Truth, dice, free_text

NAME = "estranei"
# The shorter the text, the likelier that a noise passes for it.
SHORT_TEXTS = ("3", "6", "831")
# Of each kind of other speech, on each line.
RECORDINGS_A_LINE = 3


def stray_trials(forms: Sequence[Trial], sentences: Sequence[Trial], seed: int) -> Iterator[Trial]:
    """The other speech is the recordings of the other sets, judged against something else."""
    short = [free_text(text) for text in SHORT_TEXTS]
    dispatches = list({trial.dispatch.text: trial.dispatch for trial in forms}.values())
    for number, (kind, recording) in enumerate(_recordings(forms, sentences, seed)):
        rng = dice(seed, NAME, number)
        own = {trial.dispatch.text for trial in forms if trial.recording == recording}
        others = [dispatch for dispatch in dispatches if dispatch.text not in own]
        form_ids = {each.form_id for each in dispatches if each.text in own}
        alike: list[Dispatch] = [each for each in others if each.form_id in form_ids]
        for dispatch in [rng.choice(short), *rng.sample(alike or others, min(len(others), 1))]:
            truth = Truth.NO_SPEECH if kind in DINS else Truth.OTHER_SPEECH
            scope = Scope(confirmation=False)
            yield Trial(f"{NAME}-{number:03}", NAME, recording, dispatch, truth, kind, scope=scope)


def _recordings(
    forms: Sequence[Trial], sentences: Sequence[Trial], seed: int
) -> Iterator[tuple[str, Recording]]:
    for kind, line in product(DINS, LINES):
        # With a second voice there would be speech.
        if line != SECOND_VOICE:
            rng = dice(seed, NAME, kind, line)
            clips = (Din(kind, rng.randint(2, 8)),)
            yield kind, Recording(clips, kind, line=line, seed=rng.randrange(2**32))
    for kind, trials in (("another dispatch", forms), ("other talk", sentences)):
        for line in LINES:
            own = list(dict.fromkeys(t.recording for t in trials if t.recording.line == line))
            for recording in dice(seed, kind, line).sample(own, min(len(own), RECORDINGS_A_LINE)):
                yield kind, recording
