"""What the trainee writes on the form during a call."""

from collections.abc import Collection, Mapping

from addestramento.call.dialogue import Turn
from addestramento.call.runner import Exchange
from addestramento.call.speaker import Recording
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import judge_written
from addestramento.plain_text import one_line
from addestramento.school.records import calls
from addestramento.school.records.calls import CallRecord
from addestramento.school.records.database import Database


class WrittenForm:
    """A `CallRecorder` for the form: each blank is judged as it stood when first read back.

    Later the trainee mends it from the correction, and a mishearing would pass for a slip.
    """

    def __init__(
        self,
        db: Database,
        record: CallRecord,
        lexicon: Lexicon,
        blanks: Collection[str],
        undictated: Collection[str] = (),
    ) -> None:
        """What is written in the `undictated` fields is kept, and not judged here."""
        self._kept = {*blanks, *undictated}
        self._db, self._record, self._lexicon, self._blanks = db, record, lexicon, blanks
        self._entries = record.written
        self._verdicts = {verdict.field: verdict for verdict in record.written_verdicts}
        self._unsaved = False

    def write(self, entries: Mapping[str, str]) -> None:
        """Replace the entries with these. Those that are not blanks of the form are dropped."""
        tidy = {field: one_line(text) for field, text in entries.items() if field in self._kept}
        self._unsaved |= tidy != self._entries
        self._entries = tidy

    def autosave(self) -> None:
        """Save between turns, in a drill. An exam logs every save and never resumes a form."""
        if self._record.call.sitting_id is None:
            self.save()

    def on_turn(self, exchange: Exchange) -> None:
        """Judge the blanks that this turn read back, and save."""
        self._judge_blanks(exchange.turn)
        self.save()

    def on_reply(self, recording: Recording) -> None:
        """A reply changes nothing on the form."""

    def _judge_blanks(self, turn: Turn) -> None:
        """Someone who writes on real paper leaves the sheet empty, and is not marked for it."""
        is_empty = self._entries.keys().isdisjoint(self._blanks)
        if is_empty or not (turn.verdict or turn.reply.done):
            return
        read = {verdict.field for verdict in turn.verdict.fields} if turn.verdict else set()
        drilled = self._record.options.parts
        for verdict in judge_written(self._record.dispatch, self._entries, self._lexicon):
            asked = drilled is None or bool(set(verdict.parts) & set(drilled))
            due = turn.reply.done or bool(read & {verdict.field, *verdict.parts})
            if asked and due and verdict.field not in self._verdicts:
                self._verdicts[verdict.field] = verdict
                self._unsaved = True

    def save(self) -> None:
        """Store the entries and their verdicts, if either has changed."""
        if self._unsaved:
            self._unsaved = False
            calls.save_written(
                self._db, self._record.call.id, self._entries, self._verdicts.values()
            )
