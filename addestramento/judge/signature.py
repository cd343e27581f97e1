"""The transmitter's two names, which may be read back in either order."""

from dataclasses import replace

from addestramento.italian.lexicon import spaced
from addestramento.italian.tokens import tokenise
from addestramento.judge.hearing import Hearing
from addestramento.judge.script import Script


def put_surname_first(script: Script, hearing: Hearing) -> None:
    """Hear "Luca Bianchi" as the "Bianchi Luca" that was dictated."""
    signed = {e.field: e.value for e in script.elements if e.part.area == "chiusura" and e.type}
    names = [signed.get(f"trasmittente.{key}", "") for key in ("nome", "cognome")]
    if not all(names) or spaced(" ".join(names)) in spaced(script.dispatch.text):
        return
    first_name, surname = ([t.text for t in tokenise(name, script.lexicon)] for name in names)
    tokens, size = hearing.tokens, len(first_name + surname)
    words = [token.text for token in tokens]
    for at in range(len(tokens)):
        # In "Bianchi Luca, Bianchi Mario" the second Bianchi is the receiver.
        in_order = words[max(at - len(surname), 0) : at] == surname and at not in hearing.marks
        corrected = any(place in hearing.marks for place in range(at + 1, at + size))
        if words[at : at + size] == first_name + surname and not (in_order or corrected):
            said = tokens[at : at + size]
            turned = said[len(first_name) :] + said[: len(first_name)]
            tokens[at : at + size] = (
                replace(token, first=place.first, end=place.end)
                for token, place in zip(turned, said, strict=True)
            )
