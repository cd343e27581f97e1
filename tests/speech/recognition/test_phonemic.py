"""The real recogniser and the judge together, on the bundled synthetic voice."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest

from addestramento.judge import Scope
from addestramento.paperwork.dispatch import dictate
from addestramento.paperwork.dispatch.mistakes import MistakeKind, slips
from addestramento.paperwork.forms.types import CHOICE, FREE_TEXT, TYPE_NAMES
from addestramento.speech.audio import SAMPLE_RATE, join, silence
from addestramento.speech.channel import dropout
from benchmarks.dispatches import every_dispatch
from tests.examples import dispatch_of, errors, lexicon, protezione
from tests.recordings import heard, judged, listened_to, recogniser, spoken


def judge_part(dispatch, part, turn):
    return judged(dispatch, turn, Scope(frozenset([part]), confirmation=False))


def warm_up(text, turn):
    return judged(dispatch_of(f"modulo: libero\ntesto: {text}"), turn)


@pytest.fixture(scope="module")
def pairs():
    """For each type, the shortest part that holds it, and the same with another value."""
    found = {}
    for dispatch in every_dispatch(0):
        for part in dispatch.dictated:
            for piece in part.pieces:
                name = piece.kind.name if piece.kind else FREE_TEXT * piece.free
                shorter = name not in found or len(part.text) < len(found[name][1].text)
                if name and piece.present and not piece.optional and shorter:
                    alone = replace(dispatch, parts=(part,))
                    others = [
                        slip.said
                        for slip in slips(alone, lexicon(), Random(0))
                        if slip.mistake.field == piece.field
                        and (slip.mistake.kind is MistakeKind.VALUE) == bool(piece.kind)
                        and slip.mistake.kind is not MistakeKind.MISSING_PRESCRIPTION
                    ]
                    found |= {name: (alone, part, piece.field, others[0])} if others else {}
    return found


def content_of(heard):
    """A verdict quotes the small words only where they stand for dictated ones."""
    return [word for word in heard.split() if not lexicon().is_function_word(word)]


@pytest.mark.parametrize("kind", [*TYPE_NAMES, CHOICE])
def test_the_expected_value_never_helps_recognition(pairs, kind):
    dispatch, part, field, other = pairs[kind]
    turn = listened_to(spoken(dictate(dispatch, lexicon())))
    right, wrong = (judge_part(d, part.id, turn).field(field) for d in (dispatch, other))
    assert right.heard is not None
    assert content_of(right.heard) == content_of(wrong.heard)
    assert right.outcome != "errato"
    assert wrong.outcome != "corretto"


def test_a_non_that_was_not_said_is_not_heard():
    said = "Blocco elettrico conta assi funziona da Saronno a Rovello Porro. Su tale tratta, che è "
    turn = heard(said + "libera da treni, rispettate ugualmente tutti i segnali.")
    verdict = judge_part(protezione(), "prescrizioni.9", turn)
    assert verdict.field("prescrizioni.9").error == "negazione"


def test_a_doubled_digit_is_heard_twice_and_can_be_replayed():
    turn = heard("Quattro uno tre tre sei.")
    assert [warm_up(n, turn).outcome for n in (41336, 4136)] == ["corretto", "errato"]
    span = warm_up(41336, turn).field("testo").span
    assert span.end_s - span.start_s > 1


def test_a_number_said_whole_is_told_from_its_digits():
    assert errors(warm_up(831, heard("Ottocentotrentuno."))) == {"testo": "non_cifra_per_cifra"}


@pytest.mark.parametrize(
    ("station", "outcome"), [("Brembazzolo", "corretto"), ("Trambignano", "errato")]
)
def test_a_station_outside_the_lexicon_is_compared_by_sound(station, outcome):
    scenario = (
        f"modulo: 0229/2\ntreno: 1\nsegnale: partenza\nlocalita: {station}\nprescrizioni: [7]"
    )
    turn = heard("Fermo al segnale di partenza di Brembazzolo.")
    assert judge_part(dispatch_of(scenario), "intestazione.5", turn).outcome == outcome


def test_a_given_pronunciation_is_the_one_listened_for():
    scenario = "modulo: libero\ntesto: Stazione di Cholmondeley\n"
    turn = heard("Stazione di ciàmeli.")
    outcomes = [
        judged(dispatch_of(scenario + extra), turn).outcome
        for extra in ("pronunce: {Cholmondeley: ciàmeli}", "")
    ]
    assert outcomes[0] == "corretto" != outcomes[1]


@pytest.mark.parametrize("level", [0, 0.05])
def test_silence_and_noise_settle_nothing(level):
    noise = np.random.default_rng(0).normal(0, level, 3 * SAMPLE_RATE).astype(np.float32)
    verdict = judged(protezione(), listened_to(noise))
    assert {each.outcome for each in verdict.fields + verdict.procedure} == {"incerto"}


def test_a_dropout_hides_the_value():
    lost = dropout(spoken("Otto tre uno."), np.random.default_rng(0))
    assert warm_up(831, listened_to(lost)).outcome != "corretto"


def test_words_come_while_the_trainee_speaks_and_survive_a_long_pause():
    listener = recogniser().listen()
    listener.feed(join([spoken("Otto tre."), silence(6)]))
    assert listener.so_far().text == "otto tre"
    listener.feed(spoken("Uno nove."))
    assert warm_up(8319, (listener, listener.finish())).outcome == "corretto"


@pytest.mark.parametrize(("gain", "outcomes"), [(1, {"errato"}), (0.3, {"incerto", "corretto"})])
def test_extra_talk_is_held_against_the_trainee_only_in_their_own_voice(gain, outcomes):
    order = "Superate il segnale di protezione disposto a via impedita"
    audio = join([spoken(order), spoken("Domani mangiamo la pizza.") * gain])
    assert warm_up(order, listened_to(audio)).outcome in outcomes


def test_a_non_heard_as_no_is_not_taken_for_a_correction():
    turn = heard("No superate il segnale.")
    assert warm_up("Superate il segnale", turn).outcome != "corretto"


@pytest.mark.parametrize("digit", ["tre", "sette"])
def test_the_profile_after_a_number_is_not_taken_for_more_of_it(digit):
    _, blind = heard(f"Numero due sei barra nove {digit}. Del DCO. Ora di trasmissione undici.")
    assert f"nove {digit} del DCO ora" in blind.text


@pytest.mark.parametrize(
    ("dictated", "said"),
    [("ogni frenata", "ogni fermata"), ("il dosso", "il fosso"), ("un muro", "un mulo")],
)
def test_a_real_word_is_not_passed_for_one_that_it_resembles(dictated, said):
    order = "Segnalate subito {} sulla linea"
    turn = heard(order.format(said))
    assert warm_up(order.format(said), turn).outcome == "corretto"
    assert warm_up(order.format(dictated), turn).outcome != "corretto"


@pytest.mark.parametrize(("extra", "passes"), [("èmme", True), ("non", False), ("meno", False)])
def test_a_lone_sound_between_pauses_passes_only_as_a_hesitation(extra, passes):
    words = ("Superate il segnale", extra, "disposto a via impedita")
    audio = join(part for each in words for part in (spoken(each), silence(0.5)))
    verdict = warm_up("Superate il segnale disposto a via impedita", listened_to(audio))
    assert (verdict.outcome == "corretto") == passes
