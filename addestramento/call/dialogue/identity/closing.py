"""The number, profile and surname that close a read-back, where the trainee was shown them."""

from dataclasses import replace

from addestramento.call.dialogue.identity.party import Party, says_value
from addestramento.italian.lexicon import Lexicon, spaced, squeezed
from addestramento.judge import ErrorKind, FieldVerdict, Outcome, Verdict
from addestramento.judge.reference.receiver import OWN_NAME, OWN_NUMBER, OWN_PROFILE
from addestramento.judge.transcript import Transcript, word_starts
from addestramento.judge.transcript.splicing import excerpt
from addestramento.paperwork.dispatch import Dispatch

_WHY = "con un altro, il dispaccio non risulta ricevuto da voi."


def with_own_lines_checked(
    verdict: Verdict, transcript: Transcript, own: Party, dispatch: Dispatch, lexicon: Lexicon
) -> Verdict:
    """The judge takes any number and any surname. Here they must be the trainee's own."""
    steps = []
    for step in verdict.procedure:
        truth = _truth(step.field, own)
        if truth and step.heard and step.outcome is Outcome.CORRECT:
            step = _settled(step, truth, _outcome(step, truth, transcript, dispatch, lexicon))
        steps.append(step)
    outcome = Outcome.worst(each.outcome for each in (*verdict.fields, *steps))
    return replace(verdict, outcome=outcome, procedure=tuple(steps))


def _truth(field: str, own: Party) -> str:
    profile = own.profile if own.surname else ""
    return {OWN_NUMBER: own.number, OWN_NAME: own.surname, OWN_PROFILE: profile}.get(field, "")


def _outcome(
    step: FieldVerdict, truth: str, transcript: Transcript, dispatch: Dispatch, lexicon: Lexicon
) -> Outcome:
    heard = step.heard or ""
    if step.field == OWN_NUMBER and _digits(heard) == _digits(truth):
        return Outcome.CORRECT
    if step.field != OWN_NUMBER and _has_name(heard, truth, lexicon):
        return Outcome.CORRECT
    if step.field == OWN_PROFILE and heard.islower() and heard != "capotreno":
        return Outcome.CORRECT  # "agente", "dirigente"
    if step.span is None:
        return Outcome.WRONG
    if step.field == OWN_PROFILE:
        return Outcome.UNSURE
    kind = "dispaccio" if step.field == OWN_NUMBER else "cognome"
    return says_value(_words_of(step, transcript), kind, truth, dispatch, lexicon)


def _digits(number: str) -> str:
    return squeezed(number).lstrip("0")


def _has_name(heard: str, name: str, lexicon: Lexicon) -> bool:
    """With or without a first name, and said or spelled."""
    words = spaced(heard).split()
    letters = "".join(lexicon.letter_of_word.get(word, "") for word in words).lower()
    runs = {"".join(words[a:b]) for a in range(len(words)) for b in range(a + 1, len(words) + 1)}
    return squeezed(name) == letters or lexicon.sounds(squeezed(name)) in map(lexicon.sounds, runs)


def _words_of(step: FieldVerdict, transcript: Transcript) -> Transcript:
    assert step.span is not None
    words, starts = transcript.words, word_starts([word.text for word in transcript.words])
    inside = [at for at, w in enumerate(words) if step.span.start_s <= w.start_s < step.span.end_s]
    return excerpt(transcript, starts[inside[0]], starts[inside[-1] + 1]) if inside else transcript


def _settled(step: FieldVerdict, truth: str, outcome: Outcome) -> FieldVerdict:
    step = replace(step, expected=truth, outcome=outcome, remark="")
    if outcome is not Outcome.WRONG:
        return step
    what = step.label.split()[0].lower()
    message = f"Il vostro {what} è {truth}, non «{step.heard}»: {_WHY}"
    return replace(step, error=ErrorKind.SUBSTITUTION, message=message)
