"""How much better one reading of the audio must fit than another, to settle a field."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Thresholds:
    """Margins are in nats. Every call stores them, and docs/recogniser.md says what fixed them."""

    # A right word with less confidence is asked for again. Lower passes more wrong digits.
    sure: float = 0.9
    # Misheard words must lead a "non", a digit or an opposite term by this, on the phonemes alone.
    lead: float = 3.0

    # A rival's score is the decoder's gain, and this share of the phonemes'.
    phoneme_weight: float = 0.65
    # Less its prior cost. Chance gains add up along a stretch, so each sound and each word that it
    # changes past the first costs this much.
    each_sound: float = 2.8
    each_word: float = 4.0
    # The decoder likes common words. This much for each tenfold in frequency offsets it.
    frequency_weight: float = 1.0
    # Some rare word fits any breath. One that is added, or put for a small word, costs this much
    # for each tenfold by which it is rarer than a common one.
    rare_word: float = 3.5
    # These are mostly an accent or quick speech: another last vowel, a lost preposition, what is
    # no word at all, and any other way to say a foreign word.
    ending: float = 5.5
    lost_small_word: float = 18.0
    unknown_word: float = 20.0
    foreign_word: float = 18.0
    # "Passo" ends every other turn, and an added "basso" hardly any.
    aside: float = 10.0
    # What is no word costs less in place of a name, since a wrong name may be in no list either.
    # Where the lexicon has the name it has its neighbours too, and another saying is an accent.
    unknown_name: float = 0.5
    listed_name: float = 4.0
    # The words are in doubt when a rival scores the first, and wrong at the second.
    # A higher `doubt` passes more right sentences, and more near words.
    doubt: float = 2.0
    wrong: float = 17.0
    # In noise rivals gain by chance: each nat of entropy past a clean line's raises `doubt`, up to
    # a limit, since noise also hides a near word.
    doubt_widening: float = 35.0
    most_doubt: float = 6.5
    # Past this entropy no rival may gain only because nothing at all can be heard.
    unintelligible: float = 0.4
    # Nor is it enough that no rival wins, if the heard words fit better than the dictated ones by
    # this much, and more for each dictated phoneme: what was said may be in no list.
    most_deficit: float = 20.0
    most_deficit_each: float = 1.5

    # On the phonemes alone: how much better another value must fit to be wrong; a "non" or an
    # opposite term; and other words that were not reheard.
    wrong_value: float = 8.0
    wrong_term: float = 11.0
    wrong_words: float = 15.0
    each_phoneme: float = 2.0  # more for other words, since small misfits add up along a stretch
    # How much better other words may fit than a name that was not reheard, for each of its sounds.
    # A dispatch's names are allowed nothing; the trainee's own is.
    name_allowance: float = 0.0
    # Noise hides a sound: each nat of entropy past a clean line's adds this much to be wrong.
    clean_entropy: float = 0.06
    widening: float = 55.0
    # Extra words this much softer than the trainee's are not called wrong: others talk too.
    background_db: float = 9.0


THRESHOLDS = Thresholds()
