"""The child process that runs pyttsx3: one JSON request on standard input, one file out.

It is run by its path and imports nothing of the package, so as to start quickly. pyttsx3 can hang,
needs the main thread, and on Windows speaks only once; a process for each phrase avoids all three.

`runAndWait` does not mean that the file is there, and no event is common to the drivers:

| Driver | When `runAndWait` returns | `finished-utterance` | File |
|---|---|---|---|
| eSpeak | 10 ms after its thread began to speak | Later, from that thread | WAV, in one write |
| SAPI 5 | The file is closed | Never, for a file | WAV |
| macOS | Speech is over, in another process | Before it returns | AIFF, whatever its name |

So the file itself is watched. The parent's time limit ends a wait that is in vain.
"""

import json
import os
import sys
import time
from pathlib import Path
from typing import Any, Literal

POLL_S = 0.01
# macOS opens its file with a header of this size, padded and with no sound. As speech it is 0.1 s.
MAX_EMPTY_BYTES = 4096
_BYTE_ORDERS: dict[bytes, Literal["little", "big"]] = {b"RIFF": "little", b"FORM": "big"}


def is_whole(sound: bytes) -> bool:
    """Whether a WAV or AIFF file has sound, and as many bytes as its header declares."""
    byte_order = _BYTE_ORDERS.get(sound[:4])
    if byte_order is None or len(sound) <= MAX_EMPTY_BYTES:
        return False
    declared = 8 + int.from_bytes(sound[4:8], byte_order)
    return len(sound) in (declared, declared + 1)  # an odd length is padded


def _voices(engine: Any) -> list[dict[str, object]]:
    try:
        found = engine.getProperty("voices")
    except Exception:
        if engine.driver_name != "sapi5":
            raise
        # The driver gives up on all voices if one has two languages ("409;9"), or no age.
        tokens = sys.modules["comtypes.client"].CreateObject("SAPI.SpVoice").GetVoices()
        return [{"id": t.Id, "name": t.GetDescription(), "languages": []} for t in tokens]
    return [{"id": v.id, "name": v.name, "languages": list(map(str, v.languages))} for v in found]


def _speak(engine: Any, request: dict[str, Any]) -> bool:
    """Whether the requested voice has written a whole file."""
    # Errors arrive as events. After one in choosing the voice, the default voice would speak.
    errors: list[object] = []
    engine.connect("error", lambda **event: errors.append(event))
    engine.setProperty("voice", request["voice"])
    engine.setProperty("rate", request["rate"])
    engine.save_to_file(request["text"], request["output"])
    engine.runAndWait()
    output, before = Path(request["output"]), b""
    while not errors:
        sound = output.read_bytes() if output.exists() else b""
        # A writer may keep its header up to date as it goes, so the file must also stand still.
        if sound == before and is_whole(sound):
            return bool(engine.getProperty("voice") == request["voice"])
        before = sound
        time.sleep(POLL_S)
    return False


def main() -> int:
    """Speak the request's text, or list the voices if it has none. Returns the exit code."""
    import pyttsx3

    request = json.load(sys.stdin)
    engine = pyttsx3.init()
    if "text" in request:
        return 0 if _speak(engine, request) else 1
    Path(request["output"]).write_text(json.dumps(_voices(engine)), encoding="utf-8")
    return 0


if __name__ == "__main__":
    # eSpeak's thread may still call into Python, and would crash an interpreter that is closing.
    os._exit(main())
