"""A call's hearings and unscored turns with the addresses of their audio, for `hearings.html`."""

from collections.abc import Collection
from dataclasses import dataclass

from addestramento.call.dialogue import Turn
from addestramento.judge import FieldVerdict, Outcome
from addestramento.school.records import audio
from addestramento.school.records.calls import CallRecord
from addestramento.school.records.database import Database
from addestramento.school.records.hearings import FieldHearing, field_hearings, unscored_turns
from addestramento.web.pages import address


@dataclass(frozen=True, slots=True)
class CallHearings:
    """What an examiner is shown beside the verdicts that count."""

    call_id: int
    by_field: dict[str, list[FieldHearing]]
    unscored: list[Turn]
    recorded: Collection[int]  # the trainee's turns whose audio is kept

    @classmethod
    def of(cls, db: Database, record: CallRecord) -> "CallHearings":
        """Those of one stored call."""
        kept = [clip for clip in audio.clips(db, record.call.id) if not clip.erased]
        recorded = {clip.number for clip in kept if clip.side is audio.Side.TRAINEE}
        return cls(record.call.id, field_hearings(record), unscored_turns(record), recorded)

    @property
    def withdrawn(self) -> list[FieldHearing]:
        """The hearings of fields that the result does not have."""
        withdrawn = []
        for hearings in self.by_field.values():
            if not any(each.scored for each in hearings):
                withdrawn += hearings
        return withdrawn

    def was_in_doubt(self, field: str) -> bool:
        """Whether some hearing of the field was not right, whichever one counts."""
        hearings = self.by_field.get(field, ())
        return any(each.verdict.outcome is not Outcome.CORRECT for each in hearings)

    def url(self, hearing: FieldHearing) -> str:
        """Where to hear it."""
        return said_url(self.call_id, hearing.turn, hearing.verdict)


def said_url(call_id: int, turn: int | None, said: FieldVerdict | None) -> str:
    """Where to hear the field, or its whole turn if the field has no time span."""
    path = f"/chiamate/{call_id}/detto/{turn}"
    if said is None or said.span is None:
        return address(path)
    return address(path, da=said.span.start_s, a=said.span.end_s)
