"""The second hearing of real turns, and the rivals that it looks for."""

from dataclasses import replace

import numpy as np
import pytest

from addestramento.italian.phonemes import PHONEMES, phonemes
from addestramento.judge import claimed_words
from addestramento.judge.transcript import ClaimedWord, Latitude
from addestramento.judge.transcript.sounds import SYMBOLS
from addestramento.speech.audio import join, silence
from addestramento.speech.verification.rivals import Claim, Edit
from tests.examples import dispatch_of, lexicon
from tests.recordings import heard, listened_to, recogniser, reheard, spoken

LATITUDES = {"il": Latitude.OPTIONAL, "treno": Latitude.INFLECTED, "tre": Latitude.UNTRIED}


def order(text):
    return dispatch_of(f"modulo: libero\ntesto: {text}")


def claim_on(said, text="il treno tre parte ora"):
    """Each phoneme for one frame and then a blank, with everything else 10 nats worse."""
    sounds = phonemes(said)
    costs = np.full((2 * len(sounds), SYMBOLS), 10, dtype=np.float32)
    costs[1::2, 0] = 0
    costs[np.arange(0, len(costs), 2), [PHONEMES.index(p) + 1 for p in sounds]] = 0
    words = [
        ClaimedWord(word, phonemes(word), at, LATITUDES.get(word, Latitude.EXACT))
        for at, word in enumerate(text.split())
    ]
    return Claim(words, costs, lexicon())


@pytest.mark.parametrize(
    ("said", "edit"),
    [
        ("il treno tre sosta ora", Edit(3, 4, ("sosta",))),
        ("il treno merci tre parte ora", Edit(2, 2, ("merci",))),
        ("il tre parte ora", Edit(1, 2, ())),
    ],
)
def test_the_word_that_was_changed_added_or_dropped_is_found(said, edit):
    claim = claim_on(said)
    gains = claim.gains(claim.listed_edits(5))
    assert max(gains, key=gains.get) == edit


@pytest.mark.parametrize(
    ("name", "said"),
    [("Lucignano", "lucignago"), ("Castelrocca", "castelrotta"), ("Valmora", "valora")],
)
def test_a_name_competes_with_its_spellings_one_sound_off(name, said):
    claim = claim_on(f"fermate a {said}", f"fermate a {name}")
    assert list(claim.name_edits(8)) == [Edit(2, 3, (said,))]


def test_an_everyday_word_has_no_made_up_rivals():
    assert not list(claim_on("fermate al segnabe", "Fermate al segnale").name_edits(0))


def test_a_wrong_word_is_no_sign_of_a_misheard_speaker():
    claim = claim_on("il treno tre sosta ora")
    assert claim.misfit_around(Edit(3, 4, ("sosta",))) == 0
    assert claim.misfit_around(Edit(1, 2, ("freno",))) > 1


@pytest.mark.parametrize(
    ("edit", "matters"),
    [
        (Edit(1, 2, ("freno",)), True),
        (Edit(3, 4, ("parti",)), True),
        (Edit(3, 3, ("non",)), True),
        (Edit(0, 1, ("quel",)), True),
        (Edit(0, 1, ("un",)), False),
        (Edit(1, 2, ("treni",)), False),
        (Edit(2, 3, ("sei",)), False),
        (Edit(3, 3, ("allora",)), False),
        (Edit(3, 5, ("part", "eora")), False),
    ],
)
def test_a_rival_is_another_order_and_leaves_the_values_alone(edit, matters):
    assert claim_on("il treno tre parte ora").changes_sense(edit) is matters


def test_an_article_after_a_preposition_is_no_rival():
    claim = claim_on("sale a bordo", "sale a bordo")
    assert not claim.changes_sense(Edit(1, 2, ("a", "un")))
    assert claim.changes_sense(Edit(1, 2, ("da", "un")))


def test_the_word_that_was_said_beats_the_dictated_one_and_the_transcript_stays_blind():
    turn = heard("Segnalate subito ogni fermata sulla linea")
    transcript = reheard(order("Segnalate subito ogni frenata sulla linea"), turn)
    gains = {(r.claimed, r.said): r.decoder_gain for r in transcript.second_hearing.rivals}
    assert gains["frenata", "fermata"] > 0
    assert replace(transcript, second_hearing=None) == turn[1]


def test_rehearing_while_the_trainee_speaks_changes_nothing():
    phrases = ("Segnalate ogni fermata.", "Poi partite dal fosso.")
    audio = [join([spoken(phrase), silence(1.5)]) for phrase in phrases]
    dispatch = order("Segnalate ogni frenata. Poi partite dal dosso.")
    listener = recogniser().listen()
    for block in audio:
        listener.feed(block)
        so_far = listener.so_far()
        listener.rehear(so_far, claimed_words(dispatch, so_far, lexicon()))
    live = reheard(dispatch, (listener, listener.finish()))
    assert live.second_hearing.rivals
    assert live == reheard(dispatch, listened_to(join(audio)))
