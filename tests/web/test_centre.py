"""Two processes on one PostgreSQL, each with a single seat."""

from contextlib import ExitStack

import pytest

from addestramento.school.exams import exam_names
from addestramento.school.records import calls, classes
from tests.postgres import fresh_database_url
from tests.web.material import SCENARIOS
from tests.web.station import CLASSROOM, Client, Server, right_answer, text_of


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    with fresh_database_url() as url, ExitStack() as stack:
        folders = [tmp_path_factory.mktemp(name) for name in ("uno", "due")]
        servers = [
            stack.enter_context(Server(folder, *CLASSROOM, "--posti", "1", database=url))
            for folder in folders
        ]
        yield [server.ready() for server in servers]


def on(server, client):
    """The same browser, sent by the balancer to another process."""
    return Client(server, client.person, client.token)


def test_past_its_seats_a_server_queues_then_refuses_and_judges_the_same(pair):
    server = pair[0]
    trainees = [server.person("allievo") for _ in range(4)]
    ids = [trainee.go("/chiamate", scenario="riscaldamento") for trainee in trainees]
    with ExitStack() as stack:
        phones, first_words = [], []
        for trainee, call_id in zip(trainees, ids, strict=True):
            phones.append(stack.enter_context(trainee.phone(call_id)))
            first_words.append(phones[-1].wait_for("turn", "waiting", "stopped"))
        assert [message["type"] for message in first_words] == [
            "turn",
            "waiting",
            "waiting",
            "stopped",
        ]
        assert "numero 2 in coda" in first_words[2]["text"]
        assert "al completo" in first_words[3]["text"]
        late = server.person("istruttore").post("/esami", data={"esame": exam_names(None)[0]})
        assert "il tempo non scorre" in text_of(late)
        phones[0].socket.close()
        for phone, call_id in zip(phones[1:3], ids[1:3], strict=True):
            phone.finish(server.db, call_id, phone.type)
            assert calls.get(server.db, call_id).outcome == "corretto"


def test_one_class_is_served_by_both_and_survives_the_loss_of_one(pair):
    one, two = pair
    instructor, trainees = one.person("istruttore"), [two.person("allievo") for _ in range(2)]
    class_id = instructor.go("/classi", nome="Corso di marzo")
    for trainee in trainees:
        classes.enrol(one.db, class_id, trainee.person.id)
    text = SCENARIOS["breve"].split("modulo")[0] + "modulo: 0229\ntesto: Esiste via libera.\n"
    name = instructor.post("/scenari/salva", json={"text": text}).json()["name"]
    on(two, instructor).go("/compiti", compito=f"scenario:{name}", a=f"classi/{class_id}")
    first, second = (trainee.go("/chiamate", scenario=name) for trainee in trainees)

    with on(one, trainees[0]).phone(first) as doomed, trainees[1].phone(second) as other:
        for phone, call_id in ((doomed, first), (other, second)):
            phone.wait_for("turn")
            phone.speak(right_answer(two.db, call_id))
        doomed.wait_for("heard")
        other.wait_for("heard")
        assert text_of(instructor.get(f"/classi/{class_id}/diretta")).count("In linea") == 2
        one.kill()
        other.finish(two.db, second, other.type)
    with trainees[0].phone(first) as phone:
        phone.finish(two.db, first, phone.type)
    assert next(m for m in phone.messages if m["type"] == "turn")["number"] == 2
    assert trainees[0].get(f"/chiamate/{first}/turni/1/allievo").content.startswith(b"fLaC")
    assert "2 su 2" in text_of(on(two, instructor).get(f"/classi/{class_id}"))
