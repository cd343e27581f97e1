"""Lessons, quick drills, help and feedback, over HTTP and the call's socket."""

import re

import pytest

from addestramento.paperwork import library
from addestramento.paperwork.dispatch import dictate
from addestramento.paperwork.dispatch.phrases import line, words_of
from addestramento.paperwork.layout import lay_out
from addestramento.school.lessons import load_lessons
from addestramento.school.lessons.deck import load_deck
from addestramento.school.records import assignments, calls, lesson_progress, repetition
from addestramento.school.records.assignments import Work
from addestramento.speech.audio import SAMPLE_RATE, silence, to_pcm
from tests.web.station import right_answer, text_of
from tests.web.voices import until_settled, voiced

JSON = {"accept": "application/json"}


@pytest.fixture
def trainee(classroom):
    return classroom.person("allievo")


def offered(client):
    page = client.get("/")
    assert page.text.count('id="prossimo"') == 1
    return text_of(page).partition("Il prossimo passo")[2].partition("A che punto sei")[0]


def typed_call(client, call_id, first=None, written=None):
    """A whole call at the keyboard. Returns the text of its result."""
    with client.phone(call_id) as phone:
        if written:
            phone.send("written", entries=written)
        if first:
            phone.wait_for("turn")
            phone.send("text", text=first)
        phone.finish(client.server.db, call_id, phone.type)
    return client.get(f"/chiamate/{call_id}/esito")


def short_drill(client):
    assignments.assign(client.server.db, Work.SCENARIO, "breve", person_id=client.person.id)
    return client.go("/chiamate", scenario="breve")


def test_every_lesson_has_its_page_with_its_rule(trainee):
    listed = trainee.get("/lezioni").text
    for lesson in load_lessons().values():
        assert f'href="/lezioni/{lesson.id}"' in listed
        assert lesson.rules[0].source in text_of(trainee.get(f"/lezioni/{lesson.id}"))
    assert trainee.get("/lezioni/inventata").status_code == 404
    assert trainee.get("/voce/modello?lezione=cifre&frase=99").status_code == 404


def test_a_typed_call_is_marked_and_does_not_master_the_lesson(trainee):
    assert "Prova la cuffia" in offered(trainee)
    result = typed_call(trainee, trainee.go("/lezioni/cifre", passo="senza-aiuti"))
    assert "Fatto per iscritto: vale come allenamento" in text_of(result)
    assert "ora fallo a voce" in offered(trainee)
    assert "corretto per iscritto" in text_of(trainee.get("/"))


def test_an_error_in_a_call_becomes_the_next_step(trainee):
    call_id = short_drill(trainee)
    result = typed_call(trainee, call_id, "Treno 412. Prescrizione 1. Binario di destra.")
    top = text_of(result).partition("La prima cosa da correggere")[2][:260]
    assert "Dettato sinistra Detto destra Esercitati solo su questo" in top
    assert "sinistra / destra" in offered(trainee)
    trainee.post("/ripasso/salta", params={"scheda": "coppia:sinistra / destra"})
    assert "Te l'ha assegnato l'istruttore" in offered(trainee)


def test_one_part_of_a_lesson_is_practised_alone_and_masters_nothing(trainee):
    db, call_id = trainee.server.db, trainee.go("/lezioni/coppie-pericolose", passo="senza-aiuti")
    part_id = trainee.go(f"/chiamate/{call_id}/ripeti", parte="prescrizioni.3")
    assert "Solo la prescrizione 3" in text_of(trainee.get(f"/chiamate/{part_id}"))
    assert "corretto" in text_of(typed_call(trainee, part_id))
    assert not lesson_progress.of_person(db, trainee.person.id).passed
    whole = calls.get(db, trainee.go(f"/chiamate/{part_id}/ripeti"))
    assert (whole.lesson, whole.partial) == ("coppie-pericolose", False)


def test_a_field_said_right_and_written_wrong_has_one_verdict(trainee):
    written = {"treno": "413", "prescrizioni.1.binario": "sinistra", "numero_ricevente": "01/02"}
    call_id = short_drill(trainee)
    result = typed_call(trainee, call_id, written=written)
    marks = re.findall(r'<button[^>]*class="mark.*?</button>', result.text, re.DOTALL)
    assert [mark.count('class="verdict') for mark in marks] == [1] * len(marks)
    assert "fatto per iscritto o con aiuto" in text_of(trainee.get("/"))
    assert "(412) ✗ detto bene, ma scritto male" in text_of(result)
    assert "41<mark>3</mark>" in result.text
    assert calls.load(trainee.server.db, call_id).written == written


def test_the_headset_check_leads_on_even_with_no_microphone(trainee):
    onward = trainee.get("/microfono").text.partition('id="prossimo"')[2]
    assert 'href="/lezioni/collazionamento"' in onward


def test_the_receivers_own_boxes_are_checked_and_change_no_verdict(trainee):
    db, call_id = trainee.server.db, trainee.go("/lezioni/identificarsi", passo="senza-aiuti")
    dispatch = calls.load(db, call_id).dispatch
    number = dispatch.values["numero_ricevente"]
    written = {"treno": dispatch.values["treno"], "profilo_ricevente": "agente di condotta"}
    page = text_of(typed_call(trainee, call_id, written=written | {"numero_ricevente": "99/00"}))
    assert "AdC ✓ scritto bene" in page
    assert f"{dispatch.receiver.surname} ✗ detto bene, ma non scritto" in page
    assert f"{number} ✗ detto bene, ma scritto male «99/00»" in page
    assert f"Da dire {number} Detto {number} Scritto 99/00" in page
    assert "1 campo scritto male, 1 campo lasciato vuoto" in page
    record = calls.load(db, call_id)
    assert record.call.outcome == "corretto"
    assert [verdict.field for verdict in record.written_verdicts] == ["treno"]


@pytest.mark.parametrize("scenario", ["dal-treno/giunto", "lfi/lettera-spenta"])
def test_a_first_name_an_initial_and_a_time_written_rightly_pass(trainee, scenario):
    call_id = trainee.go("/chiamate", scenario=scenario, ruolo="ricevente")
    signed = lay_out(calls.load(trainee.server.db, call_id).dispatch, signed=True)
    boxes = {cell.field: cell for cell in signed.receiver_agent.cells if cell.field}
    written = {field: cell.text.upper().rstrip(".") for field, cell in boxes.items()}
    page = text_of(typed_call(trainee, call_id, written=written))
    for cell in boxes.values():
        assert f"{cell.caption}: {cell.text} ✓" in page


def test_a_closing_surname_is_not_called_dictated_and_a_form_left_empty_is_not_marked(trainee):
    db, call_id = trainee.server.db, trainee.go("/lezioni/identificarsi", passo="senza-aiuti")
    surname = calls.load(db, call_id).dispatch.receiver.surname
    with trainee.phone(call_id) as phone:
        phone.wait_for("turn")
        phone.type(right_answer(db, call_id))
        phone.wait_for("turn")
        phone.send("text", text=words_of(right_answer(db, call_id)).replace(surname, "Zanzotto"))
        phone.finish(db, call_id, phone.type)
    page = text_of(trainee.get(f"/chiamate/{call_id}/esito"))
    assert f"Da dire {surname} Detto Zanzotto" in page
    assert f"Dettato {surname}" not in page
    assert "non scritto" not in page


def test_a_model_call_has_no_comma_left_by_a_line_that_the_lesson_cuts(trainee):
    assert not re.search(r", (Passo|Mio numero)", text_of(trainee.get("/lezioni/identificarsi")))


def test_only_what_the_judge_blames_is_marked(trainee):
    db, call_id = trainee.server.db, trainee.go("/chiamate", scenario="protezione")
    with trainee.phone(call_id) as phone:
        for _ in range(2):
            phone.wait_for("turn")
            said = words_of(right_answer(db, call_id))
            phone.send("text", text=said.replace("vista non superando", "vista superando"))
        phone.finish(db, call_id, phone.type)
    page = trainee.get(f"/chiamate/{call_id}/esito").text
    assert re.findall("<mark>(.*?)</mark>", page) == ["non"]


def test_the_lesson_on_the_form_is_not_passed_with_a_wrong_form(trainee):
    db, name = trainee.server.db, "scrivere-il-modulo"
    for slip, passed in (({"treno": "1"}, False), ({}, True)):
        call_id = trainee.go(f"/lezioni/{name}", passo="leggi")
        typed_call(trainee, call_id, written=calls.load(db, call_id).dispatch.values | slip)
        assert bool(lesson_progress.of_person(db, trainee.person.id).passed) is passed


def test_an_error_that_a_transmitter_lets_pass_leads_to_its_lesson(trainee):
    db, call_id = trainee.server.db, trainee.go("/lezioni/trasmettere", passo="senza-aiuti")
    with trainee.phone(call_id) as phone:
        while phone.wait_for("turn", "done")["type"] == "turn":
            if calls.get(db, call_id).stage == "verifica":
                phone.send("text", text="Corretto. Passo.")
            else:
                phone.type(right_answer(db, call_id))
    assert "Lezione: Trasmettere" in text_of(trainee.get(f"/chiamate/{call_id}/esito"))


def test_the_form_on_screen_has_the_boxes_of_the_paper(trainee):
    page = trainee.get(f"/chiamate/{trainee.go('/chiamate', scenario='lfi/lettera-spenta')}")
    boxes = page.text.partition('class="signatures"')[2]
    assert re.findall(r'name="([^"]+)"', boxes) == [
        "trasmittente.profilo", "trasmittente.cognome", "iniziale_trasmittente",
        "profilo_ricevente", "cognome_ricevente", "iniziale_ricevente", "numero_ricevente",
    ]  # fmt: skip
    paper = text_of(trainee.get("/modulo", params={"nome": "M40 TELEC"}))
    for hint in ("(cognome e iniziale del nome)", "(profilo, cognome e iniziale del nome / firma)"):
        assert hint in text_of(page)
        assert hint in paper


def test_being_shown_what_to_say_marks_the_drill(trainee):
    db, call_id = trainee.server.db, short_drill(trainee)
    assert not calls.get(db, call_id).helped
    lines = trainee.post(f"/chiamate/{call_id}/suggerimento").json()["righe"]
    assert " ".join(lines) == " ".join(phrase.words for phrase in right_answer(db, call_id))
    with trainee.phone(call_id) as phone:
        phone.finish(db, call_id, phone.speak)
    assert "Fatto con un aiuto" in text_of(trainee.get(f"/chiamate/{call_id}/esito"))
    assert lesson_progress.mastered_scenarios(db, trainee.person.id) == set()


def test_an_exam_has_no_help(trainee):
    assignments.assign(trainee.server.db, Work.EXAM, "prova", person_id=trainee.person.id)
    sitting_id = trainee.go("/esami", esame="prova")
    call_id = trainee.go(f"/esami/{sitting_id}/avanti")
    page = trainee.get(f"/chiamate/{call_id}").text
    assert not any(sign in page for sign in ('id="aiuti"', 'href="/aiuto"', "coaching.js"))
    for action in ("suggerimento", "aiuto"):
        assert trainee.post(f"/chiamate/{call_id}/{action}").status_code == 403
    for path in ("/aiuto", "/lezioni/alfabeto", "/ripasso"):
        assert trainee.get(path).status_code == 403
    trainee.post(f"/esami/{sitting_id}/consegna")
    assert trainee.get("/aiuto").status_code == 200


def test_a_spoken_card_is_judged_and_scheduled(trainee):
    lexicon = library.load_catalog().lexicon

    def answer(card_id, samples, **more):
        query = {"scheda": card_id, "seme": 1, "frequenza": SAMPLE_RATE, **more}
        content = to_pcm(samples).tobytes()
        return trainee.post("/ripasso/voce", params=query, content=content, headers=JSON).json()

    def november_for(card_id):
        # The same seed draws the same digit after any letter.
        said = dictate(load_deck()["lettera:N"].question(1), lexicon)
        return until_settled(
            lambda take: answer(card_id, voiced(said, take))["esito"],
            lambda outcome: outcome == "incerto",
        )

    assert november_for("lettera:N") == "corretto"
    assert november_for("lettera:M") == "errato"
    assert answer("lettera:L", silence(1))["esito"] == "incerto"
    assert (
        answer("lettera:K", voiced(line("Sierra", lexicon)), incompleta=True)["esito"] == "incerto"
    )
    assert "10 secondi" in answer("lettera:J", silence(11))["errore"]
    wrong_digit = {"params": {"scheda": "lettera:P", "seme": 1}, "json": {"testo": "Papa zero"}}
    assert trainee.post("/ripasso/testo", **wrong_digit).json()["risposta"] == "Papa cinque"
    met = repetition.schedules(trainee.server.db, trainee.person.id)
    assert {card: each.missed for card, each in met.items()} == {
        "lettera:N": False,
        "lettera:M": True,
        "cifra:5": True,
    }
