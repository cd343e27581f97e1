"""What went wrong in a field and why it matters, for the trainee."""

from addestramento.errors import quoted
from addestramento.judge.faults import Fault
from addestramento.judge.verdict import WORDING, ErrorKind

UNSURE = "L'audio non basta per decidere: va ripetuto o riascoltato."
_QUOTE_LIMIT = 90

_WHY = {
    "treno": "Con un altro numero l'ordine vale per un altro treno.",
    "segnale": "L'ordine vale per quel solo segnale: un altro non va superato.",
    "sigla": "Un carattere diverso indica un altro segnale o un altro punto.",
    "binario": "Un altro binario può essere occupato.",
    "localita": "Il luogo dice dove l'ordine comincia e finisce.",
    "km": "A un'altra progressiva il punto da proteggere resta scoperto.",
    "velocita": "La velocità prescritta è un limite di sicurezza.",
    "scelta": "L'altra dizione è un altro ordine.",
    "dispaccio": "Il numero prova che i due moduli sono lo stesso dispaccio.",
    "protocollo": "Il numero prova che i due registri riportano lo stesso dispaccio.",
    "data": "La data fa parte della registrazione del dispaccio.",
    "ora": "L'ora dice quale ordine viene prima e quale dopo.",
    "cognome": "Il cognome dice chi risponde del dispaccio.",
    "numero": "Ogni numero del dispaccio va ripetuto com'è stato dettato.",
}
_WHY_WORDING = "Il collazionamento prova che l'ordine è stato capito per intero."
_SAFETY_TYPES = frozenset({"treno", "segnale", "sigla", "binario", "localita", "km", "velocita"})


def is_critical(field: str, kind: str, area: str, error: ErrorKind | None) -> bool:
    """Whether an error here can move a train wrongly. A right value said whole cannot."""
    if error and error.is_manner:
        return False
    if error is ErrorKind.NEGATION or field == "prescrizioni" or area == "corpo":
        return True
    return kind in _SAFETY_TYPES or (kind == "scelta" and not field.startswith("trasmittente."))


def explain(fault: Fault, kind: str) -> str:
    expected, heard = quoted(fault.expected, _QUOTE_LIMIT), quoted(fault.heard, _QUOTE_LIMIT)
    why = _WHY.get(kind, _WHY_WORDING)
    match fault.kind:
        case ErrorKind.NOT_DIGIT_BY_DIGIT:
            return (
                f"Il valore {expected} è giusto, ma va detto cifra per cifra: "
                "al telefono i numeri interi si confondono."
            )
        case ErrorKind.ALPHABET:
            return (
                f"Il valore {expected} è giusto, ma le lettere vanno dette con l'alfabeto "
                "fonetico: al telefono i loro nomi si confondono."
            )
        case ErrorKind.NEGATION:
            what = f"Manca {expected}" if fault.expected else f"È stato aggiunto {heard}"
            return f"{what}: una negazione in più o in meno rovescia l'ordine."
        case ErrorKind.ADDITION if fault.heard == "errore":
            return "Dopo «errore» manca la correzione: ciò che precede resta annullato."
        case ErrorKind.ADDITION:
            return f"È stato aggiunto {heard}: vale solo ciò che è stato dettato."
        case ErrorKind.OMISSION:
            return f"Manca {expected}. {why}"
        case ErrorKind.INVERSION if not fault.heard:
            return f"Le parole sono in un altro ordine. {why}"
        case ErrorKind.INVERSION:
            return f"Inversione: {heard} al posto di {expected}. {why}"
    return f"Detto {heard} al posto di {expected}. {why if kind != WORDING else _WHY['scelta']}"


def remark(error: ErrorKind) -> str:
    if error is ErrorKind.ALPHABET:
        return "Le lettere andrebbero dette con l'alfabeto fonetico."
    return "Andrebbe detto cifra per cifra."
