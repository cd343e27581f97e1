"""A run of number words and figures, cut into the numbers that were said."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from addestramento.italian.numbers import (
    HUNDRED,
    MAX_MORPHEMES,
    THOUSANDS,
    longest_number,
    morphemes,
    whole,
)
from addestramento.italian.phonemes import fold
from addestramento.italian.tokens import Pause, Token


@dataclass(frozen=True, slots=True)
class Group:
    """One number as it was said."""

    digits: str
    whole: bool  # said as a number of ten or more, so not digit by digit


_DIGITS = {digit: Group(digit, whole=False) for digit in "0123456789"}


def groups(tokens: Sequence[Token], *, across_words: bool = True) -> list[Group]:
    """The numbers in a run of numeric tokens. "Venti tre" is one number only `across_words`."""
    if all(token.is_digit for token in tokens):  # by far the commonest run
        return [_DIGITS[token.digit] for token in tokens]
    if any(token.number == THOUSANDS for token in tokens):
        tokens = _figures_as_words(tokens)
    found, at = [], 0
    while at < len(tokens):
        if tokens[at].number is None:
            found.append(Group(tokens[at].text, whole=False))
            at += 1
            continue
        number, size = longest_number(_morphemes_from(tokens, at, across_words), 0)
        found.append(Group(str(number), whole=number >= 10))
        at += size
    return found


def _morphemes_from(tokens: Sequence[Token], start: int, across_words: bool) -> list[int]:
    row: list[int] = []
    for token in tokens[start : start + MAX_MORPHEMES]:
        if token.number is None:
            break
        if row and _starts_another_number(token, row[-1], across_words):
            break
        row.append(token.number)
    return row


def _starts_another_number(token: Token, before: int, across_words: bool) -> bool:
    """Whether a digit is one of its own, and not the end of "venti tre" or "cento tre"."""
    if token.joined or not token.is_digit or before % HUNDRED == 0:
        return False
    return before < 10 or not across_words or token.pause in (Pause.COMMA, Pause.STOP)


def _figures_as_words(tokens: Sequence[Token]) -> list[Token]:
    """In "3 mila 600" the figures are parts of one number word."""
    words: list[Token] = []
    for at, token in enumerate(tokens):
        neighbours = tokens[max(at - 1, 0) : at + 2]
        beside_thousands = any(other.number == THOUSANDS for other in neighbours)
        if token.figures and len(token.text) <= 3 and beside_thousands:
            row = morphemes(fold(whole(int(token.text))))
            words += (Token("", "", token.first, token.end, number, True) for number in row)
        else:
            words.append(token)
    return words


def without_inner_and(tokens: Sequence[Token]) -> Sequence[Token]:
    """The tokens less each "e" inside one number: "quattrocento e cinquanta"."""
    inner = {at for at in range(1, len(tokens) - 1) if _joins_one_number(tokens, at)}
    return [token for at, token in enumerate(tokens) if at not in inner] if inner else tokens


def _joins_one_number(tokens: Sequence[Token], at: int) -> bool:
    before, after = tokens[at - 1].number, tokens[at + 1].number
    if tokens[at].text != "e" or not before or not after:
        return False
    return before % HUNDRED == 0 and 0 < after < abs(before)


def segments(tokens: Sequence[Token], *, across_words: bool = True) -> list[list[Group]]:
    """The runs of numbers between the words that separate them."""
    runs = groupby(without_inner_and(tokens), key=lambda token: token.numeric)
    return [groups(list(run), across_words=across_words) for numeric, run in runs if numeric]


def digits_of(said: Sequence[Group]) -> str:
    """The figures that the numbers make when they are written side by side."""
    return "".join(group.digits for group in said)


def any_whole(*runs: Sequence[Group]) -> bool:
    """Whether any number of the runs was not said digit by digit."""
    return any(group.whole for run in runs for group in run)
