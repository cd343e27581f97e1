"""`demo --esame`: a simulated candidate sits a real exam, in an archive that is thrown away."""

import tempfile
from dataclasses import replace
from pathlib import Path

from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.call.simulated_station import SimulatedStation
from addestramento.call.speaker import Speaker
from addestramento.cli.reviewing import show
from addestramento.cli.sitting import examine
from addestramento.cli.stations import tell
from addestramento.files.writing import write_file
from addestramento.judge import FieldVerdict, Outcome
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch.phrases import words_of
from addestramento.school import certificates, exams
from addestramento.school.records import people
from addestramento.school.records.database import FILE_NAME, Database
from addestramento.school.records.live import LiveCall, dialogue_of
from addestramento.school.records.opening import open_database
from addestramento.speech.engines import open_recogniser
from addestramento.speech.recognition import Recogniser

EXAM, SEED = "prova", 1
_MISTAKES_TRIED = 40
_REASON = "Esaminatore simulato: non ascolta, ma confronta con il copione del candidato simulato."


def run_demo_exam(folder: Path) -> int:
    """Sit, review and sign the demonstration exam, and write its certificate in `folder`."""
    recogniser = open_recogniser()
    with tempfile.TemporaryDirectory() as scratch, open_database(Path(scratch) / FILE_NAME) as db:
        candidate = people.add(db, "simulato", "Candidato")
        examiner = people.add(db, "simulato", "Esaminatore", duties=[people.Duty.EXAMINER])
        exam = replace(exams.load_exam(None, EXAM), attempts=1)
        sitting = exams.begin_sitting(db, candidate.id, exam, demo=True, seed=SEED)
        tell("Dimostrazione: il candidato è una voce sintetica, e l'archivio vero non si tocca.")
        truth = {}
        while live := exams.next_call(db, sitting.id):
            truth[live.id] = _sit(live, recogniser)
        _review(db, sitting.id, examiner.id, truth)
        certificate = certificates.issue(db, sitting.id, examiner.id)
        show(exams.assess(db, sitting.id))
    path = folder / f"{certificate.file_name.partition('-')[0]}-dimostrazione.pdf"
    write_file(path, certificate.pdf)
    print(f"\nDocumento firmato: {path}")
    tell(f'Per controllarlo: addestramento attestato verifica "{path}"')
    return 0


def _sit(live: LiveCall, recogniser: Recogniser) -> dict[str, FieldVerdict]:
    """Hold one call by voice. Returns the verdicts on the candidate's script, as typed."""
    # A mistake that does not bear on safety shows an error on a certificate that is still a pass.
    for seed in range(_MISTAKES_TRIED):
        truth = _scripted(live, seed)
        if not any(v.critical and v.outcome is Outcome.WRONG for v in truth.values()):
            break
    trainee = SimulatedTrainee(live.call, mistakes=1, seed=seed)
    tell(f"\n{live.dispatch.title}. Errore inserito di proposito: ", end="")
    tell("; ".join(mistake.description for mistake in trainee.mistakes) + ".")
    examine(live, SimulatedStation(trainee, Speaker(live.dispatch.difficulty), recogniser))
    for turn in live.call.turns:
        tell(f"\n» {turn.transcript.text}\n« {turn.reply.text}")
    tell("")
    return truth


def _scripted(live: LiveCall, seed: int) -> dict[str, FieldVerdict]:
    call = dialogue_of(live.dispatch, live.options)
    trainee = SimulatedTrainee(call, mistakes=1, seed=seed)
    while not call.done:
        call.hear(typed(words_of(trainee.answer())))
    result = call.result()
    return {each.first.field: each.first for each in (*result.fields, *result.procedure)}


def _review(
    db: Database, sitting_id: int, examiner_id: int, truth: dict[int, dict[str, FieldVerdict]]
) -> None:
    """Where the machine and the script disagree, either way, the script decides."""
    for item in exams.assess(db, sitting_id).items:
        scripted = truth[item.call_id].get(item.field)
        # A field that the script does not have is something that the machine thought was added.
        outcome = scripted.outcome if scripted else Outcome.CORRECT
        if outcome is not item.outcome:
            exams.decide(db, sitting_id, item.call_id, item.field, outcome, examiner_id, _REASON)
