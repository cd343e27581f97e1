"""Why pip, venv or uv failed, read from what it printed."""

import re
import sys

from installer import InstallError

CERTIFICATE = r"SSLCertVerificationError|CERTIFICATE_VERIFY_FAILED|invalid peer certificate"
SHOWN_LINES = 12

# The first that matches is the cause. pip ends most failures of the network with "No matching
# distribution", so that comes last.
_CAUSES = (
    (r"Errno (28|122)\b|WinError 112\b|No space left", "il disco è pieno. Libera 1 GB e riprova."),
    (
        r"ensurepip is not|No module named '?(ensurepip|venv)",
        "a questo Python manca venv. Su Debian e Ubuntu installa il pacchetto python3-venv.",
    ),
    (
        r"Long Path|WinError 206\b|Errno 36\b",
        "il percorso della cartella è troppo lungo. Spostala, per esempio in C:\\addestramento.",
    ),
    (
        r"WinError 32\b",
        "un file è in uso. Chiudi l'aula, se è aperta, o attendi l'antivirus, e riprova.",
    ),
    (
        r"WinError (1260|4551)\b",
        "le regole aziendali non lasciano avviare programmi da questa cartella. Chiedi dove "
        "metterla.",
    ),
    (
        CERTIFICATE,
        "il certificato del sito non è fidato. Se la rete aziendale ispeziona l'HTTPS, fai "
        "installare la sua autorità tra i certificati del sistema, o indica il suo file PEM con "
        "SSL_CERT_FILE. Controlla anche la data del computer.",
    ),
    (
        r"dependencies for SOCKS",
        "pip non sa usare un proxy SOCKS. Indica in HTTPS_PROXY un proxy http://, e togli "
        "ALL_PROXY.",
    ),
    (
        r"\b407 Proxy|Proxy Authentication|failed: 407",
        "il proxy vuole utente e password: HTTPS_PROXY=http://utente:password@proxy:8080.",
    ),
    (
        r"ProxyError|Tunnel connection failed|connect to proxy",
        "il proxy non risponde, o non lascia passare. Controlla HTTPS_PROXY.",
    ),
    (
        r"too many (429|5\d\d) error|HTTP error (429|5\d\d)|(429|5\d\d) (Client|Server) Error",
        "il server delle librerie non è disponibile. Riprova più tardi.",
    ),
    (
        r"HTTP error 40[13]|40[13] Client Error",
        "il server delle librerie, o un filtro della rete, nega l'accesso. Se l'azienda ha un suo "
        "indice, indicalo in PIP_INDEX_URL.",
    ),
    (
        r"(?i)connection ?(error|broken|reset|refused)|timed out|dns error|IncompleteRead",
        "la rete non risponde. Se esce da un proxy, indicalo in HTTPS_PROXY. Senza Internet, "
        "prepara su un altro computer «python avvia.py pacchetto crea modelli.zip».",
    ),
    (
        r"Errno (1|13|30)\b|WinError 5\b|Permission denied",
        "manca il permesso di scrivere. Copia il programma in una cartella tua.",
    ),
    (
        r"DO NOT MATCH THE HASHES|Wheel .* is invalid",
        "un file è arrivato danneggiato. Riprova.",
    ),
    (
        r"Failed (building|to build)|metadata-generation-failed|Visual C\+\+",
        "una libreria non è pronta per questo sistema, e non si riesce a compilarla. I sistemi "
        "adatti sono in docs/install.md.",
    ),
    (
        r"No matching distribution found for (\S+)",
        "{0} non esiste per questo sistema, o manca dall'indice in uso (PIP_INDEX_URL). I sistemi "
        "adatti sono in docs/install.md.",
    ),
)


def cause_of(output: str) -> str:
    """The cause in Italian. One that is not known is not guessed."""
    for pattern, cause in _CAUSES:
        if found := re.search(pattern, output):
            return cause.format(*found.groups())
    return f"il motivo è nelle righe qui sopra (Python {sys.version.split()[0]})."


def failure(output: str, what: str = "L'installazione non è riuscita") -> InstallError:
    """The program's own last lines, and then their cause."""
    last_lines = [f"  {line}" for line in output.strip().splitlines()[-SHOWN_LINES:]]
    return InstallError("\n".join([*last_lines, f"{what}: {cause_of(output)}"]))
