"""Templates, downloads and the types of what a request may hold."""

from datetime import datetime
from pathlib import Path
from typing import Annotated
from urllib.parse import quote, urlencode

import fastapi
import jinja2
from pydantic import AfterValidator
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.files.text import tidy
from addestramento.paperwork.layout import arrange, set_table
from addestramento.plain_text import printable
from addestramento.web.remedies import for_a_page

MAX_ID = 2**31 - 1
MAX_LINE = 300


def _printable(text: str) -> str:
    return printable(tidy(text))


PathId = Annotated[int, fastapi.Path(ge=0, le=MAX_ID)]
FormId = Annotated[int, fastapi.Form(ge=0, le=MAX_ID)]
QueryId = Annotated[int, fastapi.Query(ge=0, le=MAX_ID)]
FormText = Annotated[str, fastapi.Form(max_length=MAX_LINE), AfterValidator(_printable)]
QueryText = Annotated[str, fastapi.Query(max_length=MAX_LINE), AfterValidator(_printable)]
FormFlag = Annotated[bool, fastapi.Form()]


def sentence(text: object) -> str:
    """Messages are written to follow a file's name, at a terminal; on a page they stand alone."""
    if isinstance(text, UserError) and text.place and text.place.line:
        return for_a_page(f"{text.place.file}, riga {text.place.line}: {text.cause}")
    words = for_a_page(str(text))
    return words[:1].upper() + words[1:]


def address(path: str, **query: object) -> str:
    """A link to one of our pages, with its query escaped."""
    return f"{path}?{urlencode(query)}"


def counted(number: int, one: str, many: str) -> str:
    """A number with its noun: "1 errore", "2 errori"."""
    return f"{number} {one if number == 1 else many}"


def _moment(at: datetime, pattern: str = "%d/%m/%Y %H:%M") -> str:
    return at.astimezone().strftime(pattern)


_templates = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    extensions=["jinja2.ext.do"],
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.filters |= {"sentence": sentence, "for_a_page": for_a_page, "moment": _moment}
_templates.globals["address"] = address
_templates.globals |= {"arrange": arrange, "set_table": set_table, "counted": counted}


def render(template: str, **values: object) -> str:
    """A template as HTML, with every value escaped."""
    return _templates.get_template(template).render(values)


def uploaded(file: fastapi.UploadFile, limit: int) -> bytes:
    """An uploaded file's content, refused if it is over `limit` bytes."""
    content = file.file.read(limit + 1)
    if len(content) > limit:
        size = f"{limit // 10**6} MB" if limit >= 10**6 else f"{limit // 1000} kB"
        raise UserError(f"il file è troppo grande: il limite è {size}.")
    return content


def download(content: bytes, name: str, media_type: str) -> Response:
    """A response that the browser saves under `name`."""
    disposition = f"attachment; filename*=UTF-8''{quote(name.replace('/', '-'), safe='')}"
    return Response(content, headers={"content-disposition": disposition}, media_type=media_type)
