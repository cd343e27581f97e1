"""The socket as a queue of checked messages, which can still be read after the line has dropped."""

import asyncio
from collections import deque
from contextlib import suppress
from typing import Annotated, Literal, TypeAlias

from pydantic import BaseModel, Field, TypeAdapter, ValidationError
from starlette.websockets import WebSocket, WebSocketDisconnect

from addestramento.judge.transcript import MAX_TYPED_CHARACTERS

# Room for the longest typed turn, even if JSON escapes every character in six bytes.
MAX_MESSAGE_BYTES = 256_000
# Audio that the recogniser has not reached yet: a whole turn of five minutes at 48 kHz.
MAX_BACKLOG_BYTES = 30_000_000
# Each message counts for at least this, so that tiny ones cannot pile up without end.
LEAST_MESSAGE_BYTES = 1000
MAX_ENTRIES, MAX_ENTRY_CHARACTERS = 600, 2000


class Interrupt(BaseModel):
    """The trainee has stopped the reply, to take the turn."""

    type: Literal["interrupt"]
    heard_s: float = Field(ge=0, allow_inf_nan=False)  # of the reply's audio


class Start(BaseModel):
    """The trainee begins to speak. Blocks of 16-bit mono audio follow, at `rate`."""

    type: Literal["start"]
    rate: int = Field(ge=8000, le=192_000)
    hands_free: bool = False


class End(BaseModel):
    """The trainee has finished speaking."""

    type: Literal["end"]
    samples: int  # how many the browser sent
    lost: bool = False


class Typed(BaseModel):
    """A whole turn, typed."""

    type: Literal["text"]
    text: str = Field(max_length=MAX_TYPED_CHARACTERS)


class Written(BaseModel):
    """All that is written on the form now, by field."""

    type: Literal["written"]
    entries: dict[str, Annotated[str, Field(max_length=MAX_ENTRY_CHARACTERS)]] = Field(
        max_length=MAX_ENTRIES
    )


Message: TypeAlias = Interrupt | Start | End | Typed | Written | bytes
_PARSER: TypeAdapter[Message] = TypeAdapter(
    Annotated[Interrupt | Start | End | Typed | Written, Field(discriminator="type")]
)


class HungUp(Exception):
    """The other end is gone, and all that it sent has been read."""


class Wire:
    """One browser's socket. Sending to a browser that has gone does nothing."""

    def __init__(self, socket: WebSocket) -> None:
        self._socket = socket
        self._inbox: deque[tuple[Message, int]] = deque()
        self._backlog = 0
        self._arrived = asyncio.Event()
        self.gone = False
        self.reason = ""  # for the user, when it was we who hung up

    async def read(self) -> None:
        """Runs for the life of the line, so that the socket is drained however late we are."""
        while not self.gone:
            event = await self._socket.receive()
            if event["type"] != "websocket.receive":
                self.hang_up()
            else:
                self._accept(event.get("bytes"), event.get("text") or "")

    def hang_up(self, reason: str = "") -> None:
        """Stop reading. What has arrived can still be received."""
        self.gone, self.reason = True, self.reason or reason
        self._arrived.set()

    @property
    def interrupted(self) -> bool:
        """Whether an `Interrupt` is waiting to be received."""
        return any(isinstance(message, Interrupt) for message, _ in self._inbox)

    async def receive(self, timeout_s: float) -> Message:
        """Raises TimeoutError or HungUp."""
        while not self._inbox:
            if self.gone:
                raise HungUp
            self._arrived.clear()
            await asyncio.wait_for(self._arrived.wait(), timeout_s)
        message, size = self._inbox.popleft()
        self._backlog -= size
        return message

    async def send(self, kind: str, **content: object) -> None:
        """Send a JSON message of this type."""
        with suppress(WebSocketDisconnect, RuntimeError, OSError):
            await self._socket.send_json({"type": kind, **content})

    async def send_audio(self, pcm: bytes) -> None:
        """Send 16-bit mono audio to be played."""
        with suppress(WebSocketDisconnect, RuntimeError, OSError):
            await self._socket.send_bytes(pcm)

    async def close(self) -> None:
        """Close the socket, if it is still open."""
        with suppress(WebSocketDisconnect, RuntimeError, OSError):
            await self._socket.close()

    def _accept(self, audio: bytes | None, text: str) -> None:
        size = max(len(audio or text), LEAST_MESSAGE_BYTES)
        self._backlog += size
        if self._backlog > MAX_BACKLOG_BYTES:
            self.hang_up("Il server è in ritardo, e questo turno non conta: riprendi e ripetilo.")
            return
        try:
            if audio is not None and len(audio) % 2:
                raise ValueError("half a sample")
            self._inbox.append((_PARSER.validate_json(text) if audio is None else audio, size))
        except (ValidationError, ValueError):
            self.hang_up("Il messaggio del browser non è valido o è troppo lungo: riprendi.")
        self._arrived.set()
