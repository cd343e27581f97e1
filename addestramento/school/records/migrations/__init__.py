"""How does an old archive reach today's schema?

Start at `upgrade`; Alembic's steps are in `versions`. Imported only when the database is new or
behind.
"""

import threading
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.script import ScriptDirectory

from addestramento.school.records.database import Database, lock_archive, revision
from addestramento.school.records.errors import StorageError

# Alembic keeps the running migration in a global.
_ONE_AT_A_TIME = threading.Lock()


def configuration() -> Config:
    """Alembic's settings, made here so that no `alembic.ini` has to be shipped."""
    config = Config()
    config.set_main_option("script_location", str(Path(__file__).parent).replace("%", "%%"))
    return config


def upgrade(db: Database) -> None:
    """All pending migrations in one transaction, whichever process gets there first."""
    config = configuration()
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    with _ONE_AT_A_TIME, db.write() as conn:
        lock_archive(conn)
        if revision(conn) not in {None, *known}:
            raise StorageError(
                f"archivio {db.name}: è di una versione più recente di addestramento. "
                "Aggiorna il programma."
            )
        config.attributes["connection"] = conn
        command.upgrade(config, "head")
