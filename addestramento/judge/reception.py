"""The time of reception, given by the receiver on a form that asks for none."""

import re

from addestramento.judge.hearing import Hearing

# A bare "ore" says nothing of which time follows: it is taken for the transmission's.
_CAPTION = re.compile(
    r"(?<!\S)(?:(?:ricevut[oa]|ricevo|ricezione)(?: (?:il )?(?:dispaccio|fonogramma))?"
    r"(?: (?:da|dal|dall)(?: [^\W\d]+){1,3}?)? (?P<after>alle(?: ora)?|ora)"
    r"|(?P<own>ora (?:di |della |del )?(?:ricezione|ricevimento)(?: ora)?))(?!\S)"
)


def reception_captions(hearing: Hearing) -> dict[int, int]:
    """Where each "ricevuto alle ore" or "ora di ricezione" begins, to where its time does."""
    places = {token.first: at for at, token in reversed(list(enumerate(hearing.tokens)))}
    said = [t for t in hearing.said if t.first in places or t.text.startswith("ricevut")]
    text, found = " ".join(token.text for token in said), {}
    for match in _CAPTION.finditer(text):
        start, end = match.span("after" if match["after"] else "own")
        first, last = (places.get(said[text.count(" ", 0, at)].first) for at in (start, end))
        if first is not None and last is not None and last + 1 < len(hearing.tokens):
            found[first] = last + 1
    return found
