"""The steps that a scenario's `procedura` key adds to a call, after TSI OPE Appendix C."""

from enum import StrEnum

from addestramento.files.tree import Node
from addestramento.paperwork.forms.model import Form

KEY = "procedura"


class Procedure(StrEnum):
    """In the order in which they happen in a call. The values are scenario words, and stored."""

    CALL_AGAIN = "richiamo"
    PREPARATION = "preparazione"
    TRANSMISSION_ERROR = "errore di trasmissione"
    BREAK = "caduta della linea"
    CANCELLATION = "annullamento"
    EMERGENCY = "emergenza"


def procedures_of(dispatch: Node, form: Form) -> tuple[Procedure, ...]:
    """The procedures that a dispatch's keys ask for, if its form can have them."""
    if KEY in form.keys:
        return ()  # a railway's own form has a blank of that name
    node = dispatch.get(KEY)
    asked = {Procedure(item.one_of(tuple(Procedure))) for item in node.items()}
    on_a_form = asked - {Procedure.EMERGENCY}
    if Procedure.EMERGENCY in asked and on_a_form:
        raise node.error("una chiamata di emergenza non ha altre procedure: lascia «emergenza».")
    if Procedure.EMERGENCY in asked and form.confirmation:
        cause = f"un'emergenza non si detta sul modulo {form.id}: usa «modulo: libero» e «testo»."
        raise node.error(cause)
    if on_a_form and not form.confirmation:
        cause = (
            f"«{min(on_a_form)}» vuole un modulo che il ricevente conferma, e {form.id} non lo è."
        )
        raise node.error(cause)
    return tuple(procedure for procedure in Procedure if procedure in asked)
