"""A class-based trigram grammar of the forms: a value counts only by its word class."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from enum import StrEnum

from addestramento.italian.lexicon import spaced, squeezed, stem
from addestramento.italian.tokens import Token, tokenise
from addestramento.paperwork.forms.model import Catalog, Form, Line, Slot, Table
from addestramento.paperwork.forms.template import (
    Blank,
    Either,
    Optional,
    Template,
    Text,
    parse_template,
)


class WordClass(StrEnum):
    """Words of one class stand for one another, so that none is favoured."""

    NUMBER = "#numero"
    ENGLISH = "#inglese"
    LETTER = "#lettera"
    MONTH = "#mese"
    PLACE = "#localita"
    PERSON = "#persona"
    NEGATION = "#non"
    FILLER = "#intercalare"
    WORD = "#parola"
    UNKNOWN = "#ignota"


START = "#inizio"
# Several of these in a row count as one: the digits of a number, a surname and a first name.
REPEATING_CLASSES = frozenset[str]({WordClass.NUMBER, WordClass.LETTER, WordClass.PERSON})

History = tuple[str, str]  # the last two symbols; "" for one that is not known
_Histories = frozenset[History]

_N = WordClass.NUMBER
_VALUE_PATTERNS: dict[str, tuple[tuple[str, ...], ...]] = {
    "localita": ((WordClass.PLACE,),),
    "cognome": ((WordClass.PERSON,),),
    "sigla": ((_N,), (WordClass.LETTER,), (_N, WordClass.LETTER), (WordClass.LETTER, _N)),
    "lettera": ((_N,), (WordClass.LETTER,)),
    "data": ((_N,), (_N, WordClass.MONTH, _N), ("primo", WordClass.MONTH, _N)),
    "ora": ((_N,), (_N, "e", _N)),
    "km": ((_N,), (_N, "piu", _N)),
    "dispaccio": ((_N,), (_N, "barra", _N)),
    "articolo": ((_N,), (_N, "punto", _N), (_N, "barra", _N)),
    "treno": ((_N,), (_N, "bis"), (_N, "ter")),
    "binario": ((_N,), ("primo",)),
}
_SIGNAL_NUMBER = parse_template("[numero {sigla}]")
_CONFIRMATION = parse_template(
    "[mio numero {n:dispaccio}] [ore {ora}] [{ricevente.profilo}] [{cognome}]"
)
_NO_HISTORY: _Histories = frozenset({("", "")})


class Grammar:
    """Which symbols may follow each history in any form. A symbol is a word or a word class.

    Each `_add_…` method records a piece of wording after the given histories, and returns the
    histories in which it can end.
    """

    def __init__(self, catalog: Catalog) -> None:
        self.lexicon = catalog.lexicon
        self.follows: dict[History, set[str]] = defaultdict(set)
        self.phrases: list[str] = []  # the forms' runs of wording, for a closed grammar
        self.wording: dict[str, None] = {}  # their words, as they are said
        forms = catalog.forms.values()
        agents = (name for form in forms for name in (*form.transmitters, form.receiver))
        self._profiles = tuple(dict.fromkeys(agents))
        self._signals = tuple(map(parse_template, self.lexicon.recognition["segnali"]))
        start: _Histories = frozenset({("", START)})
        named = start | self._add_texts(
            (f"modulo {form.id}" for form in forms if form.header), start
        )
        headed = _union(self._add_lines(form.header, named) for form in forms)
        formulas = [formula.template for formula in catalog.formulas.values()]
        ordered = headed | self._add_bodies(forms, formulas, headed)
        closed = _union(self._add_lines(form.closing, ordered) for form in forms)
        self._add_template(_CONFIRMATION, closed - ordered)
        for text in self.lexicon.recognition["aperture"]:
            self._add_template(parse_template(text), start)
        for text in self.lexicon.recognition["ovunque"]:
            self._add_template(parse_template(text), _NO_HISTORY)

    def _add_bodies(
        self, forms: Iterable[Form], formulas: list[Template], headed: _Histories
    ) -> _Histories:
        """Any order may follow any header, and any numbered item any other."""
        items, labels, ends = list(formulas), set(), set[History]()
        for form in forms:
            tables = [line for line in form.body if isinstance(line, Table)]
            items += [table.row for table in tables]
            items += [printed.template for printed in form.prescriptions.values()]
            labels |= {form.item_label, *(table.label for table in tables)}
            ends |= self._add_lines(form.body, headed)
        numbered = [parse_template(f"{spaced(label)} {{n}}") for label in sorted(labels)]
        opened = _union(self._add_template(label, headed) for label in numbered)
        ends |= _union(self._add_template(item, opened) for item in items)
        ends |= _union(self._add_template(formula, headed) for formula in formulas)
        for label in numbered:
            self._add_template(label, frozenset(ends))
        return frozenset(ends)

    def _add_lines(self, lines: Iterable[Line], ends: _Histories) -> _Histories:
        for line in lines:
            if not isinstance(line, Table | Slot):
                ends = self._add_template(line, ends)
        return ends

    def _add_template(self, template: Template, ends: _Histories) -> _Histories:
        for item in template:
            if isinstance(item, Optional):
                ends |= self._add_template(item.items, ends)
            elif isinstance(item, Either):
                ends = _union(self._add_template(branch, ends) for branch in item.branches)
            else:
                if item.caption:
                    ends |= self._add_texts([item.caption], ends)
                if isinstance(item, Text):
                    ends = self._add_texts([item.text], ends)
                else:
                    ends = self._add_blank(item, ends)
        return ends

    def _add_blank(self, blank: Blank, ends: _Histories) -> _Histories:
        kind = blank.kind
        options = self._profiles if blank.name.endswith(".profilo") else kind.options
        if options:
            return self._add_texts(options, ends)
        if kind.name == "segnale":
            named = _union(self._add_template(signal, ends) for signal in self._signals)
            return self._add_template(_SIGNAL_NUMBER, named)
        if kind.name == "testo":
            return _NO_HISTORY
        patterns = _VALUE_PATTERNS.get(kind.name, ((_N,),))
        patterns += tuple((*pattern, "e", *pattern) for pattern in patterns if kind.many)
        return _union(
            self._add_symbols([{symbol} for symbol in pattern], ends) for pattern in patterns
        )

    def _add_texts(self, texts: Iterable[str], before: _Histories) -> _Histories:
        after = set[History]()
        for text in texts:
            self.phrases.append(text)
            ends = before
            for token in tokenise(text, self.lexicon):
                if token.text != "non":
                    said = self._add_symbols([self._symbols(token)], ends)
                    ends = said | ends if self.lexicon.is_function_word(token.text) else said
            after |= ends
        return frozenset(after)

    def _add_symbols(self, row: Sequence[set[str]], ends: _Histories) -> _Histories:
        for symbols in row:
            for history in ends:
                self.follows[history] |= symbols
            for last in {last for _, last in ends}:
                self.follows["", last] |= symbols
            ends = frozenset(
                next_history(history, symbol) for history in ends for symbol in symbols
            )
        return ends

    def _symbols(self, token: Token) -> set[str]:
        """A term stands for its rivals too."""
        lexicon, raw = self.lexicon, token.raw
        if token.numeric:
            return {WordClass.NUMBER}
        is_capital = len(raw) == 1 and raw.isupper()
        if is_capital and not lexicon.is_function_word(token.text):
            return {WordClass.LETTER}
        if token.text not in lexicon.abbreviation_of:
            written = len(raw) > 2 and raw.replace(" ", "").isalpha()
            self.wording[raw.lower() if written else token.text] = None
        return {token.text, *map(squeezed, lexicon.rival_stems.get(stem(token.text), ()))}


def next_history(history: History, symbol: str) -> History:
    """The history once `symbol` has been said."""
    continues_run = symbol == history[1] and symbol in REPEATING_CLASSES
    return history if continues_run else (history[1], symbol)


def _union(each: Iterable[_Histories]) -> _Histories:
    return frozenset[History]().union(*each)
