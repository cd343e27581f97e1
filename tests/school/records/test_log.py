import re

import pytest
import sqlalchemy as sa

from addestramento.cli import main
from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.records import audit, backup, log, people, schema
from addestramento.school.records.database import FILE_NAME
from addestramento.school.records.opening import open_database
from tests.archive import WRONG_TRAIN, drill, examiner_of, sit, tamper
from tests.released.product import unzip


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
    "UPDATE calls SET n_wrong = 0": "«conteggi/1» è stato modificato",
    "DELETE FROM mistakes": "«conteggi/1» è stato modificato",
    "UPDATE calls SET stage = 'attesa'": "«andamento/1» non corrisponde",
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


NEW_ID = "UPDATE settings SET value = 'altro' WHERE key = 'archive_id'"


def remove_last_exam(db, sitting_id):
    first = f"SELECT min(seq) FROM log WHERE sitting_id = {sitting_id}"
    tamper(
        db,
        f"DELETE FROM sittings WHERE id = {sitting_id}",
        f"DELETE FROM log WHERE seq >= ({first})",
        NEW_ID,
        *(["DELETE FROM sqlite_sequence"] if db.is_sqlite else []),
    )


@pytest.mark.parametrize("earlier_exam", [True, False])
def test_an_exam_removed_with_the_logs_tail_shows_under_a_new_id(db, earlier_exam):
    if earlier_exam:
        sit(db)
    remove_last_exam(db, sit(db))
    assert "accorciato" in audit.verify(db).problems[0]
    assert "identificativo" in audit.verify(db).problems[1]


def test_an_earlier_restore_does_not_excuse_a_new_id(db, tmp_path):
    sit(db)
    backup.back_up(db, tmp_path / "copia.zip")
    with backup.unpacked(tmp_path / "copia.zip") as (copy, files):
        backup.restore(db, copy, files)
    assert audit.verify(db).problems == ()
    remove_last_exam(db, sit(db))
    assert "accorciato" in audit.verify(db).problems[0]


@pytest.mark.parametrize("kept", [7, 0])
def test_the_released_archive_shows_a_cut_log_under_a_new_id(data_folder, kept):
    with open_database(unzip("dati.zip", data_folder) / FILE_NAME) as db:
        tamper(db, "DELETE FROM sittings", f"DELETE FROM log WHERE seq > {kept}", NEW_ID)
        assert re.search("identificativo|non ne ha traccia", " ".join(audit.verify(db).problems))


def test_other_archives_of_the_folder_are_counted_and_are_no_alteration(tmp_path):
    for name in ("a.sqlite", "b.sqlite"):
        with open_database(tmp_path / name) as db:
            sit(db)
    (tmp_path / "a.sqlite").unlink()
    with open_database(tmp_path / "a.sqlite") as db:
        found = audit.verify(db)
    assert (found.problems, found.other_logs) == ((), 2)


def test_a_drills_counts_must_be_those_of_its_verdicts(db):
    for _ in range(3):
        drill(db, people.local_trainee(db), WRONG_TRAIN)
    tamper(
        db,
        "UPDATE calls SET n_wrong = 0 WHERE id = 1",
        "UPDATE tallies SET n_right = 9 WHERE call_id = 3",
    )
    assert [problem[:11] for problem in audit.verify(db).problems] == ["esercizio 1", "esercizio 3"]


def test_a_malformed_date_is_damage_and_no_command_ends_in_a_traceback(db, examiner, capsys):
    bad = "ieri" if db.is_sqlite else "infinity"
    tamper(db, f"UPDATE sittings SET started_at = '{bad}'", f"UPDATE log SET at = '{bad}'")
    assert main(["archivio", "verifica"]) == 1
    assert "«sittings.started_at» è danneggiata: ha date" in capsys.readouterr().out
    assert main(["revisione", "1"]) == 2
