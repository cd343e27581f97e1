"""The profiles, names, trains, signals and places that a turn gives, with no verdict on them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

from addestramento.call.dialogue.asides import cued_places
from addestramento.call.dialogue.cues import Cue, word_list
from addestramento.call.dialogue.identity.party import MISHEARD, place_of_train, resemblance
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.everyday import frequencies
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.tokens import Pause, tokenise
from addestramento.judge.transcript import UNKNOWN_WORD
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.types import Kind, field_type

_MAX_NAME_TOKENS = 5
# With no "treno" before it, a shorter number is more likely a count of something.
_MIN_TRAIN_DIGITS = 3
# "Non sono io il macchinista del treno…": how far a "non" reaches.
_MAX_DENIED_TOKENS = 5


class Subject(StrEnum):
    """What a claim is about. But for the first, the values are field types."""

    PROFILE = "profilo"
    SURNAME = "cognome"
    TRAIN = "treno"
    SIGNAL = "segnale"
    PLACE = "localita"


@dataclass(frozen=True, slots=True)
class Claim:
    """Some tokens of a turn that give one of these."""

    subject: Subject
    span: range
    text: str  # as it was said; of a profile, as tokens have it


class ClaimFinder:
    """Reads a turn from left to right, taking each token for one claim at most."""

    def __init__(self, said: Utterance, dispatch: Dispatch, lexicon: Lexicon) -> None:
        self._said, self._dispatch, self._lexicon = said, dispatch, lexicon
        self._texts = [token.text for token in said.tokens]
        self._cued = cued_places(said)
        self._introducing = said.cue_places(Cue.INTRODUCTION)
        self._names = {
            a.surname: Subject.SURNAME for a in (dispatch.transmitter, dispatch.receiver)
        }
        if place := place_of_train(dispatch):
            self._names.setdefault(place, Subject.PLACE)
        self.claims: list[Claim] = []
        at = 0
        while at < len(self._texts):
            claim = next(self._claims_at(at), None)
            self.claims += [claim] if claim else []
            at = claim.span.stop if claim else self._end_of_number(at)

    def is_denied(self, claim: Claim) -> bool:
        """Whether a "non" bears on it: "non sono il treno 512"."""
        start = max(
            self._said.clause_start(claim.span.start), claim.span.start - _MAX_DENIED_TOKENS
        )
        for at in reversed(range(start, claim.span.start)):
            if self._texts[at] == "non":
                return at not in self._cued
            if any(at in other.span and other.subject is claim.subject for other in self.claims):
                break
        return False

    def is_introduced(self, claim: Claim) -> bool:
        """Whether it follows "qui" or "sono", and so is the speaker's own."""
        at = claim.span.start - 1
        while at >= 0 and self._texts[at] in self._lexicon.articles:
            at -= 1
        return at in self._introducing and self._texts[max(at - 1, 0)] != "chi"

    def are_together(self, one: Claim, other: Claim) -> bool:
        """Whether the second follows the first in one breath, as a name does its profile."""
        between = self._texts[one.span.stop : other.span.start]
        is_next = one.span.stop <= other.span.start and len(between) <= 1
        is_one_clause = self._said.clause_start(other.span.start) <= one.span.start
        return is_next and is_one_clause and set(between) <= {"di", "a"}

    def _claims_at(self, at: int) -> Iterator[Claim]:
        yield from self._profile(at)
        yield from self._dispatchs_name(at)
        yield from self._train(at)
        yield from self._signal(at)
        yield from self._other_name(at)

    def _claim(self, subject: Subject, first: int, end: int) -> Claim:
        return Claim(subject, range(first, end), self._said.text(first, end))

    def _profile(self, at: int) -> Iterator[Claim]:
        agents = (self._dispatch.transmitter, self._dispatch.receiver)
        for profile in (*(agent.profile for agent in agents), *self._lexicon.profiles):
            words = [token.text for token in tokenise(profile, self._lexicon)]
            if words and self._texts[at : at + len(words)] == words:
                yield Claim(Subject.PROFILE, range(at, at + len(words)), " ".join(words))
        if self._texts[at] in word_list("altri_profili", self._lexicon):
            yield Claim(Subject.PROFILE, range(at, at + 1), self._texts[at])

    def _dispatchs_name(self, at: int) -> Iterator[Claim]:
        """These may be any words, even a number or a courtesy."""
        ends = range(at + 1, min(at + _MAX_NAME_TOKENS, len(self._texts)) + 1)
        for name, subject in self._names.items():
            end = next((n for n in ends if squeezed(self._said.text(at, n)) == squeezed(name)), 0)
            end = end or self._end_of_misheard(name, at, ends)
            while end and subject is Subject.PLACE and self._goes_on_naming(end):
                end += 1  # "Saronno Sud" is not Saronno
            if end:
                yield self._claim(subject, at, end)

    def _end_of_misheard(self, name: str, at: int, ends: range) -> int:
        """A recogniser cuts a name that it does not know into words that it does. Zero if not."""
        if not self._said.transcript.spoken or not self._is_in_a_names_place(at):
            return 0
        alike = {end: resemblance(self._said.text(at, end), name, self._lexicon) for end in ends}
        best = max(ends, key=alike.__getitem__)
        return best if alike[best] >= MISHEARD else 0

    def _train(self, at: int) -> Iterator[Claim]:
        tokens = self._said.tokens
        before = [word for word in self._texts[max(at - 2, 0) : at] if word != "numero"][-1:]
        if not tokens[at].numeric or at in self._cued:
            return
        readings = list(field_type(Kind("treno"), self._lexicon).readings(tokens, at, len(tokens)))
        if not readings:
            return
        end, reading = readings[-1]
        if before == ["treno"]:
            yield self._claim(Subject.TRAIN, at, end)
        elif not self._is_captioned(before) and self._texts[end : end + 1] != ["barra"]:
            digits = reading.value.replace(" ", "")
            is_form = squeezed(self._dispatch.form_id).lstrip("0").startswith(digits.lstrip("0"))
            if len(digits) >= _MIN_TRAIN_DIGITS and not is_form:
                yield self._claim(Subject.TRAIN, at, end)

    def _is_captioned(self, before: Sequence[str]) -> bool:
        """Whether the word before a number makes it something else: "binario", "modulo"."""
        captions = {word for words in self._lexicon.value_cues.values() for word in words}
        return not {*map(squeezed, captions), "mod", "m", "emme", "barra", "piu"}.isdisjoint(before)

    def _end_of_number(self, at: int) -> int:
        """A number that is no train's is skipped whole."""
        tokens, end = self._said.tokens, at + 1
        while tokens[at].numeric and end < len(tokens) and tokens[end].numeric:
            end += 1
        return end

    def _signal(self, at: int) -> Iterator[Claim]:
        tokens = self._said.tokens
        is_function = self._lexicon.is_term(self._texts[at]) and not tokens[at].numeric
        is_placed = {"segnale", "al", "alla", "non"}.intersection(self._texts[max(at - 2, 0) : at])
        if is_function and is_placed:
            signal = field_type(Kind("segnale"), self._lexicon)
            for end, _ in list(signal.readings(tokens, at, len(tokens)))[-1:]:
                yield self._claim(Subject.SIGNAL, at, end)

    def _other_name(self, at: int) -> Iterator[Claim]:
        end = self._end_of_known_name(at)
        if not end and not self._may_be_name(at):
            return
        end = end or at + 1
        while self._goes_on_naming(end):
            end += 1
        name = self._lexicon.known_names.get(squeezed(self._said.text(at, end)))
        before = self._lexicon.family(self._texts[at - 1]) if at else ""
        follows_train = bool(self.claims) and self.claims[-1].subject is Subject.TRAIN
        is_located = before in ("a", "di", "da", "in", "presso", "stazione", "localita")
        may_be_place = follows_train or name not in self._lexicon.surnames
        if name in self._lexicon.places or (is_located and may_be_place):
            yield self._claim(Subject.PLACE, at, end)
        else:
            yield self._claim(Subject.SURNAME, at, end)

    def _end_of_known_name(self, at: int) -> int:
        """Zero if there is none, or if it is an everyday word out of a name's place: "sala"."""
        for end in range(min(at + _MAX_NAME_TOKENS, len(self._texts)), at, -1):
            if squeezed(self._said.text(at, end)) in self._lexicon.known_names:
                is_marked = self._said.tokens[at].raw.istitle() or self._is_in_a_names_place(at)
                return end if is_marked or end > at + 1 else 0
        return 0

    def _may_be_name(self, at: int) -> bool:
        said, token = self._said, self._said.tokens[at]
        if said.transcript.spoken:
            return self._is_plain(at) and self._is_in_a_names_place(at)
        has_capital = token.raw.istitle() and at > 0 and token.pause is not Pause.STOP
        stands_alone = token.raw.istitle() and at + 1 in said.clause_starts
        if (has_capital or stands_alone) and self._is_beside_profile(at) and not token.numeric:
            # A surname may be any word: Forte, Penna, Monte.
            is_listed = token.text in word_list("attorno_ai_nomi", self._lexicon)
            return not is_listed and at in said.content_places - self._cued
        if not self._is_plain(at):
            return False
        if has_capital or self._is_beside_profile(at):
            return True
        is_rare = token.text not in frequencies()
        return is_rare and (token.raw.istitle() or self._is_in_a_names_place(at))

    def _is_beside_profile(self, at: int) -> bool:
        """Just after one, or alone before one: "Natale, macchinista"."""
        if self._follows_profile(at):
            return at not in self._said.clause_starts or self._said.tokens[at].raw.istitle()
        is_first = at in self._said.clause_starts or at - 1 in self._introducing
        return is_first and at + 1 < len(self._texts) and any(self._profile(at + 1))

    def _follows_profile(self, at: int) -> bool:
        return any(c.subject is Subject.PROFILE and c.span.stop == at for c in self.claims)

    def _is_plain(self, at: int) -> bool:
        """Whether the word has no meaning of its own in a call."""
        word, lexicon, said = self._texts[at], self._lexicon, self._said
        if word == UNKNOWN_WORD:
            return True
        if at in self._cued or at in said.talk_places or at not in said.content_places:
            return False
        if said.tokens[at].numeric or lexicon.is_function_word(word) or lexicon.is_term(word):
            return False
        is_listed = word in lexicon.harmless.talk_words or word in lexicon.abbreviation_of
        is_listed = is_listed or word in word_list("attorno_ai_nomi", lexicon)
        return not is_listed and not any(self._profile(at))

    def _is_in_a_names_place(self, at: int) -> bool:
        is_located = at > 0 and self._texts[at - 1] in ("a", "ad", "di", "da")
        return self._follows_profile(at) or at - 1 in self._introducing or is_located

    def _goes_on_naming(self, at: int) -> bool:
        if at >= len(self._texts) or at in self._said.clause_starts or not self._is_plain(at):
            return False
        agents = (self._dispatch.transmitter, self._dispatch.receiver)
        is_surname = any(squeezed(a.surname).startswith(self._texts[at]) for a in agents)
        return self._said.tokens[at].raw.istitle() and not is_surname
