from tests.archive import db, where  # noqa: F401
