"""The builder's, the centre's and the examiner's routes, without a browser."""

import html
import re
from zipfile import ZipFile

import pytest
from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, pkcs12

from addestramento.school import certificates, exams
from addestramento.school.certificates import keys
from addestramento.school.exams import sample
from addestramento.school.lessons import load_lessons
from addestramento.school.records import (
    assignments,
    centre_log,
    classes,
    comments,
    documents,
    own_courses,
    people,
    settings,
)
from addestramento.school.records.assignments import Work
from tests.archive import SCENARIO, WRONG_DATE, WRONG_TRAIN, drill, exam_of, sit
from tests.released.product import RELEASE
from tests.web.station import text_of
from tests.web.test_access import JSON, RULES

MARKUP = "<x-mio a=\"'>&amp;{{7*7}}"


def pressed(client, page, action, **fields):
    """Send a builder's form as a browser would."""
    carried = re.findall(r'type="hidden" name="(testo|nome|revisione)" value="([^"]*)"', page.text)
    form = {name: html.unescape(value).replace("\n", "\r\n") for name, value in carried}
    path = f"/{page.url.path.split('/')[1]}/nuovo"
    return client.post(path, data=form | fields | {"azione": action})


def test_a_course_is_built_with_lessons_and_opens_its_scenarios_to_its_trainees(classroom):
    instructor, lesson = classroom.person("istruttore"), next(iter(load_lessons()))
    ticked = [f"lezione:{lesson}", "scenario:dettatura"]
    page = pressed(instructor, instructor.get("/corsi/nuovo"), "gruppo", scelti=ticked)
    page = pressed(instructor, page, "aggiungi:0", scelti=["scenario:protezione"])
    assert "Prescrizione" in pressed(instructor, page, "anteprima").text
    assert "Manca il titolo" in text_of(pressed(instructor, page, "salva"))
    saved = pressed(instructor, page, "assegna", corso="Corso d'aprile")
    assert saved.headers["location"] == "/compiti?corso=corso-d-aprile"
    course = own_courses.every_course(classroom.db)["corso-d-aprile"]
    assert (course.taught, course.scenarios) == ((lesson,), ("dettatura", "protezione"))

    inside, outside = classroom.person("allievo"), classroom.person("allievo")
    work = {"compito": "corso:corso-d-aprile", "a": f"persone/{inside.person.id}"}
    assert instructor.post("/compiti", data=work).status_code == 303
    for trainee, sees, status in ((inside, True, 303), (outside, False, 404)):
        for path in ("/", "/corsi"):
            assert ("Corso d'aprile" in text_of(trainee.get(path))) is sees, path
        assert trainee.post("/chiamate", data={"scenario": "dettatura"}).status_code == status


def test_a_file_goes_through_the_builder_and_a_stale_save_loses_nothing(classroom):
    client = classroom.person("istruttore")
    text = "# Città\nesame: Da file\ndurata: 20   # basta\nprove: [giunto, sparito]\n"
    page = client.post("/esami/apri", files={"file": text.replace("\n", "\r\n").encode("cp1252")})
    assert "Da sistemare: lo scenario «sparito» non esiste" in text_of(page)
    assert pressed(client, page, "salva").status_code == 400
    page = pressed(client, page, "togli:1", durata="25")
    wanted = text.replace("20", "25").replace(", sparito", "")
    assert pressed(client, page, "scarica").text == wanted
    opened = client.get(pressed(client, page, "salva").headers["location"])
    assert documents.get(classroom.db, Work.EXAM, "da-file").text == wanted
    assert pressed(client, opened, "salva", tentativi="5").status_code == 303
    stale = pressed(client, opened, "salva", tentativi="9")
    assert "modificato da qualcun altro" in text_of(stale)
    assert pressed(client, stale, "copia").status_code == 303
    attempts = [exams.load_exam(classroom.db, name).attempts for name in ("da-file", "da-file-2")]
    assert attempts == [5, 9]


@pytest.mark.parametrize(
    "form",
    [{"testo": "[1"}, {"testo": "corso: x"}, {"testo": "esame: [a]"}, {"azione": "togli:7"},
     {"testo": "esame: a\nprove: [[b]]"}, {"azione": "su:x"}, {"azione": "gruppo"},
     {"testo": "esame: a\nprove: [giunto]", "azione": "salva", "durata": "0"},
     {"testo": "esame: a\nprove: [giunto]", "azione": "salva", "nome": "../x"},
     {"azione": "ciascuno", "scelti": [f"scenario:{n}" for n in range(31)]}],
)  # fmt: skip
def test_a_wrong_form_is_refused(classroom, form):
    assert classroom.person("istruttore").post("/esami/nuovo", data=form).status_code == 400


def test_a_key_is_imported_exported_and_logged_and_a_bad_one_changes_nothing(classroom):
    examiner, key = classroom.person("esaminatore"), keys.generate("Ferrovie di prova")
    protection = BestAvailableEncryption("d’oro".encode())
    bundle = pkcs12.serialize_key_and_certificates(
        b"", key.private, key.certificate, None, protection
    )
    before = keys.current()
    for content, cause in ((bundle, "password è sbagliata"), (bytes(200_000), "troppo grande")):
        refused = examiner.post("/centro/chiave/importa", files={"file": content}, headers=JSON)
        assert cause in refused.json()["errore"]
    assert keys.current() == before
    examiner.post("/centro/chiave/importa", files={"file": bundle}, data={"password": "d’oro"})
    assert examiner.get("/centro/chiave.pem").content == keys.public_pem(key.certificate)
    exported, imported = centre_log.entries(classroom.db, limit=2)
    assert (imported.action, exported.person) == (centre_log.Action.KEY_IMPORTED, examiner.person)


def test_a_certificate_of_the_first_release_shows_nothing_until_its_key_is_trusted(classroom):
    pdf = (RELEASE / "attestato.pdf").read_bytes()
    with ZipFile(RELEASE / "copia.zip") as backup:
        (public,) = (backup.read(n) for n in backup.namelist() if n.startswith("chiavi/fidate/"))
    claims = certificates.verify(pdf, [keys.parse_certificate(public, "")]).claims

    def verdict():
        return text_of(classroom.client().post("/attestati/verifica", files={"file": pdf}))

    refused = verdict()
    assert "non è tra quelle fidate" in refused and claims.candidate not in refused
    classroom.person("esaminatore").post("/centro/fidate", files={"file": public})
    assert f"Candidato {claims.candidate}" in verdict()


def test_the_review_shows_no_verdict_on_a_sampled_field(classroom):
    db, examiner = classroom.db, classroom.person("esaminatore")
    sitting_id = sit(db, WRONG_TRAIN, WRONG_DATE, sound=True)
    examiner.post("/centro/campione", data={"campi": 3})
    try:
        drawn = [each.item for each in sample.of(db, exams.assess(db, sitting_id))]
        page = examiner.get(f"/revisione/{sitting_id}").text
        blind = re.search('<section id="campione".*?</section>', page, re.DOTALL)[0]
        assert len(drawn) == blind.count("<article") == 4
        assert "verdict" not in blind and "Ogni campo vale" not in page
        for item in drawn:
            assert f'"campo-{item.call_id}-{item.field}"' not in page
        examiner.post(f"/revisione/{sitting_id}/campione/salta")
        page = examiner.get(f"/revisione/{sitting_id}").text
        assert all(f'"campo-{item.call_id}-{item.field}"' in page for item in drawn)
        assert 'id="firma"' in page
    finally:
        examiner.post("/centro/campione", data={"campi": 0})


def test_names_comments_and_titles_stay_text_on_every_page(classroom):
    db, quoted = classroom.db, f"'{MARKUP.replace(chr(39), chr(39) * 2)}'"
    staff = classroom.person("istruttore", "esaminatore", surname=MARKUP)
    trainee = classroom.person("allievo", surname=MARKUP)
    people.change(db, trainee.person.id, code=MARKUP)
    group = classes.create(db, MARKUP)
    classes.enrol(db, group.id, trainee.person.id)
    staff.post("/centro/nome", data={"nome": MARKUP})
    keys.trust(keys.generate(MARKUP).certificate)
    exam_of(db)
    documents.save_scenario(db, "ingresso", SCENARIO.replace("Ingresso", quoted))
    exams.save_exam(db, "finale", f"esame: {quoted}\ndescrizione: {quoted}\nprove: [ingresso]")
    course = f"corso: {quoted}\nlezioni: [{{titolo: {quoted}, scenari: [ingresso]}}]"
    documents.save(db, Work.COURSE, "marcato", course, None, None)
    work = {Work.EXAM: "finale", Work.COURSE: "marcato", Work.SCENARIO: "ingresso"}
    for kind, name in work.items():
        assignments.assign(db, kind, name, class_id=group.id)
    sitting_id = sit(db, WRONG_TRAIN, person=trainee.person, exam=exams.load_exam(db, "finale"))
    call_id = drill(db, trainee.person, WRONG_TRAIN).id
    comments.add(db, call_id, staff.person.id, MARKUP)
    ids = {"call_id": call_id, "sitting_id": sitting_id, "class_id": group.id}
    ids["person_id"] = trainee.person.id
    paths = [
        route.split()[1].format(**ids)
        for route, (_, request) in RULES.items()
        if route.startswith("GET")
        and not request
        and set(re.findall(r"{(\w+)}", route)) <= set(ids)
    ]
    paths += ["/esami/regole?esame=finale", "/esami/modifica?nome=finale"]
    paths += ["/corsi/modifica?nome=marcato"]
    paths += [f"/persone/{trainee.person.id}/chiamate?tipo={k}&nome={n}" for k, n in work.items()]
    shown = set()
    for client, path in ((client, path) for client in (staff, trainee) for path in paths):
        page = client.get(path)
        assert page.status_code < 500, path
        if "html" in page.headers.get("content-type", ""):
            assert "<x-mio" not in page.text.lower(), path
            if MARKUP in text_of(page).partition("Esci")[2]:
                shown.add(path)
    assert shown >= {"/commenti", "/centro", f"/classi/{group.id}/quadro", *paths[-6:]}
    staff_number = f"(matr. {MARKUP.upper()})"
    for path in ("/revisione", "/compiti", f"/classi/{group.id}/progressi", paths[-1]):
        assert staff_number in text_of(staff.get(path)), path
    assert settings.get(db, settings.Setting.CENTRE) == MARKUP
