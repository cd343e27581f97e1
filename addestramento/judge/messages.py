"""The sentences that the rules' messages share: what went wrong, and why it matters."""

from addestramento.errors import quoted
from addestramento.judge.verdict import WORDING, ErrorKind

UNSURE = "L'audio non basta per decidere: va ripetuto o riascoltato."
NO_CORRECTION = "Dopo «errore» manca la correzione: ciò che precede resta annullato."
OTHER_WORDING = "scelta"
_QUOTE_LIMIT = 90

_WHY = {
    "treno": "Con un altro numero l'ordine vale per un altro treno.",
    "segnale": "L'ordine vale per quel solo segnale: un altro non va superato.",
    "sigla": "Un carattere diverso indica un altro segnale o un altro punto.",
    "binario": "Un altro binario può essere occupato.",
    "localita": "Il luogo dice dove l'ordine comincia e finisce.",
    "km": "A un'altra progressiva il punto da proteggere resta scoperto.",
    "velocita": "La velocità prescritta è un limite di sicurezza.",
    "scelta": "Con quella parola l'ordine è un altro.",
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


def quote(text: str) -> str:
    """Some of a dispatch or of a turn, inside a message."""
    return quoted(text, _QUOTE_LIMIT)


def why(kind: str) -> str:
    """Why a field of this kind must be right."""
    return _WHY.get(kind, _WHY_WORDING)


def replaced(heard: str, expected: str, kind: str, verb: str = "Detto") -> str:
    """Something else stands where `expected` should."""
    reason = why(OTHER_WORDING if kind == WORDING else kind)
    return f"{verb} {quote(heard)} al posto di {quote(expected)}. {reason}"


def inverted(heard: str, expected: str, kind: str) -> str:
    """The same things, the other way round."""
    return f"Inversione: {quote(heard)} al posto di {quote(expected)}. {why(kind)}"


def omitted(expected: str, kind: str) -> str:
    """Nothing stands where `expected` should."""
    return f"Manca {quote(expected)}. {why(kind)}"


def added(heard: str) -> str:
    """Words that were not dictated."""
    return f"È stato aggiunto {quote(heard)}: vale solo ciò che è stato dettato."


def unclear(heard: str) -> str:
    """Words that may or may not belong to the order."""
    return f"Non è chiaro se {quote(heard)} faccia parte dell'ordine: va ripetuto senza."
