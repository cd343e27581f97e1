"""How much better one reading of the audio must fit than another, to settle a field."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Thresholds:
    """Margins are in nats, and "blur" is the entropy of the phonemes. The names are stored.

    docs/recogniser.md says which recordings fixed them.
    """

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
