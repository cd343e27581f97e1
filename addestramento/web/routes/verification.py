"""Checking a certificate. It needs no account, and consults no record: only the trusted keys."""

import threading
from datetime import datetime

from fastapi import APIRouter, UploadFile
from starlette.responses import Response

from addestramento.web.access import Anyone
from addestramento.web.guard import MAX_BODY_BYTES
from addestramento.web.slots import slot

router = APIRouter()
# Anyone may ask, and each check is a process.
_verifying = threading.Semaphore(2)


@router.get("/attestati/verifica")
def verification_page(context: Anyone) -> Response:
    """Where a PDF is dropped."""
    return context.page("verification.html", found=None, limit=MAX_BODY_BYTES)


@router.post("/attestati/verifica")
def verify(context: Anyone, file: UploadFile) -> Response:
    """Whether the PDF is authentic and, only if it is, what it says. The file is not kept."""
    # The signing library is slow to import, and most stations never verify.
    from addestramento.school.certificates import isolated, signature

    with slot(_verifying, "sto già verificando altri file: riprova tra qualche secondo."):
        found = isolated.verify(file.file.read())
    return context.page(
        "verification.html",
        found=found,
        file_name=file.filename or "",
        unknown_key=found.problem == signature.UNTRUSTED,
        issued=found.claims and datetime.fromisoformat(found.claims.issued_at),
        limit=MAX_BODY_BYTES,
    )
