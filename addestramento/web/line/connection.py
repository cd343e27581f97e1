"""One browser's connection to a call: wait for a seat, hand over to the runner, say what is next.

All that blocks is done off the event loop.
"""

import asyncio
from asyncio import to_thread
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial

from starlette.websockets import WebSocket

from addestramento.call.rules import CallRules
from addestramento.call.runner import CallEnd, CallRunner
from addestramento.call.speaker import Speaker
from addestramento.errors import UserError
from addestramento.paperwork import library
from addestramento.paperwork.layout import lay_out_form
from addestramento.paperwork.scenario import Role
from addestramento.school.exams.handing_in import hand_in_if_over
from addestramento.school.records import calls
from addestramento.school.records.calls import StoredCall
from addestramento.school.records.live import LiveCall, is_spent, resume_call
from addestramento.school.records.written_form import WrittenForm
from addestramento.web.line.browser_station import BrowserStation
from addestramento.web.line.seats import Ticket
from addestramento.web.line.wire import HungUp, Wire
from addestramento.web.pages import sentence
from addestramento.web.state import ServerState

WAIT_POLL_S = 0.25


def page_after(call: StoredCall) -> str:
    """Where the trainee goes once the call is over."""
    return f"/esami/{call.sitting_id}" if call.sitting_id else f"/chiamate/{call.id}/esito"


class CallConnection:
    """Serves one socket, from the queue for a seat to the end of the call."""

    def __init__(
        self, server: ServerState, socket: WebSocket, admit: Callable[[], StoredCall]
    ) -> None:
        """`admit` gives the call as it now stands, and raises once its owner has signed out."""
        self._server = server
        self._engine = server.engine
        self._wire = Wire(socket)
        self._admit = admit

    async def run(self, call: StoredCall) -> None:
        """Hold the call, and close the socket however it ends."""
        wire, exam = self._wire, call.sitting_id is not None
        reader = asyncio.create_task(wire.read())
        hang_up = partial(wire.hang_up, "La chiamata continua in un'altra finestra.")
        try:
            async with self._server.seats.ticket(call.person_id, hang_up, urgent=exam) as ticket:
                await self._wait_for_a_seat(ticket)
                await self._hold_call()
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
            if place := self._server.seats.place(ticket):
                text = f"L'aula è al completo: sei il numero {place} in coda. Resta in linea."
            elif self._engine.loading:
                text = self._engine.status
            else:
                return
            if text != told:
                await self._wire.send("waiting", text=(told := text))
            await asyncio.sleep(WAIT_POLL_S)
        raise HungUp

    async def _hold_call(self) -> None:
        call = await to_thread(self._admit)
        if await to_thread(is_spent, self._server.db, call):
            await self._wire.send("moved", url=page_after(call))
            return
        if call.sitting_id and self._engine.recogniser is None:
            raise UserError(self._engine.status)
        if await self._run_call(call) is CallEnd.IDLE:
            raise UserError("la linea era ferma da un po', e l'ho liberata. I turni sono salvati.")
        await to_thread(hand_in_if_over, self._server.db, call.id)
        await self._wire.send("done", url=page_after(call))

    async def _run_call(self, call: StoredCall) -> CallEnd:
        live, written, speaker = await to_thread(self._resume, call.id)

        async def on_written(entries: Mapping[str, str]) -> None:
            written.write(entries)
            await to_thread(written.autosave)

        station = BrowserStation(self._wire, speaker, self._engine, on_written, self._admit)
        rules = CallRules.in_browser(exam=call.sitting_id is not None, deadline=call.deadline)
        runner = CallRunner(live.call, rules, [live, written], expired=live.expired)
        try:
            return await runner.run_async(station)
        finally:
            with suppress(UserError):
                await to_thread(written.save)

    def _resume(self, call_id: int) -> tuple[LiveCall, WrittenForm, Speaker]:
        db = self._server.db
        live = resume_call(db, call_id)
        record = calls.load(db, live.id)
        form = library.load_catalog().form(record.call.form_id)
        sheet = lay_out_form(form)
        blanks = sheet.fields if record.call.role is Role.RECEIVER else set()
        written = WrittenForm(db, record, live.call.lexicon, blanks, sheet.undictated_fields)
        voice = self._server.settings.voice
        return live, written, Speaker(live.dispatch.difficulty, voice, seed=live.options.seed)
