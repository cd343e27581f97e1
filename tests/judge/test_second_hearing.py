"""What the judge makes of a second hearing. It is plain data, so no model is needed."""

from dataclasses import replace

import numpy as np
import pytest

from addestramento.italian.lexicon import spaced
from addestramento.italian.phonemes import PHONEMES, phonemes
from addestramento.judge import Scope, claimed_words, collate
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.evidence.priors import prior_cost
from addestramento.judge.transcript import Rival, SecondHearing, Sounds, Transcript, Word
from addestramento.judge.transcript.sounds import SYMBOLS
from addestramento.paperwork.dispatch import dictate, draw
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.paperwork.library import load_scenario
from addestramento.school.records.stored import dump, restore
from tests.examples import dispatch_of, lexicon, protezione

FRAME_S = 0.02
SOUNDS_ONLY = replace(THRESHOLDS, frequency_weight=0, unknown_word=0)


def blind(said, other_nats=12):
    """Each phoneme for one frame and then a blank, with everything else so much worse."""
    sounds = "".join(map(phonemes, said.split()))
    costs = np.full((2 * len(sounds), SYMBOLS), other_nats, dtype=np.float32)
    costs[1::2, 0] = 0
    costs[np.arange(0, len(costs), 2), [PHONEMES.index(p) + 1 for p in sounds]] = 0
    words, start_s = [], 0
    for text in said.split():
        end_s = round(start_s + 2 * len(phonemes(text)) * FRAME_S, 2)
        words.append(Word(text, start_s, round(end_s - FRAME_S, 2), 1, phonemes(text)))
        start_s = end_s
    packed = Sounds.of(np.arange(len(costs)) * FRAME_S, costs)
    return Transcript(said, tuple(words), spoken=True, sounds=packed)


def order(text):
    return dispatch_of(f"modulo: libero\ntesto: {text}")


def reheard(text, said, *rivals, other_nats=12):
    """Each rival is a claimed word, what may have been said for it, and the decoder's gain."""
    transcript = blind(said, other_nats)
    claim = claimed_words(order(text), transcript, lexicon())
    times = {word.text: word.at_s for word in claim}
    found = tuple(Rival(times[own], times[own], own, new, 0, gain) for own, new, gain in rivals)
    return replace(transcript, second_hearing=SecondHearing(claim, found))


def outcome(text, transcript):
    return collate(order(text), transcript, lexicon()).outcome


def test_the_claim_has_the_dictated_words_and_the_heard_digits():
    claim = claimed_words(order("Treno 831 fermo"), blind("freno otto sei uno fermo"), lexicon())
    assert [word.text for word in claim] == ["freno", "otto", "sei", "uno", "fermo"]
    claim = claimed_words(order("Treno 831 fermo"), blind("freno otto tre uno fermo"), lexicon())
    assert [(word.text, word.latitude) for word in claim[:2]] == [
        ("Treno", "exact"),
        ("otto", "untried"),
    ]


@pytest.mark.parametrize(("gain", "verdict"), [(1, "corretto"), (8, "incerto"), (30, "errato")])
def test_the_best_rival_settles_a_misheard_word(gain, verdict):
    text = "Fermate al dosso grande"
    transcript = reheard(text, "fermate al fosso grande", ("dosso", "fosso", gain))
    assert outcome(text, transcript) == verdict


def test_a_rival_that_is_no_word_needs_to_gain_more():
    text = "Fermate al dosso grande"
    word, accent = (reheard(text, text, ("dosso", said, 10)) for said in ("fosso", "dozzu"))
    assert (outcome(text, word), outcome(text, accent)) == ("incerto", "corretto")


def test_a_wholly_different_word_costs_no_more_than_one_three_sounds_off():
    rivals = ("disbagoto", "gomibonto")
    near, far = (prior_cost("disperato", said, lexicon(), SOUNDS_ONLY) for said in rivals)
    assert near == far


def test_another_ending_is_doubted_as_any_near_word_is():
    text = "Fermate il treno merci"
    assert outcome(text, reheard(text, text, ("treno", "treni", 4))) == "incerto"


def test_an_article_for_a_preposition_is_as_the_preposition_lost():
    text = "Fermate in stazione"
    article, other = (reheard(text, text, ("in", said, 12)) for said in ("il", "con"))
    assert (outcome(text, article), outcome(text, other)) == ("corretto", "incerto")


def test_a_word_heard_rightly_is_doubted_and_never_condemned():
    text = "Fermate al dosso grande"
    assert outcome(text, reheard(text, text, ("dosso", "fosso", 50))) == "incerto"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Binario 2 libero", "binario tre libero"),
        ("Treno 831 fermo", "treno otto tre tre uno fermo"),
        ("Treno XA fermo", "treno X-ray Delta fermo"),
        ("Avvisate il DCO subito", "avvisate il di ci u subito"),
        ("Segnale non superato", "segnale superato"),
        ("Segnale superato", "segnale non superato"),
        ("Segnale superato", "segnale non ancora superato"),
        ("Partite se potete", "partite sei potete"),
    ],
)
@pytest.mark.parametrize("other_nats", [4, 12])
def test_the_decoder_never_acquits_a_digit_a_letter_or_a_negation(text, said, other_nats):
    assert outcome(text, reheard(text, said, other_nats=other_nats)) != "corretto"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Binario 3", "binario tre ovest"),
        ("831", "otto tre uno trema"),
        ("Fermate", "fermate presto"),
        ("Superate il segnale", "superate il segnale basso"),
    ],
)
def test_added_words_do_not_pass_for_want_of_a_rival(text, said):
    assert outcome(text, reheard(text, said)) != "corretto"


@pytest.mark.parametrize(("gain", "verdict"), [(8, "corretto"), (20, "incerto")])
def test_a_word_much_like_an_aside_competes_with_it(gain, verdict):
    text, said = "Fermate al dosso", "fermate aurora al dosso"
    assert outcome(text, reheard(text, said, ("allora", "aurora", gain))) == verdict


def test_words_that_fit_far_worse_than_those_heard_do_not_pass_for_want_of_a_rival():
    text = "Fermate al dosso"
    assert outcome(text, reheard(text, "fermate al capannone")) == "incerto"


def test_after_the_closing_only_a_word_much_like_an_aside_passes():
    dispatch = protezione()
    right = spaced(words_of(dictate(dispatch, lexicon())))

    def ending_in(word):
        transcript = blind(f"{right} mio numero tre otto barra due otto AdC Rossi {word}")
        claim = claimed_words(dispatch, transcript, lexicon())
        transcript = replace(transcript, second_hearing=SecondHearing(claim, ()))
        return claim[-1], collate(dispatch, transcript, lexicon()).outcome

    last, verdict = ending_in("grasso")
    assert (last.text, last.latitude, verdict) == ("passo", "untried", "corretto")
    assert ending_in("facoltativa")[1] != "corretto"


def test_a_rare_word_for_a_small_one_needs_to_gain_more():
    text = "Fermate a Como"
    common, rare = (reheard(text, text, ("a", said, 5)) for said in ("ma", "ba"))
    assert (outcome(text, common), outcome(text, rare)) == ("incerto", "corretto")


def test_a_long_negation_may_be_only_misheard():
    text = "Nessuno scenda"
    assert outcome(text, reheard(text, "ne sono scenda")) == "corretto"
    assert outcome(text, reheard(text, "scenda")) != "corretto"


def test_a_number_word_may_be_only_misheard_if_no_other_number_comes_near():
    text = "Fermate a cento passi"
    assert outcome(text, reheard(text, "fermate accento passi")) == "corretto"
    assert outcome(text, reheard(text, "fermate a certo passi")) == "corretto"
    for said in ("a trento passi", "a passi", "a venti passi", "a certo mila passi"):
        assert outcome(text, reheard(text, f"fermate {said}")) != "corretto"


def test_a_foreign_word_may_be_far_from_its_spelling():
    said = "chiamate carmo subito"
    foreign, italian = "Chiamate Carmaux subito", "Chiamate Carmauca subito"
    assert outcome(foreign, reheard(foreign, said, other_nats=10)) == "corretto"
    assert outcome(italian, reheard(italian, said, other_nats=10)) == "incerto"


@pytest.mark.parametrize(
    ("word", "excused", "doubted"),
    [("porto", "poto", "posto"), ("pezzo", "pesso", "petto"), ("pota", "posa", "porta")],
    ids=["a lost sound", "an accent", "an added sound"],
)
def test_a_likely_slip_of_the_recogniser_needs_to_gain_more(word, excused, doubted):
    costs = [prior_cost(word, said, lexicon(), SOUNDS_ONLY) for said in (excused, doubted)]
    assert costs[0] >= costs[1] + 1


@pytest.mark.parametrize(
    ("text", "said", "verdict"),
    [
        ("Binario 1 se libero", "binario uno dunque sei libero", "incerto"),
        ("Binario 1 libero", "binario uno dunque cinque libero", "errato"),
    ],
)
def test_a_hesitation_inside_a_misheard_number_is_no_evidence_against_it(text, said, verdict):
    assert outcome(text, reheard(text, said)) == verdict


@pytest.mark.parametrize(("digit", "verdict"), [("tre", "incerto"), ("quattro", "errato")])
def test_an_added_digit_that_may_be_a_hesitation_is_asked_for_again(digit, verdict):
    text = "Binario 1 libero"
    assert outcome(text, reheard(text, f"binario uno {digit} libero", other_nats=3.5)) == verdict


def test_misheard_words_that_match_elsewhere_by_chance_are_heard_again_in_their_own_place():
    text = "Portate il collo corto del corpo grosso dietro la porta larga"
    transcript = reheard(text, "portate il corpo colto nel collo grosso dietro la porta larga")
    assert [word.text for word in transcript.second_hearing.claim] == text.split()


@pytest.mark.parametrize(
    ("said", "verdict"),
    [
        ("portate il carro vuoto il carro vuoto dietro la stazione", "corretto"),
        ("portate la stazione dietro il carro vuoto", "errato"),
    ],
)
def test_words_that_were_really_said_again_or_moved_stay_so(said, verdict):
    text = "Portate il carro vuoto dietro la stazione"
    assert outcome(text, reheard(text, said)) == verdict


def test_a_non_among_misheard_words_counts_only_where_it_was_dictated():
    text = "I filibustieri per non mancare ai colpi"
    in_place, moved = "i fili busti ieri per non manca ve", "i fili non busti ieri per manca ve"
    assert outcome(text, reheard(text, f"{in_place} colpi", other_nats=5)) == "corretto"
    assert outcome(text, reheard(text, f"{moved} colpi", other_nats=5)) != "corretto"


def test_a_correction_among_garbled_words_is_no_error():
    text = "Fermate al dosso"
    assert outcome(text, reheard(text, "fermate tavolo rotondo vicino al dosso")) == "errato"
    said = "fermate tavolo rotondo correggo vicino al dosso"
    assert outcome(text, reheard(text, said)) == "incerto"


def test_a_value_from_elsewhere_does_not_complete_the_sounds_of_a_wrong_term():
    dispatch = draw(load_scenario("lfi/lettera-spenta"), 6265)[0]
    right = spaced(words_of(dictate(dispatch, lexicon())))
    before, _, after = right.rpartition("pi bi i")
    transcript, scope = blind(f"{before} pi bi a {after}"), Scope(confirmation=False)
    claim = claimed_words(dispatch, transcript, lexicon(), scope)
    transcript = replace(transcript, second_hearing=SecondHearing(claim, ()))
    assert "lettera alpha" in after
    assert collate(dispatch, transcript, lexicon(), scope).outcome != "corretto"


def test_nothing_is_acquitted_or_condemned_in_audio_that_cannot_be_made_out():
    text = "Fermate al dosso grande"
    transcript = replace(reheard(text, "fermate al fosso grande"), entropy=0.7)
    assert outcome(text, transcript) == "incerto"
    long = f"{text} prima della galleria lunga sulla linea diretta"
    assert outcome(long, blind("fermate al dosso")) == "errato"
    assert outcome(long, replace(blind("fermate al dosso"), entropy=0.7)) == "incerto"


@pytest.mark.parametrize(
    ("evidence", "verdict"),
    [({}, "incerto"), ({"misfit": 1}, "corretto"), ({"misfit": 1, "hidden": 0.4}, "incerto")],
)
def test_a_rival_counts_less_for_a_misheard_speaker_and_more_on_a_poor_line(evidence, verdict):
    text = "Fermate al dosso grande"
    transcript = reheard(text, text, ("dosso", "fosso", 0))
    hearing = transcript.second_hearing
    rival = replace(hearing.rivals[0], phoneme_gain=10, **evidence)
    transcript = replace(transcript, second_hearing=replace(hearing, rivals=(rival,)))
    assert outcome(text, transcript) == verdict


def test_only_the_words_that_were_reheard_can_be_acquitted():
    said = "fermate al fosso grande"
    transcript = reheard("Fermate al dosso grande", said)
    assert outcome("Fermate al dosso grande", transcript) == "corretto"
    assert outcome("Fermate al rosso grande", transcript) == "incerto"
    assert outcome("Fermate al dosso grande", blind(said)) == "incerto"


def test_a_stored_turn_keeps_its_second_hearing():
    transcript = reheard("Fermate al dosso", "fermate al fosso", ("dosso", "fosso", 11.5))
    assert restore(Transcript, dump(Transcript, transcript)) == transcript


def test_a_misheard_signature_is_claimed_where_it_was_said():
    dispatch = protezione()
    right = spaced(words_of(dictate(dispatch, lexicon())))
    said = (
        right.replace("di ci o bianchi", "di ci o pi yankee i")
        + " mio numero tre otto barra due otto AdC Rossi"
    )
    transcript = blind(said, other_nats=6)
    claim = claimed_words(dispatch, transcript, lexicon())
    assert "yankee" in said
    assert "di ci o Bianchi" in " ".join(word.text for word in claim)
