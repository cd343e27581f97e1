"""The review page, in Chromium: a field that was heard twice, and a turn that was not scored."""

from playwright.sync_api import expect

from addestramento.judge.transcript import typed
from addestramento.school import exams
from addestramento.school.records import documents
from addestramento.school.records.assignments import Work
from tests.archive import WRONG_TRAIN, Engine, exam_of, noise, play
from tests.web.browser import inspect


def test_the_examiner_sees_and_hears_what_was_not_scored(classroom, browser):
    db, candidate = classroom.db, classroom.person("allievo").person
    sitting = exams.begin_sitting(db, candidate.id, exam_of(db))
    live = play(exams.next_call(db, sitting.id), turns=1)
    live.hear(typed("ripetete il treno"), noise(), Engine())
    play(live, WRONG_TRAIN, sound=True)
    assert exams.next_call(db, sitting.id) is None
    documents.remove(db, Work.EXAM, "finale")  # the server is shared with other tests

    page = browser.open(classroom.person("esaminatore"), f"/revisione/{sitting.id}")
    rows = page.locator(".item.errato .hearings tbody tr")
    expect(rows).to_contain_text(["errato · è questo che conta", "corretto"])
    expect(page.locator(".unscored li")).to_contain_text(["ripetete il treno"])
    for place, turn in ((rows.last, 4), (page.locator(".unscored"), 2)):
        with page.expect_response(f"**/detto/{turn}*") as played:
            place.get_by_role("button").click()
        assert played.value.ok
    inspect(page, "revisione-ascolti")
