"""Whole numbers to Italian words and back.

A number word is a sequence of morphemes: 0 to 99, `cento`, `mille` and `mila`. Speech does not show
where one number ends and the next begins, so reading works on morphemes, not on words.
"""

import re
from collections.abc import Sequence
from functools import lru_cache

import roman

HUNDRED = 100
THOUSAND = 1000
THOUSANDS = -1000  # "mila", which multiplies what precedes it
MAX_WHOLE = 999_999
MAX_MORPHEMES = 9  # of one number

_SMALL = (
    "zero", "uno", "due", "tre", "quattro", "cinque", "sei", "sette", "otto", "nove", "dieci",
    "undici", "dodici", "tredici", "quattordici", "quindici", "sedici", "diciassette",
    "diciotto", "diciannove",
)  # fmt: skip
_TENS = ("venti", "trenta", "quaranta", "cinquanta", "sessanta", "settanta", "ottanta", "novanta")
_FIRST_ORDINALS = (
    "primo", "secondo", "terzo", "quarto", "quinto", "sesto", "settimo", "ottavo", "nono", "decimo",
)  # fmt: skip
DIGITS = _SMALL[:10]
MONTHS = (
    "gennaio", "febbraio", "marzo", "aprile", "maggio", "giugno", "luglio", "agosto",
    "settembre", "ottobre", "novembre", "dicembre",
)  # fmt: skip
WEEKDAYS = ("lunedi", "martedi", "mercoledi", "giovedi", "venerdi", "sabato", "domenica")
ENGLISH_DIGITS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


def whole(number: int) -> str:
    """23447 is "ventitremilaquattrocentoquarantasette"; past the limit, digit by digit."""
    if number > MAX_WHOLE:
        return digit_by_digit(str(number))
    word = _compose(number)
    return f"{word[:-1]}é" if word.endswith("tre") and number > 3 else word


def _compose(number: int) -> str:
    if number < 20:
        return _SMALL[number]
    if number < HUNDRED:
        head, rest = _TENS[number // 10 - 2], number % 10
        head = head[:-1] if rest in (1, 8) else head
    elif number < THOUSAND:
        count, rest = divmod(number, HUNDRED)
        head = (_SMALL[count] if count > 1 else "") + ("cent" if rest // 10 == 8 else "cento")
    else:
        count, rest = divmod(number, THOUSAND)
        head = f"{_compose(count)}mila" if count > 1 else "mille"
    return head + (_compose(rest) if rest else "")


def digit_by_digit(digits: str, *, english: bool = False) -> str:
    """ "831" is "otto tre uno"."""
    names = ENGLISH_DIGITS if english else _SMALL
    return " ".join(names[int(digit)] for digit in digits)


def ordinal(number: int, *, feminine: bool = False) -> str:
    """3 is "terzo", or "terza"."""
    if 1 <= number <= len(_FIRST_ORDINALS):
        word = _FIRST_ORDINALS[number - 1]
    else:
        cardinal = _compose(number)
        word = f"{cardinal if cardinal.endswith(('tre', 'sei')) else cardinal[:-1]}esimo"
    return f"{word[:-1]}a" if feminine else word


MORPHEMES = {_compose(n): n for n in range(HUNDRED + 1)} | {"mille": THOUSAND, "mila": THOUSANDS}
ORDINALS = {ordinal(n): n for n in range(1, 31)}
ROMAN = {roman.toRoman(n): n for n in ORDINALS.values()}

# A last vowel is elided before a noun ("ventun metri") or before another vowel ("millottocento").
_BEFORE_A_NOUN = {_compose(n)[:-1]: n for n in range(21, HUNDRED, 10)}
_BEFORE_A_VOWEL = {"cent": HUNDRED, "mill": THOUSAND}
_VALUES = MORPHEMES | _BEFORE_A_NOUN | _BEFORE_A_VOWEL | {"un": 1}
_MORPHEME = re.compile(
    "(?:cent|mill)(?=ott|un)|"
    + "|".join(sorted([*MORPHEMES, *_BEFORE_A_NOUN], key=len, reverse=True))
    + "|(?<=.)un$"
)
_INNER_AND = re.compile("(?<=cento|mille)e|(?<=mila)e")


@lru_cache(maxsize=4096)
def morphemes(word: str) -> tuple[int, ...]:
    """The morphemes of a folded number word; none if it is another kind of word."""
    if word in ENGLISH_DIGITS:
        return (ENGLISH_DIGITS.index(word),)
    word = _INNER_AND.sub("", word)
    pieces = _MORPHEME.findall(word)
    if "".join(pieces) != word:
        return ()
    return tuple(_VALUES[piece] for piece in pieces)


def longest_number(row: Sequence[int], start: int) -> tuple[int, int]:
    """The longest number that the morphemes make from `start`, and where it ends."""
    if row[start] == 0:
        return 0, start + 1
    if abs(row[start]) == THOUSAND:
        total, end = THOUSAND, start + 1
    else:
        total, end = _below_thousand(row, start)
        if _at(row, end) != THOUSANDS:
            return total, end
        total, end = total * THOUSAND, end + 1
    rest, end = _below_thousand(row, end)
    return total + rest, end


def _below_thousand(row: Sequence[int], at: int) -> tuple[int, int]:
    total = 0
    if 2 <= _at(row, at) <= 9 and _at(row, at + 1) == HUNDRED:
        total, at = row[at] * HUNDRED, at + 2
    elif _at(row, at) == HUNDRED:
        total, at = HUNDRED, at + 1
    small = _at(row, at)
    if not 0 < small < HUNDRED:
        return total, at
    if small >= 20 and small % 10 == 0 and 1 <= _at(row, at + 1) <= 9:
        return total + small + row[at + 1], at + 2
    return total + small, at + 1


def _at(row: Sequence[int], index: int) -> int:
    return row[index] if index < len(row) else 0
