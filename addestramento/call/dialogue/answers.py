"""What a transmitter says to a read-back: yes or no, and with which words it is put right.

The stance is read from the turn alone, never from whether the read-back was wrong. Otherwise one
sentence could pass both as a correction and as a confirmation.
"""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from itertools import pairwise

from addestramento.call.dialogue.asides import Aside, cued_places, cues_in, read_aside
from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.model import Intent
from addestramento.call.dialogue.utterance import Utterance
from addestramento.call.dialogue.words import REQUESTS
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.tokens import tokenise
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Dispatch

# A correction that quotes the error is a sentence, and the error a few words of it.
_MAX_QUOTING_TOKENS, _MAX_QUOTED_TOKENS = 60, 14


class Stance(Enum):
    """What a transmitter's turn says of the read-back."""

    AGREES = auto()
    LEANS_TO_AGREE = auto()  # a yes only as the answer to "is it right?"
    OBJECTS = auto()
    UNCLEAR = auto()


class Answer:
    """A transmitter's turn, read as a confirmation, an objection or a correction."""

    def __init__(self, said: Utterance, dispatch: Dispatch, lexicon: Lexicon) -> None:
        self._said, self._lexicon = said, lexicon
        dictated = [token.text for token in tokenise(dispatch.text, lexicon)]
        self._dictated = set(dictated)
        self._negated = {word for before, word in pairwise(dictated) if before == "non"}
        self._content = {at for at, token in enumerate(said.tokens) if token in said.content}
        self._restated = self._restating(dispatch, lexicon)

    def _places(self, cue: Cue, *, undictated: bool = False) -> set[int]:
        """The cue's tokens. `undictated` leaves out what may be the dispatch's own words."""
        tokens = self._said.tokens
        return {
            at
            for found in self._said.find(cue)
            if not (undictated and all(tokens[at].text in self._dictated for at in found))
            for at in found
        }

    def _restating(self, dispatch: Dispatch, lexicon: Lexicon) -> set[int]:
        """The tokens that give something of the dispatch again: a value, a term, a phrase."""
        pieces = (p for part in dispatch.dictated for p in part.pieces if p.present and p.kind)
        values = {token.text for piece in pieces for token in tokenise(piece.value, lexicon)}
        tokens, numbered = self._said.tokens, self._places(Cue.PART_NUMBER)
        end = min(self._places(Cue.RECEIVERS_NUMBER), default=len(tokens))
        comments = self._places(Cue.FAULT) | self._places(Cue.NO_FAULT)
        keys, wording = set(), set()
        for at in (at for at in self._content - comments if at < end):
            word = tokens[at].text
            if tokens[at].numeric:
                keys |= {at} - numbered
            elif word in lexicon.negations or lexicon.is_function_word(word):
                continue
            elif word in values or lexicon.is_term(word):
                keys.add(at)
            elif word in self._dictated:
                wording.add(at)
                if at and tokens[at - 1].text == "non" and word in self._negated:
                    keys.add(at)
        return keys | wording if len(wording) > 2 else keys

    @property
    def wants_number(self) -> bool:
        """Whether it asks for the receiver's own number, and not about one of the dispatch."""
        own = bool(self._places(Cue.RECEIVERS_NUMBER))
        if self._restated or not (own or self._places(Cue.ANY_NUMBER)):
            return False
        if self._places(Cue.ASKING) or self._complaints():
            return True
        intent = read_aside(self._said).intent
        if intent is Intent.WAIT or (intent.is_repetition and intent is not Intent.QUESTION):
            return own and intent is not Intent.WAIT
        acknowledges = self._said.says("corretto", "ricevuto", "chiudo", "ripeto")
        figures = any(token.numeric for token in self._said.content)
        return not (acknowledges or figures) and (own or len(self._content) <= 3)

    def takes_a_stand(self, aside: Aside) -> bool:
        """Whether the turn answers the read-back, and is not just that aside."""
        said, stance = self._said, self.stance
        if aside.intent is Intent.QUESTION or (said.is_question and not aside.intent.is_repetition):
            # "Avete detto destra, è sinistra" only begins as a question does.
            asks = said.is_question or said.offers_alternatives or len(self._restated) < 2
            contrasts = not said.is_question and bool(self._places(Cue.CONTRAST))
            return self.complains or contrasts or (not asks and self._outweighs_request)
        if aside.intent.is_repetition or aside.intent is Intent.WAIT:
            return self._outweighs_request
        if stance in (Stance.AGREES, Stance.OBJECTS) or self.restates:
            return self.complains or not (aside.intent is Intent.UNCLEAR and self._is_remark)
        if stance is Stance.LEANS_TO_AGREE:
            return aside.intent is not Intent.PRESENCE
        return said.says("corretto", "ricevuto", "chiudo")

    @property
    def _is_remark(self) -> bool:
        """Whether a word of the dispatch is lost among others: "ho due treni in attesa"."""
        said = self._said
        if said.says("corretto", "ricevuto", "chiudo", "ripeto") or self._places(Cue.YES):
            return False
        words = [t for t in said.content if not self._lexicon.is_function_word(t.text)]
        foreign = [t for t in words if t.text not in self._dictated and not t.numeric]
        return not said.has_term and bool(self._restated) and len(foreign) > 2 * len(self._restated)

    @property
    def _outweighs_request(self) -> bool:
        """ "Treno 23447, ripetete" gives a value, where "ripetete il treno" asks for one."""
        said = self._said
        asked = max((span.start for _, span in cues_in(said)), default=0)
        states = any(token.raw.lower() == "è" for token in said.tokens) and not said.is_question
        states = states or bool(self._complaints()) or said.says("ripeto")
        cued = cued_places(said)
        return any(states or at < asked for at in self._restated - cued)

    @property
    def restates(self) -> bool:
        """Whether it gives a value, a term or a phrase of the dispatch, or some other name."""
        known = self._lexicon.known_names
        return bool(self._restated) or any(token.text in known for token in self._said.content)

    def _complaints(self) -> set[int]:
        found = self._said.places("errore") | self._places(Cue.FAULT, undictated=True)
        return (found | self._places(Cue.NOT_RIGHT, undictated=True)) - self._places(Cue.NO_FAULT)

    @property
    def complains(self) -> bool:
        """Whether it says outright that something is wrong."""
        return bool(self._complaints())

    @property
    def stance(self) -> Stance:
        """Whether the turn accepts the read-back or objects to it."""
        said, complaints = self._said, self._complaints()
        yes = (
            said.places("corretto")
            | self._places(Cue.YES, undictated=True)
            | self._places(Cue.NO_FAULT)
        )
        yes -= complaints
        closing = said.places("ricevuto", "chiudo")
        objections = complaints | said.places("ripeto")
        if self.wants_number:
            return Stance.OBJECTS
        if self._restated:
            contrast = self._places(Cue.CONTRAST) - self._places(Cue.NO_FAULT)
            corrects = objections or contrast or self._places(Cue.THE_RIGHT_ONE)
            if corrects or not (yes or closing):
                return Stance.OBJECTS
            return Stance.LEANS_TO_AGREE if yes else Stance.UNCLEAR
        if objections and max(objections) > max(yes, default=-1):
            return Stance.OBJECTS
        denials = self._places(Cue.NOT) - self._places(Cue.NO_FAULT)
        if denials and min(denials) < max(yes | closing, default=-1):
            return Stance.UNCLEAR  # "non credo che sia corretto"
        if not said.are_sure(THRESHOLDS.sure, yes | closing):
            casual = self._places(Cue.CASUAL_YES)
            leans = said.are_sure(THRESHOLDS.sure, casual) and not self._content - casual
            return Stance.LEANS_TO_AGREE if leans else Stance.UNCLEAR
        # "Errore, anzi no, corretto", "corretto, però…"
        wavers = complaints or self._places(Cue.RESERVATION)
        return Stance.LEANS_TO_AGREE if wavers else Stance.AGREES

    def dictation(self) -> Transcript:
        """The turn less the invitation to read it back."""
        inviting = self._places(Cue.INVITATION, undictated=True) | self._said.places("ripetete")
        return self._said.without(inviting)

    def _denials(self) -> set[int]:
        """Each "non" before a value: it must not pass for a "non" elsewhere in the wording."""
        tokens = self._said.tokens
        return {
            found.start
            for found in self._said.find(Cue.DENIED_VALUE)
            if found[-1] in self._restated and tokens[found.start + 1].text not in self._negated
        }

    def _without_comments(self, also: set[int]) -> Transcript:
        """The turn less the words that are about the call, and not of the dispatch."""
        comments = self._places(Cue.COMMENT, undictated=True) | self._said.places(
            *REQUESTS, "errore"
        )
        # Once something has been given, "errore" takes it back, and has to stay.
        given = min(self._restated - also, default=len(self._said.tokens))
        retractions = {at for at in self._said.places("errore") if at > given}
        return self._said.without(comments - retractions | also)

    def corrections(self, is_the_error: Callable[[str], bool]) -> Iterator[tuple[Transcript, bool]]:
        """The ways to read what the turn asserts, and whether each set the quoted error aside."""
        said, reported = self._said, self._places(Cue.REPORTING, undictated=True) | self._denials()
        # What the receiver is said to have said is not what the transmitter says.
        if not reported:
            yield said.transcript, False
        rest = said.after_last("ripeto")
        if len(said.tokens) - len(tokenise(rest.text, self._lexicon)) > max(reported, default=0):
            yield rest, False
        quoted: set[int] = set()
        count = len(said.tokens)
        for cue in said.find(Cue.QUOTING) if count <= _MAX_QUOTING_TOKENS else ():
            ends = range(min(count, cue.stop + _MAX_QUOTED_TOKENS), cue.stop, -1)
            end = next((n for n in ends if is_the_error(said.text(cue.stop, n))), None)
            quoted.update(range(cue.start, end) if end else ())
        misquoted = min(reported - quoted, default=count)
        yield self._without_comments(quoted.union(range(misquoted, count))), bool(quoted)
