"""Runs one call over one socket. All that blocks is done off the event loop."""

import asyncio
from asyncio import to_thread
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from starlette.websockets import WebSocket

from addestramento.call.dialogue import Turn
from addestramento.call.speaker import Recording, Speaker, Spoken
from addestramento.errors import UserError
from addestramento.judge.transcript import Transcript, typed
from addestramento.paperwork import library
from addestramento.paperwork.scenario import Role
from addestramento.plain_text import printable
from addestramento.school import exams
from addestramento.school.records import audio, calls
from addestramento.school.records.calls import Status, StoredCall
from addestramento.school.records.database import Database, now
from addestramento.school.records.live import LiveCall, resume_call
from addestramento.speech.audio import Samples, to_pcm
from addestramento.speech.channel import tone
from addestramento.speech.headset.endpointer import Ending
from addestramento.web.blank import blank_rows, fields
from addestramento.web.line.seats import Ticket
from addestramento.web.line.take import IncomingTurn
from addestramento.web.line.wire import End, HungUp, Message, Start, Typed, Wire, Written
from addestramento.web.line.writing import Writing
from addestramento.web.pages import sentence
from addestramento.web.state import ServerState

# A seat is given up after this long with no turn. It covers the longest dictation, heard slowly.
IDLE_S = 15 * 60
# The browser sends twenty blocks a second; after this long with none, the rest of a turn is lost.
STALL_S = 30
WAIT_POLL_S = 0.25

Heard = tuple[Transcript, Samples | None]


def is_spent(db: Database, call: StoredCall) -> bool:
    """An exam's call is heard on one line only, or reloading would buy a free repetition."""
    if call.status is not Status.OPEN:
        return True
    return call.sitting_id is not None and bool(call.turns or audio.clips(db, call.id))


def page_after(call: StoredCall | LiveCall) -> str:
    return f"/esami/{call.sitting_id}" if call.sitting_id else f"/chiamate/{call.id}/esito"


class Conductor:
    _live: LiveCall
    _speaker: Speaker
    _writing: Writing

    def __init__(
        self, station: ServerState, socket: WebSocket, admit: Callable[[], StoredCall]
    ) -> None:
        """`admit` gives the call as it now stands, and raises once its owner has signed out."""
        self._station, self._engine, self._wire = station, station.engine, Wire(socket)
        self._admit = admit

    async def run(self, call: StoredCall) -> None:
        wire, exam = self._wire, call.sitting_id is not None
        reader = asyncio.create_task(wire.read())
        hang_up = partial(wire.hang_up, "La chiamata continua in un'altra finestra.")
        try:
            async with self._station.seats.ticket(call.person_id, hang_up, urgent=exam) as ticket:
                await self._wait_for_a_seat(ticket)
                await self._converse()
        except HungUp:
            await wire.send("stopped", text=wire.reason)
        except UserError as error:
            await wire.send("stopped", text=sentence(error))
        finally:
            reader.cancel()
            await wire.close()

    async def _wait_for_a_seat(self, ticket: Ticket) -> None:
        self._engine.load()
        told = ""
        while not self._wire.gone:
            if place := self._station.seats.place(ticket):
                text = f"L'aula è al completo: sei il numero {place} in coda. Resta in linea."
            elif self._engine.loading:
                text = self._engine.status
            else:
                return
            if text != told:
                await self._wire.send("waiting", text=(told := text))
            await asyncio.sleep(WAIT_POLL_S)
        raise HungUp

    async def _converse(self) -> None:
        call = await to_thread(self._admit)
        if await to_thread(is_spent, self._station.db, call):
            await self._wire.send("moved", url=page_after(call))
            return
        if call.sitting_id and self._engine.recogniser is None:
            raise UserError(self._engine.status)
        await to_thread(self._pick_up, call.id)
        try:
            await self._speak()
            while not self._live.done and (heard := await self._listen()):
                turn = await to_thread(self._judge, *heard)
                await self._report(turn)
                await self._speak()
        finally:
            with suppress(UserError):
                await to_thread(self._writing.save)
        await to_thread(self._hand_in)
        await self._wire.send("done", url=page_after(call))

    def _hand_in(self) -> None:
        """An exam that has no more calls, or no more time, goes to the examiner by itself."""
        db, live = self._station.db, self._live
        if live.sitting_id is None:
            return
        last = live.position == exams.get_sitting(db, live.sitting_id).total - 1
        if last or calls.get(db, live.id).status is not Status.DONE:
            exams.end_sitting(db, live.sitting_id)

    def _pick_up(self, call_id: int) -> None:
        db = self._station.db
        live = self._live = resume_call(db, call_id)
        record = calls.load(db, live.id)
        form = library.load_catalog().form(record.call.form_id)
        blanks = fields(blank_rows(form)) if record.call.role is Role.RECEIVER else set()
        self._writing = Writing(db, record, live.call.lexicon, blanks)
        voice = self._station.settings.voice
        self._speaker = Speaker(live.dispatch.difficulty, voice, seed=live.options.seed)

    async def _speak(self) -> None:
        """Phrase by phrase, so that the first is heard while the rest are made."""
        reply, live = self._live.call.reply, self._live
        if live.done and not reply.done:
            return  # out of time
        await self._wire.send("speaking")
        spoken = await to_thread(self._speaker.speak, reply.phrases, reply.pace)
        played: list[Spoken] = []
        while phrase := await to_thread(next, spoken, None):
            played.append(phrase)
            await self._wire.send_audio(to_pcm(phrase.samples).tobytes())
        await self._wire.send_audio(to_pcm(tone("fine" if reply.done else "turno")).tobytes())
        recording = Recording.of(played)
        await to_thread(live.keep_reply, recording.samples, recording.marks)

    async def _listen(self) -> Heard | None:
        """The trainee's next turn, or None if an exam's time runs out first."""
        live, clock = self._live, asyncio.get_running_loop().time
        left_s = (live.deadline - now()).total_seconds() if live.deadline else IDLE_S
        until = clock() + left_s
        await self._offer_the_turn()
        while clock() < until:
            with suppress(TimeoutError):
                message = await self._receive(until - clock())
                if isinstance(message, Typed):
                    return self._typed(message)
                if isinstance(message, Start):
                    if heard := await self._hear(message):
                        return heard
                    await self._offer_the_turn()
        if live.deadline:
            return None
        raise UserError("la linea era ferma da un po', e l'ho liberata. I turni sono salvati.")

    async def _offer_the_turn(self) -> None:
        call = self._live.call
        hint = "" if self._live.sitting_id else call.reply.hint
        await self._wire.send("turn", number=len(call.turns) + 1, hint=hint)

    async def _hear(self, start: Start) -> Heard | None:
        """None when hands-free heard nobody: the trainee may be writing, and loses no attempt."""
        if self._engine.recogniser is None:
            raise UserError(f"{self._engine.status} Intanto puoi rispondere per iscritto.")
        take = await self._engine.run(IncomingTurn, start, self._live.call, self._engine.recogniser)
        warned = False
        while True:
            try:
                message = await self._receive(STALL_S)
            except TimeoutError:
                return await self._engine.run(take.finish, True)
            match message:
                case bytes() if take.add(message):
                    await self._engine.run(take.recognise)
                case End() if take.ending is Ending.NO_SPEECH:
                    return None
                case End():
                    lost = message.lost or message.samples != take.received
                    return await self._engine.run(take.finish, lost)
                case Typed():
                    return self._typed(message)
            if take.ending is Ending.TOO_LONG:
                return await self._engine.run(take.finish, True)
            if take.ending and not warned:
                warned = True
                await self._wire.send("enough")

    async def _receive(self, timeout_s: float) -> Message:
        message = await self._wire.receive(timeout_s)
        if isinstance(message, Written):
            self._writing.write(message.entries)
            # An exam logs every save, and never resumes a sheet: there, once a turn is enough.
            if not self._live.sitting_id:
                await to_thread(self._writing.save)
        return message

    def _typed(self, message: Typed) -> Heard:
        if self._live.sitting_id:
            raise UserError("in un esame si risponde a voce.")
        return typed(printable(message.text)), None

    def _judge(self, transcript: Transcript, samples: Samples | None) -> Turn:
        self._admit()
        turn = self._live.hear(
            transcript, samples, None if samples is None else self._engine.recogniser
        )
        self._writing.settle(turn)
        self._writing.save()
        return turn

    async def _report(self, turn: Turn) -> None:
        """An exam shows no help, and a verdict is help."""
        if self._live.sitting_id:
            await self._wire.send("heard")
        else:
            outcome = turn.verdict and turn.verdict.outcome
            await self._wire.send("heard", text=turn.transcript.text, outcome=outcome)
