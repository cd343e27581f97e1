"""A call on its socket: what is judged, what is kept, and what is given away."""

import re

import pytest

from addestramento.judge import Outcome, judge_written
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.dispatch.phrases import line
from addestramento.paperwork.layout import lay_out_form
from addestramento.school import exams
from addestramento.school.records import calls, documents, schema
from addestramento.school.records.database import now
from addestramento.speech.audio import SAMPLE_RATE, join, silence
from addestramento.speech.headset.endpointer import MAX_TURN_S, NO_SPEECH_S
from benchmarks.dispatches import every_dispatch
from tests.web.station import right_answer, text_of, until
from tests.web.voices import until_settled, voiced


@pytest.fixture
def drill(alone):
    client = alone.client()
    return client, client.go("/chiamate", scenario="breve")


def words(text):
    return line(text, library.load_catalog().lexicon)


def test_a_receivers_form_is_the_same_whatever_will_be_dictated(alone):
    header = "titolo: T\nmodulo: 0229/2\n"
    documents.save_scenario(alone.db, "uno", header + (
        "treno: 111\nsegnale: di partenza\nlocalita: Stia\nprescrizioni: {2: {binario: 3}, 19: Alt}"
    ))  # fmt: skip
    documents.save_scenario(alone.db, "due", header + (
        "treno: 98765\nsegnale: di PBA n° 412\nprescrizioni: {2: {verso: Poppi}, 5: , 7: }"
    ))  # fmt: skip
    client, pages = alone.client(), []
    for name in ("uno", "due"):
        page = client.get(f"/chiamate/{client.go('/chiamate', scenario=name)}").text
        # The trainee's own name and number are drawn, and are never dictated.
        pages.append(re.sub(r"/chiamate/\d+|<dt>(Tu sei|Tuo numero)</dt><dd>.*?</dd>", "", page))
    assert "Blocco elettrico conta assi" in pages[0]
    assert pages[0] == pages[1]


def test_a_transmitter_sees_the_filled_form(alone):
    client = alone.client()
    page = client.get(f"/chiamate/{client.go('/chiamate', scenario='breve', ruolo='trasmittente')}")
    assert "412" in text_of(page)


def test_whatever_a_form_can_dictate_has_a_blank_to_be_written_in():
    catalog = library.load_catalog()
    for dispatch in every_dispatch(0):
        on_paper = lay_out_form(catalog.form(dispatch.form_id)).fields
        entries = {field: value for field, value in dispatch.values.items() if field in on_paper}
        for part in dispatch.dictated:
            free_line = "testo" if part.id == "formula" else f"{part.id}.testo"
            if free_line in on_paper:
                entries.setdefault(free_line, part.wording)
        verdicts = judge_written(dispatch, entries, catalog.lexicon)
        assert [v.field for v in verdicts if v.outcome is not Outcome.CORRECT] == [], dispatch.title


def test_a_blank_is_judged_as_it_stood_before_the_correction(alone, drill):
    client, call_id = drill
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
        sheet = {"treno": "42", "prescrizioni": "1", "prescrizioni.1.binario": "sinistra"}
        phone.send("written", entries=sheet | {"inventato": "x"})
        phone.type(words("Treno 42, prescrizione 1 binario di destra"))
        assert phone.wait_for("heard")["outcome"] == "errato"
        phone.send("written", entries=sheet | {"treno": "412"})
        phone.finish(alone.db, call_id, phone.type)
    record = calls.load(alone.db, call_id)
    assert record.written == sheet | {"treno": "412"}
    written = {verdict.field: verdict.outcome for verdict in record.written_verdicts}
    assert (written["treno"], written["prescrizioni.1.binario"]) == ("errato", "corretto")
    page = text_of(client.get(f"/chiamate/{call_id}/esito"))
    assert "l'errore è nell'ascolto" in page
    assert "l'errore è nel ripetere" in page


@pytest.mark.parametrize("ending", [{"lost": True}, {"samples": 10**6}])
def test_lost_audio_makes_even_a_right_turn_unsure(alone, drill, ending):
    client, call_id = drill
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
        phone.speak(right_answer(alone.db, call_id), **ending)
        assert phone.wait_for("heard")["outcome"] == "incerto"


def hands_free_turn_with_a_pause(server, take):
    client = server.client()
    call_id = client.go("/chiamate", scenario="breve")
    train, rest = words("Treno quattro uno due."), right_answer(server.db, call_id)[2:]
    speech = join([silence(0.5), voiced(train, take), silence(4), voiced(rest, take)])
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
        phone.send("start", rate=SAMPLE_RATE, hands_free=True)
        phone.stream(speech)
        # A saved sheet shows that the server has got this far, and has not called a stop.
        phone.send("written", entries={"treno": "1"})
        until(lambda: calls.load(server.db, call_id).written)
        with pytest.raises(TimeoutError):
            phone.socket.recv(0)
        phone.stream(silence(3))
        phone.wait_for("enough")
        phone.send("end", samples=len(speech) + 3 * SAMPLE_RATE)
        return phone.wait_for("heard")


def test_hands_free_waits_out_a_pause_and_ends_the_turn_itself(alone):
    heard = until_settled(
        lambda take: hands_free_turn_with_a_pause(alone, take),
        lambda heard: heard["outcome"] == "incerto",
    )
    assert re.search("quattro uno due.*sinistra", heard["text"])


def test_hands_free_offers_the_turn_again_when_nobody_speaks(alone, drill):
    client, call_id = drill
    nothing = silence(NO_SPEECH_S + 1)
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
        phone.send("start", rate=SAMPLE_RATE, hands_free=True)
        phone.stream(nothing)
        phone.wait_for("enough")
        phone.send("end", samples=len(nothing))
        assert phone.wait_for("turn")["number"] == 1
    assert calls.get(alone.db, call_id).turns == 0


def test_a_typed_turn_may_have_40000_characters_however_they_are_escaped(drill):
    client, call_id = drill
    assert 'maxlength="40000"' in client.get(f"/chiamate/{call_id}").text
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
        phone.send("text", text="ripetete".rjust(40_000, "\x01"))
        assert phone.wait_for("heard")["text"] == "ripetete"
        phone.send("text", text="ripetete".rjust(40_001))
        assert "troppo lungo" in phone.wait_for("stopped")["text"]


def test_a_turn_that_ended_is_kept_though_the_line_drops_at_once(alone, drill):
    client, call_id = drill
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
        phone.speak(words("Treno nove nove. Passo."))
    with client.phone(call_id) as phone:
        assert phone.wait_for("turn")["number"] == 2


def test_a_second_window_takes_the_call_over(drill):
    client, call_id = drill
    with client.phone(call_id) as first:
        first.wait_for("turn")
        with client.phone(call_id) as second:
            assert "altra finestra" in first.wait_for("stopped")["text"]
            second.wait_for("turn")


@pytest.mark.parametrize(
    "message",
    ["{", '{"type": "verdict", "outcome": "corretto"}', '{"type": "start", "rate": 1}', b"odd"],
)
def test_a_malformed_message_ends_the_line_and_judges_nothing(alone, drill, message):
    client, call_id = drill
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
        phone.socket.send(message)
        assert "non è valido" in phone.wait_for("stopped")["text"]
    assert calls.get(alone.db, call_id).turns == 0


def test_an_exam_takes_no_typing_and_reloading_buys_no_repetition(classroom):
    db, candidate = classroom.db, classroom.person("istruttore")
    sitting_id = candidate.go("/esami", esame="prova")
    call_id = candidate.go(f"/esami/{sitting_id}/avanti")
    assert 'id="tastiera"' not in candidate.get(f"/chiamate/{call_id}").text
    with candidate.phone(call_id) as phone:
        phone.wait_for("turn")

        def say_a_wrong_train(_take):
            phone.speak(words("Treno uno due tre. Passo."))
            phone.wait_for("turn")
            return calls.get(db, call_id)

        until_settled(say_a_wrong_train, lambda call: not call.wrong)
        phone.type(right_answer(db, call_id))
        assert "a voce" in phone.wait_for("stopped")["text"]
    with candidate.phone(call_id) as phone:
        assert phone.wait_for("moved")["url"] == f"/esami/{sitting_id}"
    fresh = candidate.go(f"/esami/{sitting_id}/avanti")
    assert calls.get(db, fresh).seed != calls.get(db, call_id).seed
    assert any(item.outcome is Outcome.WRONG for item in exams.assess(db, sitting_id).items)


def test_an_exam_whose_time_is_up_goes_to_the_examiner(classroom):
    db, candidate = classroom.db, classroom.person("istruttore")
    sitting_id = candidate.go("/esami", esame="prova")
    call_id = candidate.go(f"/esami/{sitting_id}/avanti")
    with db.write() as conn:
        conn.execute(schema.calls.update().filter_by(id=call_id).values(deadline=now()))
    with candidate.phone(call_id) as phone:
        assert phone.wait_for("done")["url"] == f"/esami/{sitting_id}"
    assert exams.get_sitting(db, sitting_id).state is exams.State.TO_REVIEW


def test_a_key_left_down_is_cut_off_and_counts_as_unheard(alone, drill):
    client, call_id = drill
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
        phone.send("start", rate=SAMPLE_RATE)
        phone.stream(silence(MAX_TURN_S + 5))
        assert phone.wait_for("heard")["outcome"] == "incerto"
    assert calls.load(alone.db, call_id).turns[0].turn.transcript.degraded


def test_alone_an_exam_is_signed_by_whoever_says_they_are_the_examiner(alone):
    client = alone.client()
    sitting_id = client.go("/esami", esame="prova")
    call_id = client.go(f"/esami/{sitting_id}/avanti")
    assert client.get(f"/chiamate/{call_id}/esito").status_code == 403
    with client.phone(call_id) as phone:
        phone.wait_for("turn")
    client.go(f"/esami/{sitting_id}/consegna")
    review = f"/revisione/{sitting_id}"
    assert "Chi è l'esaminatore" in text_of(client.get(review))
    assert client.post(f"{review}/firma").status_code == 400
    named = client.post(f"{review}/esaminatore", data={"cognome": "Neri"}).headers["location"]
    assert "Firma come Neri" in text_of(client.get(named))
    client.go(f"{review}/firma", esaminatore=named.rpartition("=")[2])
    assert "non superato" in text_of(client.get(f"/esami/{sitting_id}"))
    assert client.get(f"/chiamate/{call_id}/esito").status_code == 200


def test_signing_out_ends_a_call_at_its_next_turn(classroom):
    trainee = classroom.person("allievo")
    call_id = trainee.go("/chiamate", scenario="riscaldamento")
    with trainee.phone(call_id) as phone:
        phone.wait_for("turn")
        trainee.post("/uscita")
        phone.type(right_answer(classroom.db, call_id))
        assert "entra di nuovo" in phone.wait_for("stopped")["text"]


def test_a_story_goes_on_with_the_same_draw(alone):
    client = alone.client()
    first = client.go("/chiamate", scenario="basi/numeri-di-treno")
    with client.phone(first) as phone:
        phone.finish(alone.db, first, phone.type)
    assert "Dispaccio seguente" in text_of(client.get(f"/chiamate/{first}/esito"))
    second = calls.load(alone.db, client.go(f"/chiamate/{first}/seguente"))
    scenario = library.load_scenario("basi/numeri-di-treno")
    assert second.dispatch == draw(scenario, calls.get(alone.db, first).seed)[1]
