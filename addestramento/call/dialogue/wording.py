"""How the simulated agent's replies, and the hints that go with them, are put into words."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from addestramento.call.dialogue.model import Stage
from addestramento.paperwork.dispatch import Dispatch, Part, Phrase
from addestramento.paperwork.scenario import Agent

# Naming more parts than this takes longer than hearing everything again.
MAX_PARTS_NAMED = 5

HINTS = {
    Stage.IDENTIFICATION: "Di' il tuo profilo e il tuo cognome.",
    Stage.READ_BACK: "Ripeti ciò che ti è stato chiesto. Puoi dire «ripetete», «più lentamente», "
    "«sillabate» o «attendete».",
    Stage.CONFIRMATION: "Da' il numero del tuo modulo (progressivo barra saltuario), il profilo e "
    "il cognome.",
    Stage.ACKNOWLEDGEMENT: "Rispondi «ricevuto».",
    Stage.DICTATION: "Detta dal modulo, parola per parola.",
    Stage.CHECK: "Se il collazionamento è giusto di' «corretto». Altrimenti di' «errore, ripeto» "
    "e la parte giusta.",
    Stage.PROCEDURE: "",  # each step has its own
    Stage.WAITING: "Quando sei pronto di' «pronto».",
    Stage.CLOSED: "",
}
ADDRESS_HINT = "Se il treno o il segnale non sono i tuoi, di' «negativo» e quelli giusti."
GO_ON_HINT = (
    "Continua da dove ti eri fermato. Di' «passo» se hai finito, «errore, ripeto tutto» "
    "per ricominciare."
)


def punctuated(phrases: Iterable[Phrase]) -> tuple[Phrase, ...]:
    """A line taken out of the form's long sentence becomes a sentence of its own."""
    said = list(phrases)
    for at, (one, following) in enumerate(pairwise(list(said))):
        if one.part and not following.part:
            text, words, voiced = (
                re.sub(r"[,;:]$|(?<=\w)$", ".", each)
                for each in (said[at].text, one.words, one.said)
            )
            said[at] = replace(one, text=text, words=words, said=voiced)
        elif following.part and not one.part and one.text.endswith("."):
            said[at + 1] = replace(following, text=following.text[:1].upper() + following.text[1:])
    return tuple(said)


def listed(names: Iterable[str]) -> str:
    """Distinct names as an Italian list: "a, b e c"."""
    *others, last = dict.fromkeys(names)
    return f"{', '.join(others)} e {last}" if others else last


def introduced(agent: Agent) -> str:
    """How an agent is named on the line: profile and surname."""
    return f"{agent.profile} {agent.surname}"


def named(parts: Sequence[Part], dispatch: Dispatch) -> str:
    """How some parts are asked for: "la data e l'ora", or "tutto il dispaccio"."""
    if len(parts) > MAX_PARTS_NAMED or len(parts) == len(dispatch.dictated) > 1:
        return "tutto il dispaccio"
    return listed(part.name for part in parts)
