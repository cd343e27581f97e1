"""The check of the earpiece and the microphone, and the choice of a better voice."""

from typing import Annotated

from fastapi import APIRouter, Body, Query
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.paperwork import library
from addestramento.paperwork.dispatch.phrases import line
from addestramento.school.guidance.next_step import step_after_headset
from addestramento.school.records import lesson_progress
from addestramento.school.records.database import now
from addestramento.speech.audio import Samples, from_pcm, resample
from addestramento.speech.headset import check_microphone
from addestramento.speech.headset.check import MicrophoneReport
from addestramento.speech.synthesis import neural, open_voice
from addestramento.web.access import Instructor, Member, RequestContext
from addestramento.web.pages import QueryText
from addestramento.web.voices import spoken

SampleRate = Annotated[int, Query(ge=8000, le=192_000)]
Pcm = Annotated[bytes, Body(media_type="application/octet-stream")]

router = APIRouter()


@router.get("/microfono")
def headset_page(context: Member) -> Response:
    """Try the earpiece, the microphone and the simulator's voice."""
    following = step_after_headset(context.db, context.person.id, now())
    return context.page("headset.html", next=following, **voice_state(context))


@router.post("/microfono")
def microphone(
    context: Member,
    frequenza: SampleRate,
    audio: Pcm,
) -> dict[str, object]:
    """Diagnose a few seconds of 16-bit audio, recorded at `frequenza` hertz."""
    report = check_microphone(samples_of(audio, frequenza))
    if report.ok:
        lesson_progress.mark_headset_checked(context.db, context.person.id)
    return {"buono": report.ok, "consigli": advice_on(report)}


@router.get("/voce")
def voice_status(context: Member) -> Response:
    """The voice's part of that page, for a page that follows its download."""
    return context.page("voice.html", **voice_state(context))


@router.post("/voce")
def install_voice(context: Instructor) -> Response:
    """Start downloading the neural voice, which then speaks for everyone on this server."""
    context.station.voice_installer.start()
    return context.redirect("/microfono#voce")


@router.get("/voce/frase")
def phrase(context: Member, testo: QueryText) -> Response:
    """A few words in the station's voice."""
    phrases = line(testo, library.load_catalog().lexicon)
    if not any(character.isalnum() for character in testo):
        raise UserError("qui non ci sono parole da dire.")
    return spoken(phrases, context.station.settings.voice)


def samples_of(audio: bytes, rate: int) -> Samples:
    """A browser's recording, at the recogniser's rate."""
    if len(audio) % 2:
        raise UserError("la registrazione è arrivata a metà: riprova.")
    return resample(from_pcm(audio), rate)


def advice_on(report: MicrophoneReport) -> list[str]:
    """What to do about a microphone's problems, in a browser."""
    return [text.replace("al terminale", "al browser") for text in report.advice]


def voice_state(context: RequestContext) -> dict[str, object]:
    """Whether a neural voice is installed, and whether it is the one that speaks."""
    installed = neural.installed()
    speaks = bool(installed) and open_voice(context.station.settings.voice).name in installed
    return {"has_neural": bool(installed), "neural_speaks": speaks}
