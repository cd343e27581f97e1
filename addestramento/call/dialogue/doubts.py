"""How the words in doubt are asked for again, and what a trainee is told of the doubt's cause."""

from collections.abc import Sequence
from dataclasses import replace

from addestramento.call.dialogue.model import Reply
from addestramento.call.dialogue.wording import listed, named
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import Passage
from addestramento.judge.transcript import Impairment, Transcript
from addestramento.paperwork.dispatch import Dispatch, Part

_NO_FAULT = "Non conta come errore: ripeti solo ciò che ti è stato chiesto."
_LOST_AUDIO = "Una parte dell'audio non è arrivata: controlla il cavo o la rete."
_CAUSES = {
    None: "Il dubbio è del riconoscitore: la tua voce arrivava bene.",
    Impairment.FAINT: "Il dubbio viene dal microfono: la voce arriva debole. Avvicinalo.",
    Impairment.CLIPPED: "Il dubbio viene dal microfono: la voce satura. Abbassa il volume "
    "d'ingresso, o spostalo a lato della bocca.",
    Impairment.NOISY: "Il dubbio viene dalla stanza: si sentono rumore o altre voci. Avvicina il "
    "microfono alla bocca.",
}


def request_for(
    parts: Sequence[Part], passages: Sequence[Passage], dispatch: Dispatch, lexicon: Lexicon
) -> str:
    """What follows "ripetete": each passage by its first and last word, other parts by name."""
    requests = [_request(part, passages, dispatch, lexicon) for part in parts]
    if requests == [part.name for part in parts]:
        return named(parts, dispatch)
    return "; poi ".join(requests)


def with_cause(reply: Reply, heard: Transcript) -> Reply:
    """A request to repeat, with a hint that says whose doubt it is."""
    if not heard.words and not heard.degraded:
        return reply
    cause = _LOST_AUDIO if heard.degraded else _CAUSES[heard.impairment]
    return replace(reply, hint=f"{cause} {_NO_FAULT}")


def _request(part: Part, passages: Sequence[Passage], dispatch: Dispatch, lexicon: Lexicon) -> str:
    own = [p for p in passages if p.part == part.id and (p.opening or p.closing)]
    if not own:
        return part.name
    words = listed(_from_and_to(passage, lexicon) for passage in own)
    if len(dispatch.dictated) == 1:
        return words
    return lexicon.lines["nella_parte"].replace("{parte}", part.name).replace("{parole}", words)


def _from_and_to(passage: Passage, lexicon: Lexicon) -> str:
    name = "tra_due_parole"
    if not passage.closing:
        name = "da_una_parola"
    elif not passage.opening:
        name = "fino_a_una_parola"
    return lexicon.lines[name].replace("{da}", passage.opening).replace("{a}", passage.closing)
