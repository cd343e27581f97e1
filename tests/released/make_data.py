"""The recipe of the data in 5d49b8d/. It imports that commit's modules, and runs on it alone.

    PYTHONPATH=CHECKOUT_OF_THE_RELEASE:tests python -P -m released.make_data

Run it again only to add a case, never to make a failing test pass.
"""

import shutil
import tempfile
import zipfile
from pathlib import Path

import yaml
from addestramento.dialogue import CallOptions
from addestramento.dialogue.simulated import SimulatedTrainee
from addestramento.dispatch import draw
from addestramento.dispatch.phrases import words_of
from addestramento.recogniser import open_recogniser
from addestramento.records import assignments, calls, classes, documents, people
from addestramento.records.database import open_database
from addestramento.records.live import start_call
from addestramento.scenario import Role
from addestramento.session import Speaker
from addestramento.transcript import typed

import addestramento
from addestramento import exams, library

from .product import RELEASE, printed, working_in

HELLO = "Pronto, qui agente di condotta Rossi. Passo."
ORDER = (
    "Treno quattro uno due. Ore undici e quarantacinque. Marcia a vista sull'itinerario "
    "interessato. Fermate al PMV sul binario di sinistra. Bianchi."
)
RIGHT = f"{ORDER} Mio numero uno due barra tre quattro, Rossi. Passo."
WRONG_TRAIN = RIGHT.replace("quattro uno due", "quattro uno tre")
WRONG_SIDE = RIGHT.replace("sinistra", "destra")
PASSED_WRONGLY = RIGHT.replace("interessato.", "interessato. Facoltativa.")
FAILED_WRONGLY = RIGHT.replace("quarantacinque", "tre quarti")
# Stands for the right answer, said in eSpeak's voice and heard by the recogniser.
SPOKEN = None

# A name, the trainee's role, the turns that they take, and whether the call then goes to its end.
DRILLS = (
    ("passed wrongly", Role.RECEIVER, [HELLO, PASSED_WRONGLY], True),
    ("failed wrongly", Role.RECEIVER, [HELLO, FAILED_WRONGLY], True),
    ("dictated", Role.TRANSMITTER, [], True),
    ("stopped after a correction", Role.RECEIVER, [HELLO, WRONG_SIDE], False),
    (
        "stopped after a spoken repair",
        Role.RECEIVER,
        [HELLO, ORDER.replace("uno due", "uno tre"), SPOKEN],
        False,
    ),
    (
        "stopped after being passed wrongly",
        Role.RECEIVER,
        [HELLO, ORDER.replace("interessato.", "interessato. Facoltativa.")],
        False,
    ),
    ("stopped after being failed wrongly", Role.RECEIVER, [HELLO, FAILED_WRONGLY], False),
    (
        "stopped while dictating",
        Role.TRANSMITTER,
        ["Pronto, qui DCO Bianchi. Passo.", ORDER.replace("sinistra", "destra")],
        False,
    ),
)


def take(live, turns):
    for text in turns:
        if text is SPOKEN:
            speak(live)
        else:
            live.hear(typed(text))


def speak(live):
    speaker, recogniser = Speaker(live.dispatch.difficulty, "espeak", "pulita"), open_recogniser()
    reply = speaker.render(live.call.reply.phrases[:1], 1.0)
    live.keep_reply(reply.samples, reply.marks)
    samples = speaker.render(SimulatedTrainee(live.call).answer(), 1.0).samples
    live.hear(recogniser.transcribe(samples), samples, recogniser)


def finish(call, hear):
    """Type right answers to the end of the call, and return them."""
    answers = []
    while not call.done:
        answers.append(words_of(SimulatedTrainee(call).answer()))
        hear(typed(answers[-1]))
    return answers


def sign_an_exam(db):
    """Sitting 1, with call 1 received and call 2 dictated."""
    candidate = people.add(db, "Dall'Ò", "Niccolò", code="007")
    people.add(db, "Verdi", "Ugo", duties=[people.Duty.EXAMINER])
    group = classes.create(db, "3ª A")
    classes.enrol(db, group.id, candidate.id)
    documents.save_scenario(db, "in-archivio", documents.scenario_text(db, "marcia"))
    tasks = "[in-archivio, {scenario: marcia, ruolo: trasmittente}]"
    exams.save_exam(db, "doppio", f"esame: Due ruoli\nprove: {tasks}\n")
    assignments.assign(db, assignments.Work.EXAM, "doppio", class_id=group.id)
    sitting = exams.begin_sitting(db, candidate.id, exams.load_exam(db, "doppio"), seed=1)
    live = exams.next_call(db, sitting.id)
    take(live, [SPOKEN, FAILED_WRONGLY.replace("interessato.", "interessato. Facoltativa.")])
    calls.save_written(db, live.id, {"treno": "412"})
    while live:
        finish(live.call, live.hear)
        live = exams.next_call(db, sitting.id)
    decision = ("--campo", "1:ora", "--esito", "corretto", "--motivo", "È la stessa ora.")
    printed("revisione", 1, *decision, "--esaminatore", "Verdi")
    printed("attestato", "emetti", 1, "--esaminatore", "Verdi", "-o", RELEASE / "attestato.pdf")


def break_off_an_exam(db):
    """Sitting 2, with call 3 stopped after a wrong train and its correction."""
    candidate = people.add(db, "Neri", "Anna")
    sitting = exams.begin_sitting(db, candidate.id, exams.load_exam(db, "finale"), seed=1)
    take(exams.next_call(db, sitting.id), [HELLO, WRONG_TRAIN])


def drill(db, role, turns, finished):
    dispatch = draw(library.load_scenario("marcia"), 1)[0]
    options = CallOptions(seed=1, role=role)
    live = start_call(db, people.local_trainee(db).id, dispatch, options, scenario="marcia", seed=1)
    take(live, turns)
    if finished:
        finish(live.call, live.hear)
        return {"call": live.id}
    assert not live.done
    # The dialogue alone hears these, so the archive keeps the call open.
    return {"call": live.id, "answers to finish": finish(live.call, live.call.hear)}


def pack(name, folder, paths):
    with zipfile.ZipFile(RELEASE / name, "w", zipfile.ZIP_DEFLATED) as bundle:
        for path in sorted(paths):
            bundle.write(path, path.relative_to(folder))


def make(folder):
    shutil.copytree(RELEASE / "own", folder, dirs_exist_ok=True)
    printed("archivio", "centro", "Centro di prova")
    # Or the stored audio would be erased a year after it was made.
    printed("archivio", "conservazione", 36_500)
    with open_database() as db:
        sign_an_exam(db)
        break_off_an_exam(db)
        drills = {name: drill(db, *script) for name, *script in DRILLS}
    (RELEASE / "revisione.txt").write_text(printed("revisione", 1, "--tutto"), "utf-8")
    notes = {"seal": printed("archivio", "verifica").split()[-1], "drills": drills}
    text = yaml.safe_dump(notes, sort_keys=False, allow_unicode=True, width=96)
    (RELEASE / "notes.yaml").write_text(f"# Written by ../make_data.py.\n{text}", "utf-8")
    (RELEASE / "copia.zip").unlink(missing_ok=True)
    printed("archivio", "salva", RELEASE / "copia.zip")
    stored = ("archivio.sqlite", "*.sigilli", "chiavi/fidate/*", "*/**/*.yaml")  # no private key
    pack("dati.zip", folder, [path for pattern in stored for path in folder.glob(pattern)])
    source = Path(addestramento.__file__).parents[1]
    shipped = [*source.glob("grammars/**/*.yaml"), *source.glob("scenari/**/*.yaml")]
    pack("biblioteca.zip", source, shipped)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, working_in(scratch):
        make(Path(scratch))
