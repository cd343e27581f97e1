"""The centre's logo, keys, backups and log."""

import io
import json
import zipfile
import zlib
from datetime import date, timedelta

import pytest
from PIL import Image

from addestramento.cli import main
from addestramento.errors import UserError
from addestramento.school.centre import logo, options, upkeep
from addestramento.school.certificates import isolated, keys
from addestramento.school.records import centre_log, comments, people, privacy
from addestramento.school.records.centre_log import TERMINAL, Action, Actor, Origin
from addestramento.school.records.opening import open_database
from addestramento.school.records.portability import export_person
from tests.archive import drill

TODAY = date(2027, 3, 14)


def saved(image, kind="PNG", **how):
    out = io.BytesIO()
    image.save(out, kind, **how)
    return out.getvalue()


@pytest.mark.parametrize(
    ("image", "kind", "colour"),
    [
        (Image.new("RGBA", (3000, 500), (0, 0, 0, 0)), "PNG", (255, 255, 255)),
        (Image.new("I;16", (30, 10), 128 * 257), "PNG", (128, 128, 128)),
        (Image.new("1", (1, 5000), 0), "PNG", (0, 0, 0)),
        (Image.new("CMYK", (30, 10), (0, 255, 255, 0)), "JPEG", (255, 0, 0)),
    ],
)
def test_a_logo_as_people_save_it_keeps_its_colour_and_becomes_small(image, kind, colour):
    stored = Image.open(io.BytesIO(logo.as_png(saved(image, kind) + b"<script>")))
    assert stored.getpixel((0, 0)) == colour
    assert stored.width <= logo.STORED_SIZE[0] and stored.height <= logo.STORED_SIZE[1]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "non è un'immagine"),
        (b"<svg onload='alert(1)'/>", "non è un'immagine"),
        (saved(Image.effect_noise((99, 99), 50))[:500], "danneggiato"),
        (saved(Image.new("1", (5000, 5000))), "milioni di pixel"),
        (bytes(logo.MAX_FILE_BYTES + 1), "troppo grande"),
    ],
    ids=["empty", "svg", "cut", "vast", "heavy"],
)
def test_a_bad_logo_is_refused_with_its_cause(content, cause):
    with pytest.raises(UserError, match=cause):
        logo.as_png(content)


def test_a_small_pdf_that_lists_millions_of_objects_is_stopped(monkeypatch):
    monkeypatch.setattr(isolated, "MAX_MEMORY_BYTES", 150_000_000)
    count = 3_000_000
    stream = zlib.compress(b"\x01\x00\x09\x00" * count)
    index = b"/Type/XRef/Size %d/W[1 2 1]/Filter/FlateDecode/Length %d" % (count, len(stream))
    pdf = b"%%PDF-1.7\n1 0 obj\n<<%s>>\nstream\n%s\nendstream\nendobj\nstartxref\n9\n%%%%EOF\n"
    assert "troppo complesso" in isolated.verify(pdf % (index, stream)).problem


def test_there_is_one_backup_a_day_and_a_week_of_them():
    with open_database() as db:
        upkeep.back_up_if_due(db, TODAY)
        assert upkeep.daily_files() == [], "an empty archive is not worth a backup"
        people.add(db, "Rossi")
        upkeep.daily_folder().mkdir()
        own = upkeep.daily_folder() / "mia.zip"
        own.touch()
        for days in range(1, 10):
            own.with_name(f"automatica-{TODAY - timedelta(days)}.zip").touch()
        for _ in range(2):
            upkeep.back_up_if_due(db, TODAY)
        newest, *_, oldest = upkeep.daily_files()
        assert zipfile.is_zipfile(newest) and own.exists()
        assert oldest.name == "automatica-2027-03-08.zip"
        assert [entry.origin for entry in centre_log.entries(db)] == [Origin.AUTOMATIC]
        options.set_daily_backups(db, TERMINAL, False)
        upkeep.back_up_if_due(db, TODAY + timedelta(1))
        assert upkeep.daily_files()[0] == newest


def test_a_daily_backup_that_fails_is_logged():
    with open_database() as db:
        people.add(db, "Rossi")
        upkeep.daily_folder().write_text("un file al posto della cartella")
        with pytest.raises(UserError):
            upkeep.back_up_if_due(db, TODAY)
        assert [entry.action for entry in centre_log.entries(db)] == [Action.BACKUP_FAILED]


def test_the_terminal_logs_what_the_page_does(tmp_path):
    public = tmp_path / "altro.pem"
    other = keys.generate("Altro centro").certificate
    public.write_bytes(keys.public_pem(other))
    commands = {
        Action.NAME: ["archivio", "centro", "Saronno"],
        Action.KEY_MADE: ["attestato", "chiave", "--nuova"],
        Action.KEY_EXPORTED: ["attestato", "chiave", "--esporta", str(tmp_path / "mia.pem")],
        Action.TRUSTED: ["attestato", "fidate", "--aggiungi", str(public)],
        Action.DISTRUSTED: ["attestato", "fidate", "--togli", keys.fingerprint(other)],
        Action.RETENTION: ["archivio", "conservazione", "400"],
        Action.CHECK: ["archivio", "verifica"],
        Action.BACKUP: ["archivio", "salva", str(tmp_path)],
    }
    assert [main(command) for command in commands.values()] == [0] * len(commands)
    with open_database() as db:
        assert [entry.action for entry in centre_log.entries(db)][::-1] == list(commands)


def test_export_and_erasure_cover_comments_and_the_log(db, tmp_path):
    anna, sara = people.add(db, "Rossi", "Anna"), people.add(db, "Galli", "Sara")
    call_id = drill(db, anna).id
    comments.add(db, call_id, sara.id, " Più piano.\r\nPoi\x1b bene. ")
    options.set_name(db, Actor(Origin.STATION, sara.id), "Saronno")

    def exported(person, name):
        export_person(db, person.id, tmp_path / "dati.zip")
        with zipfile.ZipFile(tmp_path / "dati.zip") as bundle:
            return json.loads(bundle.read(name))

    (received,) = exported(anna, f"chiamate/{call_id}/chiamata.json")["commenti"]
    assert received["text"] == "Più piano.\nPoi bene."
    assert exported(sara, "persona.json")["commenti_scritti"] == [received]
    assert exported(sara, "persona.json")["operazioni_del_centro"][0]["detail"] == "Saronno"
    privacy.erase_person(db, sara.id)
    assert comments.on_call(db, call_id)[0].author is None
    assert centre_log.entries(db)[0].person is None
    privacy.erase_person(db, anna.id)
    assert comments.on_call(db, call_id) == []
