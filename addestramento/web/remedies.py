"""Errors are worded for whoever holds a terminal. A page says what can be done from the page."""

import logging
import re
from functools import lru_cache

ASK_THE_KEEPER = (
    "Se non si risolve, avvisa chi gestisce l'aula: trova i dettagli nella finestra da cui l'ha "
    "avviata."
)
UNFORESEEN = f"C'è stato un errore imprevisto: riprova. {ASK_THE_KEEPER}"

# A command, and what stands for it in the browser. The first that a message names is used.
_INSTEAD = {
    "addestramento archivio verifica": (
        "Un istruttore o un esaminatore può premere «Verifica l'archivio», nella pagina «Centro»."
    ),
    "addestramento archivio ripristina": (
        "Avvisa chi gestisce l'aula: può rimettere l'ultima copia, come spiega la guida dell'aula."
    ),
    "addestramento moduli --formule": "Le formule si scelgono da un elenco, su una riga libera.",
    "addestramento moduli": "I moduli sono elencati nella pagina «Scenari».",
    "addestramento classi": "Le classi sono elencate nella pagina «Classi».",
    "addestramento allievi": "Si aggiunge dalla pagina della sua classe.",
    "attestato chiave": "",
}
# Commands, options and environment variables.
_OF_THE_TERMINAL = re.compile(
    r"«(addestramento[ \[]|attestato chiave|voce installa|pacchetto crea)"
    r"|\b(ADDESTRAMENTO_[A-Z]+|HF_ENDPOINT|HF_TOKEN|HTTPS_PROXY|ALL_PROXY|SSL_CERT_[A-Z]+)\b(?!»)"
    r"|--(motore|modello|nome|sovrascrivi)\b|\b([Rr]ipeti il comando|reinstalla il pacchetto)\b"
)
# Where a message may be cut and still read: a sentence, the remedy after a cause, an alternative.
_BREAK = re.compile(r"[.:;] |, (?:o|oppure) ")

_log = logging.getLogger(__name__)


def for_a_page(message: str) -> str:
    """The message up to its first clause that needs a terminal, then the page's own remedy."""
    found = _OF_THE_TERMINAL.search(message)
    if found is None:
        return message
    cut = max((each.start() for each in _BREAK.finditer(message, 0, found.start())), default=0)
    cause = f"{message[:cut]}." if cut else "Qualcosa non è impostato bene."
    remedy = next((words for command, words in _INSTEAD.items() if f"«{command}" in message), None)
    if remedy is None:
        tell_the_keeper(message)
        remedy = ASK_THE_KEEPER
    return f"{cause} {remedy}".strip()


@lru_cache(maxsize=64)
def tell_the_keeper(message: str) -> None:
    """Write a message whole in the station's window: once, however many pages meet it."""
    _log.warning("avviso: %s", message)
