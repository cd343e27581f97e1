"""What one server process shares between its requests."""

from dataclasses import dataclass, field

from addestramento.school.records.database import Database
from addestramento.web.accounts import new_token
from addestramento.web.line.seats import Seats
from addestramento.web.settings import Settings
from addestramento.web.shared_recogniser import SharedRecogniser
from addestramento.web.voices import VoiceInstaller


@dataclass(frozen=True, slots=True)
class ServerState:
    """What lives as long as the process. All that must outlive it is in `db`."""

    settings: Settings
    db: Database
    engine: SharedRecogniser
    seats: Seats
    # Shown only in the server's own window. It makes the first instructor and the first examiner.
    setup_code: str = field(default_factory=new_token)
    voice_installer: VoiceInstaller = field(default_factory=VoiceInstaller)
