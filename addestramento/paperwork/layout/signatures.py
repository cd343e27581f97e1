"""The receiver's own boxes. Their fields have the ids of the steps of the confirmation."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.paperwork.layout.model import CellRole, FieldMark, FormCell, Sheet, SignatureBox

_NUMBER, _PROFILE, _SURNAME = "numero_ricevente", "profilo_ricevente", "cognome_ricevente"
_FIRST_NAME, _TIME = "nome_ricevente", "ora_ricezione"
_INITIAL, _TRANSMITTER_INITIAL = "iniziale_ricevente", "iniziale_trasmittente"
# Each blank's caption, type and hint.
_BLANKS = {
    _NUMBER: ("Numero del ricevente", "dispaccio", "00/00"),
    _PROFILE: ("Profilo del ricevente", FREE_TEXT, "profilo"),
    _SURNAME: ("Cognome del ricevente", "cognome", "cognome"),
    _FIRST_NAME: ("Nome del ricevente", "cognome", "nome"),
    _INITIAL: ("Iniziale del nome del ricevente", "lettera", "N."),
    _TIME: ("Ora di ricezione", "ora", ""),
}


def signature_of(dispatch: Dispatch) -> dict[str, str]:
    """What the dispatch's receiver writes in the boxes, by field."""
    return {
        _NUMBER: dispatch.values.get(_NUMBER, ""),
        _PROFILE: dispatch.receiver.profile,
        _SURNAME: dispatch.receiver.surname,
        _FIRST_NAME: dispatch.receiver.first_name,
        _INITIAL: _initial(dispatch.receiver.first_name),
        _TIME: dispatch.values.get("ora", ""),
    }


def receiver_boxes(
    confirmation: Collection[Confirmation],
    written: Mapping[str, str],
    marks: Mapping[str, FieldMark],
    *,
    initials: bool,
) -> tuple[SignatureBox, SignatureBox]:
    """The box for who received the form, and the one for their number."""

    def blank(field: str) -> FormCell:
        caption, kind, hint = _BLANKS[field]
        text = written.get(field, "")
        return FormCell(
            CellRole.BLANK, text, field, caption, kind, mark=marks.get(field), hint=hint
        )

    space = FormCell(CellRole.WORDING, " ")
    asked, cells = "profilo e cognome", [blank(_PROFILE), space, blank(_SURNAME)]
    if Confirmation.FIRST_NAME in confirmation:
        asked += ", nome e ora"
        cells += [space, blank(_FIRST_NAME), FormCell(CellRole.WORDING, ", ore "), blank(_TIME)]
    elif initials:
        asked = "profilo, cognome e iniziale del nome"
        cells += [space, blank(_INITIAL)]
    agent = SignatureBox("Agente ricevente", f"{asked} / firma", tuple(cells), marks.get(_SURNAME))
    number = SignatureBox(
        "Numero del ricevente", "progressivo / saltuario", (blank(_NUMBER),), marks.get(_NUMBER)
    )
    return agent, number


def with_transmitter_initial(sheet: Sheet, first_name: str = "") -> Sheet:
    """The sheet of a form whose transmitter signs "Cognome N."."""
    caption = "Iniziale del nome del trasmittente"
    cell = FormCell(CellRole.BLANK, _initial(first_name), _TRANSMITTER_INITIAL, caption, "lettera")
    cell = replace(cell, hint="N.")
    return replace(sheet, transmitter_hint="cognome e iniziale del nome", transmitter_initial=cell)


def _initial(first_name: str) -> str:
    return f"{first_name[0]}." if first_name else ""
