"""Scenarios and read-backs that many tests share."""

import json

from addestramento.files.yaml import parse_yaml
from addestramento.judge import Scope, collate
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.library import load_catalog, load_scenario
from addestramento.paperwork.scenario import parse_scenario

READ_BACK = (
    "Data quattordici marzo duemilaventisei, numero zero sette barra cinque tre del DCO, ora di "
    "trasmissione nove e quarantadue. Si ordina all'agente di condotta del treno due tre quattro "
    "quattro sette, fermo al segnale di protezione di Saronno, di rispettare le sotto indicate "
    "prescrizioni numero uno, tre, cinque, nove, quindici, la cui casella è da barrare, e di "
    "ritenere nulle le rimanenti prescrizioni. Prescrizione uno: superate il segnale di protezione "
    "disposto a via impedita. Prescrizione tre: dovete istradarvi sul binario di sinistra. "
    "Prescrizione cinque: marcia a vista non superando la velocità di trenta chilometri orari "
    "sull'itinerario interessato. Prescrizione nove: blocco elettrico conta assi non funziona da "
    "Saronno a Rovello Porro. Su tale tratta, che è libera da treni, rispettate ugualmente tutti i "
    "segnali. Prescrizione quindici: marcia a vista specifica in corrispondenza passaggio a "
    "livello progressiva chilometro dodici più quattro cinque zero. DCO Bianchi. Mio numero uno "
    "due barra tre quattro, agente di condotta Rossi."
)


def lexicon():
    return load_catalog().lexicon


def protezione():
    return draw(load_scenario("protezione"))[0]


def dispatch_of(text, seed=0):
    return draw(parse_scenario(parse_yaml(text, "prova.yaml"), load_catalog()), seed)[0]


def changed(old, new):
    assert old in READ_BACK
    return READ_BACK.replace(old, new, 1)


def judge(dispatch, text):
    return collate(dispatch, typed(text), lexicon())


def errors(verdict):
    found = verdict.fields + verdict.procedure
    return {each.field: each.error for each in found if each.outcome != "corretto"}


def order_of(text):
    """The shortest dispatch that holds this free text."""
    return dispatch_of(f"modulo: 0229\ntreno: 512\ntesto: {json.dumps(text)}")


def judge_body(dispatch, text):
    """The verdict on a read-back of the orders alone, with no header and no confirmation."""
    body = frozenset(part.id for part in dispatch.dictated if part.area == "corpo")
    return collate(dispatch, typed(text), lexicon(), Scope(body, confirmation=False))


def prescriptions(ticked):
    """A form 0229/2 with these prescriptions."""
    header = "modulo: 0229/2\ntreno: 512\nsegnale: di protezione\nlocalita: Saronno\n"
    return dispatch_of(f"{header}prescrizioni: {{{ticked}}}")
