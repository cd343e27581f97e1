"""What a trainee who knows the job says next, and a whole call held that way."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from random import Random

from addestramento.call.dialogue import Call, CallOptions, Stage, open_call, right_answer
from addestramento.call.dialogue.hard_dictation import hard_dictation
from addestramento.call.dialogue.wording import punctuated
from addestramento.italian.lexicon import Lexicon
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import Phrase, dictate
from addestramento.paperwork.dispatch.phrases import line, words_of
from addestramento.paperwork.scenario import Difficulty
from addestramento.school.lessons.model import Lesson

# Far more than any call takes: it only keeps a faulty lesson from running for ever.
MAX_MODEL_TURNS = 40


@dataclass(frozen=True, slots=True)
class ModelTurn:
    """What one end says in a model call."""

    by_trainee: bool
    phrases: tuple[Phrase, ...]
    pace: float = 1.0


@dataclass(frozen=True, slots=True)
class ModelCall:
    """A lesson's exercise done well: the dialogue at its end, and the turns of both ends."""

    call: Call
    turns: tuple[ModelTurn, ...]


def what_to_say(call: Call, lesson: Lesson | None = None) -> list[Phrase]:
    """The right next turn. Before the read-back come the requests that the lesson teaches."""
    lexicon = call.lexicon
    if call.reply.stage is Stage.WAITING:
        return line("Pronto a ricevere. Passo.", lexicon)
    if lesson and call.awaited.stage is Stage.READ_BACK:
        for request in lesson.requests_left([turn.request for turn in call.turns]):
            return line(f"{request_words(request, lexicon)}. Passo.", lexicon)
    return list(punctuated(right_answer(call)))


def to_read(phrases: Sequence[Phrase], lexicon: Lexicon) -> list[str]:
    """The words of each phrase of a turn, to be read from the screen."""
    read = []
    for phrase, following in zip_longest(phrases, phrases[1:]):
        words = _readable(phrase, lexicon)
        # A line of the form may end in a comma, and a lesson leave out the line after it.
        if words.endswith(",") and _ends_sentence(phrase, following):
            words = f"{words[:-1]}."
        read.append(words)
    return read


def _ends_sentence(phrase: Phrase, following: Phrase | None) -> bool:
    if following is None:
        return True
    return following.part != phrase.part and following.words[:1].isupper()


def _readable(phrase: Phrase, lexicon: Lexicon) -> str:
    """The phrase in the words that say it, but "DCO" for "di ci o", which nobody can read."""
    if phrase.garbled:
        return phrase.text
    words = phrase.words
    for entry in lexicon.abbreviations:
        is_said_by_letter = entry.written.isupper() and len(entry.said.split()) == len(
            entry.written
        )
        if is_said_by_letter and entry.written in phrase.text:
            words = re.sub(rf"\b{re.escape(entry.said)}\b", entry.written, words)
    return words


def request_words(request: str, lexicon: Lexicon) -> str:
    """The usual way to make a request: "Più lentamente"."""
    return lexicon.procedure[request][0].capitalize()


def model_call(lesson: Lesson) -> ModelCall:
    """Hold the lesson's call with the real dialogue, whose judge hears every turn as text."""
    seed = lesson.model_seed
    call = open_call(lesson.dispatch(seed), lesson.scenario.lexicon, CallOptions(seed=seed))
    turns = [ModelTurn(False, call.opening.phrases, call.opening.pace)]
    while not call.done and len(call.turns) < MAX_MODEL_TURNS:
        said = what_to_say(call, lesson)
        if lesson.shows_self_correction:
            said = _with_self_correction(said, call, Random(seed))
        reply = call.hear(typed(words_of(said))).reply
        turns += [ModelTurn(True, tuple(said)), ModelTurn(False, reply.phrases, reply.pace)]
    return ModelCall(call, tuple(turn for turn in turns if turn.phrases))


def _with_self_correction(said: list[Phrase], call: Call, rng: Random) -> list[Phrase]:
    """The turn with a slip, taken back at once, in its first part that has a value."""
    for part_id, slipping in _slips(call, rng):
        places = [at for at, phrase in enumerate(said) if phrase.part == part_id]
        if places:
            return [*said[: places[0]], *slipping, *said[places[-1] + 1 :]]
    return said


def _slips(call: Call, rng: Random) -> Iterator[tuple[str, list[Phrase]]]:
    dispatch = replace(call.dispatch, difficulty=Difficulty(self_corrections=1.0))
    for part in dispatch.dictated:
        phrases = list(hard_dictation(dispatch, [part], call.lexicon, rng))
        if len(phrases) > len(dictate(dispatch, call.lexicon, [part])):
            yield part.id, phrases
