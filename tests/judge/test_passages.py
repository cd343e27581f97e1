"""A doubt is settled by a few words said again, and its hearings are weighed together."""

from dataclasses import replace
from random import Random

import pytest

from addestramento.judge import Scope, claimed_words, collate, scope_of_repeat
from addestramento.judge.doubts import Doubt
from addestramento.judge.reference import Reference
from addestramento.judge.transcript import Rival, SecondHearing, typed
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import draw
from tests.examples import lexicon
from tests.judge.test_second_hearing import blind, order, reheard

TEXT = "Fermate subito il convoglio al dosso grande prima della galleria lunga"


def heard(said, scope=Scope(), **gains):  # noqa: B008
    """Each gain is that of a rival of "dosso"."""
    transcript = blind(said)
    claim = claimed_words(order(TEXT), transcript, lexicon(), scope)
    at_s = next((word.at_s for word in claim if word.text == "dosso"), 0)
    rivals = tuple(Rival(at_s, at_s, "dosso", word, 0, gain) for word, gain in gains.items())
    transcript = replace(transcript, second_hearing=SecondHearing(claim, rivals))
    return collate(order(TEXT), transcript, lexicon(), scope)


def asked_again(verdict, dispatch=None):
    in_doubt = [each for each in verdict.fields if each.outcome != "corretto"]
    return scope_of_repeat(in_doubt, dispatch or order(TEXT), lexicon(), confirmation=False)


@pytest.fixture
def scope():
    return asked_again(heard(TEXT, fosso=8))


def test_the_request_names_the_words_on_either_side_and_not_the_one_in_doubt(scope):
    assert [(p.opening, p.closing) for p in scope.passages] == [("convoglio", "grande")]


@pytest.mark.parametrize("said", ["convoglio al dosso grande", "al dosso", TEXT])
def test_the_words_in_doubt_settle_it_with_or_without_others(scope, said):
    assert heard(said, scope).outcome == "corretto"


def test_a_repeat_that_is_wrong_is_wrong(scope):
    assert heard("convoglio al fosso grande", scope, fosso=30).outcome == "errato"
    assert heard("convoglio non al dosso grande", scope).outcome != "corretto"


def test_other_words_of_the_order_settle_nothing_and_are_no_error(scope):
    assert heard("prima della galleria lunga", scope, **{"": 40}).outcome == "incerto"


def test_the_same_rival_twice_stays_a_doubt_and_another_one_is_noise():
    said, scope = "convoglio al dosso grande", asked_again(heard(TEXT, fosso=4.5))
    assert heard(said, scope, fosso=4).outcome == "incerto"
    assert heard(said, scope, mosso=3.5).outcome == "corretto"
    assert heard(TEXT, mosso=3.5).outcome == "incerto"


def test_a_wrong_word_does_not_pass_by_being_said_again_and_again():
    verdict = heard(TEXT.replace("dosso", "posto"), posto=12)
    for rival in ("posto", "rosso", "posto"):
        verdict = heard("convoglio al posto grande", asked_again(verdict), **{rival: 12})
        assert verdict.outcome == "incerto"


def test_a_doubt_keeps_a_rival_that_lies_on_a_word_heard_in_another_s_place():
    text = "Tutti i treni dispari"
    turn = reheard(text, "to tieni dispari", ("treni", "tieni", 12))
    (doubt,) = collate(order(text), turn, lexicon()).fields[0].doubts
    assert dict(doubt.rivals) == {"treni>tieni": 12}


def test_a_doubt_with_no_rival_takes_nothing_from_a_later_one():
    verdict = collate(order(TEXT), with_unsure(TEXT, 5), lexicon())
    assert heard("convoglio al dosso grande", asked_again(verdict), fosso=7).outcome == "incerto"


def with_unsure(said, *places):
    transcript = blind(said)
    words = [
        replace(w, confidence=0.5 if n in places else 1) for n, w in enumerate(transcript.words)
    ]
    return replace(transcript, words=tuple(words))


@pytest.mark.parametrize(("unsure_again", "outcome"), [(3, "corretto"), (1, "incerto")])
def test_each_digit_must_be_sure_in_one_of_the_hearings(unsure_again, outcome):
    dispatch, said = order("Treno 831"), "treno otto tre uno"
    scope = asked_again(collate(dispatch, with_unsure(said, 1), lexicon()), dispatch)
    assert collate(dispatch, with_unsure(said, unsure_again), lexicon(), scope).outcome == outcome


def test_a_doubt_about_settled_words_is_not_raised_again():
    dispatch, said = (
        order("Treno 831 fermo al binario 4"),
        "treno otto tre uno fermo al binario quattro",
    )
    scope = asked_again(collate(dispatch, with_unsure(said, 7), lexicon()), dispatch)
    assert collate(dispatch, with_unsure(said, 2), lexicon(), scope).outcome == "corretto"


@pytest.mark.parametrize("seed", range(40))
def test_any_passage_of_the_library_passes_as_asked_and_not_without_its_word(seed):
    rng = Random(seed)
    dispatch = rng.choice(draw(library.load_scenario(rng.choice(sorted(library.scenario_files())))))
    reference = Reference(dispatch, lexicon(), Scope())
    orders = [reference.of_part(part.id) for part in dispatch.dictated]
    elements, place = rng.choice(
        [(own, n) for own in orders for n, e in enumerate(own) if e.required and not e.function]
    )
    element = elements[place]
    verdict = collate(dispatch, typed(""), lexicon(), Scope(confirmation=False))
    doubt = Doubt(element.field, element.part.id, place, place + 1)
    unsure = replace(verdict.field(element.field), doubts=(doubt,), parts=(doubt.part,))
    unsure = replace(unsure, outcome=type(unsure.outcome).UNSURE)
    scope = scope_of_repeat([unsure], dispatch, lexicon(), confirmation=False)
    (passage,) = scope.passages

    def outcome(own):
        said = " ".join(reference.sayings(each)[0] for each in own)
        return collate(dispatch, typed(said), lexicon(), scope).outcome

    asked = elements[passage.first : passage.end]
    assert outcome(asked) == "corretto"
    assert outcome([each for each in asked if each is not element]) != "corretto"
