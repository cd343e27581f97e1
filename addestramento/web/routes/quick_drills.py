"""Quick drills: a round of cards, each asked, answered and scheduled in a few seconds."""

from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Body, Query
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response

from addestramento.errors import UserError, quoted
from addestramento.judge import Outcome, claimed_words, collate
from addestramento.judge.transcript import Transcript, typed
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import Dispatch, dictate, read_back
from addestramento.plain_text import printable
from addestramento.school.lessons.blame import cards_missed
from addestramento.school.lessons.deck import Card, Group, load_deck
from addestramento.school.records import repetition
from addestramento.school.records.database import now
from addestramento.school.records.errors import NotFound
from addestramento.speech.audio import Samples, from_pcm, resample
from addestramento.speech.recognition import Recogniser
from addestramento.web.access import RequestContext
from addestramento.web.drills import Learner, new_seed
from addestramento.web.pages import MAX_ID, MAX_LINE, QueryText
from addestramento.web.voices import spoken

MAX_ANSWER_S = 10
_BYTES_PER_SAMPLE = 2

Seed = Annotated[int, Query(ge=0, le=MAX_ID)]

router = APIRouter()


@router.get("/ripasso")
def round_page(
    context: Learner,
    gruppo: Group | None = None,
    scheda: Annotated[list[str] | None, Query(max_length=repetition.ROUND_CARDS)] = None,
) -> Response:
    """A round: of the cards that are named, of one group, or of whatever is due."""
    deck, at = list(load_deck().values()), now()
    met = repetition.schedules(context.db, context.person.id)
    if scheda:
        cards = [_card(card_id) for card_id in dict.fromkeys(scheda)]
    else:
        cards = repetition.next_round([c for c in deck if gruppo in (None, c.group)], met, at)
    return context.page(
        "quick_drill.html",
        questions=[_question(card) for card in cards],
        groups={group: [card for card in deck if card.group is group] for group in Group},
        known={card_id for card_id, schedule in met.items() if not schedule.missed},
        missed={card_id for card_id, schedule in met.items() if schedule.missed},
        max_answer_s=MAX_ANSWER_S,
    )


@router.get("/ripasso/domanda")
def question_audio(context: Learner, scheda: QueryText, seme: Seed) -> Response:
    """A question as it is said well."""
    phrases = dictate(_card(scheda).question(seme), library.load_catalog().lexicon)
    return spoken(phrases, context.station.settings.voice)


@router.post("/ripasso/voce")
async def spoken_answer(
    context: Learner,
    scheda: QueryText,
    seme: Seed,
    frequenza: Annotated[int, Query(ge=8000, le=192_000)],
    audio: Annotated[bytes, Body(media_type="application/octet-stream")],
    incompleta: bool = False,
) -> dict[str, object]:
    """Judge an answer in 16-bit audio at `frequenza` hertz. The recording is not kept."""
    engine = context.station.engine
    if len(audio) % _BYTES_PER_SAMPLE:
        raise UserError("la registrazione è arrivata a metà: riprova.")
    if len(audio) > MAX_ANSWER_S * frequenza * _BYTES_PER_SAMPLE:
        raise UserError(f"una risposta dura al massimo {MAX_ANSWER_S} secondi.")
    if engine.recogniser is None:
        raise UserError(engine.status)
    samples = resample(from_pcm(audio), frequenza)
    question = _card(scheda).question(seme)
    heard = await engine.run(_recognise, engine.recogniser, samples, question)
    heard = replace(heard, degraded=heard.degraded or incompleta)
    return await run_in_threadpool(_judge, context, scheda, seme, heard)


@router.post("/ripasso/testo")
def typed_answer(
    context: Learner,
    scheda: QueryText,
    seme: Seed,
    testo: Annotated[str, Body(embed=True, max_length=MAX_LINE)],
) -> dict[str, object]:
    """Judge a typed answer. An empty one stands for "I don't know"."""
    return _judge(context, scheda, seme, typed(printable(testo)))


@router.post("/ripasso/salta", status_code=204)
def skip(context: Learner, scheda: QueryText) -> None:
    """Put a card off, with no verdict."""
    repetition.postpone(context.db, context.person.id, _card(scheda).id, now())


def _card(card_id: str) -> Card:
    if card := load_deck().get(card_id):
        return card
    raise NotFound(f"la scheda {quoted(card_id)} non esiste.")


def _question(card: Card) -> dict[str, object]:
    seed = new_seed()
    shown = "" if card.by_ear else card.question(seed).text
    return {"scheda": card.id, "seme": seed, "istruzione": card.instruction, "testo": shown}


def _recognise(recogniser: Recogniser, samples: Samples, question: Dispatch) -> Transcript:
    listener = recogniser.listen(False)
    blind = listener.transcribe(samples)
    return listener.rehear(blind, claimed_words(question, blind, library.load_catalog().lexicon))


def _judge(
    context: RequestContext, card_id: str, seed: int, heard: Transcript
) -> dict[str, object]:
    card, lexicon = _card(card_id), library.load_catalog().lexicon
    question = card.question(seed)
    verdict = collate(question, heard, lexicon)
    field = verdict.fields[0]
    if verdict.outcome is Outcome.CORRECT and not heard.spoken:
        # Typing it does not show that it can be said.
        repetition.postpone(context.db, context.person.id, card.id, now())
    else:
        # A question holds more than its own card: a wrong digit is no fault of the letter.
        for rated in cards_missed(field, load_deck().values(), lexicon) or [card.id]:
            repetition.answer(context.db, context.person.id, rated, verdict.outcome, now())
    why = field.message if field.error and field.error.is_manner else card.why
    return {
        "esito": verdict.outcome,
        "sentito": heard.text,
        "risposta": read_back(question, lexicon),
        "perche": why if verdict.outcome is Outcome.WRONG else "",
    }
