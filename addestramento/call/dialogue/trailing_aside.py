"""The request or the question with which a stretch of the dispatch breaks off: "…, un attimo"."""

from dataclasses import replace

from addestramento.call.dialogue.asides import (
    Aside,
    asks_something,
    cues_in,
    is_all_talk,
    read_aside,
)
from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.model import Intent
from addestramento.call.dialogue.stretches import MANY_WORDS, MAX_PARTS_ASKED, AttemptSoFar
from addestramento.call.dialogue.utterance import Utterance

MAX_TOKENS = 25


def split_trailing_aside(said: Utterance, so_far: AttemptSoFar) -> tuple[Utterance, Aside] | None:
    """The stretch and the longest aside after it, if the turn is made so."""
    if said.is_one_question and so_far.is_question(said):
        return None
    for start in _starts(said):
        body, tail = said.excerpt(0, start), said.excerpt(start, len(said.tokens))
        aside = _as_aside(tail, so_far)
        if aside and _is_stretch_before(body, aside, so_far) and not _reads_on(body, tail, so_far):
            return body, aside
    return None


def _starts(said: Utterance) -> list[int]:
    starts = {said.talk_start(span.start) for _, span in cues_in(said)}
    if said.is_question:
        starts |= {said.sentence_start, said.clause_start(len(said.tokens) - 1)}
    earliest = max(1, len(said.tokens) - MAX_TOKENS)
    return sorted(start for start in starts if start >= earliest)


def _as_aside(tail: Utterance, so_far: AttemptSoFar) -> Aside | None:
    """None if the words may bear on the order, and so must be judged."""
    aside = read_aside(tail)
    if not so_far.scope.by_receiver and not tail.content and tail.says("ripetete"):
        return None  # it asks for the read-back
    if asks_something(tail):
        return _as_question(aside, so_far)
    carries = so_far.carried_by(tail).carried > 0
    if tail.has_term or (carries and (tail.says("errore") or so_far.is_pure(tail))):
        return None
    if aside.intent is Intent.PRESENCE:
        return aside if is_all_talk(tail) and not so_far.is_handed_over(tail) else None
    return aside if aside.intent is Intent.WAIT else None


def _as_question(aside: Aside, so_far: AttemptSoFar) -> Aside | None:
    tail, own = aside.said, so_far.carried_by(aside.said)
    is_cued = any(intent.is_repetition for intent, _ in cues_in(tail))
    if not own.carried:
        # "Fin qui giusto?" gets no answer: it would be a verdict.
        is_request = is_cued or aside.intent is Intent.WAIT
        return aside if is_request else Aside(Intent.PARTIAL, tail)
    if len(own.parts) > MAX_PARTS_ASKED or own.carried >= MANY_WORDS or tail.ends_in_tag:
        return None
    return aside if is_cued or tail.offers_alternatives or tail.opens_sentence else None


def _is_stretch_before(body: Utterance, aside: Aside, so_far: AttemptSoFar) -> bool:
    if aside.intent is Intent.WAIT and so_far.is_pure(body) and not asks_something(body):
        return so_far.is_stretch(body) or not body.find_talk(Cue.INTRODUCTION)
    own = so_far.carried_by(body)
    if aside.intent.is_repetition and len(own.parts) <= 1 and own.carried < MANY_WORDS:
        # "Il treno, ripetete" only names what it asks for.
        is_said = bool(so_far.earlier) or (bool(own.values) and aside.said.opens_sentence)
        return is_said and so_far.is_continued_by(body) and not body.find_talk(Cue.ONWARDS)
    return so_far.is_stretch(body)


def _reads_on(body: Utterance, tail: Utterance, so_far: AttemptSoFar) -> bool:
    """Whether the tail begins with the next words of the dispatch, which must then stand."""
    if tail.offers_alternatives or any(span.start <= 1 for _, span in cues_in(tail)):
        return False
    return replace(so_far, earlier=(*so_far.earlier, body.transcript)).is_continued_by(tail)
