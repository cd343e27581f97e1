"""What fields and parts are called, on the page and on the telephone."""

import re
from collections.abc import Mapping

from addestramento.paperwork.scenario import Section

# A blank's caption, and how it is asked for.
_KNOWN = {
    "data": ("Data", "la data"),
    "ora": ("Ora", "l'ora"),
    "numero": ("Numero del dispaccio", "il numero del dispaccio"),
    "treno": ("Treno", "il numero del treno"),
    "treni": ("Treni", "i numeri dei treni"),
    "segnale": ("Segnale", "il segnale"),
    "localita": ("Località", "la località"),
    "stazione": ("Stazione", "la stazione"),
    "prescrizioni": ("Elenco delle prescrizioni", "l'elenco delle prescrizioni"),
    "trasmittente.profilo": ("Profilo del trasmittente", "il profilo del trasmittente"),
    "trasmittente.cognome": ("Cognome del trasmittente", "il cognome del trasmittente"),
    "trasmittente.nome": ("Nome del trasmittente", "il nome del trasmittente"),
    "testo": ("Testo", "il testo"),
    "formula": ("Testo", "il testo"),
    "velocita": ("Velocità", "la velocità"),
    "km": ("Progressiva", "la progressiva"),
    "intestazione": ("Intestazione", "l'intestazione"),
    "corpo": ("Testo del modulo", "il testo del modulo"),
    "chiusura": ("Chiusura", "la chiusura"),
}


def caption(name: str, own: Mapping[str, str]) -> str:
    """A blank's caption: the form's `own` for it, a usual one, or its name tidied."""
    if name in own:
        return own[name]
    return _KNOWN[name][0] if name in _KNOWN else re.sub(r"[_.]", " ", name).capitalize()


def section_caption(section: Section) -> str:
    """What a section is called on the page: "Prescrizione 9", "Intestazione"."""
    if section.label:
        return f"{section.label} {section.number}"
    return caption(section.id.partition(".")[0], {})


def asked_as(section: Section, blanks: list[str]) -> str:
    """How a part is asked for again: "la prescrizione 9", "il numero del treno"."""
    if section.label:
        noun = section.label.lower()
        feminine = noun.split()[0].endswith(("a", "ione", "voce"))
        article = "l'" if noun[0] in "aeiou" else "la " if feminine else "il "
        return f"{article}{noun} {section.number}"
    known = [_KNOWN[name][1] for name in blanks if name in _KNOWN]
    if known and section.id not in _KNOWN:
        return " e ".join(dict.fromkeys(known[:2]))
    return _KNOWN[section.id.partition(".")[0]][1]
