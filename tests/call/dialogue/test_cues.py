"""The words about a call are data, which a railway can change."""

from addestramento.call.dialogue.answers import Answer, Stance
from addestramento.call.dialogue.utterance import Utterance
from addestramento.judge.transcript import typed
from tests.examples import lexicon, protezione


def stance(text):
    dispatch = protezione()
    return Answer(Utterance(typed(text), dispatch, lexicon()), dispatch, lexicon()).stance


def own_lexicon(data_folder, text):
    folder = data_folder / "grammars" / "lessico"
    folder.mkdir(parents=True)
    (folder / "procedura.yaml").write_text(f"formato: 1\n{text}\n", encoding="utf-8")


def test_a_lexicon_that_has_no_such_words_keeps_the_shipped_ones(data_folder):
    own_lexicon(data_folder, "procedura: {passo: [passo, a voi]}")
    assert stance("Tutto a posto, a voi") is Stance.AGREES
    assert stance("Avete capito male") is Stance.OBJECTS


def test_a_railway_can_give_its_own_words(data_folder):
    assert stance("Così è conforme") is Stance.UNCLEAR
    own_lexicon(data_folder, "dialogo: {assenso: [Così è conforme/identico]}")
    assert stance("Così è conforme") is Stance.AGREES
    assert stance("Così è identico") is Stance.AGREES
    assert stance("Tutto a posto") is Stance.UNCLEAR


def test_an_entry_is_never_a_pattern_and_an_empty_one_matches_nothing(data_folder):
    own_lexicon(
        data_folder, r"dialogo: {assenso: ['.*', '(', '\S+', '$giusto', '', /], sbagliato: []}"
    )
    assert stance("Buongiorno") is Stance.UNCLEAR
    assert stance("Corretto") is Stance.AGREES
