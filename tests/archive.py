"""An archive on each database, and candidates who type their way through calls."""

from dataclasses import dataclass, field, replace

import numpy as np
import pytest
import sqlalchemy as sa

from addestramento.call.dialogue import CallOptions, Stage
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.school import certificates, exams
from addestramento.school.records import documents, people
from addestramento.school.records.database import FILE_NAME, URL_VARIABLE
from addestramento.school.records.live import start_call
from addestramento.school.records.opening import open_database
from tests.postgres import fresh_database_url

SCENARIO = """\
titolo: Ingresso
modulo: 0229/2
linea: Milano-Saronno-Como
trasmittente: {profilo: DCO, cognome: Bianchi}
data: 14/03/2026
treno: {tra: [23000, 23999]}
segnale: di protezione
localita: Saronno
prescrizioni:
  1: {segnale: di protezione}
  5:
"""
# What a candidate says in place of what.
WRONG_DATE = ("Data quattordici marzo", "Data quindici marzo")
WRONG_TRAIN = ("treno due tre", "treno sette tre")


@dataclass(frozen=True)
class Engine:
    version: str = "fonemi-di-prova"
    thresholds: dict = field(default_factory=lambda: {"certezza": 0.9})


@pytest.fixture(params=["sqlite", "postgresql"])
def where(request, data_folder, monkeypatch):
    """An empty archive's address, which commands and child processes find too."""
    if request.param == "sqlite":
        yield str(data_folder / FILE_NAME)
        return
    with fresh_database_url() as url:
        monkeypatch.setenv(URL_VARIABLE, url)
        yield url


@pytest.fixture
def db(where):
    with open_database(where) as database:
        yield database


def noise(seconds=0.2, seed=0):
    return np.random.default_rng(seed).uniform(-0.5, 0.5, int(16000 * seconds)).astype("float32")


def answer(live, *slips):
    text = words_of(SimulatedTrainee(live.call).answer())
    for right, wrong in slips:
        assert right in text, text
        text = text.replace(right, wrong)
    return typed(text)


def play(live, *slips, turns=99, sound=False, unclear=False):
    """Slips are made in the first read-back only. `unclear` spoils every read-back."""
    while not live.done and len(live.call.turns) < turns:
        reading = live.call.reply.stage is Stage.READ_BACK
        said = answer(live, *(slips if reading else ()))
        slips = () if reading else slips
        if unclear and reading:
            said = replace(said, degraded=True)
        if sound:
            live.keep_reply(noise(seed=100 + len(live.call.turns)))
        live.hear(said, *((noise(seed=len(live.call.turns)), Engine()) if sound else ()))
    return live


def drill(db, person, *slips, **how):
    dispatch = draw(documents.scenario_of("ingresso", SCENARIO), 1)[0]
    live = start_call(db, person.id, dispatch, CallOptions(), scenario="ingresso", seed=1)
    return play(live, *slips, **how)


def exam_of(db, rules="", tasks="[ingresso]"):
    documents.save_scenario(db, "ingresso", SCENARIO)
    exams.save_exam(db, "finale", f"esame: Esame finale\nprove: {tasks}\n{rules}")
    return exams.load_exam(db, "finale")


def examiner_of(db, surname="Verdi", first_name="Ugo"):
    return people.add(db, surname, first_name, duties=[people.Duty.EXAMINER])


def sit(db, *slips, person=None, exam=None, **how):
    """A finished sitting's id."""
    person = person or people.add(db, "Rossi", "Anna")
    sitting = exams.begin_sitting(db, person.id, exam or exam_of(db))
    while live := exams.next_call(db, sitting.id):
        play(live, *slips, **how)
    return sitting.id


def certified(db, *slips, **how):
    return certificates.issue(db, sit(db, *slips, **how), examiner_of(db).id)


def tamper(db, *statements):
    """Change the database behind the program's back, as its administrator could."""
    guards = ["log_no_update", "log_no_delete"] if db.is_sqlite else ["log_no_change ON log"]
    with db.write() as conn:
        for guard in guards:
            conn.exec_driver_sql(f"DROP TRIGGER IF EXISTS {guard}")
        for statement in statements:
            changed = conn.execute(sa.text(statement) if isinstance(statement, str) else statement)
            assert changed.rowcount, statement
