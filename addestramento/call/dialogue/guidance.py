"""What a trainee can say at this point of a call, and what would be right. It changes nothing."""

from dataclasses import dataclass

from addestramento.call.dialogue.call import Call
from addestramento.call.dialogue.model import Stage
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.paperwork.dispatch import Phrase


@dataclass(frozen=True, slots=True)
class Choice:
    """Something to say, and what comes of it. Neither gives away a value."""

    words: str
    effect: str


def right_answer(call: Call) -> list[Phrase]:
    """The right next turn. After a pause it is the rest, or a fresh start if that is needed."""
    return [] if call.done else SimulatedTrainee(call).answer()


def choices(call: Call) -> list[Choice]:
    """The procedure words that can be said now, besides what `call.reply.hint` asks for."""
    if call.done:
        return []

    def word(meaning: str) -> str:
        return call.lexicon.procedure[meaning][0].capitalize()

    found = []
    if call.reply.stage is Stage.WAITING:
        found.append(Choice(word("pronto"), "riprende la chiamata"))
    if call.awaited.stage is Stage.CHECK:
        found.append(Choice(word("corretto"), "conferma il collazionamento"))
        found.append(Choice(f"{word('errore')}, ripeto", "lo rettifica: poi di' la parte giusta"))
    if call.attempt:
        found.append(Choice(f"{word('errore')}, ripeto tutto", "ritira ciò che hai detto finora"))
        found.append(Choice(word("passo"), "chiude: ciò che non hai detto conta come omesso"))
    if call.result().requests < call.options.max_requests:
        found.append(Choice(word("ripetete"), "fa ripetere tutto, o la parte che nomini"))
        if call.awaited.stage in (Stage.READ_BACK, Stage.CHECK):
            found.append(Choice(word("lentamente"), "fa ripetere più adagio"))
            found.append(Choice(word("sillabate"), "fa dire un nome lettera per lettera"))
    if call.reply.stage is not Stage.WAITING:
        found.append(Choice(word("attendete"), "ti dà tempo: ciò che hai già detto resta valido"))
    return found
