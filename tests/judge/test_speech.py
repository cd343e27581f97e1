"""What the judge makes of a recogniser's confidence, whatever the recogniser."""

import pytest

from addestramento.judge import collate
from addestramento.judge.transcript import Transcript, Word
from tests.examples import dispatch_of, lexicon


def outcome(text, said, vocabulary=None):
    """A word that ends in "?" was heard with little confidence."""
    words = tuple(
        Word(word.rstrip("?"), at, at + 0.5, 0.5 if word.endswith("?") else 1)
        for at, word in enumerate(said.split())
    )
    transcript = Transcript(said, words, spoken=True, vocabulary=vocabulary)
    return collate(dispatch_of(f"modulo: libero\ntesto: {text}"), transcript, lexicon()).outcome


@pytest.mark.parametrize(
    ("text", "said", "verdict"),
    [
        ("831", "otto tre uno", "corretto"),
        ("831", "otto tre? uno", "incerto"),
        ("831", "otto sei? uno", "incerto"),
        ("831", "otto sei uno", "errato"),
        ("831", "otto incomprensibile uno", "incerto"),
        ("831", "", "incerto"),
        ("831", "atto otto tre uno", "incerto"),
        ("831", "otto tre uno una", "incerto"),
        ("831", "pronti otto tre uno", "corretto"),
        ("Binario di sinistra", "binario di destra no binario di sinistra", "corretto"),
        ("Superate il segnale", "no superate il segnale", "errato"),
        ("Superate il segnale", "superate ehm? il segnale", "incerto"),
    ],
)
def test_only_what_was_heard_beyond_doubt_is_settled(text, said, verdict):
    assert outcome(text, said) == verdict


def test_a_word_that_the_recogniser_cannot_hear_is_never_held_against_the_trainee():
    known = frozenset(["stazione", "di", "como"])
    assert outcome("Stazione di Zogno", "stazione di Como", known) == "incerto"
    assert outcome("Stazione di Zogno", "stazione di Como", known | {"zogno"}) == "errato"
