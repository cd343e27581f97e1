"""The child process that runs pyttsx3: one JSON request on standard input, one file out.

It is run by its path and imports nothing of the package, so as to start quickly. pyttsx3 can hang,
needs the main thread, and on Windows speaks only once; a process for each phrase avoids all three.
"""

import json
import sys
from pathlib import Path


def main() -> int:
    """Speak the request's text, or list the voices if it has none. Returns the exit code."""
    import pyttsx3

    request = json.load(sys.stdin)
    engine = pyttsx3.init()
    if "text" not in request:
        voices = [
            {"id": voice.id, "name": voice.name, "languages": list(map(str, voice.languages))}
            for voice in engine.getProperty("voices")
        ]
        Path(request["output"]).write_text(json.dumps(voices), encoding="utf-8")
        return 0
    # Errors arrive as events. After one in choosing the voice, the default voice would speak.
    errors: list[object] = []
    engine.connect("error", lambda **event: errors.append(event))
    engine.setProperty("voice", request["voice"])
    engine.setProperty("rate", request["rate"])
    engine.save_to_file(request["text"], request["output"])
    engine.runAndWait()
    return int(bool(errors) or engine.getProperty("voice") != request["voice"])


if __name__ == "__main__":
    sys.exit(main())
