import pytest
import sqlalchemy as sa

from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.records import audit, log, people, schema
from tests.archive import WRONG_TRAIN, examiner_of, sit, tamper


@pytest.fixture
def examiner(db):
    """Has confirmed the one error of a finished sitting."""
    person = examiner_of(db)
    exams.decide(db, sit(db, WRONG_TRAIN, sound=True), 1, "treno", Outcome.WRONG, person.id)
    assert audit.verify(db).problems == ()
    return person


def forget(db):
    for path in db.home.glob("*.sigilli"):
        path.unlink()


def test_the_database_itself_refuses_to_change_the_log(db, examiner):
    for statement in (schema.log.update().values(event="x"), schema.log.delete()):
        with pytest.raises(UserError), db.write() as conn:
            conn.execute(statement)
    assert audit.verify(db).problems == ()


ALTERATIONS = {
    "UPDATE call_contents SET result = replace(result, 'errato', 'corretto')": "esito/1",
    "UPDATE call_contents SET dispatch = replace(dispatch, 'Saronno', 'Como')": "dispaccio/1",
    "UPDATE turns SET turn = replace(turn, 'errato', 'corretto') WHERE number = 2": "turno/1/2",
    "DELETE FROM turns WHERE number = 2": "turno/1/2» è stato tolto",
    "UPDATE audio SET flac = (SELECT flac FROM audio WHERE number = 0)": "non è la registrazione",
    "UPDATE audio SET flac = NULL, erased_at = at": "audio/1/2/allievo» è stato modificato",
    "UPDATE decisions SET outcome = 'corretto'": "decisione/1",
    "DELETE FROM decisions": "decisione/1» è stato tolto",
    "UPDATE decisions SET id = 7": "decisione/7» non risulta dal registro",
    "UPDATE sittings SET rules = replace(rules, 'true', 'false')": "«seduta»",
    "UPDATE people SET surname = 'Altri'": "«candidato»",
    "UPDATE calls SET status = 'interrotta'": "andamento/1",
    "DELETE FROM sittings": "«seduta» è stato tolto",
    "UPDATE log SET event = 'altro' WHERE seq = 3": "voce 3 del registro è stata modificata",
    "DELETE FROM log WHERE seq = 3": "mancano le voci dalla 3 alla 3",
}


def test_any_change_to_an_exams_records_shows(db, examiner):
    tamper(db)
    for statement, finding in ALTERATIONS.items():
        with db.engine.connect() as conn:
            conn.exec_driver_sql("BEGIN" if db.is_sqlite else "SELECT 1")
            assert conn.execute(sa.text(statement)).rowcount
            assert finding in " ".join(audit.problems_before_signing(conn, 1, [])), statement
            conn.rollback()


def test_an_altered_sitting_cannot_be_signed(db, examiner):
    tamper(db, "UPDATE decisions SET outcome = 'corretto'")
    with pytest.raises(UserError, match="non si può firmare"):
        certificates.issue(db, 1, examiner.id)


def test_cutting_off_the_last_decision_shows_even_after_the_log_has_grown_again(db, examiner):
    head = audit.verify(db).head
    tamper(db, "DELETE FROM decisions", f"DELETE FROM log WHERE seq = {head.seq}")
    assert "accorciato" in audit.verify(db).problems[0]
    sit(db)
    assert "riscritto" in audit.verify(db).problems[0]
    forget(db)
    assert audit.verify(db).problems == ()
    assert "riscritto" in audit.verify(db, [head]).problems[0]


def test_an_entry_that_was_added_from_another_machine_is_counted(db, examiner):
    with db.engine.begin() as conn:
        log.append(conn, log.Event.DECISION, 1)
    assert audit.verify(db).written_elsewhere == 1


def test_correcting_a_candidates_name_is_logged_and_is_no_alteration(db, examiner):
    before = audit.verify(db).head.seq
    people.change(db, people.find(db, "Rossi").id, surname="Rossì")
    after = audit.verify(db)
    assert (after.problems, after.head.seq) == ((), before + 1)
