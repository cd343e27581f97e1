"""The two cookies: the user's token, and a notice for the next page."""

from dataclasses import dataclass
from urllib.parse import quote, unquote

from starlette.requests import HTTPConnection
from starlette.responses import Response

from addestramento.web.settings import Settings

_NOTICE = "avviso"
# Percent-encoded, a longer notice could pass the 4 kB that browsers keep.
MAX_NOTICE_CHARACTERS = 400


@dataclass(frozen=True, slots=True)
class Notice:
    """A message shown once, after a redirect: a success if `good`, else an error."""

    text: str
    good: bool


def token(request: HTTPConnection, settings: Settings) -> str:
    """The browser's token, empty on its first request."""
    return request.cookies.get(_token_name(settings), "")


def set_token(response: Response, settings: Settings, value: str | None) -> None:
    """Give the browser a token, or with None take it away."""
    _set(response, settings, _token_name(settings), value)


def notice(request: HTTPConnection) -> Notice | None:
    """The notice that the last response left, if any."""
    value = unquote(request.cookies.get(_NOTICE, ""))
    return Notice(value[1:], value[0] == "1") if value else None


def set_notice(response: Response, settings: Settings, shown: Notice | None) -> None:
    """Leave a notice for the next page, or with None clear it."""
    text = f"{shown.good:d}{shown.text[:MAX_NOTICE_CHARACTERS]}" if shown else ""
    _set(response, settings, _NOTICE, quote(text, safe="", errors="replace"))


def _token_name(settings: Settings) -> str:
    """With this prefix, no other host of the centre's domain can plant the cookie."""
    return "__Host-aula" if settings.classroom else "aula"


def _set(response: Response, settings: Settings, name: str, value: str | None) -> None:
    response.set_cookie(
        name, value or "", None if value else 0, httponly=True, secure=settings.classroom
    )
