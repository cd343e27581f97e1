"""The examiner sees every hearing of a field, and the turns that were not scored."""

from dataclasses import replace

import pytest

from addestramento.cli import main
from addestramento.judge.transcript import typed
from addestramento.school import exams
from addestramento.school.records import calls, people
from addestramento.school.records.hearings import field_hearings, unscored_turns
from addestramento.speech.audio import read_audio
from tests.archive import WRONG_TRAIN, Engine, answer, exam_of, noise, play


@pytest.fixture
def record(db):
    """An identification, a request, a read-back lost to the line, a wrong train, its correction."""
    sitting = exams.begin_sitting(db, people.add(db, "Rossi").id, exam_of(db))
    live = play(exams.next_call(db, sitting.id), turns=1)
    live.hear(typed("ripetete il treno"), noise(), Engine())
    live.hear(replace(answer(live), degraded=True), noise(), Engine())
    play(live, WRONG_TRAIN)
    return calls.load(db, live.id)


def test_a_field_has_each_of_its_hearings_and_one_is_scored(record):
    hearings = field_hearings(record)
    train = [(h.turn, h.verdict.outcome, h.scored) for h in hearings["treno"]]
    assert train == [(3, "incerto", False), (4, "errato", True), (5, "corretto", False)]
    assert all(sum(h.scored for h in each) == 1 for each in hearings.values())


def test_a_request_is_an_unscored_turn_and_an_identification_is_not(record):
    assert [turn.transcript.text for turn in unscored_turns(record)] == ["ripetete il treno"]


def test_the_terminal_shows_them_and_plays_any_turn(record, tmp_path, capsys):
    assert main(["revisione", "1", "--campo", "1:treno"]) == 0
    assert capsys.readouterr().out.count("Turno 1:") == 3
    assert main(["revisione", "1", "--turni"]) == 0
    assert "non valutato" in next(r for r in capsys.readouterr().out.splitlines() if "1:2" in r)
    assert main(["revisione", "1", "--turno", "1:2", "--audio", str(tmp_path / "t.wav")]) == 0
    assert len(read_audio(tmp_path / "t.wav")) == len(noise())
    assert main(["revisione", "1", "--turno", "1:99"]) == 2


def test_a_read_back_over_two_turns_is_heard_once_and_neither_turn_is_unscored(db):
    sitting = exams.begin_sitting(db, people.add(db, "Rossi").id, exam_of(db))
    live = play(exams.next_call(db, sitting.id), turns=1)
    before, cut, after = answer(live).text.partition("Prescrizione cinque")
    for text in (before, "un attimo", cut + after):
        live.hear(typed(text))
    record = calls.load(db, live.id)
    assert [hearing.scored for hearing in field_hearings(record)["treno"]] == [True]
    assert [turn.number for turn in unscored_turns(record)] == [3]
