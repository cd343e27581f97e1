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
        cued = cued_places(self.said)
        tokens = self.said.tokens
        qualified = {at for found in self.said.find(Cue.QUALIFIED_PART) for at in found}
        named = [tokens[at] for at in sorted((self.said.content_places | qualified) - cued)]
        # In "che treno" the cue holds the subject.
        questions = [tokens[at] for found in self.said.find(Cue.QUESTION) for at in found[1:]]
        return [*questions, *named]


def cues_in(said: Utterance) -> list[tuple[Intent, range]]:
    """Each cue of the turn, less those inside a longer one: "non sono pronto" is no "pronto"."""
    found = [(intent, span) for intent, cue in _CUES.items() for span in said.find_talk(cue)]
    for intent, meaning in _PROCEDURE_WORDS.items():
        found += [(intent, span) for span in said.spans(meaning)]
    spans = [span for _, span in found] + said.find(Cue.ACCEPTANCE) + said.find(Cue.RESTART)
    return [(intent, span) for intent, span in found if not _is_inside_another(span, spans)]


def cued_places(said: Utterance) -> set[int]:
    """The tokens of all the turn's cues."""
    return {at for _, span in cues_in(said) for at in span}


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
    if said.find_talk(Cue.WRITING_THINGS):
        return Intent.WAIT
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
    cued = cued_places(said)
    if said.content and not cued and not said.is_about_the_call():
        return False
    return all(said.is_filling(at) for at in said.content_places - cued)


def asks_something(said: Utterance) -> bool:
    """Whether the turn is a question or a request, so that its values assert nothing."""
    return said.is_question or read_aside(said).intent.is_repetition


def accepts(said: Utterance, *, casually: bool) -> bool:
    """Whether a receiver takes the order as given. `casually` admits "va bene" and "procedo"."""
    found = {intent for intent, _ in cues_in(said)}
    promises_more = bool(found & {Intent.WAIT, Intent.ANNOUNCEMENT})
    if promises_more or said.offers_alternatives or any(intent.is_repetition for intent in found):
        return False
    places = said.cue_places(Cue.ACCEPTANCE) | _of_the_train(said, Cue.EXECUTION)
    if said.closes_with("chiudo") or any(_is_a_clause(said, span) for span in said.spans("chiudo")):
        places |= said.places("chiudo")
    if casually:
        places |= _of_the_train(said, Cue.GOING_ON)
        if Intent.PRESENCE not in found:
            places |= _casual_yes(said)
    if said.is_question:
        # "Ricevuto, posso partire?" accepts; "ricevuto?" and "ricevuto, era destra?" ask.
        asked = said.clause_start(len(said.tokens) - 1)
        has_value = said.has_term or any(token.numeric for token in said.content)
        formal = said.cue_places(Cue.ACCEPTANCE)
        places = {at for at in formal if at < asked and not has_value}
    return said.are_sure(THRESHOLDS.sure, places)


def _is_a_clause(said: Utterance, span: range) -> bool:
    return {span.start, span.stop} <= {*said.clause_starts, len(said.tokens)}


def _casual_yes(said: Utterance) -> set[int]:
    """The tokens of a "va bene" that nothing else in the turn takes back or puts off."""
    yes, written = said.cue_places(Cue.CASUAL_ACCEPTANCE), said.cue_places(Cue.HAS_WRITTEN)
    if said.closes_with("passo") and not said.cue_places(Cue.NOT) - yes:
        return yes | written
    has_reserve = said.cue_places(Cue.CONTRAST) - yes or said.talk_places - yes - written
    # Among words that were not understood, a short one may be misheard too.
    is_lost = said.transcript.spoken and said.is_doubtful
    return set() if has_reserve or is_lost else yes


def _of_the_train(said: Utterance, cue: Cue) -> set[int]:
    """The cue's tokens, but not in "vado a prendere la penna" or "vado avanti"."""
    places: set[int] = set()
    for span in said.find_talk(cue):
        clause = said.clause_of(span.start)
        if not clause.is_about_the_call() and not cues_in(clause):
            places.update(span)
    return places
