"""An archive that an earlier release wrote must open in this one."""

from pathlib import Path

import pytest

from addestramento.cli import main
from addestramento.school import certificates, exams
from addestramento.school.records import audio, audit, calls, schema
from addestramento.school.records.statistics import progress

SAMPLES = sorted((Path(__file__).parent / "samples").glob("*.zip"))


def test_the_current_schema_has_its_sample():
    assert schema.REVISION in [sample.stem for sample in SAMPLES]


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda sample: sample.stem)
def test_a_stored_sample_is_still_read_scored_and_verified(db, sample):
    assert main(["archivio", "ripristina", str(sample)]) == 0
    assert audit.verify(db).problems == ()
    assessment = exams.assess(db, 1)
    assert assessment.candidate.name == "Niccolò Dall'Ò"
    assert (assessment.score.passed, assessment.score.wrong) == (True, 1)
    assert [item.field for item in assessment.items if item.decisions] == ["treno"]
    spoken = assessment.calls[0].turns[0]
    assert spoken.recogniser
    assert spoken.turn.transcript.words[0].text == "pronto"
    assert len(audio.said(db, 1, 1)) > 16000
    assert "Superate il segnale di protezione" in calls.load(db, 3).dispatch.text
    assert certificates.verify(certificates.stored(db, 1).pdf).claims.passed
    assert progress(db).critical == 1
