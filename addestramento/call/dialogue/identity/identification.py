"""The trainee's identification, which may take two turns, against what is true of them."""

from collections.abc import Iterator
from dataclasses import dataclass

from addestramento.call.dialogue.cues import Cue, word_list
from addestramento.call.dialogue.identity.claims import Claim, ClaimFinder, Subject
from addestramento.call.dialogue.identity.misdirection import Misdirection
from addestramento.call.dialogue.identity.party import Party, party_of, place_of_train, says_value
from addestramento.call.dialogue.model import CallOptions
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.tokens import tokenise
from addestramento.judge import Outcome
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.model import DRIVER
from addestramento.paperwork.scenario import Role

_CALLED = {
    Subject.PROFILE: "Il profilo",
    Subject.SURNAME: "Il cognome",
    Subject.TRAIN: "Il treno",
    Subject.SIGNAL: "Il segnale",
    Subject.PLACE: "La località",
}


@dataclass(frozen=True, slots=True)
class Finding:
    """One claim about the trainee, judged."""

    subject: Subject
    outcome: Outcome
    message: str = ""


class Identification:
    """What the trainee has said of themselves so far."""

    def __init__(
        self,
        dispatch: Dispatch,
        lexicon: Lexicon,
        role: Role,
        options: CallOptions,
        misdirection: Misdirection | None = None,
    ) -> None:
        self._dispatch, self._lexicon, self.misdirection = dispatch, lexicon, misdirection
        self._own = party_of(dispatch, role, options)
        self._other = party_of(dispatch, next(each for each in Role if each is not role))
        self.given: set[Subject] = set()  # rightly

    @property
    def is_complete(self) -> bool:
        """A profile and a surname will do. So will a driver's train, or another's post."""
        if self._own.drives and Subject.TRAIN in self.given:
            return True
        named = {Subject.SURNAME} if self._own.drives else {Subject.SURNAME, Subject.PLACE}
        return Subject.PROFILE in self.given and bool(named & self.given)

    def findings(self, said: Utterance) -> list[Finding]:
        """A verdict on each claim that the turn makes of its speaker, once corrected."""
        finder = ClaimFinder(said, self._dispatch, self._lexicon)
        claims = [c for c in _standing(finder.claims, said) if not self._is_address(c, finder)]
        found = list(self._judged(claims, finder, said))
        if any(f.subject is Subject.SURNAME and f.outcome is Outcome.CORRECT for f in found):
            # Another word beside the right surname may be a first name, or a scrap of speech.
            found = [
                f for f in found if (f.subject, f.outcome) != (Subject.SURNAME, Outcome.UNSURE)
            ]
        return found

    def _judged(
        self, claims: list[Claim], finder: ClaimFinder, said: Utterance
    ) -> Iterator[Finding]:
        for claim in claims:
            truth = self._truth(claim, finder)
            outcome = self._outcome(claim, truth, said)
            caption = _CALLED[claim.subject]
            if finder.is_denied(claim):
                if truth and outcome is Outcome.CORRECT and not self._denies_only_the_call(claim):
                    yield Finding(claim.subject, _heard(said), f"{caption} è proprio {truth}.")
            elif outcome is Outcome.CORRECT:
                is_own = claim.subject is not Subject.PLACE or self._is_own_place(claim, finder)
                yield Finding(claim.subject if is_own else Subject.SIGNAL, outcome)
            elif not self._is_quoted(claim, said) and not self._is_first_name(claim, claims):
                if claim.subject is Subject.SURNAME and self._is_extra_word(claim, claims):
                    outcome = Outcome.UNSURE
                yield Finding(claim.subject, outcome, f"{caption} è {truth}, non «{claim.text}».")

    def _is_address(self, claim: Claim, finder: ClaimFinder) -> bool:
        """Whether it names the other agent: "buongiorno DCO", "parlo con Galli?"."""
        if claim.subject not in (Subject.PROFILE, Subject.SURNAME) or finder.is_introduced(claim):
            return False
        people = [c for c in finder.claims if c.subject in (Subject.PROFILE, Subject.SURNAME)]
        if claim.subject is Subject.SURNAME:
            if profile := next((c for c in people if finder.are_together(c, claim)), None):
                return self._is_address(profile, finder)
            return _is_name_of(claim, self._other) and not _is_name_of(claim, self._own)
        name = next((c for c in people if finder.are_together(claim, c)), None)
        if not self._fits(claim, self._other) or (name and _is_name_of(name, self._own)):
            return False
        if self._fits(claim, self._own):
            return name is not None and _is_name_of(name, self._other)
        # With any surname allowed, "DCO Rossi" is the trainee under the wrong profile.
        return name is None or bool(self._own.surname) or _is_name_of(name, self._other)

    def _fits(self, profile: Claim, party: Party) -> bool:
        if profile.text == " ".join(t.text for t in tokenise(party.profile, self._lexicon)):
            return True
        names = ("ogni_agente", "chi_guida" if party.drives else "chi_regola")
        return any(profile.text in word_list(name, self._lexicon) for name in names)

    def _is_own_place(self, claim: Claim, finder: ClaimFinder) -> bool:
        """One who is not on the train may give their own post, or say where the train is."""
        before = [c for c in finder.claims if c.span.stop <= claim.span.start]
        return (
            self._own.drives
            or not before
            or before[-1].subject not in (Subject.TRAIN, Subject.SIGNAL)
        )

    def _truth(self, claim: Claim, finder: ClaimFinder) -> str:
        match claim.subject:
            case Subject.PROFILE:
                return self._own.profile
            case Subject.SURNAME:
                return self._own.surname
            case Subject.PLACE if not self._own.drives and self._is_own_place(claim, finder):
                return self._own.post
            case Subject.PLACE:
                return place_of_train(self._dispatch)
        has_driver = DRIVER in (self._own.profile, self._other.profile)
        return self._dispatch.values.get(claim.subject, "") if has_driver else ""

    def _outcome(self, claim: Claim, truth: str, said: Utterance) -> Outcome:
        if claim.subject is Subject.PROFILE:
            return Outcome.CORRECT if self._fits(claim, self._own) else _heard(said)
        if not truth:
            return Outcome.CORRECT
        words = said.excerpt(claim.span.start, claim.span.stop).transcript
        if claim.subject is Subject.SIGNAL and squeezed(claim.text) in squeezed(truth):
            return Outcome.CORRECT  # "di protezione" is true of "di protezione esterno"
        return says_value(words, claim.subject, truth, self._dispatch, self._lexicon)

    def _denies_only_the_call(self, claim: Claim) -> bool:
        """ "Non sono il macchinista del 512" denies the train that was called."""
        return self.misdirection is not None and claim.subject is not self.misdirection.subject

    def _is_quoted(self, claim: Claim, said: Utterance) -> bool:
        """ "Avete chiamato il 512, qui è il 521"."""
        slip = self.misdirection
        if slip is None or claim.subject is not slip.subject or not objects(said):
            return False
        is_reported = any(span.stop <= claim.span.start for span in said.find(Cue.REPORTING))
        return is_reported and self._outcome(claim, slip.called, said) is Outcome.CORRECT

    def _is_first_name(self, claim: Claim, claims: list[Claim]) -> bool:
        name = self._lexicon.known_names.get(squeezed(claim.text))
        is_first = name in self._lexicon.first_names and name not in self._lexicon.surnames
        surnames = [other for other in claims if other.subject is Subject.SURNAME]
        return claim.subject is Subject.SURNAME and is_first and len(surnames) > 1

    def _is_extra_word(self, claim: Claim, claims: list[Claim]) -> bool:
        has_own = any(_is_name_of(other, self._own) for other in claims)
        return has_own and squeezed(claim.text) not in self._lexicon.known_names


def objects(said: Utterance) -> bool:
    """Whether the turn says that the call is not for this train, or not right about it."""
    cues = (Cue.FAULT, Cue.NOT_RIGHT, Cue.NOT_ME)
    denies = said.says("errore") or any(said.find(cue) for cue in cues)
    return denies and not said.find(Cue.NO_FAULT)


def _standing(claims: list[Claim], said: Utterance) -> list[Claim]:
    """The claims less those that a later one corrects: "treno 512, anzi 521"."""
    cues = said.places("errore", "scusa")

    def is_corrected(claim: Claim) -> bool:
        later = (c for c in claims if c.subject is claim.subject)
        return any(claim.span.stop <= cue < c.span.start for c in later for cue in cues)

    return [claim for claim in claims if not is_corrected(claim)]


def _is_name_of(claim: Claim, party: Party) -> bool:
    return claim.subject is Subject.SURNAME and squeezed(claim.text) == squeezed(party.surname)


def _heard(said: Utterance) -> Outcome:
    """What a false claim is, where no audio was weighed: short words are easily misheard."""
    return Outcome.UNSURE if said.is_doubtful else Outcome.WRONG
