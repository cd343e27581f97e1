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
    phoneme_weight: float = 1.0
    # Phonemes that mishear a speaker's other words count for less: the share is divided by 1 and
    # so much for each nat by which those misfit, up to a limit, since they may be wrong too.
    distrust: float = 3.0
    most_misfit: float = 0.4
    # In such speech rivals also gain by chance, so each nat of that misfit costs this much.
    misfit: float = 7.0
    # A sound that the line hides cannot tell two words apart, so there the dictated one must win
    # by more. A rival is credited with this much of the hidden share of the spectrum.
    hidden: float = 8.5
    # Less its prior cost. Chance gains add up along a stretch, so each sound and each word that it
    # changes past the first costs this much.
    each_sound: float = 5.0
    each_word: float = 4.5
    # Both models would rather lose a sound than hear one too many. So a rival pays this much for
    # each sound that it lacks, and is credited as much for each that it adds.
    each_lost_sound: float = 1.0
    # The decoder likes common words. This much for each tenfold in frequency offsets it.
    frequency_weight: float = 1.4
    # Some rare word fits any breath. One that is added, or put for a small word, costs this much
    # for each tenfold by which it is rarer than a common one.
    rare_word: float = 3.5
    # These are mostly an accent or quick speech: a sound as some regions say it, a lost
    # preposition, what is no word at all, and any other way to say a foreign word.
    accent: float = 3.5
    lost_small_word: float = 20.0
    unknown_word: float = 22.0
    foreign_word: float = 14.0
    # "Passo" ends every other turn, and an added "basso" hardly any.
    aside: float = 10.0
    # What is no word costs less in place of a name, since a wrong name may be in no list either.
    # Where the lexicon has the name it has its neighbours too, and another saying is an accent.
    unknown_name: float = 2.0
    listed_name: float = 3.0
    # The words are in doubt when a rival scores the first, and wrong at the second.
    # A higher `doubt` passes more right sentences, and more near words.
    doubt: float = 3.0
    wrong: float = 17.0
    # Past this entropy too little can be heard to acquit misheard words, or to call them wrong.
    unintelligible: float = 0.35
    # Nor is it enough that no rival wins, if the heard words fit better than the dictated ones by
    # this much: what was said may be in no list. Each phoneme and foreign word allows more.
    most_deficit: float = 20.0
    most_deficit_each: float = 1.5
    most_deficit_foreign: float = 9.0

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
    widening: float = 45.0
    # Extra words this much softer than the trainee's are not called wrong: others talk too.
    background_db: float = 9.0


THRESHOLDS = Thresholds()
