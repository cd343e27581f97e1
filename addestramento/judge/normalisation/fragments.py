"""Pieces of speech that only lead up to a word: "sini... sinistra", "A come Alpha"."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache

from addestramento.italian.everyday import frequencies
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.numbers import MONTHS, MORPHEMES
from addestramento.italian.tokens import Pause, Token

# How far on a broken word is taken up again, by the pause after it.
_RESTART_WORDS = {Pause.NONE: 1, Pause.COMMA: 4, Pause.BREAK: 12, Pause.STOP: 1}
# Any two or three letters are a word of some kind.
_MIN_WHOLE_WORD = 4
_MAX_BROKEN_DIGITS = 5
_MAX_BROKEN_PHRASE = 5


def fragments(tokens: Sequence[Token], lexicon: Lexicon) -> Iterator[range]:
    """Each word that was broken off, and each start of a term that is then said whole."""
    texts = [token.text for token in tokens]
    for at in range(len(tokens) - 1):
        if not tokens[at].figures and _is_broken_off(tokens, at, lexicon):
            yield range(at, at + 1)
        if tokens[at].numeric and tokens[at + 1].pause is Pause.BREAK:
            yield from _broken_number(tokens, at + 1)
        if tokens[at + 1].pause in (Pause.BREAK, Pause.COMMA):
            yield from _broken_phrase(tokens, texts, at + 1)
        for _, end in lexicon.equivalents().starting_at(texts, at + 1):
            yield from _false_starts(texts, at + 1, end)


def _broken_phrase(tokens: Sequence[Token], texts: list[str], end: int) -> Iterator[range]:
    """A phrase that starts again at once: "a vi, a vista"; "da Torre... da Torre".

    After a comma a whole word is no fragment: "a Saronno, a Saronno Sud" are two places.
    """
    last = tokens[end - 1]
    if last.numeric:
        return
    for size in range(1, min(_MAX_BROKEN_PHRASE, end, len(tokens) - end) + 1):
        again = tokens[end + size - 1]
        if texts[end - size : end - 1] != texts[end : end + size - 1]:
            continue
        is_cut = size > 1 and _begins(last, again)
        if is_cut or (tokens[end].pause is Pause.BREAK and last.text == again.text):
            yield range(end - size, end)
            return


def _broken_number(tokens: Sequence[Token], end: int) -> Iterator[range]:
    """ "Treno quattro uno... treno quattro uno due sette"."""
    start = end
    while start > 0 and tokens[start - 1].numeric and end - start < _MAX_BROKEN_DIGITS:
        start -= 1
    said = [token.text for token in tokens[max(start - 1, 0) : end]]
    for restart in range(end, min(end + _RESTART_WORDS[Pause.COMMA], len(tokens) - len(said))):
        again = [token.text for token in tokens[restart : restart + len(said)]]
        if again == said and not tokens[restart].numeric and tokens[restart + len(said)].numeric:
            yield range(start, end)


def _is_broken_off(tokens: Sequence[Token], at: int, lexicon: Lexicon) -> bool:
    token, following = tokens[at], tokens[at + 1]
    if following.joined or token.text in lexicon.negations:
        return False
    if following.pause is Pause.BREAK:
        return _trails_off(tokens, at, lexicon)
    if not _is_no_word(token, lexicon):
        return False
    if _is_taken_up(tokens, at, following.pause):
        return True
    is_cut = following.pause is Pause.COMMA and len(token.text) > 2
    return is_cut and _starts_known_word(token, lexicon)


def _trails_off(tokens: Sequence[Token], at: int, lexicon: Lexicon) -> bool:
    """Before "..." even a word may be the start of another."""
    token, following = tokens[at], tokens[at + 1]
    if token.numeric:
        return following.numeric and _begins(token, following)
    if _is_taken_up(tokens, at, Pause.COMMA):
        return True
    if _is_no_word(token, lexicon):
        return _is_taken_up(tokens, at, Pause.BREAK) or _starts_known_word(token, lexicon)
    if len(token.text) >= _MIN_WHOLE_WORD or _has_meaning(token, lexicon):
        return False
    return _starts_known_word(token, lexicon)


def _is_taken_up(tokens: Sequence[Token], at: int, pause: Pause) -> bool:
    """Whether a word that begins with it follows, as soon as one would after that pause."""
    later = tokens[at + 1 : at + 1 + _RESTART_WORDS[pause]]
    return any(_begins(tokens[at], word) for word in later)


def _starts_known_word(token: Token, lexicon: Lexicon) -> bool:
    """The speaker may have begun the wrong term: "des... sinistra"."""
    words = _known_words(lexicon)
    at = bisect_left(words, token.text)
    return at < len(words) and words[at] != token.text and words[at].startswith(token.text)


def _begins(fragment: Token, word: Token) -> bool:
    return word.text != fragment.text and word.text.startswith(fragment.text)


def _has_meaning(token: Token, lexicon: Lexicon) -> bool:
    word = token.text
    is_letter = len(word) == 1 or word in lexicon.letter_of_name or word in lexicon.letter_of_word
    return token.numeric or is_letter or lexicon.is_function_word(word) or lexicon.is_term(word)


def _is_no_word(token: Token, lexicon: Lexicon) -> bool:
    if _has_meaning(token, lexicon) or token.text in lexicon.pronunciations:
        return False
    return token.text not in frequencies() and token.text not in lexicon.name_words


@lru_cache(maxsize=16)
def _known_words(lexicon: Lexicon) -> tuple[str, ...]:
    terms = (squeezed(term) for group in lexicon.rivals for term in group)
    return tuple(sorted({*terms, *lexicon.known_names, *MONTHS, *MORPHEMES}))


def _false_starts(words: Sequence[str], start: int, end: int) -> Iterator[range]:
    """ "Passaggio a, passaggio a livello"."""
    for size in range(1, min(end - start - 1, start) + 1):
        if words[start - size : start] == words[start : start + size]:
            yield range(start - size, start)


def spelling_aids(words: Sequence[str], lexicon: Lexicon) -> Iterator[range]:
    """The "A come" of "A come Alpha", and the "come Padova" of "pi come Padova"."""
    for at in range(1, len(words) - 1):
        if words[at] not in ("come", "di"):
            continue
        before, after = words[at - 1], words[at + 1]
        letter = _letter(before, lexicon)
        if _alphabet_word(after, lexicon):
            if letter == _letter(after, lexicon):
                yield range(at - 1, at + 1)
        elif letter and after.startswith(letter) and words[at] == "come":
            yield range(at, at + 2)


def _alphabet_word(word: str, lexicon: Lexicon) -> str:
    """The alphabet's own spelling of the word: "alpha" for "alfa"."""
    standard, _ = next(lexicon.equivalents().starting_at([word], 0), (word, 0))
    return standard if standard in lexicon.letter_of_word else ""


def _letter(word: str, lexicon: Lexicon) -> str:
    if len(word) == 1:
        return word
    named = lexicon.letter_of_word.get(_alphabet_word(word, lexicon))
    return (named or lexicon.letter_of_name.get(word, "")).lower()
