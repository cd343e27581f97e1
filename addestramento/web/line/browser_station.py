"""The trainee in a browser: the runner's station, as messages on a socket."""

import time
from asyncio import to_thread
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import replace

from addestramento.call.dialogue import Reply
from addestramento.call.speaker import Speaker, SpokenPhrase
from addestramento.call.station import Feedback, Prompt, TraineeInput
from addestramento.errors import UserError
from addestramento.judge.transcript import typed
from addestramento.plain_text import printable
from addestramento.speech.audio import to_pcm
from addestramento.speech.channel import tone
from addestramento.speech.headset.endpointer import Ending
from addestramento.web.line.incoming_turn import IncomingTurn
from addestramento.web.line.wire import End, Interrupt, Message, Start, Typed, Wire, Written
from addestramento.web.shared_recogniser import SharedRecogniser

# The browser sends twenty blocks a second; after this long with none, the rest of a turn is lost.
STALL_S = 30


class BrowserStation:
    """An `AsyncStation`. Any of its methods may raise `HungUp`."""

    def __init__(
        self,
        wire: Wire,
        speaker: Speaker,
        engine: SharedRecogniser,
        on_written: Callable[[Mapping[str, str]], Awaitable[None]],
        check_signed_in: Callable[[], object],
    ) -> None:
        """`on_written` gets the form's entries. `check_signed_in` may block, and raises if not."""
        self._wire = wire
        self._speaker = speaker
        self._engine = engine
        self._on_written = on_written
        self._check_signed_in = check_signed_in
        self._interrupted_s: float | None = None  # of the latest reply

    async def say(self, reply: Reply) -> list[SpokenPhrase]:
        """Phrase by phrase, so that the first is heard while the rest are made.

        Sending runs ahead of hearing, so an interruption may come long after this has returned.
        """
        self._interrupted_s = None
        await self._wire.send("speaking", last=reply.done)
        phrases = await to_thread(self._speaker.speak, reply.phrases, reply.pace)
        played: list[SpokenPhrase] = []
        while phrase := await to_thread(next, phrases, None):
            if self._wire.interrupted:
                return played
            played.append(phrase)
            await self._wire.send_audio(to_pcm(phrase.samples).tobytes())
        await self._wire.send_audio(to_pcm(tone("fine" if reply.done else "turno")).tobytes())
        return played

    async def hear(self, prompt: Prompt) -> TraineeInput | None:
        await self._wire.send("turn", number=prompt.number, hint=prompt.hint)
        opening = await self._start_of_turn(prompt.timeout_s)
        if opening is None:
            return None
        if isinstance(opening, Typed):
            heard = _typed(opening)
        else:
            heard = await self._spoken(opening, prompt)
        if not heard.no_speech:
            await to_thread(self._check_signed_in)
        return replace(heard, interrupted_s=self._interrupted_s)

    async def acknowledge(self, feedback: Feedback | None) -> None:
        if feedback is None:
            await self._wire.send("heard")
        else:
            await self._wire.send("heard", text=feedback.text, outcome=feedback.outcome)

    async def _start_of_turn(self, timeout_s: float | None) -> Start | Typed | None:
        """Audio that is left over from the last turn is skipped."""
        until = time.monotonic() + (float("inf") if timeout_s is None else timeout_s)
        while (left_s := until - time.monotonic()) > 0:
            with suppress(TimeoutError):
                message = await self._receive(left_s)
                if isinstance(message, Interrupt):
                    self._interrupted_s = message.heard_s
                elif isinstance(message, Start | Typed):
                    return message
        return None

    async def _spoken(self, start: Start, prompt: Prompt) -> TraineeInput:
        engine = self._engine
        if engine.recogniser is None:
            raise UserError(f"{engine.status} Intanto puoi rispondere per iscritto.")
        turn = await engine.run(IncomingTurn, start, prompt.call, engine.recogniser)
        asked_to_stop = False
        while turn.ending is not Ending.TOO_LONG:
            if turn.ending and not asked_to_stop:
                asked_to_stop = True
                await self._wire.send("enough")
            try:
                message = await self._receive(STALL_S)
            except TimeoutError:
                break
            match message:
                case bytes() if turn.add(message):
                    await engine.run(turn.recognise)
                case End():
                    return await engine.run(turn.finish, message)
                case Typed():
                    return _typed(message)
        return await engine.run(turn.finish, None)

    async def _receive(self, timeout_s: float) -> Message:
        message = await self._wire.receive(timeout_s)
        if isinstance(message, Written):
            await self._on_written(message.entries)
        return message


def _typed(message: Typed) -> TraineeInput:
    return TraineeInput(typed(printable(message.text)))
