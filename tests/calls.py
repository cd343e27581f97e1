"""Calls held by keyboard."""

from addestramento.call.dialogue import CallOptions, open_call
from addestramento.judge.transcript import typed
from tests.examples import dispatch_of, lexicon

SCENARIO = """modulo: 0229/2
trasmittente: DCO Ferrante
ricevente: AdC Galli
data: 14/03/2026
ora: 09:42
numero: 07/53
treno: 23447
segnale: di protezione
localita: Valmora
prescrizioni: {1: {segnale: di protezione}, 3: {binario: sinistra}}
"""
HEAD = (
    "Data 14/03/2026, n° 07/53 del DCO, ora di trasmissione 09:42. Si ordina all'agente di "
    "condotta del treno 23447, fermo al segnale di protezione di Valmora, di rispettare le sotto "
    "indicate prescrizioni n° 1, 3, la cui casella è da barrare, e di ritenere nulle le rimanenti "
    "prescrizioni."
)
ORDERS = (
    "Prescrizione 1: Superate il segnale di protezione disposto a via impedita. Prescrizione 3: "
    "Dovete istradarvi sul binario di sinistra. DCO Ferrante."
)
CLOSING = "Mio numero 38/28, agente di condotta Galli."
DICTATION, TAIL, READ_BACK = f"{HEAD} {ORDERS}", f"{ORDERS} {CLOSING}", f"{HEAD} {ORDERS} {CLOSING}"


def typed_call(scenario, turns, seed=1, **options):
    """The call after these turns, or after as many as it took to close it."""
    call = open_call(dispatch_of(scenario, seed), lexicon(), CallOptions(seed=seed, **options))
    for words in turns:
        if not call.done:
            call.hear(typed(words))
    return call


def receiving(*turns, identified=True, **options):
    return typed_call(SCENARIO, ["Agente di condotta Galli"] * identified + [*turns], **options)


def dictating(*turns, identified=True):
    scenario = f"{SCENARIO}ruolo: trasmittente\ndifficolta: {{errori_ricevente: mai}}"
    return typed_call(scenario, ["Qui DCO Ferrante"] * identified + [*turns])
