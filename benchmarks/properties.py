"""Seeded typed read-backs whose verdict is known beforehand. The tests run a sample of them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from random import Random

from addestramento import paths
from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.numbers import ROMAN, morphemes
from addestramento.judge import Outcome, Scope, Verdict, collate
from addestramento.judge.normalisation.asides import is_drawn_out_hesitation
from addestramento.judge.transcript import typed
from addestramento.paperwork.dispatch import Dispatch, Part, Piece, read_back
from addestramento.paperwork.dispatch.phrases import words_of_piece
from addestramento.paperwork.library import load_catalog

_WORD = re.compile(r"[^\W\d_]+")
# A speed is always in these, so the number alone says it.
_SPEED_UNIT = "chilometri orari"
# Words without which a value of these types is still the same, and so may be dropped: a stroke, a
# kilometre's "più", a leading zero ("modulo 229", "cinque" for the 05 of a date), a point after a
# whole number ("trentacinque due punto tre").
_SAME_VALUE_TYPES = ("articolo", "dispaccio", "data", "ora", "km")
_SAME_VALUE_WITHOUT = re.compile(r"\b(?:barra|più)\b|(?:^|(?<=, ))zero\b|(?<=[a-z]{8} )punto\b")
# And of the wording: "alle ore nove" is "alle nove", and "a partire da" is "da".
_SAME_WORDING_WITHOUT = re.compile(r"\bore\s*$|(?<=\ba )partire(?= da)")


@dataclass(frozen=True, slots=True)
class Trial:
    """A read-back, and whether it must pass."""

    dispatch: Dispatch
    text: str
    scope: Scope
    is_right: bool
    change: str = "echoed"

    def failure(self) -> str | None:
        """What the judge got wrong, if anything."""
        verdict = collate(self.dispatch, typed(self.text), _lexicon(), self.scope)
        if (verdict.outcome is Outcome.CORRECT) == self.is_right:
            return None
        found = f"{verdict.outcome} {_messages(verdict)}".strip()
        return f"{self.dispatch.title} | {self.change} | {self.text} | {found}"


@dataclass(frozen=True, slots=True)
class Order:
    """One part of a dispatch's body as it is dictated. It is judged alone, which is quicker."""

    dispatch: Dispatch
    part: Part
    label: str  # "Prescrizione 9: "
    text: str
    required: tuple[tuple[int, int], ...]  # where its required content words start and end
    droppable: frozenset[int]  # the starts of those that the order is the same without

    def said_as(self, text: str, change: str) -> Trial:
        """A read-back of this order alone, which is right only if nothing was changed."""
        scope = Scope(parts=frozenset({self.part.id}), confirmation=False)
        return Trial(self.dispatch, self.label + text, scope, text == self.text, change)


def orders_of(dispatches: Iterable[Dispatch]) -> list[Order]:
    """Every dictated order of these dispatches."""
    return [
        _order(dispatch, part)
        for dispatch in dispatches
        for part in dispatch.dictated
        if part.area == "corpo" and _WORD.search(part.wording)
    ]


@cache
def all_words() -> tuple[str, ...]:
    """The 50,000 commonest words of Italian."""
    lines = (paths.shipped("audio") / "parole.txt").read_text("utf-8").splitlines()
    return tuple(word for line in lines for word in line.split()[1:])


@cache
def content_words() -> tuple[str, ...]:
    """All but those that join other words, are about the call, or only hesitate: "ee", "aaa"."""
    return tuple(filter(_is_content, all_words()))


def added_words(orders: Sequence[Order], words: Iterable[str], seed: int) -> Iterator[Trial]:
    """Each word once, inside an order, at its end, or as a sentence after it.

    No word's place depends on another's, so a change to one trial leaves the rest as they ran.
    """
    for word in words:
        yield _with_word(word, orders, Random(f"{seed} {word}"))


def added_labels(orders: Iterable[Order]) -> Iterator[Trial]:
    """Each numbered order with its own number after each word, unless that repeats a value."""
    for order in filter(lambda order: order.label, orders):
        number, spoken = str(order.part.number), order.text.split()
        if any(number in piece.value for piece in order.part.pieces if piece.kind):
            continue
        for at in range(1, len(spoken)):
            text = " ".join([*spoken[:at], number, *spoken[at:]])
            yield order.said_as(text, f"added its own number after «{spoken[at - 1]}»")


def dropped_words(orders: Iterable[Order]) -> Iterator[Trial]:
    """Each order without each of its required content words."""
    for order in orders:
        for start, end in order.required:
            if start in order.droppable:
                continue
            text = order.text[:start] + order.text[end:].lstrip("' ")
            yield order.said_as(text, f"dropped «{order.text[start:end]}»")


def swapped_words(orders: Iterable[Order], rng: Random) -> Iterator[Trial]:
    """Each order with another content word in the place of each of its required ones."""
    for order in orders:
        for start, end in order.required:
            old = order.text[start:end]
            new = next(w for w in rng.sample(content_words(), 2) if squeezed(w) != squeezed(old))
            text = order.text[:start] + new + order.text[end:]
            yield order.said_as(text, f"«{new}» for «{old}»")


def echoed_orders(orders: Iterable[Order]) -> Iterator[Trial]:
    """Each order unchanged. Unless these pass, it proves nothing that the changed ones do not."""
    return (order.said_as(order.text, "echoed") for order in orders)


def echoes(dispatches: Iterable[Dispatch]) -> Iterator[Trial]:
    """Each whole dictation said back, with the receiver's confirmation."""
    return (Trial(each, read_back(each, _lexicon()), Scope(), is_right=True) for each in dispatches)


def _order(dispatch: Dispatch, part: Part) -> Order:
    text, required, droppable = "", [], set[int]()
    for piece in (piece for piece in part.pieces if piece.present):
        words = words_of_piece(piece, dispatch.rules, _lexicon())
        if text and _WORD.match(words) and not text.endswith("'"):
            text += " "
        if not piece.optional:
            for found in _WORD.finditer(words.replace(_SPEED_UNIT, " " * len(_SPEED_UNIT))):
                if _is_content(found[0]):
                    required.append((len(text) + found.start(), len(text) + found.end()))
        droppable.update(len(text) + found.start() for found in _droppable(piece, words))
        text += words
    label = f"{part.label} {part.number}: " if part.label else ""
    return Order(dispatch, part, label, text, tuple(required), frozenset(droppable))


def _droppable(piece: Piece, words: str) -> Iterable[re.Match[str]]:
    if piece.kind is None:
        return _SAME_WORDING_WITHOUT.finditer(words)
    return _SAME_VALUE_WITHOUT.finditer(words) if piece.kind.name in _SAME_VALUE_TYPES else ()


def _with_word(word: str, orders: Sequence[Order], rng: Random) -> Trial:
    while True:
        order = rng.choice(orders)
        spoken = order.text.rstrip(".,;: ").split()
        at = rng.randint(0, len(spoken) + 1)
        if not _says_again(word, order, spoken, at):
            break
    if at > len(spoken):
        text = f"{' '.join(spoken)}. {word.capitalize()}."
    else:
        text = " ".join([*spoken[:at], word, *spoken[at:]]) + "."
    return order.said_as(text, f"added «{word}»")


def _says_again(word: str, order: Order, spoken: Sequence[str], at: int) -> bool:
    """Whether the word, at that place, only repeats or names something that was dictated."""
    before, after = (_content_of(" ".join(side)) for side in (spoken[:at], spoken[at:]))
    idle = {*before[-1:], *after[:1]}
    phrases = {*idle, "".join([*before[-1:], *after[:1]])}
    for ways in _synonyms():
        if not phrases.isdisjoint(map("".join, ways)):
            idle.update(*ways)
    for piece in order.part.pieces:
        idle.update(map(squeezed, piece.caption.split()))
        if piece.kind:
            idle.add(stem(squeezed(piece.value)))
    if at == 0:
        idle.add(str(order.part.number))
    if at > len(spoken):
        idle.update(map(_standard, _lexicon().profile_words))
        idle.add(squeezed(order.dispatch.transmitter.surname))
    return not idle.isdisjoint(_readings(word))


@cache
def _synonyms() -> list[list[list[str]]]:
    """Each group of the lexicon, as the content words of each way to say it."""
    groups = _lexicon().harmless.paraphrases
    return [list(map(_content_of, group)) for group in groups]


def _readings(word: str) -> set[str]:
    """The word, its stem, what it is short for, and its figures: "vii" and "seven" are 7."""
    plain = squeezed(word)
    number = ROMAN.get(plain.upper()) or "".join(map(str, morphemes(plain) or ()))
    return {plain, stem(plain), _standard(plain), str(number)} - {""}


def _content_of(text: str) -> list[str]:
    return [squeezed(word) for word in _WORD.findall(text) if _is_content(word)]


def _standard(word: str) -> str:
    standard, _ = next(_lexicon().equivalents().starting_at([word], 0), (word, 0))
    return standard


def _is_content(word: str) -> bool:
    word = squeezed(word)
    if not word or word in _call_words() or is_drawn_out_hesitation(word):
        return False
    return not _lexicon().is_function_word(_standard(word))


@cache
def _call_words() -> frozenset[str]:
    lexicon = _lexicon()
    harmless = lexicon.harmless
    lists = (
        lexicon.fillers, harmless.asides, harmless.repetition_cues, harmless.explanation_cues,
        harmless.progress_asides, *lexicon.procedure.values(),
    )  # fmt: skip
    return frozenset(squeezed(entry) for entries in lists for entry in entries if " " not in entry)


@cache
def _lexicon() -> Lexicon:
    return load_catalog().lexicon


def _messages(verdict: Verdict) -> str:
    found = verdict.fields + verdict.procedure
    return " ".join(f"[{each.field}] {each.message}" for each in found if each.message)
