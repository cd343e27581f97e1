"""A transmitter who calls the wrong train, or names the wrong signal."""

from dataclasses import dataclass
from random import Random

from addestramento.call.dialogue.identity.claims import Subject
from addestramento.call.dialogue.identity.party import place_of_train
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.dispatch import Dispatch, Phrase
from addestramento.paperwork.dispatch.phrases import line
from addestramento.paperwork.forms.model import DRIVER
from addestramento.paperwork.forms.types import Kind, field_type


@dataclass(frozen=True, slots=True)
class Misdirection:
    """What the transmitter says in place of the truth."""

    subject: Subject
    called: str
    right: str


def checks_address(dispatch: Dispatch) -> bool:
    """Whether the transmitter opens by calling the train, which its driver must then check."""
    difficulty = dispatch.difficulty
    may_err = difficulty.wrong_train > 0 or difficulty.wrong_signal > 0
    return may_err and dispatch.receiver.profile == DRIVER and "treno" in dispatch.values


def whereabouts(dispatch: Dispatch) -> str:
    """The train and where it stands, which its driver is shown if they must check the call."""
    return _address(dispatch, dispatch.values) if checks_address(dispatch) else ""


def misdirection_of(dispatch: Dispatch, lexicon: Lexicon, seed: int) -> Misdirection | None:
    """Drawn apart from the call's other chances, which so stay as they were."""
    if not checks_address(dispatch):
        return None
    rng, difficulty = Random(f"{seed} chiamata"), dispatch.difficulty
    chances = {Subject.TRAIN: difficulty.wrong_train, Subject.SIGNAL: difficulty.wrong_signal}
    drawn = [s for s, chance in chances.items() if rng.random() < chance and s in dispatch.values]
    if not drawn:
        return None
    subject = rng.choice(drawn)
    right = dispatch.values[subject]
    return Misdirection(subject, field_type(Kind(subject), lexicon).near(right, rng), right)


def address(dispatch: Dispatch, lexicon: Lexicon, slip: Misdirection | None = None) -> list[Phrase]:
    """The train and its signal, in the words that call it or with which it answers."""
    values = dispatch.values | ({slip.subject.value: slip.called} if slip else {})
    for kind in values.keys() & {Subject.TRAIN, Subject.SIGNAL}:
        values[kind] = field_type(Kind(kind), lexicon).say(values[kind], dispatch.rules)
    text = _address(dispatch, values)
    return line(f"{text[0].upper()}{text[1:]}.", lexicon)


def _address(dispatch: Dispatch, values: dict[str, str]) -> str:
    text, place = f"treno {values['treno']}", place_of_train(dispatch)
    if signal := values.get("segnale"):
        return f"{text}, al segnale {signal}" + (f" di {place}" if place else "")
    return f"{text}, a {place}" if place else text
