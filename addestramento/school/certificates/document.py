"""The certificate's pages: the result, then each form, then what lets it be checked."""

import io
from collections.abc import Iterator
from datetime import datetime
from functools import partial

from cryptography import x509
from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    Flowable,
    Frame,
    Image,
    KeepTogether,
    PageBreak,
    PageTemplate,
    Paragraph,
    Spacer,
)

from addestramento import __version__
from addestramento.school.certificates import filled_form, keys
from addestramento.school.certificates import typesetting as ts
from addestramento.school.certificates.signature import Claims
from addestramento.school.exams import Assessment, Score
from addestramento.school.exams.scoring import as_percent, percent_of
from addestramento.school.reports.pdf_type import REGULAR, SEMIBOLD, escaped, typesetting

DISCLAIMER = (
    "Questo documento attesta soltanto l'esito di un esame svolto al simulatore. Non è una "
    "licenza né un'abilitazione, e non autorizza a svolgere mansioni di sicurezza."
)
DEMO_NOTICE = "DIMOSTRAZIONE: candidato ed esaminatore sono simulati. Nessun valore."


def render(
    assessment: Assessment, claims: Claims, centre: str, signer: x509.Certificate, logo: bytes = b""
) -> bytes:
    """The certificate as a PDF, not yet signed."""
    out = io.BytesIO()
    frame = Frame(ts.MARGIN, ts.MARGIN, ts.WIDTH, A4[1] - 2 * ts.MARGIN, 0, 0, 0, 0)
    with typesetting():
        BaseDocTemplate(
            out,
            pagesize=A4,
            pageTemplates=[
                PageTemplate(frames=[frame], onPage=partial(_draw_footer_and_watermark, claims))
            ],
            title=f"{'DIMOSTRAZIONE - ' * claims.demo}{_title(claims)} - {claims.candidate}",
            author=centre or keys.holder(signer),
            subject=claims.exam,
            creator=f"addestramento {__version__}",
            lang="it-IT",
            initialFontName=REGULAR,
        ).build(
            [
                *_logo(logo),
                *_result(assessment, claims, centre),
                PageBreak(),
                *filled_form.annex(assessment),
                KeepTogether(list(_provenance(assessment, claims, signer))),
            ]
        )
    return out.getvalue()


def _title(claims: Claims) -> str:
    return "Attestato di esame al simulatore" if claims.passed else "Verbale di esame non superato"


def _draw_footer_and_watermark(claims: Claims, canvas: Canvas, _: object) -> None:
    canvas.saveState()
    canvas.setFont(REGULAR, 8)
    canvas.setFillColor(HexColor(ts.GREY))
    canvas.drawString(ts.MARGIN, 12 * mm, f"{_title(claims)} n. {claims.serial}")
    canvas.drawRightString(A4[0] - ts.MARGIN, 12 * mm, f"Pagina {canvas.getPageNumber()}")
    if claims.demo:
        canvas.setFont(SEMIBOLD, 10)
        canvas.setFillColor(HexColor(ts.RED))
        canvas.drawCentredString(A4[0] / 2, A4[1] - 13 * mm, DEMO_NOTICE)
        canvas.translate(A4[0] / 2, A4[1] / 2)
        canvas.rotate(50)
        canvas.setFont(SEMIBOLD, 84)
        canvas.setFillColor(HexColor("#f8e6e6"))
        canvas.drawCentredString(0, -28, "DIMOSTRAZIONE")
    canvas.restoreState()


def _logo(png: bytes) -> Iterator[Flowable]:
    if png:
        yield Image(io.BytesIO(png), 54 * mm, 18 * mm, kind="proportional")


def _result(assessment: Assessment, claims: Claims, centre: str) -> Iterator[Flowable]:
    score, code = assessment.score, assessment.candidate.code
    if centre:
        yield Paragraph(escaped(centre), ts.CENTRED)
    yield Paragraph(_title(claims), ts.TITLE)
    yield Paragraph("Si attesta che" if claims.passed else "Si dà atto che", ts.CENTRED)
    yield Paragraph(escaped(claims.candidate), ts.NAME)
    staff_number = f"matricola {escaped(code)}, " if code else ""
    verb = "ha superato" if claims.passed else "non ha superato"
    yield Paragraph(f"{staff_number}{verb} l'esame di dettatura e collazionamento", ts.CENTRED)
    yield Paragraph(escaped(claims.exam), ts.SUBTITLE)
    yield _facts(assessment, claims)
    yield Paragraph("Risultato per competenza", ts.HEADING)
    yield _competences(score)
    yield Paragraph("Come si arriva all'esito", ts.HEADING)
    yield from (Paragraph(escaped(line), ts.BODY) for line in score.explanation)
    if typed := sum(not t.turn.transcript.spoken for call in assessment.calls for t in call.turns):
        yield Paragraph(
            f"<b>Turni scritti alla tastiera, e non detti a voce: {typed}.</b>", ts.BODY
        )
    issued = datetime.fromisoformat(claims.issued_at)
    signed = [
        ["Esaminatore", f"<b>{escaped(claims.examiner)}</b>"],
        ["Firmato il", f"{issued:%d/%m/%Y alle %H:%M} ({issued:%Z}), con la firma elettronica "
                       "contenuta in questo file"],
    ]  # fmt: skip
    notice = ts.table([[DISCLAIMER]], (1,), ts.boxed(ts.RULE))
    yield KeepTogether([Spacer(0, 5 * mm), ts.table(signed, (1, 5)), Spacer(0, 5 * mm), notice])


def _facts(assessment: Assessment, claims: Claims) -> Flowable:
    sitting, score = assessment.sitting, assessment.score
    outcome, colour = ("SUPERATO", ts.GREEN) if claims.passed else ("NON SUPERATO", ts.RED)
    minutes, seconds = divmod(int(assessment.duration.total_seconds()), 60)
    facts = {
        "Esito": ts.coloured(outcome, colour),
        "Punteggio": as_percent(score.percent),
        "Errori critici": len(score.critical),
        "Data": f"{sitting.started_at.astimezone():%d/%m/%Y}",
        "Tentativo": f"{sitting.attempt} di {sitting.rules.attempts}",
        "Durata": f"{minutes} min {seconds} s",
    }
    cells = [
        [Paragraph(name, ts.SMALL), Paragraph(f"<b>{value}</b>", ts.BODY)]
        for name, value in facts.items()
    ]
    return ts.table([cells], (5, 4, 4, 4, 4, 4), ts.shaded((0, 0), (-1, -1)), ts.boxed(colour))


def _competences(score: Score) -> Flowable:
    def row(name: str, right: int, wrong: int, pattern: str = "{}") -> list[object]:
        figures = (right + wrong, right, wrong, as_percent(percent_of(right, wrong)))
        return [pattern.format(name), *(Paragraph(pattern.format(f), ts.FIGURE) for f in figures)]

    heads = (Paragraph(h, ts.SMALL_FIGURE) for h in ("Campi", "Corretti", "Errati", "Punteggio"))
    rows: list[list[object]] = [
        [Paragraph("Competenza", ts.SMALL), *heads],
        *(row(escaped(c.name), c.right, c.wrong) for c in score.competences),
        row("Totale", score.right, score.wrong, "<b>{}</b>"),
    ]
    return ts.table(rows, (4, 1, 1, 1, 1), ts.shaded((0, -1), (-1, -1)), header=True)


def _provenance(
    assessment: Assessment, claims: Claims, signer: x509.Certificate
) -> Iterator[Flowable]:
    turns = [turn for record in assessment.calls for turn in record.turns]
    typed = sum(not turn.turn.transcript.spoken for turn in turns)
    recognisers = sorted({turn.recogniser for turn in turns if turn.recogniser})
    programs = sorted({record.program for record in assessment.calls} or {__version__})
    rules = assessment.sitting.rules
    rows = {
        "Regole": f"{rules.minutes} minuti; ripetizioni per dispaccio: {rules.repetitions}; "
        f"interruzioni ammesse: {rules.interruptions}",
        "Turni": f"{len(turns) - typed} a voce, {typed} alla tastiera",
        "Programma": f"addestramento {', '.join(programs)}",
        "Riconoscitore": ", ".join(recognisers) or "non usato",
        "Registro": claims.log_head,
        "Chiave di firma": keys.holder(signer),
        "Impronta": keys.fingerprint(signer),
        "Verifica": "Nell'aula, alla pagina /attestati/verifica, oppure con «addestramento "
        "attestato verifica FILE.pdf». Una stampa non si può verificare.",
    }
    yield Paragraph("Dati per la verifica", ts.HEADING)
    cells = [[Paragraph(escaped(cell), ts.SMALL) for cell in row] for row in rows.items()]
    yield ts.table(cells, (1, 5))
