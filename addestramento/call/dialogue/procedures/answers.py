"""Whether a turn gives what a step asks for: its words and the form's name, or an identity."""

from collections.abc import Collection, Sequence
from enum import Enum, auto
from typing import Protocol

from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.identity.identification import Identification
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.groups import digits_of, groups
from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.tokens import Pause, Token, tokenise
from addestramento.judge import Outcome
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.reference.form_name import form_name
from addestramento.paperwork.dispatch import Dispatch

# "Non l'ho ancora annullato": how far before its word a "non" may stand.
_MAX_DENIED_TOKENS = 4


class Match(Enum):
    """How a turn stands to a step."""

    RIGHT = auto()
    WRONG = auto()  # it names another form, or another agent
    UNSURE = auto()
    INCOMPLETE = auto()
    ABSENT = auto()


class Demand(Protocol):
    """What a step asks for, which may be given over two turns."""

    @property
    def follow_up(self) -> str:
        """The line of the lexicon that asks for the rest of an incomplete answer."""

    @property
    def names_form(self) -> bool:
        """Whether it is about a form."""

    def match(self, turns: Sequence[Utterance]) -> Match:
        """How the last turn stands, after the incomplete ones before it."""


def spans_of(word: str, said: Utterance, lexicon: Lexicon) -> list[range]:
    """The tokens of each occurrence of a procedure word, in any of its variants."""
    variants = (tuple(t.text for t in tokenise(each, lexicon)) for each in lexicon.procedure[word])
    table = PhraseTable((variant, word) for variant in variants if variant)
    texts, spans, at = [token.text for token in said.tokens], [], 0
    while at < len(texts):
        found, end = next(table.starting_at(texts, at), (None, at + 1))
        if found:
            spans.append(range(at, end))
        at = end
    return spans


def is_denied(places: Collection[int], said: Utterance, lexicon: Lexicon) -> bool:
    """Whether a negation stands just before these tokens, in their clause."""
    first = min(places)
    start = max(said.clause_start(first), first - _MAX_DENIED_TOKENS)
    return any(token.text in lexicon.negations for token in said.tokens[start:first])


class Words:
    """Procedure words and, if `names_form`, the form that they are about."""

    def __init__(
        self, dispatch: Dispatch, lexicon: Lexicon, *words: str, names_form: bool = True
    ) -> None:
        self._form_id, self._lexicon = dispatch.form_id, lexicon
        self._words, self.names_form = words, names_form
        self.follow_up = "quale_modulo"

    def match(self, turns: Sequence[Utterance]) -> Match:
        """Every form that the turn names, and does not correct, must be the dispatch's."""
        said = turns[-1]
        if not all(any(self._affirms(word, turn) for turn in turns) for word in self._words):
            return Match.ABSENT
        if len(turns) > 1 and self._takes_back(said):
            return Match.ABSENT
        if not self.names_form:
            return Match.RIGHT
        named = self._forms_named(said)
        if not named:
            repeats = any(self._affirms(word, said) for word in self._words)
            return Match.INCOMPLETE if repeats else Match.ABSENT
        places = (at for _, span in named for at in span if not said.tokens[at].joined)
        if not all(said.are_sure(THRESHOLDS.sure, [at]) for at in places):
            return Match.UNSURE
        is_own = all(form == self._form_id for form, _ in named)
        return Match.RIGHT if is_own else Match.WRONG

    def _affirms(self, word: str, said: Utterance) -> bool:
        spans = spans_of(word, said, self._lexicon)
        return bool(spans) and not is_denied(spans[-1], said, self._lexicon)

    def _takes_back(self, said: Utterance) -> bool:
        return any(token.text in self._lexicon.negations for token in said.content)

    def _forms_named(self, said: Utterance, *, standing: bool = True) -> list[tuple[str, range]]:
        """With `standing`, less those before a correction."""
        reader, tokens = form_name(self._lexicon, self._form_id), said.tokens
        corrections = said.places("errore", "scusa")
        named: list[tuple[str, range]] = []
        at = 0
        while at < len(tokens):
            if standing and at in corrections:
                named = []
            names = (
                () if _continues_number(tokens, at) else reader.readings(tokens, at, len(tokens))
            )
            found = next(iter(names), None)
            end = found[0] if found else at + 1
            if found:
                named.append((found[1].value, range(at, end)))
            at = end
        return named


def _continues_number(tokens: Sequence[Token], at: int) -> bool:
    """The end of a longer number, such as a train's, is no form's name."""
    follows_figure = at > 0 and tokens[at - 1].numeric and tokens[at].pause is Pause.NONE
    return follows_figure and tokens[at].numeric


class CancellationReadBack(Words):
    """A cancellation is an order: no other word passes unexplained beside its read-back."""

    def __init__(self, dispatch: Dispatch, lexicon: Lexicon) -> None:
        super().__init__(dispatch, lexicon, "annullato")
        self._ordered = {stem(token.text) for token in tokenise(dispatch.text, lexicon)}
        self._numbers = {squeezed(dispatch.values.get(key, "")) for key in ("treno", "numero")}

    def match(self, turns: Sequence[Utterance]) -> Match:
        """Words of the cancelled order are wrong, and any others leave it unsettled."""
        said, match = turns[-1], super().match(turns)
        if match is Match.ABSENT:
            return match
        others = self._other_tokens(said)
        words = {stem(token.text) for token in others if not token.numeric}
        if words & self._ordered or said.find_talk(Cue.EXECUTION):
            return Match.UNSURE if said.is_doubtful else Match.WRONG
        digits = digits_of(groups([token for token in others if token.numeric]))
        is_explained = not words and (not digits or digits in self._numbers)
        return match if is_explained or match is Match.WRONG else Match.UNSURE

    def _other_tokens(self, said: Utterance) -> list[Token]:
        lexicon = self._lexicon
        spans = [span for _, span in self._forms_named(said, standing=False)]
        for word in ("annullato", "attorno_all_annullamento"):
            spans += spans_of(word, said, lexicon)
        places = sorted(said.content_places.difference(*spans))
        tokens = (said.tokens[at] for at in places)
        return [t for t in tokens if t.numeric or not lexicon.is_function_word(t.text)]


class Identity:
    """The trainee's own, judged as at the opening of the call."""

    def __init__(self, identification: Identification) -> None:
        self._identification = identification
        self.follow_up, self.names_form = "identificatevi", False

    def match(self, turns: Sequence[Utterance]) -> Match:
        """Nothing that was given before the break counts."""
        findings = [self._identification.findings(turn) for turn in turns]
        if not findings[-1]:
            return Match.ABSENT
        outcome = Outcome.worst(finding.outcome for finding in findings[-1])
        if outcome is not Outcome.CORRECT:
            return Match.WRONG if outcome is Outcome.WRONG else Match.UNSURE
        self._identification.given = {finding.subject for each in findings for finding in each}
        return Match.RIGHT if self._identification.is_complete else Match.INCOMPLETE
