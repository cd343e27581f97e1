"""Whisper's real decoder, on the bundled synthetic voice."""

from functools import cache

import pytest

from addestramento.speech.verification import install
from addestramento.speech.verification.decoder import TokenTree
from addestramento.speech.verification.tokeniser import plain
from tests.recordings import recogniser, spoken

SAID = "il treno parte dalla stazione"


@cache
def decoder():
    return install.load(recogniser().model, None)


@cache
def states():
    return recogniser().model.encode(spoken(SAID)).states


def tokens(text):
    return decoder().tokeniser.encode(f" {plain(text)}")


@pytest.mark.parametrize(
    ("text", "pieces"),
    [
        ("Dell’ agente", [" de", "ll", "'", "ag", "ente"]),
        ("Perché, PIÚ?", [" perché", " più"]),
        ("città", [" c", "itt", "à"]),
    ],
)
def test_a_text_is_spelt_in_whisper_s_own_pieces(text, pieces):
    assert [decoder().tokeniser.pieces[token] for token in tokens(text)] == pieces


@pytest.mark.parametrize("text", ["Wheelshire", "Forlì-Cesena", "Müller 12 ça", "l'été po' a"])
def test_any_text_can_be_spelt(text):
    assert decoder().tokeniser.decode(tokens(text)) == f" {plain(text)}"


def test_the_decoder_prefers_what_was_said_and_knows_where_it_ends():
    others = ("il treno parte dalla piazza", "il treno parte", f"{SAID} di milano", f"non {SAID}")
    texts = [(*tokens(text), decoder().end) for text in (SAID, *others)]
    tree = TokenTree(decoder(), states())
    tree.grow(text[:-1] for text in texts)
    said, *rivals = map(tree.score, texts)
    assert said > max(rivals) + 3


def test_a_text_scores_the_same_alone_in_a_batch_and_token_by_token():
    text, rival = tokens(SAID), tokens("il freno parte dalla piazza")
    alone, batched, stepped = (TokenTree(decoder(), states()) for _ in range(3))
    alone.grow([text])
    batched.grow([rival, text])
    for size in range(len(text)):
        stepped.grow([text[:size], rival[:size]])
    assert batched.score(text) == pytest.approx(alone.score(text), abs=0.3)
    assert stepped.score(text) == pytest.approx(alone.score(text), abs=0.3)
