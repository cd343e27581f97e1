"""Comments on a call: staff write them, and the trainee reads them."""

from typing import Annotated

from fastapi import APIRouter, Form
from starlette.responses import Response

from addestramento.school.records import comments
from addestramento.web.access import Member, RequestContext, Staff
from addestramento.web.pages import PathId

router = APIRouter()


@router.get("/commenti")
def own_comments(context: Member) -> Response:
    """All that staff have written about the user's calls, newest first."""
    theirs = comments.for_trainee(context.db, context.person.id)
    comments.mark_read(context.db, theirs)
    return context.page("comments.html", comments=theirs[::-1])


@router.post("/chiamate/{call_id}/commenti")
def add(context: Staff, call_id: PathId, testo: Annotated[str, Form()] = "") -> Response:
    """Leave a comment on a call that the user may see."""
    context.judged_call(call_id)
    comments.add(context.db, call_id, context.person.id, testo)
    return context.redirect(f"/chiamate/{call_id}/esito", "Commento inviato all'allievo.")


@router.post("/chiamate/{call_id}/commenti/{comment_id}/togli")
def remove(context: Staff, call_id: PathId, comment_id: PathId) -> Response:
    """Take back a comment of one's own."""
    comments.remove(context.db, call_id, comment_id, context.person.id)
    return context.redirect(f"/chiamate/{call_id}/esito", "Commento tolto.")


def shown_with(context: RequestContext, call_id: int) -> list[comments.Comment]:
    """A call's comments for its page. Showing them to the trainee marks them as read."""
    found = comments.on_call(context.db, call_id)
    comments.mark_read(context.db, [c for c in found if c.call.person_id == context.person.id])
    return found
