import io

import pytest
from openpyxl import Workbook

from addestramento.errors import UserError
from addestramento.paperwork.library import load_catalog
from addestramento.school.records import assignments, classes, documents, names, people
from addestramento.school.records.assignments import Work
from addestramento.school.records.errors import Conflict, NotFound
from addestramento.school.records.roster import import_content
from tests.archive import SCENARIO


def roll(db, name):
    members = classes.members(db, classes.find(db, name).id)
    return [(person.surname, person.first_name, person.code) for person in members]


def test_a_person_is_found_however_the_name_is_typed_but_never_guessed(db):
    person = people.add(db, "D'Amico", "Niccolò", code="a17")
    for text in ("niccolo' d’amico", "D'AMICO NICCOLÒ", "d'amico", "A17", f"#{person.id}"):
        assert people.find(db, text) == person
    people.add(db, "D'Amico", "Sara")
    with pytest.raises(UserError, match=r"Niccolò.*Sara"):
        people.find(db, "D'Amico")
    with pytest.raises(NotFound, match="Intendevi"):
        people.find(db, "Sara D'Amicco")


def test_the_local_trainee_stays_the_same_person_under_a_real_name(db):
    renamed = people.change(db, people.local_trainee(db).id, surname="Neri", first_name="Ada")
    assert people.local_trainee(db) == renamed


def test_a_user_name_is_one_persons_and_a_disabled_one_cannot_log_in(db):
    anna, ugo = people.add(db, "Rossi"), people.add(db, "Verdi")
    people.set_account(db, anna.id, "Anna", "hash")
    assert people.credentials(db, "ANNA")[1] == "hash"
    with pytest.raises(Conflict):
        people.set_account(db, ugo.id, "anna", "other")
    people.set_account(db, anna.id, "anna", "hash", disabled=True)
    assert people.credentials(db, "anna") is None


def test_a_trainee_has_the_assignments_of_their_class_while_they_are_in_it(db):
    anna, group = people.add(db, "Rossi"), classes.create(db, "3ª A")
    classes.enrol(db, group.id, anna.id)
    for _ in range(2):
        assignments.assign(db, Work.EXAM, "prova", class_id=group.id)
    own = assignments.assign(db, Work.SCENARIO, "protezione", person_id=anna.id)
    assert [a.name for a in assignments.for_person(db, anna.id)] == ["prova", "protezione"]
    classes.withdraw(db, group.id, anna.id)
    assert assignments.for_person(db, anna.id) == [own]


def test_a_stale_edit_of_a_scenario_is_refused_and_a_name_is_never_a_path(db, tmp_path):
    first = documents.save_scenario(db, "mio", SCENARIO, revision=0)
    documents.save_scenario(db, "mio", SCENARIO + "# nota\n", revision=first.revision)
    with pytest.raises(Conflict, match="qualcun altro"):
        documents.save_scenario(db, "mio", SCENARIO, revision=first.revision)
    assert documents.scenario_text(db, "mio").endswith("# nota\n")
    (tmp_path / "fuori.yaml").write_text(SCENARIO)
    with pytest.raises(NotFound):
        documents.load_scenario(db, str(tmp_path / "fuori.yaml"))


def test_a_school_list_imports_once_however_often_it_is_read(db):
    text = (
        "ISTITUTO FERROVIARIO;;;\r\n;;;\r\nN.;COGNOME E NOME;Matr.;Classe\r\n"
        "1;DE LUCA Anna Maria;007;3ª A\r\n2;Dall'Ò Niccolò;;\r\n3;Rossi, Ugo;9;3ª B\r\n"
        ";Totale 3;;\r\n"
    )
    done = import_content(db, text.encode("cp1252"), "elenco.csv")
    assert (done.added, done.known, done.classes) == (3, 0, ("3ª A", "3ª B"))
    assert roll(db, "3ª a") == [("Dall'Ò", "Niccolò", None), ("DE LUCA", "Anna Maria", "007")]
    book, saved = Workbook(), io.BytesIO()
    for row in (
        ("Matricola", "Nome", "Cognome"),
        (7, "Anna Maria", "De Luca"),
        (8, "Niccolò", "Dall'Ò"),
    ):
        book.active.append(row)
    book.save(saved)
    again = import_content(db, saved.getvalue(), "Recupero.xlsx")
    assert (again.added, again.known) == (0, 2)
    assert [code for *_, code in roll(db, "recupero")] == ["8", "007"]


def test_one_bad_row_imports_nobody_and_is_named(db):
    text = "cognome,nome,matricola\nRossi,Anna,1\nRossi,Anna,2\nVerdi,Ugo,1\n"
    with pytest.raises(UserError, match=r"x\.csv:4: la matricola «1» è già di Anna Rossi"):
        import_content(db, text.encode(), "x.csv")
    with pytest.raises(UserError, match="manca la colonna «cognome»"):
        import_content(db, b"cognme,nome\nDe Luca,Anna Maria\nVerdi,Ugo\n", "x.csv")
    assert (people.everyone(db), classes.every_class(db)) == ([], [])


@pytest.mark.parametrize(
    ("whole", "surname_first", "parts"),
    [
        ("De Luca Anna Maria", True, ("De Luca", "Anna Maria")),
        ("Anna Maria De Luca", False, ("De Luca", "Anna Maria")),
        ("ROSSI BIANCHI Ugo", True, ("ROSSI BIANCHI", "Ugo")),
        ("DELLA VALLE EVA", True, ("DELLA VALLE", "EVA")),
        ("Rossi", False, ("Rossi", "")),
    ],
)
def test_a_whole_name_is_split_as_a_secretary_would(whole, surname_first, parts):
    particles = load_catalog().lexicon.tables.surname_particles
    assert names.split(whole, particles, surname_first=surname_first) == parts
