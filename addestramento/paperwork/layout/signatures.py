"""The receiver's own boxes. Their fields have the ids of the steps of the confirmation."""

from collections.abc import Collection, Mapping

from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.paperwork.layout.model import CellRole, FieldMark, FormCell, SignatureBox

_NUMBER, _PROFILE, _SURNAME = "numero_ricevente", "profilo_ricevente", "cognome_ricevente"
_FIRST_NAME, _TIME = "nome_ricevente", "ora_ricezione"
# Each blank's caption and type.
_BLANKS = {
    _NUMBER: ("Numero del ricevente", "dispaccio"),
    _PROFILE: ("Profilo del ricevente", FREE_TEXT),
    _SURNAME: ("Cognome del ricevente", "cognome"),
    _FIRST_NAME: ("Nome del ricevente", "cognome"),
    _TIME: ("Ora di ricezione", "ora"),
}


def signature_of(dispatch: Dispatch) -> dict[str, str]:
    """What the dispatch's receiver writes in the boxes, by field."""
    return {
        _NUMBER: dispatch.values.get(_NUMBER, ""),
        _PROFILE: dispatch.receiver.profile,
        _SURNAME: dispatch.receiver.surname,
        _FIRST_NAME: dispatch.receiver.first_name,
        _TIME: dispatch.values.get("ora", ""),
    }


def receiver_boxes(
    confirmation: Collection[Confirmation],
    written: Mapping[str, str],
    marks: Mapping[str, FieldMark],
) -> tuple[SignatureBox, SignatureBox]:
    """The box for who received the form, and the one for their number."""

    def blank(field: str) -> FormCell:
        caption, kind = _BLANKS[field]
        return FormCell(CellRole.BLANK, written.get(field, ""), field, caption, kind)

    space = FormCell(CellRole.WORDING, " ")
    asked, cells = "profilo e cognome", [blank(_PROFILE), space, blank(_SURNAME)]
    if Confirmation.FIRST_NAME in confirmation:
        asked += ", nome e ora"
        cells += [space, blank(_FIRST_NAME), FormCell(CellRole.WORDING, ", ore "), blank(_TIME)]
    agent = SignatureBox("Agente ricevente", f"{asked} / firma", tuple(cells), marks.get(_SURNAME))
    number = SignatureBox(
        "Numero del ricevente", "progressivo / saltuario", (blank(_NUMBER),), marks.get(_NUMBER)
    )
    return agent, number
