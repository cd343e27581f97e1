"""The cards of the quick drills: letters, numbers and near pairs."""

import string
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from random import Random

from addestramento.errors import Place
from addestramento.files.tree import Node, Plain
from addestramento.italian.numbers import digit_by_digit
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.paperwork.scenario import parse_scenario
from addestramento.school.lessons.model import NearPair
from addestramento.school.lessons.parse import load_lessons

WHOLE_NUMBERS = "numero:cifra-per-cifra"
_GROUP_DIGITS = 4
# A letter is asked with a digit after it, as on the line, since a word on its own is recognised
# much less surely. These are the longest to say: a final "tre" can be taken for the letter "ti".
_LONG_DIGITS = "4579"


class Group(StrEnum):
    """The kinds of card, in the order in which they are learnt."""

    LETTERS = "lettere"
    NUMBERS = "numeri"
    PAIRS = "coppie"


@dataclass(frozen=True, slots=True)
class Card:
    """One thing to know. Each time that it is asked, it draws a fresh question."""

    id: str  # stored, so not reworded
    group: Group
    name: str
    instruction: str
    by_ear: bool  # the question is heard; otherwise it is read
    texts: tuple[str, ...] = ()  # to ask one of; with none, a number is drawn
    digit: str = ""  # that the number must hold
    why: str = ""

    def question(self, seed: int) -> Dispatch:
        """What is to be said, as a warm-up that the judge can collate."""
        rng = Random(seed)
        return warm_up(rng.choice(self.texts) if self.texts else self._number(rng))

    def _number(self, rng: Random) -> str:
        # No digit twice running: this is a drill on telling digits apart, not on counting them.
        others = [digit for digit in string.digits if digit not in ("0", self.digit)]
        digits = rng.sample(others, _GROUP_DIGITS)
        if self.digit:
            digits[rng.randrange(1, _GROUP_DIGITS)] = self.digit
        return "".join(digits)


def warm_up(text: str) -> Dispatch:
    """A text as a dispatch with no form round it."""
    plain: Plain = {"modulo": "libero", "testo": text.replace("$", "$$")}
    return draw(parse_scenario(Node.of(plain, Place(text)), library.load_catalog(), "ripasso"))[0]


def letter_id(letter: str) -> str:
    """The id of a letter's card."""
    return f"lettera:{letter}"


def digit_id(digit: str) -> str:
    """The id of a digit's card."""
    return f"cifra:{digit}"


def load_deck() -> dict[str, Card]:
    """Every card by id: the alphabet's, the digits', and the near pairs of every lesson."""
    pairs = (pair_card(pair) for lesson in load_lessons().values() for pair in lesson.pairs)
    return {card.id: card for card in (*_letters(), *_numbers(), *pairs)}


def pair_card(pair: NearPair) -> Card:
    """The card that asks either phrase of a pair."""
    return Card(
        f"coppia:{pair.name}", Group.PAIRS, pair.name, "Ascolta e ripeti, parola per parola.",
        by_ear=True, texts=pair.phrases, why=pair.why,
    )  # fmt: skip


def _letters() -> Iterator[Card]:
    for entry in library.load_catalog().lexicon.alphabet:
        codes = tuple(f"{entry.letter} {digit}" for digit in _LONG_DIGITS)
        yield Card(
            letter_id(entry.letter), Group.LETTERS, entry.letter,
            "Leggi questa sigla con l'alfabeto fonetico.", by_ear=False, texts=codes,
        )  # fmt: skip


def _numbers() -> Iterator[Card]:
    yield Card(
        WHOLE_NUMBERS, Group.NUMBERS, "cifra per cifra", "Leggi questo numero come al telefono.",
        by_ear=False,
    )  # fmt: skip
    for digit in string.digits:
        yield Card(
            digit_id(digit), Group.NUMBERS, digit_by_digit(digit),
            "Ascolta e ripeti, cifra per cifra.", by_ear=True, digit=digit,
        )  # fmt: skip
