import json
import zipfile
from datetime import timedelta

import sqlalchemy as sa

from addestramento.school import certificates, exams
from addestramento.school.records import audio, audit, calls, people, privacy, schema
from addestramento.school.records.database import now
from addestramento.school.records.opening import open_database
from addestramento.school.records.portability import export_person
from tests.archive import certified, drill, sit

TRAINEE = audio.Side.TRAINEE


def test_audio_goes_when_its_time_is_up_unless_an_examiner_has_yet_to_sign(db, monkeypatch):
    signed = certified(db, sound=True)
    sit(db, sound=True)
    drill(db, people.add(db, "Neri"), sound=True)
    privacy.set_retention(db, 30)
    monkeypatch.setattr(privacy, "now", lambda: now() + timedelta(days=29))
    assert privacy.apply_retention(db) == 0
    monkeypatch.setattr(privacy, "now", lambda: now() + timedelta(days=31))
    assert privacy.apply_retention(db) > 0
    assert [bool(audio.flac(db, call, 1, TRAINEE)) for call in (1, 2, 3)] == [False, True, False]
    assert calls.load(db, 3).turns[0].turn.transcript.text
    assert certificates.verify(certificates.stored(db, signed.sitting_id).pdf).valid
    assert audit.verify(db).problems == ()


def test_erasing_a_person_leaves_the_others_and_a_whole_log(db):
    gone = people.add(db, "Dimenticanda", "Eva")
    certificate = certified(db, person=gone, sound=True)
    drill(db, gone)
    other = sit(db)
    privacy.erase_person(db, gone.id)
    with db.read() as conn:
        everything = [
            conn.execute(table.select()).all() for table in schema.metadata.tables.values()
        ]
        assert conn.scalar(sa.select(sa.func.count()).select_from(schema.audio)) == 0
    assert "Dimenticanda" not in str(everything)
    assert [sitting.id for sitting in exams.sittings(db)] == [other]
    found = audit.verify(db)
    assert (found.problems, found.erased) == ((), 1)
    assert certificates.verify(certificate.pdf).valid


def test_what_is_erased_is_gone_from_sqlites_files_too(tmp_path):
    with open_database(tmp_path / "a.sqlite") as db:
        gone = people.add(db, "Dimenticanda")
        voice = audio.flac(db, drill(db, gone, sound=True).id, 1, TRAINEE)[3000:3032]

        def on_disk():
            return b"".join(
                path.read_bytes() for path in tmp_path.glob("a.sqlite*") if "shm" not in path.name
            )

        assert voice in on_disk()
        privacy.erase_audio(db, gone.id)
        assert voice not in on_disk()
        privacy.erase_person(db, gone.id)
        assert b"Dimenticanda" not in on_disk()


def test_a_person_takes_away_their_own_data_and_nobody_elses(db, tmp_path):
    anna = people.add(db, "Rossi", "Anna")
    people.set_account(db, anna.id, "anna", "hash-segreto")
    certificate = certified(db, person=anna, sound=True)
    drill(db, people.add(db, "Neri"), sound=True)
    export_person(db, anna.id, tmp_path / "anna.zip")
    with zipfile.ZipFile(tmp_path / "anna.zip") as bundle:
        assert not [name for name in bundle.namelist() if name.startswith("chiamate/2")]
        assert bundle.read("chiamate/1/01-allievo.flac") == audio.flac(db, 1, 1, TRAINEE)
        assert bundle.read(f"esami/1/{certificate.serial}.pdf") == certificate.pdf
        assert b"segreto" not in bundle.read("persona.json")
        turns = json.loads(bundle.read("chiamate/1/chiamata.json"))["turni"]
        assert "Saronno" in turns[1]["turn"]["transcript"]["text"]
