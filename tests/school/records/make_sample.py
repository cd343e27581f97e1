"""Writes the stored sample of the current schema: `python -m tests.school.records.make_sample`."""

import os
import tempfile
from pathlib import Path

from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.call.simulated_station import SimulatedStation
from addestramento.call.speaker import Speaker
from addestramento.call.station import Prompt
from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.records import assignments, backup, calls, classes, people, schema
from addestramento.school.records.database import URL_VARIABLE
from addestramento.school.records.opening import open_database
from addestramento.speech.recognition import open_recogniser
from tests.archive import WRONG_DATE, WRONG_TRAIN, drill, exam_of, examiner_of, play

SAMPLES = Path(__file__).parent / "samples"


def fill(db):
    trainee, examiner = people.add(db, "Dall'Ò", "Niccolò", code="007"), examiner_of(db)
    group = classes.create(db, "3ª A")
    classes.enrol(db, group.id, trainee.id)
    assignments.assign(db, assignments.Work.EXAM, "finale", class_id=group.id)
    exam = exam_of(db, tasks="[ingresso, {scenario: ingresso, ruolo: trasmittente}]")
    sitting = exams.begin_sitting(db, trainee.id, exam, demo=True, seed=1)
    live = exams.next_call(db, sitting.id)
    speaker, recogniser = Speaker(live.dispatch.difficulty, "espeak"), open_recogniser()
    station = SimulatedStation(SimulatedTrainee(live.call), speaker, recogniser)
    heard = station.hear(Prompt(live.call, number=1, hint="", timeout_s=None))
    live.hear(heard.transcript, heard.samples, recogniser)
    play(live, WRONG_TRAIN, WRONG_DATE)
    calls.save_written(db, live.id, {"localita": "Saronno"})
    while live := exams.next_call(db, sitting.id):
        play(live)
    exams.decide(db, sitting.id, 1, "treno", Outcome.CORRECT, examiner.id, "Decisione di prova.")
    certificates.issue(db, sitting.id, examiner.id)
    drill(db, trainee, WRONG_TRAIN)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"ADDESTRAMENTO_DATI": folder, URL_VARIABLE: ""}
        with open_database() as database:
            fill(database)
            backup.back_up(database, SAMPLES / f"{schema.REVISION}.zip")
