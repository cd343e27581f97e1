"""The station's voice outside a call, and installing a better one in the background."""

import logging
import threading
from collections.abc import Iterable

from starlette.responses import Response

from addestramento.call.speaker import Speaker
from addestramento.errors import UserError
from addestramento.paperwork.dispatch import Phrase
from addestramento.paperwork.scenario import Difficulty
from addestramento.speech.audio import encode
from addestramento.speech.downloads.progress import Progress, watching
from addestramento.speech.synthesis import neural, open_voice
from addestramento.speech.synthesis.catalogue import BUNDLED
from addestramento.speech.synthesis.install import DEFAULT_VOICE, install_from_hub
from addestramento.web.remedies import UNFORESEEN

# The trainee's end of a model call, where no second neural voice is installed.
_SECOND_ESPEAK = "espeak+f3"
_SECOND_NEURAL = "im_nicola"

_log = logging.getLogger(__name__)


def spoken(phrases: Iterable[Phrase], voice: str | None, pace: float = 1.0) -> Response:
    """The phrases as a WAV file, on a clean line."""
    samples = Speaker(Difficulty(), voice).render(phrases, pace).samples
    return Response(encode(samples, "wav"), media_type="audio/wav")


def second_voice(first: str | None) -> str | None:
    """A voice to answer `first`, as good as it is: another if there is one, or else the same."""
    speaking = open_voice(first).name
    if speaking == BUNDLED:
        return _SECOND_ESPEAK
    return next((name for name in neural.installed() if name != speaking), first)


class VoiceInstaller:
    """Downloads the neural voices, one download at a time, while pages are served."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._thread: threading.Thread | None = None
        self.progress: Progress | None = None
        self.problem = ""

    @property
    def running(self) -> bool:
        """Whether it is downloading, or trying what it has downloaded."""
        return self._thread is not None and self._thread.is_alive()

    def start(self) -> None:
        """Begin, unless it is under way. An interrupted download resumes."""
        with self._lock:
            if not self.running:
                self.progress, self.problem = None, ""
                self._thread = threading.Thread(target=self._install, name="voice", daemon=True)
                self._thread.start()

    def _install(self) -> None:
        try:
            with watching(self._note):
                # They share one model. The last to be installed is the default.
                for name in (_SECOND_NEURAL, DEFAULT_VOICE):
                    install_from_hub(name)
        except UserError as error:
            self.problem = str(error)
        except Exception:
            self.problem = UNFORESEEN
            _log.exception("la voce non si è installata")

    def _note(self, progress: Progress) -> None:
        self.progress = progress
