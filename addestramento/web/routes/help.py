"""The help page, and the help that a drill gives on request."""

from itertools import groupby

from fastapi import APIRouter
from starlette.responses import Response

from addestramento.call.dialogue import Intent, choices
from addestramento.paperwork import library
from addestramento.school.lessons import Step, load_lessons
from addestramento.school.lessons.coach import request_words, to_read, what_to_say
from addestramento.school.lessons.reference import load_handbook
from addestramento.school.records import calls, lesson_progress
from addestramento.school.records.live import resume_call
from addestramento.web.access import Member
from addestramento.web.drills import Learner, own_drill
from addestramento.web.pages import PathId, sentence

router = APIRouter()


@router.get("/aiuto")
def help_page(context: Learner) -> Response:
    """The alphabet and the digits with their sound, what to say when, and the glossary."""
    return context.page("help.html", handbook=load_handbook())


@router.post("/chiamate/{call_id}/aiuto")
def help_in_call(context: Member, call_id: PathId) -> Response:
    """The same tables, and what can be said now, beside a drill. It is marked as helped."""
    call = resume_call(context.db, own_drill(context, call_id).call.id).call
    lesson_progress.mark_helped(context.db, call_id)
    now_possible = {choice.words: sentence(f"{choice.effect}.") for choice in choices(call)}
    return context.page("help_tables.html", handbook=load_handbook(), now_possible=now_possible)


@router.post("/chiamate/{call_id}/suggerimento")
def suggestion(context: Member, call_id: PathId) -> dict[str, list[str]]:
    """The words of the right next turn, a part to a line. The drill is marked as helped."""
    record = own_drill(context, call_id)
    call = resume_call(context.db, call_id).call
    lesson_progress.mark_helped(context.db, call_id)
    lesson = None if record.call.partial else load_lessons().get(record.call.lesson or "")
    phrases = what_to_say(call, lesson)
    read = zip(phrases, to_read(phrases, call.lexicon), strict=True)
    parts = groupby(read, lambda pair: pair[0].part)
    return {"righe": [" ".join(words for _, words in part) for _, part in parts]}


def coaching(record: calls.CallRecord) -> dict[str, object]:
    """What `coaching.html` adds to the page of a drill."""
    call, dispatch = record.call, record.dispatch
    lexicon = library.load_catalog().lexicon
    # Never the dispatch's own text, whose abbreviations would tell what is about to be dictated.
    shown = dispatch.briefing
    if dispatch.confirmation:
        shown += f" {dispatch.receiver.profile} {dispatch.transmitter.profile}"
    return {
        "step": Step(call.lesson_step) if call.lesson_step else None,
        "helped": call.helped,
        "again": request_words(Intent.REPEAT, lexicon),
        "slower": request_words(Intent.SLOWER, lexicon),
        "abbreviations": load_handbook().abbreviations_in(shown),
    }
