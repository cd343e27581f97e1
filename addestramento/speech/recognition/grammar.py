"""What the forms have after each word and each pair of words. A value counts only by its sort."""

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


class Sort(StrEnum):
    """Words of one sort stand for one another, so that none is favoured."""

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
RUNS = frozenset[str]({Sort.NUMBER, Sort.LETTER, Sort.PERSON})

History = tuple[str, str]  # the last two symbols; "" for one that is not known
_Ends = frozenset[History]

_N = Sort.NUMBER
_SHAPES: dict[str, tuple[tuple[str, ...], ...]] = {
    "localita": ((Sort.PLACE,),),
    "cognome": ((Sort.PERSON,),),
    "sigla": ((_N,), (Sort.LETTER,), (_N, Sort.LETTER), (Sort.LETTER, _N)),
    "lettera": ((_N,), (Sort.LETTER,)),
    "data": ((_N,), (_N, Sort.MONTH, _N), ("primo", Sort.MONTH, _N)),
    "ora": ((_N,), (_N, "e", _N)),
    "km": ((_N,), (_N, "piu", _N)),
    "dispaccio": ((_N,), (_N, "barra", _N)),
    "articolo": ((_N,), (_N, "punto", _N), (_N, "barra", _N)),
    "treno": ((_N,), (_N, "bis"), (_N, "ter")),
    "binario": ((_N,), ("primo",)),
}
_SIGNALS = tuple(
    map(
        parse_template,
        (
            "di protezione", "di protezione interno", "di protezione esterno", "di partenza",
            "di partenza interno", "di partenza esterno", "ripetitore di partenza", "di PBA",
            "di PBI",
        ),
    )
)  # fmt: skip
_SIGNAL_NUMBER = parse_template("[numero {sigla}]")
_CONFIRMATION = parse_template(
    "[mio numero {n:dispaccio}] [ore {ora}] [{ricevente.profilo}] [{cognome}]"
)
# What a turn may begin with, besides a line of a form.
_OPENINGS = (
    "{sigla}", "pronto qui {trasmittente.profilo} {cognome} treno {treno}", "mio numero {n}",
    "manca il vostro numero", "ripetete la prescrizione {n}", "ripetete tutto",
)  # fmt: skip
_ANYWHERE = (
    "{n} virgola {n}", "{n} ante", "{n} minuti", "{n} {cognome}", "{n} {sigla}",
    "ricevuto alle ore {ora}", "ora di ricezione {ora}",
)  # fmt: skip
_NOWHERE: _Ends = frozenset({("", "")})


class Grammar:
    def __init__(self, catalog: Catalog) -> None:
        self.lexicon = catalog.lexicon
        self.follows: dict[History, set[str]] = defaultdict(set)
        self.phrases: list[str] = []  # the forms' runs of wording, for a closed grammar
        self.wording: dict[str, None] = {}  # their words, as they are said
        forms = catalog.forms.values()
        agents = (name for form in forms for name in (*form.transmitters, form.receiver))
        self._profiles = tuple(dict.fromkeys(agents))
        start: _Ends = frozenset({("", START)})
        named = start | self._any((f"modulo {form.id}" for form in forms if form.header), start)
        headed = _union(self._lines(form.header, named) for form in forms)
        formulas = [formula.template for formula in catalog.formulas.values()]
        ordered = headed | self._bodies(forms, formulas, headed)
        closed = _union(self._lines(form.closing, ordered) for form in forms)
        self._template(_CONFIRMATION, closed - ordered)
        for text in _OPENINGS:
            self._template(parse_template(text), start)
        for text in _ANYWHERE:
            self._template(parse_template(text), _NOWHERE)

    def _bodies(self, forms: Iterable[Form], formulas: list[Template], headed: _Ends) -> _Ends:
        """Any order may follow any header, and any numbered item any other."""
        items, labels, ends = list(formulas), set(), set[History]()
        for form in forms:
            tables = [line for line in form.body if isinstance(line, Table)]
            items += [table.row for table in tables]
            items += [printed.template for printed in form.prescriptions.values()]
            labels |= {form.item_label, *(table.label for table in tables)}
            ends |= self._lines(form.body, headed)
        numbered = [parse_template(f"{spaced(label)} {{n}}") for label in sorted(labels)]
        opened = _union(self._template(label, headed) for label in numbered)
        ends |= _union(self._template(item, opened) for item in items)
        ends |= _union(self._template(formula, headed) for formula in formulas)
        for label in numbered:
            self._template(label, frozenset(ends))
        return frozenset(ends)

    def _lines(self, lines: Iterable[Line], ends: _Ends) -> _Ends:
        for line in lines:
            ends = ends if isinstance(line, Table | Slot) else self._template(line, ends)
        return ends

    def _template(self, template: Template, ends: _Ends) -> _Ends:
        for item in template:
            if isinstance(item, Optional):
                ends |= self._template(item.items, ends)
            elif isinstance(item, Either):
                ends = _union(self._template(branch, ends) for branch in item.branches)
            else:
                ends |= self._any([item.caption], ends) if item.caption else frozenset()
                ends = (
                    self._any([item.text], ends)
                    if isinstance(item, Text)
                    else self._blank(item, ends)
                )
        return ends

    def _blank(self, blank: Blank, ends: _Ends) -> _Ends:
        kind = blank.kind
        if options := self._profiles if blank.name.endswith(".profilo") else kind.options:
            return self._any(options, ends)
        if kind.name == "segnale":
            named = _union(self._template(signal, ends) for signal in _SIGNALS)
            return self._template(_SIGNAL_NUMBER, named)
        if kind.name == "testo":
            return _NOWHERE
        shapes = _SHAPES.get(kind.name, ((_N,),))
        shapes += tuple((*shape, "e", *shape) for shape in shapes if kind.many)
        return _union(self._row([{symbol} for symbol in shape], ends) for shape in shapes)

    def _any(self, texts: Iterable[str], before: _Ends) -> _Ends:
        after = set[History]()
        for text in texts:
            self.phrases.append(text)
            ends = before
            for token in tokenise(text, self.lexicon):
                if token.text != "non":
                    said = self._row([self._symbols(token)], ends)
                    ends = said | ends if self.lexicon.is_light(token.text) else said
            after |= ends
        return frozenset(after)

    def _row(self, row: Sequence[set[str]], ends: _Ends) -> _Ends:
        for symbols in row:
            for history in ends:
                self.follows[history] |= symbols
            for last in {last for _, last in ends}:
                self.follows["", last] |= symbols
            ends = frozenset(advanced(history, symbol) for history in ends for symbol in symbols)
        return ends

    def _symbols(self, token: Token) -> set[str]:
        """A term stands for its rivals too."""
        lexicon, raw = self.lexicon, token.raw
        if token.numeric:
            return {Sort.NUMBER}
        if len(raw) == 1 and raw.isupper() and not lexicon.is_light(token.text):
            return {Sort.LETTER}
        if token.text not in lexicon.abbreviation_of:
            written = len(raw) > 2 and raw.replace(" ", "").isalpha()
            self.wording[raw.lower() if written else token.text] = None
        return {token.text, *map(squeezed, lexicon.rival_stems.get(stem(token.text), ()))}


def advanced(history: History, symbol: str) -> History:
    return history if symbol == history[1] and symbol in RUNS else (history[1], symbol)


def _union(each: Iterable[_Ends]) -> _Ends:
    return frozenset[History]().union(*each)
