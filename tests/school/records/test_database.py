import subprocess
import sys

import pytest
import sqlalchemy as sa
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory

from addestramento.errors import UserError
from addestramento.school.records import calls, migrations, people, schema
from addestramento.school.records.errors import NotFound, StorageError
from addestramento.school.records.opening import open_database


def test_the_migrations_build_the_schema_that_the_code_uses(db):
    assert ScriptDirectory.from_config(migrations.configuration()).get_heads() == [schema.REVISION]
    with db.read() as conn:
        assert compare_metadata(MigrationContext.configure(conn), schema.metadata) == []


def test_an_archive_from_a_later_release_is_left_alone(db, where):
    with db.write() as conn:
        conn.execute(sa.text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(StorageError, match="più recente"):
        open_database(where)


def test_a_failed_transaction_leaves_nothing(db):
    with pytest.raises(ZeroDivisionError), db.write() as conn:
        people.insert(conn, "Rossi", "Anna", None, [people.Duty.TRAINEE])
        raise ZeroDivisionError
    assert people.everyone(db) == []


def test_a_key_that_no_column_could_hold_is_simply_not_found(db):
    with pytest.raises(NotFound):
        calls.get(db, 10**30)
    assert people.credentials(db, "a\x00b\ud800") is None


def test_an_up_to_date_archive_opens_without_alembic(tmp_path):
    open_database(tmp_path / "a.sqlite").close()
    code = (
        "import sys; from addestramento.school.records.opening import open_database; "
        "open_database(sys.argv[1]); sys.exit('alembic' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code, tmp_path / "a.sqlite"]).returncode == 0


def test_a_file_that_is_no_archive_is_named_and_not_touched(tmp_path):
    path = tmp_path / "lettera.txt"
    path.write_text("Egregio direttore, " * 100)
    with pytest.raises(StorageError, match=r"lettera\.txt.*danneggiato"):
        open_database(path)
    assert path.read_text().startswith("Egregio")


@pytest.mark.parametrize("url", ["mysql://anna:segreta@127.0.0.1/x", "://anna:segreta"])
def test_a_wrong_address_is_refused_without_showing_its_password(url):
    with pytest.raises(UserError, match="postgresql://") as refusal:
        open_database(url)
    assert "segreta" not in str(refusal.value)
