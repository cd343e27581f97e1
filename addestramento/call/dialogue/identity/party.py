"""What is true of an agent on the line, and whether some words say it."""

from dataclasses import dataclass, replace

from rapidfuzz import fuzz

from addestramento.call.dialogue.model import CallOptions
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.judge import Outcome, Scope, collate
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.forms.model import DRIVER
from addestramento.paperwork.forms.types import Kind
from addestramento.paperwork.scenario import Role

# Words that resemble a name this much may be that name, misheard.
MISHEARD = 70
# These get no second hearing. Who names another gives quite another name, not one a sound off.
_FOR_OWN_NAMES = replace(THRESHOLDS, name_allowance=1.7)


@dataclass(frozen=True, slots=True)
class Party:
    """One end of the call. An empty value is not known, or was not shown, so that any will do."""

    profile: str
    surname: str
    post: str  # where an agent who is not on the train works
    number: str = ""  # of the receiver's own form

    @property
    def drives(self) -> bool:
        """Whether they identify themselves by the train and its place."""
        return self.profile == DRIVER


def party_of(dispatch: Dispatch, role: Role, options: CallOptions | None = None) -> Party:
    """The agent in this role. With the call's `options`, only what a trainee was shown of them."""
    values = dispatch.values
    if role is Role.TRANSMITTER:
        agent = dispatch.transmitter
        return Party(agent.profile, agent.surname, values.get("sede", ""))
    agent = dispatch.receiver
    has_name = options is None or options.shows_name or dispatch.receiver_is_named
    has_number = options is None or options.shows_number
    return Party(
        profile=agent.profile,
        surname=agent.surname if has_name else "",
        post=values.get("destinazione", ""),
        number=values.get("numero_ricevente", "") if has_number else "",
    )


def place_of_train(dispatch: Dispatch) -> str:
    """Where the form says that the train is; empty if it does not say."""
    return dispatch.values.get("localita") or dispatch.values.get("stazione", "")


def says_value(
    words: Transcript, kind: str, value: str, dispatch: Dispatch, lexicon: Lexicon
) -> Outcome:
    """Whether the words are that value, in any manner. The judge weighs their audio."""
    if squeezed(words.text) == squeezed(value) and not words.spoken:
        return Outcome.CORRECT
    part = Part(kind, "", "corpo", kind, (Piece(value, kind, Kind(kind), value, blank=True),))
    alone = replace(dispatch, parts=(part,), values={kind: value}, confirmation=())
    verdict = collate(alone, words, lexicon, Scope(confirmation=False), _FOR_OWN_NAMES)
    judged = (each for each in verdict.fields if not (each.error and each.error.is_manner))
    outcome = Outcome.worst(each.outcome for each in judged)
    if outcome is Outcome.CORRECT or not words.spoken or kind not in ("cognome", "localita"):
        return outcome
    # A recogniser cannot know every name: only another that it does know, well heard, accuses.
    is_known = squeezed(words.text) in lexicon.known_names
    is_clear = all(word.confidence >= THRESHOLDS.sure for word in words.words)
    is_other = is_known and is_clear and resemblance(words.text, value, lexicon) < MISHEARD
    return Outcome.WRONG if is_other else Outcome.UNSURE


def resemblance(words: str, name: str, lexicon: Lexicon) -> float:
    """Of their phonemes, from 0 to 100."""
    return fuzz.ratio(lexicon.sounds(words), lexicon.sounds(name))
