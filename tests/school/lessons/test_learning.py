"""What calls and quick drills change in a trainee's studies."""

import json
import sqlite3
import zipfile
from contextlib import closing
from dataclasses import replace
from datetime import timedelta
from itertools import pairwise, permutations

import pytest

from addestramento.call.dialogue import CallOptions
from addestramento.judge import Outcome, collate
from addestramento.judge.transcript import typed
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import read_back
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.school.lessons import Step, load_lessons
from addestramento.school.lessons.blame import cards_missed
from addestramento.school.lessons.coach import what_to_say
from addestramento.school.lessons.deck import WHOLE_NUMBERS, load_deck, warm_up
from addestramento.school.records import calls, lesson_progress, people, privacy, repetition, schema
from addestramento.school.records.database import now
from addestramento.school.records.live import start_call
from addestramento.school.records.opening import open_database
from addestramento.school.records.portability import export_person
from tests.archive import WRONG_TRAIN, Engine, drill, sit
from tests.released.product import unzip


@pytest.fixture
def anna(db):
    return people.add(db, "Verdi", "Anna")


def practise(db, person, name, step=Step.UNAIDED, *, spoken=True, coached=True, helped=False):
    lesson = load_lessons()[name]
    live = start_call(db, person.id, lesson.dispatch(1), CallOptions(), lesson=name, step=step)
    if helped:
        lesson_progress.mark_helped(db, live.id)
    while not live.done:
        said = typed(words_of(what_to_say(live.call, lesson if coached else None)))
        live.hear(said, recogniser=Engine() if spoken else None)
    return calls.get(db, live.id)


def next_step(db, person, name):
    return lesson_progress.of_person(db, person.id).next_step(name)


def test_only_a_call_by_voice_and_unaided_masters_a_lesson(db, anna):
    assert next_step(db, anna, "cifre") is Step.LISTEN
    lesson_progress.mark_listened(db, anna.id, "cifre")
    assert next_step(db, anna, "cifre") is Step.WITH_TEXT
    assert practise(db, anna, "cifre", Step.WITH_TEXT).helped
    assert practise(db, anna, "cifre", spoken=False).typed
    assert practise(db, anna, "cifre", helped=True).helped
    assert next_step(db, anna, "cifre") is Step.UNAIDED
    practise(db, anna, "cifre")
    other = people.add(db, "Neri")
    both = lesson_progress.of_people(db, [anna.id, other.id])
    assert [both[p.id].count_mastered(load_lessons()) for p in (anna, other)] == [1, 0]


def test_a_lesson_on_requests_is_not_passed_without_making_them(db, anna):
    assert practise(db, anna, "parole-di-procedura", coached=False).outcome is Outcome.CORRECT
    assert next_step(db, anna, "parole-di-procedura") is Step.LISTEN
    practise(db, anna, "parole-di-procedura")
    assert next_step(db, anna, "parole-di-procedura") is None


def test_a_missed_letter_returns_sooner_than_a_known_one(db, anna):
    deck = [load_deck()[name] for name in ("lettera:B", "lettera:D")]
    clock, asked = now(), {"B": [], "D": []}
    for card in deck:
        repetition.answer(db, anna.id, card.id, Outcome.CORRECT, clock)
    repetition.answer(db, anna.id, "lettera:B", Outcome.WRONG, clock)
    for hour in range(24 * 30):
        met = repetition.schedules(db, anna.id) if hour % 6 == 0 else {}
        at = clock + timedelta(hours=hour, minutes=5)
        for card in repetition.due(deck, met, at):
            asked[card.name].append(hour)
            repetition.answer(db, anna.id, card.id, Outcome.CORRECT, at)
    assert asked["B"][0] == 0
    assert asked["D"][0] >= 24
    assert len(asked["B"]) > len(asked["D"])
    gaps = [later - earlier for earlier, later in pairwise(asked["B"])]
    assert gaps == sorted(gaps)


def test_an_incerto_is_never_a_miss(db, anna):
    repetition.answer(db, anna.id, "lettera:B", Outcome.CORRECT, now())
    before = repetition.schedules(db, anna.id)
    for card_id in ("lettera:B", "lettera:C"):
        repetition.answer(db, anna.id, card_id, Outcome.UNSURE, now())
    live = start_call(db, anna.id, warm_up("Segnale B 6"), CallOptions())
    live.hear(replace(typed("segnale delta sette"), degraded=True))
    assert repetition.schedules(db, anna.id) == before


def test_an_error_in_a_drill_makes_its_card_due_and_one_in_an_exam_does_not(db, anna):
    sit(db, WRONG_TRAIN, person=anna)
    assert repetition.schedules(db, anna.id) == {}
    drill(db, anna, WRONG_TRAIN)
    met = repetition.schedules(db, anna.id)
    assert [c.id for c in repetition.next_round(list(load_deck().values()), met, now())] == [
        "cifra:2"
    ]


@pytest.mark.parametrize(
    ("dictated", "said", "cards"),
    [
        ("Segnale BP 46", "segnale delta papa quattro sei", ["lettera:B"]),
        ("Segnale BP 46", "segnale bi papa quattro sei", ["lettera:B"]),
        ("Segnale BP 46", "segnale bravo papa quarantasei", [WHOLE_NUMBERS]),
        ("4626", "quattro sette due sei", ["cifra:6", "coppia:sei / sette"]),
        ("4626", "uno tre cinque nove", []),
        (
            "Segnale di partenza interno",
            "segnale di partenza esterno",
            ["coppia:interno / esterno"],
        ),
        ("Il blocco non funziona", "il blocco funziona", ["coppia:con e senza «non»"]),
    ],
)
def test_an_error_is_traced_to_what_was_confused(dictated, said, cards):
    lexicon = library.load_catalog().lexicon
    verdict = collate(warm_up(dictated), typed(said), lexicon).field("testo")
    assert cards_missed(verdict, load_deck().values(), lexicon) == cards


def test_every_card_has_a_right_answer_and_no_pair_passes_for_its_twin():
    lexicon = library.load_catalog().lexicon
    for card in load_deck().values():
        question = card.question(3)
        assert card.digit in question.text
        assert collate(question, typed(read_back(question, lexicon)), lexicon).outcome == "corretto"
        for one, other in permutations(card.texts[:2], 2):
            assert collate(warm_up(one), typed(other), lexicon).outcome == "errato"


def test_export_and_erasure_cover_the_studies(db, anna, tmp_path):
    practise(db, anna, "cifre")
    lesson_progress.mark_headset_checked(db, anna.id)
    repetition.answer(db, anna.id, "lettera:B", Outcome.WRONG, now())
    export_person(db, anna.id, tmp_path / "anna.zip")
    with zipfile.ZipFile(tmp_path / "anna.zip") as bundle:
        studies = json.loads(bundle.read("studio.json"))
    assert [row["lesson"] for row in studies["lezioni"]] == ["cifre"]
    assert [row["card"] for row in studies["schede"]] == ["lettera:B"]
    assert len(studies["cuffia"]) == 1
    privacy.erase_person(db, anna.id)
    with db.read() as conn:
        for table in (schema.lesson_steps, schema.cards, schema.headset_checks):
            assert conn.execute(table.select()).all() == []


def test_a_released_archive_keeps_its_progress_and_learns_which_calls_were_typed(data_folder):
    path = unzip("dati.zip", data_folder) / "archivio.sqlite"
    with closing(sqlite3.connect(path)) as released, released:
        # Every call that the release left there has a typed turn.
        released.execute("UPDATE turns SET recogniser = 'fonemi' WHERE call_id % 2 = 0")
    with open_database(path) as db:
        with db.read() as conn:
            stored = calls.listed(conn)
        for call in stored:
            turns = calls.load(db, call.id).turns
            assert call.typed == any(turn.recogniser is None for turn in turns)
        assert {call.typed for call in stored} == {True, False}
        right = [c for c in stored if c.outcome == "corretto" and c.status == "conclusa"]
        drills = [call for call in right if call.sitting_id is None and not call.partial]
        assert drills
        for call in drills:
            assert calls.best_outcomes(db, call.person_id)[call.scenario] == "corretto"
            mastered = lesson_progress.mastered_scenarios(db, call.person_id)
            assert call.typed or call.scenario in mastered
