"""What a turn that is no attempt asks of the other agent."""

from dataclasses import dataclass

from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.model import Intent
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.tokens import Token
from addestramento.judge.evidence import THRESHOLDS

# Where a turn has several, the first wins: "aspetti, mi ripete il treno?" asks for the train.
_CUES = {
    Intent.SPELL: Cue.SPELL,
    Intent.SLOWER: Cue.SLOWER,
    Intent.LOUDER: Cue.LOUDER,
    Intent.REPEAT: Cue.REPEAT,
    Intent.QUESTION: Cue.QUESTION,
    Intent.WAIT: Cue.WAIT,
    Intent.ANNOUNCEMENT: Cue.ANNOUNCEMENT,
    Intent.PRESENCE: Cue.PRESENCE,
    Intent.GREETING: Cue.GREETING,
}
_PROCEDURE_WORDS = {
    Intent.SPELL: "sillabate",
    Intent.SLOWER: "lentamente",
    Intent.REPEAT: "ripetete",
    Intent.WAIT: "attendete",
    Intent.PRESENCE: "pronto",
}


@dataclass(frozen=True, slots=True)
class Aside:
    """A turn, or the end of one, that is not scored."""

    intent: Intent
    said: Utterance
    recent: tuple[str, ...] = ()  # the parts that were being said, if it cut in

    @property
    def about(self) -> list[Token]:
        """The words that say which part or name is meant."""
        cued = {at for _, found in cues_in(self.said) for at in found}
        tokens = self.said.tokens
        named = [tokens[at] for at in sorted(self.said.content_places - cued)]
        # In "che treno" and "mi manca" the cue holds the subject.
        questions = [tokens[at] for found in self.said.find(Cue.QUESTION) for at in found[1:]]
        return [*questions, *named]


def cues_in(said: Utterance) -> list[tuple[Intent, range]]:
    """Each cue of the turn, less those inside a longer one: "non sono pronto" is no "pronto"."""
    found = [(intent, span) for intent, cue in _CUES.items() for span in said.find_talk(cue)]
    for intent, meaning in _PROCEDURE_WORDS.items():
        found += [(intent, span) for span in said.spans(meaning)]
    spans = [span for _, span in found] + said.find(Cue.ACCEPTANCE) + said.find(Cue.RESTART)
    return [(intent, span) for intent, span in found if not _is_inside_another(span, spans)]


def _is_inside_another(span: range, others: list[range]) -> bool:
    return any(
        len(other) > len(span) and span[0] in other and span[-1] in other for other in others
    )


def read_aside(said: Utterance) -> Aside:
    """The turn as an aside. One that has no cue was not understood."""
    return Aside(_intent(said), said)


def _intent(said: Utterance) -> Intent:
    found = {intent for intent, _ in cues_in(said)}
    if _only_did_not_hear(said):
        return Intent.REPEAT
    if said.offers_alternatives:
        found.add(Intent.QUESTION)
    for intent in _CUES:
        if intent in found:
            return intent
    if said.is_question:
        return Intent.QUESTION if said.content else Intent.REPEAT
    return Intent.UNCLEAR if said.content else Intent.HESITATION


def _only_did_not_hear(said: Utterance) -> bool:
    """ "Come?", "prego?": in a longer turn these words mean something else."""
    places = {at for span in said.find(Cue.DID_NOT_HEAR) for at in span}
    if not places or said.content_places - places:
        return False
    return not any(span[0] not in places for _, span in cues_in(said))


def is_all_talk(said: Utterance) -> bool:
    """Whether each word is of a cue, or is one that talk about the call is made of."""
    cued = {at for _, span in cues_in(said) for at in span}
    if said.content and not cued and not said.is_about_the_call():
        return False
    return all(said.is_filling(at) for at in said.content_places - cued)


def asks_something(said: Utterance) -> bool:
    """Whether the turn is a question or a request, so that its values assert nothing."""
    return said.is_question or read_aside(said).intent.is_repetition


def accepts(said: Utterance, *, casually: bool) -> bool:
    """Whether a receiver takes the order as given. `casually` admits a bare "va bene"."""
    intent = read_aside(said).intent
    if asks_something(said) or intent in (Intent.WAIT, Intent.ANNOUNCEMENT):
        return False
    places = said.places("chiudo") | said.cue_places(Cue.ACCEPTANCE)
    doing = said.cue_places(Cue.EXECUTION)
    if intent is not Intent.PRESENCE and not said.is_about_the_call(besides=doing):
        places |= doing
    casual = said.cue_places(Cue.CASUAL_ACCEPTANCE)
    if casually and intent is not Intent.PRESENCE and not said.has_news(besides=casual):
        places |= casual
    return said.are_sure(THRESHOLDS.sure, places)
