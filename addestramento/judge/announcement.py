"""The words that open a turn by naming the form: "vi trasmetto il modulo 0229/2"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, takewhile

from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.tokens import Token, groups, tokenise
from addestramento.judge.hearing import Hearing
from addestramento.judge.script import Script
from addestramento.judge.transcript import UNKNOWN_WORD
from addestramento.judge.verdict import Outcome
from addestramento.paperwork.forms.types.numeric import digits_of

_NOUNS = frozenset({"mod", "registro", "protocollo"})
_CUES = _NOUNS | {"trasmetto", "detto", "scrivere", "scrivete", "inizio"}
_ANNOUNCING = _CUES | {
    "pronto", "pronta", "pronti", "a", "ricevere", "preparatevi", "vi", "le", "ti", "il", "lo",
    "un", "del", "seguente", "dispaccio", "fonogramma",
}  # fmt: skip
_MAX_NAME_TOKENS = 14
# Room for "qui agente di condotta Rossi del treno due tre quattro quattro sette" before it.
_MAX_INTRODUCTION_TOKENS = 20


@dataclass(frozen=True, slots=True)
class Misnaming:
    """Another form was named, or the audio does not settle which."""

    heard: str
    outcome: Outcome


@dataclass(frozen=True, slots=True)
class _Name:
    form: str
    first: int
    end: int


def set_aside_announcement(script: Script, hearing: Hearing, sure: float) -> Misnaming | None:
    """Take the announcement out of the hearing, and say what is wrong with it, if anything."""
    if not any(part.area == "intestazione" for part in script.dispatch.dictated):
        return None
    opening = _Opening(script, hearing)
    places, names = opening.read()
    found = [each for name in names if (each := opening.misnaming(name, sure))]
    hearing.set_aside(places)
    return min(found, key=lambda each: each.outcome is not Outcome.WRONG, default=None)


def _spelling(tokens: Sequence[Token], lexicon: Lexicon) -> str:
    """The same for "M.40-T", "emme quaranta ti" and "Mike quattro zero Tango"."""
    pieces = []
    for numeric, run in groupby(tokens, key=lambda token: token.numeric):
        if numeric:
            pieces.append(digits_of(groups(list(run))))
            continue
        for word in (token.text for token in run if token.text not in ("punto", "trattino")):
            letter = lexicon.letter_of_word.get(word) or lexicon.letter_of_name.get(word)
            pieces.append("/" if word == "barra" else letter or word)
    return re.sub(r"(?<![0-9])/(?=.)|/(?=[^0-9])", "", "".join(pieces).lower())


@lru_cache(maxsize=8)
def _forms_by_spelling(lexicon: Lexicon) -> dict[str, str]:
    return {
        _spelling(tokenise(name, lexicon), lexicon): names[0]
        for names in lexicon.form_names
        for name in names
    }


class _Opening:
    def __init__(self, script: Script, hearing: Hearing) -> None:
        self._script, self._hearing, self._tokens = script, hearing, hearing.tokens
        lexicon, self._own = script.lexicon, script.dispatch.form_id
        # A stored dispatch may be of a form that has since been removed.
        self._own_spelling = _spelling(tokenise(self._own, lexicon), lexicon)
        # Only its own name may lose the "barra": after 0229, "due" may begin the date.
        own = (self._own_spelling, self._own_spelling.replace("/", ""))
        self._forms = _forms_by_spelling(lexicon) | dict.fromkeys(own, self._own)
        asked = [e for e in script.elements if e.part.dictated and script.in_scope(e.part)]
        self._has_header = any(element.part.area == "intestazione" for element in asked)
        self._ordered = {element.word for element in asked if element.required}
        self._values = [squeezed(element.value) for element in asked]

    def read(self) -> tuple[set[int], list[_Name]]:
        """The tokens that announce, and the names among them that no correction took back."""
        words = [token.text for token in self._tokens]
        lead = list(takewhile(_ANNOUNCING.__contains__, words))
        # "Modulo 0229/3" may be an order's own words. Only a header tells the two apart.
        if not self._has_header and _CUES & self._ordered & set(lead):
            return set(), []
        cued = max((at for at, word in enumerate(lead, 1) if word in _CUES), default=0)
        places = set(range(cued if not self._ordered & _CUES & set(lead) else 0))
        names: list[_Name] = []
        for start, name in self._names(len(lead)):
            if names and start == names[-1].end and start in self._hearing.marks:
                names.pop()
            names.append(name)
            places.update(range(start, name.end))
        return places, names

    def _names(self, lead: int) -> Iterator[tuple[int, _Name]]:
        """Each name, with where the words that lead up to it begin."""
        tokens, done = self._tokens, 0
        anywhere = self._has_header and not self._ordered & _NOUNS
        for at in range(min(len(tokens), _MAX_INTRODUCTION_TOKENS + 1)):
            start = at - (at > done and tokens[at - 1].text == "numero")
            cued = start > done and tokens[start - 1].text in _NOUNS
            while start > done and tokens[start - 1].text in _ANNOUNCING:
                start -= 1
            opens = start == done and (done > 0 or at <= lead + 1)
            if at < done or not ((cued and anywhere) or (opens and (cued or self._has_header))):
                continue
            if name := self._name_at(at, cued=cued):
                yield start, name
                done = name.end

    def _name_at(self, at: int, *, cued: bool) -> _Name | None:
        """The longest name: "M40 TELEC" is not M40."""
        tokens = self._tokens
        for end in range(min(len(tokens), at + _MAX_NAME_TOKENS), at, -1):
            corrected = any(place in self._hearing.marks for place in range(at + 1, end))
            goes_on = end < len(tokens) and (tokens[end].joined or tokens[end].text == "barra")
            if corrected or goes_on or tokens[at].joined:
                continue
            said = _spelling(tokens[at:end], self._script.lexicon)
            form = self._forms.get(said) or (self._forms.get(f"0{said}") if cued else None)
            # With no "modulo" before it, 0229 may be the dispatch's number.
            if form and (cued or not any(v.startswith(squeezed(said)) for v in self._values)):
                return _Name(form, at, self._after_title(end) if form == self._own else end)
        return None

    def _after_title(self, at: int) -> int:
        title = [t.text for t in tokenise(self._script.dispatch.form_title, self._script.lexicon)]
        said = [token.text for token in self._tokens[at : at + len(title)]]
        return at + len(title) if said == title and self._has_header else at

    def misnaming(self, name: _Name, sure: float) -> Misnaming | None:
        hearing, own = self._hearing, name.form == self._own
        heard = hearing.text(name.first, name.end)
        if not hearing.transcript.spoken:
            return None if own else Misnaming(heard, Outcome.WRONG)
        # What tells M40 from M40 TELEC comes last, and may be the word that was not understood.
        following = self._tokens[name.end : name.end + 1]
        unclear = any(token.text == UNKNOWN_WORD for token in following)
        said = _spelling(self._tokens[name.first : name.end], self._script.lexicon)
        if own:
            unclear = unclear and any(k != said and k.startswith(said) for k in self._forms)
        else:
            unclear = unclear or self._own_spelling.startswith(said)
        if unclear or hearing.confidence(hearing.words(name.first, name.end)) < sure:
            return Misnaming(heard, Outcome.UNSURE)
        return None if own else Misnaming(heard, Outcome.WRONG)
