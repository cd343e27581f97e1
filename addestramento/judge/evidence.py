"""How far the words of a transcript can be believed, from their confidence alone."""

from dataclasses import dataclass

from rapidfuzz.distance import Levenshtein

from addestramento.italian.lexicon import spaced
from addestramento.italian.numbers import DIGITS
from addestramento.italian.phonemes import phonemes
from addestramento.judge.alignment import Move, Step
from addestramento.judge.blanks import is_name
from addestramento.judge.faults import Departure
from addestramento.judge.fitting import tokens_of
from addestramento.judge.hearing import Hearing
from addestramento.judge.script import Element, Script
from addestramento.judge.transcript import UNKNOWN_WORD
from addestramento.judge.verdict import Outcome


@dataclass(frozen=True, slots=True)
class Thresholds:
    """Margins are in nats. docs/recogniser.md says which recordings fixed them."""

    # A right word with less confidence is asked for again. Lower passes more wrong digits.
    sure: float = 0.9
    # A "non" or a rival term must fit this much better than the dictated text to be called
    # wrong. Lower accuses more right read-backs; higher asks again more often.
    wrong: float = 11.0
    # The same for another value, on a clean line: "sessanta" is one sound from "settanta". Noise
    # hides a digit long before it blurs a sentence, so each nat of blur adds `value_widening`.
    wrong_value: float = 8.0
    clean_blur: float = 0.1
    value_widening: float = 55.0
    # Names and ordinary words are wrong when one free edit gains this much; or the second
    # figure, where a "non" or a rival term is what fits better.
    wrong_edit: float = 20.0
    rival_edit: float = 7.0
    # They were only misheard when no other real word gains `same_word`, and no free edit
    # `same_edit`. Higher passes more near words.
    same_word: float = 7.0
    same_edit: float = 11.0
    # In a name a free edit may gain less, and the heard words may fit better by no more than
    # `same_heard`, and a little for each phoneme.
    same_name: float = 7.0
    same_heard: float = 7.0
    same_heard_each: float = 0.7
    # Past this blur noise can hide a near word, and each nat more is counted that many times.
    hiding_blur: float = 0.3
    blur_share: float = 10.0
    # Extra words this much softer than the trainee's are not called wrong: others talk too.
    background_db: float = 9.0
    # An extra sound is not called wrong if, taken for a hesitation, an edit gains less than this.
    hesitation: float = 16.0
    # It was one, if the word that was heard fits better by no more than this.
    same_hesitation: float = 4.0
    # Misheard words must also lead their dangerous neighbours by this much.
    lead: float = 3.0
    # Past this blur the audio settles less: the margins widen by `widening` for each nat more.
    clear_blur: float = 0.4
    widening: float = 15.0


THRESHOLDS = Thresholds()
_DIGITS = tuple(map(phonemes, DIGITS))


class Evidence:
    """For typed text, and for a recogniser that gives no sounds."""

    def __init__(self, script: Script, hearing: Hearing, thresholds: Thresholds) -> None:
        self._script, self._hearing, self._limits = script, hearing, thresholds
        self._elements = script.elements

    def is_sure(self, step: Step) -> bool:
        if not self._hearing.transcript.words:
            return True
        around = self._hearing.words_around(step.first, step.end)
        return self._hearing.confidence(around) >= self._limits.sure

    def may_be_digit(self, step: Step) -> bool:
        """Whether a stray word is one sound away from a digit: "atto", "una", "nave"."""
        if not self._hearing.transcript.spoken:
            return False
        token = self._hearing.tokens[step.first]
        sounds = phonemes(token.raw)
        return not token.numeric and any(Levenshtein.distance(sounds, d) <= 1 for d in _DIGITS)

    def settle(self, departure: Departure) -> Outcome:
        hearing = self._hearing
        if not hearing.transcript.spoken:
            return Outcome.WRONG
        first, end = tokens_of(departure.core)
        unknown = any(token.text == UNKNOWN_WORD for token in hearing.tokens[first:end])
        dictated = (self._elements[s.element] for s in departure.core if s.move is not Move.STRAY)
        if unknown or not all(map(self._can_be_heard, dictated)):
            return Outcome.UNSURE
        words = hearing.words_around(first, end)
        nearby = range(max(words.start - 1, 0), words.stop + 1)
        return Outcome.WRONG if hearing.confidence(nearby) >= self._limits.sure else Outcome.UNSURE

    def _can_be_heard(self, element: Element) -> bool:
        known, kind = self._hearing.transcript.vocabulary, element.type
        numeric = kind and not is_name(kind) and kind.rule not in ("scelta", "segnale")
        if known is None or numeric:
            return True
        return any(known.issuperset(spaced(way).split()) for way in self._script.sayings(element))
