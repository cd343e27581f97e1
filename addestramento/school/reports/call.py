"""One self-contained page for a drill: the form, the verdicts, and the audio of each turn."""

import base64
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime

from addestramento import __version__
from addestramento.call.dialogue import Call
from addestramento.call.runner import Exchange
from addestramento.call.speaker import Recording
from addestramento.paperwork.layout import FieldMark, lay_out
from addestramento.school.reports import facsimile, wording
from addestramento.school.reports.rendering import render
from addestramento.speech.audio import Samples, encode, join, silence

_BETWEEN_TURNS_S = 0.6


@dataclass
class CallLog:
    """A call's audio, gathered as it goes. Replies count from 0, the opening; turns from 1."""

    call: Call
    seed: int
    engine: str | None = None  # the recogniser's version; None when typed
    replies: dict[int, Recording] = field(default_factory=dict)
    turns: dict[int, Samples] = field(default_factory=dict)

    def on_reply(self, recording: Recording) -> None:
        """Keeps what the simulator has just said."""
        self.replies[len(self.call.turns)] = recording

    def on_turn(self, exchange: Exchange) -> None:
        """Keeps the trainee's turn, if it was spoken."""
        heard = exchange.heard
        self.engine = heard.recogniser.version if heard.recogniser else None
        if heard.samples is not None and len(heard.samples):
            self.turns[exchange.turn.number] = heard.samples

    def samples(self) -> Samples:
        """Both voices, in the order they spoke."""
        clips = []
        for number in range(len(self.call.turns) + 1):
            if number in self.turns:
                clips += [self.turns[number], silence(_BETWEEN_TURNS_S)]
            if number in self.replies:
                clips += [self.replies[number].samples]
        return join(clips)

    def dictated_at(self, field_id: str) -> tuple[int, float, float] | None:
        """The reply that first dictated the field's part, and where in it."""
        parts = {part.id for part in self.call.dispatch.parts_of(field_id)[-1:]}
        for number, recording in self.replies.items():
            if marks := [mark for mark in recording.marks if mark.part in parts]:
                return number, marks[0].start_s, marks[-1].end_s
        return None


def call_page(logs: Sequence[CallLog], trainee: str, when: datetime) -> str:
    """The report of a drill's calls, with their audio inside it."""
    return render(
        "call.html",
        logs=logs, trainee=trainee, when=when, engine=logs[0].engine, version=__version__,
        wording=wording, stylesheet=facsimile.stylesheet(), form=_form, source=_source,
    )  # fmt: skip


def _form(call: Call) -> str:
    result = call.result()
    marks = {each.first.field: FieldMark(each.first.outcome.value) for each in result.fields}
    for each in result.procedure:
        marks[each.first.field] = FieldMark(each.first.outcome.value, each.last.heard or "")
    return facsimile.form_html(lay_out(call.dispatch, marks))


def _source(samples: Samples) -> str:
    # MP3 is the one compressed format that every browser plays.
    return f"data:audio/mpeg;base64,{base64.b64encode(encode(samples, 'mp3')).decode('ascii')}"
