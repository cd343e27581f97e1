"""A call in progress: the dialogue, with each turn made durable before its reply is heard."""

from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Protocol

import sqlalchemy as sa

from addestramento import __version__
from addestramento.call.dialogue import Call, CallOptions, CallResult, Reply, Turn, open_call
from addestramento.judge.transcript import Transcript
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import Dispatch
from addestramento.school.lessons import Step
from addestramento.school.records import audio, calls, competences, learning, log, people, schema
from addestramento.school.records.calls import Status, StoredCall
from addestramento.school.records.database import Database, lock_archive, now
from addestramento.school.records.errors import Conflict
from addestramento.school.records.stored import dump

if TYPE_CHECKING:
    from addestramento.call.runner import Exchange
    from addestramento.call.speaker import Recording
    from addestramento.speech.audio import Samples

# A last read-back begun in time may end this long after an exam's time is up.
GRACE = timedelta(minutes=2)


class RecogniserInfo(Protocol):
    """What is recorded of a recogniser."""

    @property
    def version(self) -> str: ...
    @property
    def thresholds(self) -> Mapping[str, float]: ...


class LiveCall:
    """An open call and its place in the archive: the runner's `CallRecorder`.

    After a `Conflict` or a `StorageError` the dialogue is ahead of the archive: use `resume_call`.
    """

    def __init__(
        self, db: Database, stored: StoredCall, call: Call, dispatch: Dispatch, options: CallOptions
    ) -> None:
        self.id = stored.id
        self.sitting_id = stored.sitting_id
        self.position = stored.position
        self.deadline = stored.deadline
        self.call = call
        self.dispatch = dispatch
        self.options = options
        self._db = db
        self._status = stored.status
        self._turns = stored.turns

    @property
    def done(self) -> bool:
        """Whether the archive has the call as over, for whatever reason."""
        return self._status is not Status.OPEN

    def expired(self) -> bool:
        """Whether the last turn was stored after the exam's time was up."""
        return self._status is Status.EXPIRED

    def on_turn(self, exchange: "Exchange") -> None:
        """Store a turn for the runner."""
        self._store_turn(exchange.turn, exchange.heard.samples, exchange.heard.recogniser)

    def on_reply(self, recording: "Recording") -> None:
        """Store a reply's audio for the runner."""
        self.keep_reply(recording.samples, recording.marks)

    def hear(
        self,
        transcript: Transcript,
        samples: "Samples | None" = None,
        recogniser: RecogniserInfo | None = None,
    ) -> Turn:
        """Judge and store one turn, for a caller that has a transcript and no station."""
        if self.done:
            raise Conflict("la chiamata è già finita.")
        turn = self.call.hear(transcript)
        self._store_turn(turn, samples, recogniser)
        return turn

    def _store_turn(
        self, turn: Turn, samples: "Samples | None", recogniser: RecogniserInfo | None
    ) -> None:
        """Store the turn, its audio and the result so far, in one transaction."""
        result, at = self.call.result(), now()
        status = self._status_at(at)
        row = {
            "call_id": self.id,
            "number": turn.number,
            "at": at,
            "turn": dump(Turn, turn),
            "recogniser": recogniser.version if recogniser else None,
            "thresholds": dump(dict[str, float], dict(recogniser.thresholds) if recogniser else {}),
        }
        side = audio.Side.TRAINEE
        sound = None if samples is None else audio.row_of(self.id, turn.number, side, samples)
        contents = schema.call_contents.update().filter_by(call_id=self.id)
        with self._db.write() as conn:
            self._advance(conn, turn, status, at)
            conn.execute(schema.turns.insert(), row)
            if sound:
                conn.execute(schema.audio.insert(), sound)
            conn.execute(contents.values(result=dump(CallResult, result)))
            competences.store(conn, self.id, [r.first for r in (*result.fields, *result.procedure)])
            spoken = recogniser is not None
            learning.take_in_turn(self._db, conn, self.id, self.call, spoken=spoken, at=at)
            if self.sitting_id is not None:
                written = [("turno", self.id, turn.number), ("audio", self.id, turn.number, side)]
                changed = [(kind, self.id) for kind in ("andamento", "modo", "esito", "conteggi")]
                log.append(conn, log.Event.TURN, self.sitting_id, [*written, *changed])
        self._status, self._turns = status, turn.number

    def keep_reply(
        self, samples: "Samples", marks: Iterable[audio.MarkLike] = (), number: int | None = None
    ) -> None:
        """The simulator's audio for its latest reply. A second rendering is not kept."""
        number = self._turns if number is None else number
        side = audio.Side.SIMULATOR
        row = audio.row_of(self.id, number, side, samples, marks)
        insert = self._db.upsert(schema.audio).on_conflict_do_nothing()
        with self._db.write() as conn:
            if self.sitting_id is not None:
                lock_archive(conn)
            added = conn.execute(insert.values(row).returning(schema.audio.c.number)).first()
            if added and self.sitting_id is not None:
                subject = ("audio", self.id, number, side)
                log.append(conn, log.Event.REPLY, self.sitting_id, [subject])

    def interrupt(self) -> None:
        """Close the call where it stands, if it is still open."""
        if not self.done:
            calls.interrupt(self._db, self.id)
            self._status = Status.INTERRUPTED

    def _status_at(self, at: datetime) -> Status:
        finished = self.call.done
        if self.deadline and at > self.deadline + (GRACE if finished else timedelta()):
            return Status.EXPIRED
        return Status.DONE if finished else Status.OPEN

    def _advance(self, conn: sa.Connection, turn: Turn, status: Status, at: datetime) -> None:
        if self.sitting_id is not None:
            lock_archive(conn)
        expected = {"id": self.id, "status": Status.OPEN, "turns": turn.number - 1}
        step = {"status": status, "stage": turn.reply.stage.value, "turns": turn.number}
        update = schema.calls.update().filter_by(**expected).values(updated_at=at, **step)
        if not conn.execute(update).rowcount:
            raise Conflict("la chiamata è proseguita o è stata chiusa da un'altra postazione.")


def is_spent(db: Database, call: StoredCall) -> bool:
    """Whether the call can no longer be taken up.

    An exam's call is heard on one connection only, or reloading would buy a free repetition.
    """
    if call.status is not Status.OPEN:
        return True
    return call.sitting_id is not None and bool(call.turns or audio.clips(db, call.id))


def dialogue_of(dispatch: Dispatch, options: CallOptions) -> Call:
    """The dialogue of a dispatch before its first turn, with the installed lexicon."""
    lexicon = library.load_catalog().lexicon.with_pronunciations(dict(dispatch.pronunciations))
    return open_call(dispatch, lexicon, options)


def insert_call(
    conn: sa.Connection, dispatch: Dispatch, options: CallOptions, opening: Reply, **columns: object
) -> StoredCall:
    """Store a new call. `columns` say whose call it is and where it was drawn from."""
    at = now()
    added = schema.calls.insert().values(
        title=dispatch.title,
        form_id=dispatch.form_id,
        role=options.role or dispatch.role,
        partial=options.parts is not None,
        status=Status.OPEN,
        stage=opening.stage.value,
        **dict.fromkeys(("turns", "n_right", "n_wrong", "n_unsure"), 0),
        **dict.fromkeys(("started_at", "updated_at"), at),
        **columns,
    )
    stored = calls.call_of(conn.execute(added.returning(schema.calls)).one())
    contents = schema.call_contents.insert().values(
        call_id=stored.id,
        program=__version__,
        dispatch=dump(Dispatch, dispatch),
        options=dump(CallOptions, options),
        opening=dump(Reply, opening),
    )
    conn.execute(contents)
    if stored.sitting_id is not None:
        kinds = ("chiamata", "andamento", "dispaccio", "esito", "scritto")
        log.append(conn, log.Event.CALL_OPENED, stored.sitting_id, [(k, stored.id) for k in kinds])
    return stored


def start_call(
    db: Database,
    person_id: int,
    dispatch: Dispatch,
    options: CallOptions,
    *,
    scenario: str = "",
    seed: int = 0,
    index: int = 0,
    call: Call | None = None,
    lesson: str | None = None,
    step: Step | None = None,
) -> LiveCall:
    """Open and store a drill. `call` is its dialogue, for a caller that has opened it already."""
    helped = options.beginner or step is Step.WITH_TEXT
    call = call or dialogue_of(dispatch, options)
    with db.write() as conn:
        people.fetch(conn, person_id)
        stored = insert_call(
            conn, dispatch, options, call.opening,
            person_id=person_id, scenario=scenario, seed=str(seed), dispatch_index=index,
            lesson=lesson, lesson_step=step, helped=helped,
        )  # fmt: skip
    return LiveCall(db, stored, call, dispatch, options)


def resume_call(db: Database, call_id: int) -> LiveCall:
    """Take up an open call, in any process, by replaying its turns with their stored verdicts."""
    record = calls.load(db, call_id)
    if record.call.status is not Status.OPEN:
        raise Conflict("la chiamata è già finita.")
    call = dialogue_of(record.dispatch, record.options)
    for stored in record.turns:
        if not call.replay(stored.turn):
            calls.interrupt(db, call_id)
            raise Conflict("il programma è cambiato durante la chiamata: cominciane una nuova.")
    return LiveCall(db, record.call, call, record.dispatch, record.options)
