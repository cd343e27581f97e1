import os
import zipfile
from datetime import datetime

import pytest

from addestramento.cli import main
from addestramento.errors import UserError
from addestramento.files.writing import write_file
from addestramento.school import certificates, exams
from addestramento.school.records import (
    audio,
    audit,
    backup,
    damage,
    people,
    privacy,
    schema,
    settings,
)
from addestramento.school.records.database import FILE_NAME, URL_VARIABLE, now
from addestramento.school.records.opening import open_database
from tests.archive import WRONG_DATE, certified, sit, tamper
from tests.postgres import fresh_database_url


def test_a_backup_restores_on_a_new_machine_and_on_the_other_database(db, tmp_path, monkeypatch):
    certificate = certified(db, WRONG_DATE, sound=True)
    erased = people.add(db, "Neri")
    sit(db, person=erased)
    privacy.erase_person(db, erased.id)
    assert main(["archivio", "salva", str(tmp_path / "copia.zip")]) == 0
    with zipfile.ZipFile(tmp_path / "copia.zip") as bundle:
        assert not any(b"PRIVATE KEY" in bundle.read(name) for name in bundle.namelist())
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(tmp_path / "nuovo"))
    with fresh_database_url() as url:
        monkeypatch.setenv(URL_VARIABLE, url if db.is_sqlite else "")
        assert not certificates.verify(certificate.pdf).valid
        assert main(["archivio", "ripristina", str(tmp_path / "copia.zip")]) == 0
        assert certificates.verify(certificate.pdf).valid
        with open_database() as restored:
            assert restored.is_sqlite != db.is_sqlite
            assert exams.assess(restored, 1) == exams.assess(db, 1)
            assert audio.flac(restored, 1, 2, "allievo") == audio.flac(db, 1, 2, "allievo")
            assert sit(restored) == 3
            found = audit.verify(restored)
            assert (found.problems, found.restores, found.written_elsewhere) == ((), 1, 0)


def test_restoring_over_records_asks_first_and_keeps_what_it_replaces(db, tmp_path, data_folder):
    sit(db)
    backup.back_up(db, tmp_path / "copia.zip")
    later = certified(db)
    (tmp_path / "dopo.pdf").write_bytes(later.pdf)
    restore = ["archivio", "ripristina", str(tmp_path / "copia.zip")]
    assert (main(restore), len(exams.sittings(db))) == (2, 2)
    assert (main([*restore, "--conferma"]), len(exams.sittings(db))) == (0, 1)
    assert main(["archivio", "verifica"]) == 0
    assert main(["archivio", "verifica", "--attestato", str(tmp_path / "dopo.pdf")]) == 1
    with pytest.raises(UserError), db.write() as conn:
        conn.execute(schema.log.delete())
    with backup.unpacked(next(data_folder.glob("prima-del-ripristino-*.zip"))) as (kept, _):
        assert certificates.stored(kept, 2) == later


def test_a_damaged_archive_is_set_aside_and_restored(tmp_path, data_folder):
    assert main(["allievi", "aggiungi", "Rossi"]) == 0
    assert main(["archivio", "salva", str(tmp_path / "copia.zip")]) == 0
    (data_folder / FILE_NAME).write_bytes(b"rotto" * 1000)
    assert main(["allievi"]) == 2
    assert main(["archivio", "ripristina", str(tmp_path / "copia.zip"), "--conferma"]) == 0
    assert next(data_folder.glob("*.danneggiato-*")).read_bytes().startswith(b"rotto")
    with open_database() as db:
        assert people.find(db, "Rossi")


def test_a_bad_backup_changes_nothing(tmp_path, data_folder):
    with open_database() as db:
        people.add(db, "Rossi")
        backup.back_up(db, tmp_path / "buona.zip")
        good = (tmp_path / "buona.zip").read_bytes()
        (tmp_path / "tronca.zip").write_bytes(good[: len(good) // 2])
        (tmp_path / "fuori.zip").write_bytes(good)
        with zipfile.ZipFile(tmp_path / "fuori.zip", "a") as bundle:
            bundle.writestr("scenari/../chiavi/firma.pem", "x")
        with zipfile.ZipFile(tmp_path / "altro.zip", "w") as bundle:
            bundle.writestr(FILE_NAME, "non un archivio" * 100)
        for name in ("tronca", "fuori", "altro", "assente"):
            assert main(["archivio", "ripristina", f"{tmp_path / name}.zip", "--conferma"]) == 2
        assert people.find(db, "Rossi")
    assert not (data_folder / "chiavi").exists()


@pytest.mark.parametrize("archive", ["empty", "in use", "damaged"])
def test_a_scenario_edited_since_the_backup_is_set_aside(archive, tmp_path, data_folder, capsys):
    for name in ("scenari/linea/mio.yaml", "scenari/uguale.yaml"):
        write_file(data_folder / name, "com'era")
    assert main(["archivio", "salva", str(tmp_path / "copia.zip")]) == 0
    for name in ("scenari/linea/mio.yaml", "scenari/nuovo.yaml"):
        write_file(data_folder / name, "lavoro di oggi")
    if archive == "in use":
        assert main(["allievi", "aggiungi", "Rossi"]) == 0
    if archive == "damaged":
        (data_folder / FILE_NAME).write_bytes(b"rotto" * 1000)
    restore = ["archivio", "ripristina", str(tmp_path / "copia.zip")]
    assert main(restore) == 2
    assert "scenari/linea/mio.yaml" in capsys.readouterr().err
    assert not list(data_folder.glob("prima-*"))
    assert main([*restore, "--conferma"]) == 0
    (kept,) = data_folder.glob("prima-*/**/*.yaml")
    assert str(kept.parents[2]) in capsys.readouterr().out
    assert kept.read_text() == (data_folder / "scenari/nuovo.yaml").read_text() == "lavoro di oggi"
    assert (data_folder / "scenari/linea/mio.yaml").read_text() == "com'era"


def test_settings_are_set_aside_too_and_one_restore_never_overwrites_anothers(
    tmp_path, data_folder
):
    assert main(["archivio", "salva", str(tmp_path / "copia.zip")]) == 0
    assert main(["archivio", "centro", "Scuola di Saronno"]) == 0
    for _ in range(2):
        assert main(["archivio", "ripristina", str(tmp_path / "copia.zip"), "--conferma"]) == 0
    first, _ = sorted(data_folder.glob("prima-*.zip"), key=lambda path: path.stem)
    with backup.unpacked(first) as (kept, _):
        assert settings.get(kept, settings.Setting.CENTRE) == "Scuola di Saronno"


@pytest.mark.parametrize("edit", ["created_at = 'ieri'", "surname = CAST(x'ff' AS TEXT)"])
def test_an_archive_with_an_unreadable_cell_can_be_restored_over(edit, tmp_path, data_folder):
    with open_database() as db:
        people.add(db, "Rossi")
        backup.back_up(db, tmp_path / "copia.zip")
        tamper(db, f"UPDATE people SET {edit}")
    assert main(["archivio", "verifica"]) == 1
    assert main(["archivio", "salva", str(tmp_path / "rotta.zip")]) == 2
    assert main(["archivio", "ripristina", str(tmp_path / "copia.zip"), "--conferma"]) == 0
    assert next(data_folder.glob("*.danneggiato-*")).read_bytes().startswith(b"SQLite")
    assert main(["archivio", "verifica"]) == 0


def test_a_backup_is_synced_before_it_gets_its_name_and_the_name_after(tmp_path, monkeypatch):
    target, synced = tmp_path / "copia.zip", []
    with open_database() as db:
        monkeypatch.setattr(
            os, "fsync", lambda file: synced.append((os.fstat(file).st_ino, target.exists()))
        )
        backup.back_up(db, target)
    assert (target.stat().st_ino, False) in synced
    assert (tmp_path.stat().st_ino, True) in synced or os.name == "nt"


def test_a_backup_clears_away_what_a_killed_one_of_the_first_release_left(tmp_path):
    write_file(tmp_path / ".copia-x1_y2z3w" / FILE_NAME, "tutto l'archivio")
    write_file(tmp_path / ".copia-di_anna1" / "lettera.txt", "non è nostra")
    assert main(["archivio", "salva", str(tmp_path / "copia.zip")]) == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == [".copia-di_anna1", "copia.zip"]


def any_row(table):
    """A value in every column. Keys are 1, so that each row finds the one that it refers to."""
    values = {int: 1, float: 0.5, bool: True, str: "à", bytes: b"\0", datetime: now()}
    return {column.name: values[damage.kind_of(column)] for column in table.c}


def test_every_column_of_every_table_comes_back_from_a_backup(db, tmp_path):
    """Logins aside, and the log and the settings, which a restore adds to."""
    apart = (schema.logins, schema.login_failures, schema.log, schema.settings)
    rows = {table: any_row(table) for table in schema.metadata.sorted_tables if table not in apart}
    with db.write() as conn:
        for table, row in rows.items():
            conn.execute(table.insert(), row)
    backup.back_up(db, tmp_path / "copia.zip")
    with db.write() as conn:
        for table in reversed(rows):
            conn.execute(table.delete())
    with backup.unpacked(tmp_path / "copia.zip") as (copy, files):
        backup.restore(db, copy, files)
    with db.read() as conn:
        assert {table: conn.execute(table.select()).one()._asdict() for table in rows} == rows
