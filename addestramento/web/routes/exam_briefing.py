"""Before an exam: its rules in full, and a microphone check that spends no attempt."""

from fastapi import APIRouter
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.school import exams
from addestramento.speech.headset import check_microphone
from addestramento.speech.recognition import check_line
from addestramento.web import listings
from addestramento.web.access import Member
from addestramento.web.pages import QueryText
from addestramento.web.routes.headset import Pcm, SampleRate, advice_on, samples_of

MAX_CHECK_S = 10

router = APIRouter()


@router.get("/esami/regole")
def rules_page(context: Member, esame: QueryText) -> Response:
    """What the candidate is about to sit. It names no scenario."""
    exam = listings.assigned_exam(context, esame)
    own = [s for s in exams.sittings(context.db, context.person.id) if s.exam_name == exam.name]
    return context.page(
        "exam_briefing.html",
        exam=exam,
        used=len(own),
        unfinished=next((s for s in own if s.state is exams.State.OPEN), None),
        line=check_line.LINE,
    )


@router.post("/esami/microfono")
async def check(
    context: Member,
    frequenza: SampleRate,
    audio: Pcm,
) -> dict[str, object]:
    """Measure the levels of the spoken line, then have the exam's own recogniser hear it."""
    if len(audio) > 2 * frequenza * MAX_CHECK_S:
        raise UserError("la registrazione è troppo lunga: riprova.")
    engine = context.station.engine
    if (recogniser := engine.recogniser) is None:
        engine.load()
        raise UserError(f"{engine.status} Riprova appena è pronto.")

    def diagnose() -> dict[str, object]:
        samples = samples_of(audio, frequenza)
        report = check_microphone(samples)
        heard = recogniser.transcribe(samples).text
        understood = check_line.is_understood(heard)
        advice = advice_on(report)
        if report.ok and not understood:
            advice.append("Sento dei suoni, ma non la frase. Ripetila tutta, con calma.")
        return {
            "buono": report.ok and understood,
            # An accent, or a room that cannot be quieter, must not keep anyone from their exam.
            "utilizzabile": report.ok or understood,
            "sentito": heard,
            "consigli": advice,
        }

    return await engine.run(diagnose)
