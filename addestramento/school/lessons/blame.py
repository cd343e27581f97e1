"""Which cards an error in a call shows that the trainee does not know."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.numbers import DIGITS
from addestramento.judge import ErrorKind, FieldVerdict, Outcome
from addestramento.school.lessons.deck import WHOLE_NUMBERS, Card, Group, digit_id, letter_id

# With more characters missing than this, the value was lost, not one taken for another.
MAX_CONFUSED = 2
_CODE = re.compile("[A-Z0-9]+")
_NOT_SPELLED = frozenset({"localita", "cognome", "dicitura", "procedura", "scelta"})


def cards_missed(verdict: FieldVerdict, deck: Iterable[Card], lexicon: Lexicon) -> list[str]:
    """The ids of the cards that practise this error. Only an `errato` has any."""
    if verdict.outcome is not Outcome.WRONG:
        return []
    if verdict.error is ErrorKind.NOT_DIGIT_BY_DIGIT:
        return [WHOLE_NUMBERS]
    expected = _symbols(verdict.expected, lexicon)
    if verdict.error is ErrorKind.ALPHABET:
        said_well = Counter(_by_alphabet(verdict.heard or "", lexicon))
        return [letter_id(symbol) for symbol in expected - said_well if symbol.isupper()]

    if verdict.error is ErrorKind.NEGATION:
        lost, changed = Counter[str](), set(lexicon.negations)
    elif verdict.heard:
        heard = _symbols(verdict.heard, lexicon)
        lost, changed = expected - heard, _difference(expected, heard)
    else:
        return []
    pairs = [card.id for card in deck if _is_pair_of(card, changed, lexicon)]
    if verdict.kind in _NOT_SPELLED or lost.total() > MAX_CONFUSED:
        return pairs
    return [*_character_cards(lost), *pairs]


def _character_cards(symbols: Iterable[str]) -> Iterator[str]:
    for symbol in symbols:
        if symbol.isdecimal():
            yield digit_id(symbol)
        elif symbol.isupper():
            yield letter_id(symbol)


def _is_pair_of(card: Card, changed: set[str], lexicon: Lexicon) -> bool:
    """Whether all that tells the card's two phrases apart has changed."""
    if card.group is not Group.PAIRS:
        return False
    telling = _difference(*(_symbols(text, lexicon) for text in card.texts))
    return bool(telling) and telling <= changed


def _difference(one: Counter[str], other: Counter[str]) -> set[str]:
    return set((one - other) + (other - one))


def _symbols(text: str, lexicon: Lexicon) -> Counter[str]:
    """A text's digits, spelled letters and other words: "B", "6" and "segnale"."""
    symbols = Counter[str]()
    for word in _words(text):
        folded = squeezed(word)
        if _CODE.fullmatch(word):
            symbols.update(word)
        elif folded in DIGITS:
            symbols[str(DIGITS.index(folded))] += 1
        else:
            symbols[lexicon.letter_of_word.get(folded, "").upper() or folded] += 1
    return symbols


def _by_alphabet(text: str, lexicon: Lexicon) -> Iterator[str]:
    return (lexicon.letter_of_word.get(squeezed(word), "").upper() for word in _words(text))


def _words(text: str) -> list[str]:
    return re.findall(r"[\w-]+", text)
