"""What the judge found."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from addestramento.judge.doubts import Doubt

WORDING, PROCEDURE = "dicitura", "procedura"


class Outcome(StrEnum):
    """Right, wrong, or not settled by what was heard."""

    CORRECT = "corretto"
    WRONG = "errato"
    UNSURE = "incerto"

    @classmethod
    def worst(cls, outcomes: Iterable["Outcome"]) -> "Outcome":
        found = set(outcomes)
        return next((each for each in (cls.WRONG, cls.UNSURE) if each in found), cls.CORRECT)


class ErrorKind(StrEnum):
    """How a field is wrong. The values are part of the JSON output."""

    OMISSION = "omissione"
    SUBSTITUTION = "sostituzione"
    INVERSION = "inversione"
    ADDITION = "aggiunta"
    NEGATION = "negazione"
    NOT_DIGIT_BY_DIGIT = "non_cifra_per_cifra"
    ALPHABET = "alfabeto"

    @property
    def is_manner(self) -> bool:
        """The value was right, and said the wrong way."""
        return self in (ErrorKind.NOT_DIGIT_BY_DIGIT, ErrorKind.ALPHABET)


@dataclass(frozen=True, slots=True)
class TimeSpan:
    """A stretch of the turn's audio."""

    start_s: float
    end_s: float


@dataclass(frozen=True, slots=True)
class FieldVerdict:
    """How one field, or one step of the procedure, was said."""

    field: str
    label: str
    expected: str
    heard: str | None  # None when nothing was said for this field
    outcome: Outcome
    error: ErrorKind | None = None
    span: TimeSpan | None = None  # where to replay it; None for typed text
    message: str = ""  # what is wrong, and why it matters
    remark: str = ""  # on a right field
    kind: str = WORDING  # a field type's name, `testo`, WORDING or PROCEDURE
    critical: bool = False  # an error here bears on safety
    parts: tuple[str, ...] = ()  # those that are not right, or else all that hold the field
    doubts: tuple[Doubt, ...] = ()  # the words that the audio did not settle, where they are known

    def as_json(self) -> dict[str, object]:
        return {
            "id": self.field,
            "atteso": self.expected,
            "sentito": self.heard,
            "esito": self.outcome.value,
            "errore": self.error.value if self.error else None,
            "nome": self.label,
            "messaggio": self.message or None,
            "nota": self.remark or None,
            "tempo": [round(self.span.start_s, 2), round(self.span.end_s, 2)]
            if self.span
            else None,
        }


@dataclass(frozen=True, slots=True)
class Verdict:
    """The verdicts of one turn. Its outcome is the worst of theirs."""

    outcome: Outcome
    transcript: str
    fields: tuple[FieldVerdict, ...]
    procedure: tuple[FieldVerdict, ...] = ()

    def field(self, field_id: str) -> FieldVerdict:
        for verdict in self.fields + self.procedure:
            if verdict.field == field_id:
                return verdict
        raise KeyError(field_id)

    def as_json(self) -> dict[str, object]:
        return {
            "esito": self.outcome.value,
            "trascrizione": self.transcript,
            "campi": [verdict.as_json() for verdict in self.fields],
            "procedura": [verdict.as_json() for verdict in self.procedure],
        }
