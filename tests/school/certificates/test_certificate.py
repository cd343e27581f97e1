import io

import pytest
from pypdf import PdfReader

from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.certificates import document
from addestramento.school.records import people, settings
from addestramento.school.records.errors import Conflict
from tests.archive import WRONG_DATE, WRONG_TRAIN, certified, examiner_of, sit


def text_of(pdf):
    return " ".join(
        " ".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split()
    )


def test_the_certificate_says_who_what_how_and_that_it_is_no_licence(db):
    settings.put(db, settings.Setting.CENTRE, "Scuola <i>Città</i> & C.")
    candidate = people.add(db, "Dall'Ò Ștefănescu <b>", "Łukasz =1+1 王", code="A17")
    certificate = certified(db, WRONG_DATE, person=candidate)
    text = text_of(certificate.pdf)
    for wanted in (
        "Łukasz =1+1 [U+738B] Dall'Ò Ștefănescu <b>", "Scuola <i>Città</i> & C.", "A17",
        "Esame finale", "Ugo Verdi", "Numeri di treno", "Non è una licenza",
        "Turni scritti alla tastiera",
        "Superate il segnale di protezione", "14/03/2026 [errore 1]", "15/03/2026",
    ):  # fmt: skip
        assert wanted in text
    assert "DIMOSTRAZIONE" not in text
    found = certificates.verify(certificate.pdf)
    assert (found.signer, found.claims.candidate) == ("Scuola <i>Città</i> & C.", candidate.name)


def test_a_failed_exam_gets_a_signed_minute_that_certifies_nothing(db):
    certificate = certified(db, WRONG_TRAIN)
    text = text_of(certificate.pdf)
    assert "NON SUPERATO" in text
    assert "Attestato" not in text
    assert certificates.verify(certificate.pdf).claims.passed is False
    assert exams.get_sitting(db, certificate.sitting_id).state is exams.State.FAILED


def test_a_decision_taken_while_the_pages_are_being_set_stops_the_signature(db, monkeypatch):
    sitting, examiner, render = sit(db), examiner_of(db), document.render

    def overtaken(*arguments):
        exams.decide(db, sitting, 1, "treno", Outcome.WRONG, examiner.id, "Ha detto sette.")
        return render(*arguments)

    with monkeypatch.context() as patched, pytest.raises(Conflict):
        patched.setattr(document, "render", overtaken)
        certificates.issue(db, sitting, examiner.id)
    certificate = certificates.issue(db, sitting, examiner.id)
    assert not certificate.passed
    assert "Simulatore: corretto." in text_of(certificate.pdf)
    assert "errato. Ha detto sette." in text_of(certificate.pdf)
