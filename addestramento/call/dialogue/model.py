"""The events of a call, and its result."""

from dataclasses import dataclass, field
from enum import StrEnum

from addestramento.judge import FieldVerdict, Outcome, Verdict
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Phrase
from addestramento.paperwork.dispatch.mistakes import Mistake
from addestramento.paperwork.scenario import Role


class Stage(StrEnum):
    """What the trainee is to do."""

    IDENTIFICATION = "identificazione"
    READ_BACK = "collazionamento"
    CONFIRMATION = "conferma"
    ACKNOWLEDGEMENT = "ricevuto"
    DICTATION = "dettatura"
    CHECK = "verifica"
    PROCEDURE = "procedura"  # a step that the scenario adds
    WAITING = "attesa"
    CLOSED = "chiusa"


class Intent(StrEnum):
    """What a turn was taken for. All but the first go unscored. The values are stored."""

    ATTEMPT = "tentativo"  # at whatever was asked: the dispatch, a name, a yes or a no
    PARTIAL = "parziale"  # some of the dispatch, with more to come
    RESTART = "da_capo"
    REPEAT = "ripetete"
    SLOWER = "lentamente"
    LOUDER = "forte"
    SPELL = "sillabate"
    QUESTION = "domanda"
    WAIT = "attendete"
    PRESENCE = "presenza"  # "pronto?", "ci sono"
    ANNOUNCEMENT = "annuncio"  # "preparate un modulo", "collaziono"
    GREETING = "saluto"
    HESITATION = "esitazione"
    UNCLEAR = "non_capito"
    EARLY = "prematuro"  # an answer to what has not all been said yet
    SILENCE = "silenzio"  # audio with no word in it

    @property
    def is_repetition(self) -> bool:
        """Whether it asks to hear something again, and so counts against that limit."""
        return self in (Intent.REPEAT, Intent.SLOWER, Intent.LOUDER, Intent.SPELL, Intent.QUESTION)


@dataclass(frozen=True, slots=True)
class CallOptions:
    """How a call is conducted. Stored with it, so that it can be replayed."""

    seed: int = 0
    beginner: bool = False  # one prescription at a time
    max_attempts: int = 3  # at one read-back; an unsettled hearing earns two more
    max_requests: int = 8  # repetitions and spellings granted
    identification: bool = True
    parts: tuple[str, ...] | None = None  # drill these alone
    role: Role | None = None  # in place of the dispatch's
    # What a receiver is shown of their own, and so must give as it is.
    shows_name: bool = False
    shows_number: bool = False


@dataclass(frozen=True, slots=True)
class Reply:
    """What the simulator says, and what it then expects of the trainee."""

    phrases: tuple[Phrase, ...]
    pace: float
    stage: Stage
    hint: str = ""  # help for the trainee, with no value in it
    parts: tuple[str, ...] = ()  # those to say next
    done: bool = False

    @property
    def text(self) -> str:
        """The reply as it is written."""
        return " ".join(phrase.text for phrase in self.phrases)


@dataclass(frozen=True, slots=True)
class Turn:
    """One turn of the trainee: what was heard, how it was judged, and the reply to it."""

    number: int
    stage: Stage
    transcript: Transcript
    verdict: Verdict | None
    request: str | None  # the intent's value, if it is a repetition or a wait
    reply: Reply
    intent: Intent | None = None  # None in a turn that an earlier release stored
    # The turns whose words make up the attempt so far or, with a verdict, the one that was judged.
    attempt: tuple[int, ...] = ()
    # The turn whose audio holds a field's span, where that is an earlier one.
    said_in: dict[str, int] = field(default_factory=dict)
    steps: tuple[FieldVerdict, ...] = ()  # of the procedure, that it settled apart from `verdict`
    interrupted_at: int | None = None  # the phrase of the reply before it at which it cut in

    @property
    def was_not_understood(self) -> bool:
        """Whether it is speech that meant nothing, which may be the line's fault."""
        return self.transcript.spoken and self.intent in (Intent.UNCLEAR, Intent.SILENCE)


@dataclass(frozen=True, slots=True)
class FieldResult:
    """One field or procedure step over a whole call."""

    first: FieldVerdict  # as the trainee had it unprompted: what a score counts
    last: FieldVerdict  # as it stood at the end
    turn: int | None  # the turn of `first`


@dataclass(frozen=True, slots=True)
class Supervision:
    """How the trainee, as transmitter, checked the read-back."""

    planted: Mistake | None
    caught: int = 0
    missed: int = 0
    false_alarms: int = 0


@dataclass(frozen=True, slots=True)
class CallResult:
    """How a call went, field by field."""

    role: Role
    outcome: Outcome
    completed: bool  # the call reached its end, and was not interrupted
    fields: tuple[FieldResult, ...]
    procedure: tuple[FieldResult, ...]
    requests: int
    supervision: Supervision | None = None
