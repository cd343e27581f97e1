"""The turn loop of every call: say the reply, hear the trainee, judge, record, and again.

It is written once, as a coroutine. A server awaits it, and judging and recording go to threads.
A terminal runs it with no event loop, so that Ctrl-C still interrupts whatever is blocking.
"""

import asyncio
import time
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import Enum, auto
from functools import partial
from typing import Protocol

from addestramento.call.dialogue import Call, Reply, Turn
from addestramento.call.interruption import interrupted_phrase
from addestramento.call.rules import CallRules
from addestramento.call.speaker import Recording, SpokenPhrase
from addestramento.call.station import AsyncStation, Feedback, Prompt, Station, TraineeInput
from addestramento.errors import UserError

# Runs a job that blocks: in a thread on a server, in place at a terminal.
_Executor = Callable[[Callable[[], None]], Awaitable[None]]


class CallEnd(Enum):
    """Why the runner stopped."""

    CLOSED = auto()  # the dialogue reached its end
    OUT_OF_TIME = auto()
    IDLE = auto()  # nobody took the turn; the call can be resumed


@dataclass(frozen=True, slots=True)
class Exchange:
    """A turn as the dialogue judged it, with the input that it came from."""

    turn: Turn
    heard: TraineeInput


class CallRecorder(Protocol):
    """Keeps a call as it goes. It may block, and an error that it raises stops the call."""

    def on_turn(self, exchange: Exchange) -> None:
        """Called before the trainee sees or hears anything that follows from the turn."""

    def on_reply(self, recording: Recording) -> None:
        """Called with the audio of the latest reply, once it has been played."""


class CallRunner:
    """Runs a call from where its dialogue stands, so a resumed call repeats its last reply."""

    def __init__(
        self,
        call: Call,
        rules: CallRules,
        recorders: Sequence[CallRecorder] = (),
        *,
        expired: Callable[[], bool] = lambda: False,
    ) -> None:
        """Recorders are called in order. `expired` tells whether the last turn came too late."""
        self._call = call
        self._rules = rules
        self._recorders = recorders
        self._expired = expired

    def run(self, station: Station) -> CallEnd:
        """Hold the call in this thread."""
        turns = self._take_turns(_BlockingStation(station), _run_in_place)
        try:
            # Nothing that it awaits ever suspends, so one step runs it to its end.
            turns.send(None)
        except StopIteration as finished:
            end: CallEnd = finished.value
            return end
        raise RuntimeError("a blocking call was suspended")

    async def run_async(self, station: AsyncStation) -> CallEnd:
        """Hold the call without blocking the event loop."""
        return await self._take_turns(station, asyncio.to_thread)

    async def _take_turns(self, station: AsyncStation, execute: _Executor) -> CallEnd:
        while True:
            if played := await station.say(self._call.reply):
                await execute(partial(self._record_reply, played))
            if self._call.done:
                return CallEnd.CLOSED

            heard = await self._next_input(station)
            if heard is None:
                return CallEnd.OUT_OF_TIME if self._rules.deadline else CallEnd.IDLE
            await execute(partial(self._judge_and_record, heard, played))
            await station.acknowledge(self._feedback())
            # A late turn that closes the call still gets its closing words.
            if self._expired() and not self._call.done:
                return CallEnd.OUT_OF_TIME

    async def _next_input(self, station: AsyncStation) -> TraineeInput | None:
        """Offer the turn until the trainee takes it. None if the time to do so runs out."""
        timeout_s = self._timeout_s()
        started = time.monotonic()
        heard = await station.hear(self._prompt(timeout_s))
        while heard and self._is_offered_again(heard):
            waited_s = time.monotonic() - started
            left_s = None if timeout_s is None else timeout_s - waited_s
            heard = await station.hear(self._prompt(left_s))
        if heard and heard.samples is None and not self._rules.accepts_typing:
            raise UserError("in un esame si risponde a voce.")
        return heard

    def _is_offered_again(self, heard: TraineeInput) -> bool:
        """Silence after cutting in is a turn anywhere, or the dictation would never resume."""
        silent = heard.no_speech and heard.interrupted_s is None
        return silent and not self._rules.silence_is_a_turn

    def _timeout_s(self) -> float | None:
        if self._rules.deadline:
            return (self._rules.deadline - datetime.now(UTC)).total_seconds()
        return self._rules.idle_timeout_s

    def _prompt(self, timeout_s: float | None) -> Prompt:
        hint = self._call.reply.hint if self._rules.gives_help else ""
        return Prompt(self._call, len(self._call.turns) + 1, hint, timeout_s)

    def _feedback(self) -> Feedback | None:
        if not self._rules.gives_help:
            return None
        turn = self._call.turns[-1]
        return Feedback(turn.transcript.text, turn.verdict.outcome if turn.verdict else None)

    def _judge_and_record(self, heard: TraineeInput, played: Sequence[SpokenPhrase]) -> None:
        interrupted_at = None
        if heard.interrupted_s is not None:
            interrupted_at = interrupted_phrase(self._call.reply, played, heard.interrupted_s)
        exchange = Exchange(self._call.hear(heard.transcript, interrupted_at), heard)
        for recorder in self._recorders:
            recorder.on_turn(exchange)

    def _record_reply(self, played: Sequence[SpokenPhrase]) -> None:
        recording = Recording.of(played)
        for recorder in self._recorders:
            recorder.on_reply(recording)


class _BlockingStation:
    """A `Station` behind the interface of an `AsyncStation`."""

    def __init__(self, station: Station) -> None:
        self._station = station

    async def say(self, reply: Reply) -> Sequence[SpokenPhrase]:
        return self._station.say(reply)

    async def hear(self, prompt: Prompt) -> TraineeInput | None:
        return self._station.hear(prompt)

    async def acknowledge(self, feedback: Feedback | None) -> None:
        self._station.acknowledge(feedback)


async def _run_in_place(job: Callable[[], None]) -> None:
    job()
