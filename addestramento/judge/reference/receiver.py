"""What the receiver adds after the read-back, as parts that take any value."""

from collections.abc import Iterator

from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.forms.types import CHOICE, Kind

OWN_NUMBER, OWN_TIME = "numero_ricevente", "ora_ricezione"
OWN_PROFILE, OWN_NAME = "profilo_ricevente", "cognome_ricevente"
# On a form that does not ask for it.
UNASKED_TIME = "ora_ricezione_non_richiesta"


def receiver_parts(dispatch: Dispatch, lexicon: Lexicon) -> Iterator[Part]:
    """One part for each thing, since they come in any order."""
    if not dispatch.confirmation:
        return
    profiles = tuple(dict.fromkeys((*lexicon.profiles, dispatch.receiver.profile)))
    time = OWN_TIME if Confirmation.TIME in dispatch.confirmation else UNASKED_TIME
    for field, kind in (
        (OWN_NUMBER, Kind("dispaccio")),
        (time, Kind("ora")),
        (OWN_PROFILE, Kind(CHOICE, profiles)),
        (OWN_NAME, Kind("cognome")),
    ):
        yield Part(field, "", "conferma", field, (Piece("", field, kind),))
