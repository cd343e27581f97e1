"""The blind sample, and the centre's rates that come from it."""

import pytest

from addestramento.cli import main
from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.centre import options
from addestramento.school.exams import agreement, sample
from addestramento.school.exams.agreement import Proportion
from addestramento.school.records import audit, privacy
from addestramento.school.records.centre_log import TERMINAL
from addestramento.school.records.opening import open_database
from tests.archive import WRONG_DATE, WRONG_TRAIN, examiner_of, sit

RIGHT, WRONG = Outcome.CORRECT, Outcome.WRONG


@pytest.fixture
def sqlite():
    with open_database() as db:
        yield db


def pending(db, sitting_id):
    return [each.item for each in sample.of(db, exams.assess(db, sitting_id)) if each.pending]


def hear_and_answer(db, sitting_id, item, outcome, examiner):
    sample.note_listening(db, sitting_id, item.call_id, item.field, examiner.id)
    sample.answer(db, sitting_id, item.call_id, item.field, outcome, examiner.id)


def test_the_sample_has_the_centres_size_and_a_failed_field_mixed_in(sqlite):
    options.set_sample_size(sqlite, TERMINAL, 3)
    sitting_id = sit(sqlite, WRONG_TRAIN, WRONG_DATE, sound=True)
    drawn = pending(sqlite, sitting_id)
    assert sorted(item.machine.outcome for item in drawn) == [RIGHT, RIGHT, RIGHT, WRONG]
    assert pending(sqlite, sitting_id) == drawn
    options.set_sample_size(sqlite, TERMINAL, 0)
    assert pending(sqlite, sitting_id) == []


def test_each_sitting_has_a_draw_of_its_own(sqlite):
    draws = {tuple(i.field for i in pending(sqlite, sit(sqlite, sound=True))) for _ in range(3)}
    assert len(draws) > 1


def test_nothing_is_asked_that_cannot_be_heard(sqlite):
    typed, erased = sit(sqlite), sit(sqlite, sound=True)
    privacy.erase_audio(sqlite, exams.get_sitting(sqlite, erased).person_id)
    assert pending(sqlite, typed) == pending(sqlite, erased) == []
    with pytest.raises(UserError, match="non ha una registrazione"):
        sample.note_listening(sqlite, typed, 1, "treno", examiner_of(sqlite).id)


def test_a_wrong_pass_that_the_sample_finds_is_overruled_and_counted(db):
    sitting_id, examiner = sit(db, sound=True), examiner_of(db)
    first, second, *rest = pending(db, sitting_id)
    with pytest.raises(UserError, match="prima ascolta"):
        sample.answer(db, sitting_id, first.call_id, first.field, WRONG, examiner.id)
    hear_and_answer(db, sitting_id, first, WRONG, examiner)
    hear_and_answer(db, sitting_id, second, RIGHT, examiner)
    with pytest.raises(UserError, match="non è più"):
        hear_and_answer(db, sitting_id, second, WRONG, examiner)
    sample.skip(db, sitting_id, examiner.id)
    assert pending(db, sitting_id) == []
    assert exams.assess(db, sitting_id).score.wrong == 1
    found = agreement.measure(db)
    assert (found.wrong_passes, found.skipped) == (Proportion(1, 2), len(rest))
    assert audit.verify(db).problems == ()

    exams.decide(db, sitting_id, first.call_id, first.field, RIGHT, examiner.id, "riascoltato")
    assert agreement.measure(db).wrong_passes == Proportion(0, 2)
    privacy.erase_person(db, examiner.id)
    assert agreement.measure(db).wrong_passes == Proportion(0, 2)
    privacy.erase_person(db, exams.get_sitting(db, sitting_id).person_id)
    assert agreement.measure(db).wrong_passes == Proportion(0, 0)


def test_only_fields_that_were_listened_to_and_ruled_on_count(sqlite):
    db, examiner = sqlite, examiner_of(sqlite)
    options.set_sample_size(db, TERMINAL, 0)
    sitting_id = sit(db, WRONG_TRAIN, WRONG_DATE, sound=True)
    exams.decide(db, sitting_id, 1, "treno", RIGHT, examiner.id, "dalla trascrizione")
    for field in ("data", "localita"):
        sample.note_listening(db, sitting_id, 1, field, examiner.id)
    assert agreement.measure(db).false_errors == Proportion(0, 0)
    certificates.issue(db, sitting_id, examiner.id)
    found = agreement.measure(db)
    assert found.false_errors == found.wrong_passes_chosen == Proportion(0, 1)
    assert found.wrong_passes == Proportion(0, 0)

    unclear = sit(db, sound=True, unclear=True)
    doubt = exams.assess(db, unclear).unsettled[0]
    sample.note_listening(db, unclear, doubt.call_id, doubt.field, examiner.id)
    exams.decide(db, unclear, doubt.call_id, doubt.field, WRONG, examiner.id)
    found = agreement.measure(db)
    assert (found.doubts, found.doubts_wrong) == (Proportion(1, 3), Proportion(1, 1))


def test_the_terminal_signs_with_the_sample_unanswered(sqlite, tmp_path):
    sitting_id, examiner = sit(sqlite, sound=True), examiner_of(sqlite)
    assert pending(sqlite, sitting_id)
    signing = ["attestato", "emetti", str(sitting_id), "--esaminatore", examiner.surname]
    assert main([*signing, "-o", str(tmp_path)]) == 0
    assert pending(sqlite, sitting_id) == []


def test_the_interval_is_wilsons():
    assert Proportion(81, 263).interval == pytest.approx((0.2553, 0.3662), abs=1e-4)
    assert Proportion(0, 20).interval == pytest.approx((0, 0.1611), abs=1e-4)
