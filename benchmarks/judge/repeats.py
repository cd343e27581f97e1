"""What comes of a doubtful reading once the words in doubt have been asked for again.

Nobody was recorded twice. So the repeat is the same take of each sentence in doubt, a little slower
and over new noise. Its slips are the first reading's, which a real repeat's would less often be.
"""

from dataclasses import replace

from addestramento.italian.lexicon import squeezed
from addestramento.judge import Outcome, Scope, Verdict, scope_of_repeat
from addestramento.paperwork.library import load_catalog
from benchmarks.judge.ears import Ear
from benchmarks.judge.trial import Clip, Taped, Trial

TEMPOS = (0.93, 0.86)


def outcome_after_repeats(trial: Trial, verdict: Verdict, ear: Ear) -> Outcome:
    """After at most one repeat at each of `TEMPOS`."""
    lexicon, first = load_catalog().lexicon, trial.recording
    for number, tempo in enumerate(TEMPOS, 1):
        if verdict.outcome is not Outcome.UNSURE:
            break
        in_doubt = [each for each in verdict.fields if each.outcome is Outcome.UNSURE]
        scope = scope_of_repeat(in_doubt, trial.dispatch, lexicon, confirmation=False)
        clips = tuple(clip for clip in first.clips if _is_asked(clip, trial, scope))
        recording = replace(first, clips=clips, tempo=tempo, seed=first.seed + number)
        repeat = replace(trial, recording=recording, scope=scope)
        verdict = repeat.verdict(ear(repeat), lexicon)
    return verdict.outcome


def _is_asked(clip: Clip, trial: Trial, scope: Scope) -> bool:
    if not isinstance(clip, Taped) or not clip.text:
        return True
    asked = (squeezed(part.wording) for part in trial.dispatch.dictated if scope.holds(part))
    return any(text in squeezed(clip.text) or squeezed(clip.text) in text for text in asked)
