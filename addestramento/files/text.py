"""Text files in any encoding that Windows, macOS or a spreadsheet produces."""

import codecs
import errno
import re
import unicodedata
from pathlib import Path

from addestramento.errors import Place, UserError

MAX_TEXT_BYTES = 1_000_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_REPLACEMENTS = (
    dict.fromkeys("\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("‘’ʼ´", "'")
    | dict.fromkeys("\r\x0b\x0c\u2028\u2029", "\n")
    | dict.fromkeys("\ufeff\u200b\u200e\u200f\u2060\u00ad\x1a", "")
)
_TO_REPLACE = re.compile(f"[{''.join(_REPLACEMENTS)}]")
# A UTF-8 file with a line pasted in from a Windows one has both of these.
_ACCENT_IN_UTF8 = re.compile(
    rb"\xc3[\x80\x88\xa0\xa8\xa9\xac\xb2\xb9]|\xc2\xb0|\xe2\x80\x99|^\xef\xbb\xbf"
)
_UNDECODED_BYTES = "".join(map(chr, range(0xDC80, 0xDD00)))
_UNDECODED_BYTE = re.compile(f"[{_UNDECODED_BYTES}]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_CAUSES = {
    errno.ENOENT: "il file o la cartella non esiste",
    errno.EISDIR: "è una cartella, non un file",
    errno.ENOTDIR: "una parte del percorso non è una cartella",
    errno.EEXIST: "al posto di una cartella del percorso c'è già un file",
    errno.EACCES: "manca il permesso di accesso, oppure il file è aperto in un altro programma",
    errno.EPERM: "manca il permesso di accesso",
    errno.EROFS: "il disco è di sola lettura",
    errno.ENOSPC: "il disco è pieno: libera spazio e riprova",
    errno.ENAMETOOLONG: "il nome è troppo lungo",
}


def os_error(error: OSError, file: object = None) -> UserError:
    """What the operating system refused, in Italian."""
    cause = _CAUSES.get(error.errno or 0, f"errore del sistema ({error.strerror or error})")
    name = file or error.filename
    return UserError(f"{cause}.", Place(str(name)) if name else None)


def read_bytes(path: Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    """The file's content, refused without reading on if it passes `limit`."""
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise os_error(error, path) from error
    except ValueError as error:
        raise UserError("il nome del file non è valido.", Place(ascii(str(path)))) from error
    if len(content) > limit:
        cause = f"il file è troppo grande: il limite è {limit // 1000} kB."
        raise UserError(cause, Place(str(path)))
    return content


def read_text(path: Path, limit: int = MAX_TEXT_BYTES) -> str:
    """A user's text file, decoded and tidied. Raises UserError if it is not text."""
    return decode(read_bytes(path, limit), str(path))


def decode(content: bytes, name: str) -> str:
    """Clean text from bytes, whatever the encoding; binary content is refused."""
    try:
        encoding = _encoding(content)
        text = content.decode(encoding, "surrogateescape" if encoding == "utf-8" else "strict")
        for undecoded in _UNDECODED_BYTES if _UNDECODED_BYTE.search(text) else ():
            if undecoded in text:
                text = text.replace(undecoded, bytes([ord(undecoded) - 0xDC00]).decode("cp1252"))
        text = tidy(text)
    except UnicodeDecodeError:
        text = "\x00"
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        cause = "non è un file di testo: salvalo come testo semplice (UTF-8)."
        raise UserError(cause, Place(name, line))
    return text


def tidy(text: str) -> str:
    """Composed accents, plain spaces, straight apostrophes and Unix line ends."""
    text = text.replace("\r\n", "\n")
    # One character at a time: `re.sub` would hold a piece of the text for each that it found.
    if _TO_REPLACE.search(text):
        for character, plain in _REPLACEMENTS.items():
            text = text.replace(character, plain)
    return unicodedata.normalize("NFC", text)


def _encoding(content: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    # Latin text in UTF-16 with no mark has a zero in every other byte.
    if content[1::2].count(0) > len(content) / 3:
        return "utf-16-le"
    if content[::2].count(0) > len(content) / 3:
        return "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        if _ACCENT_IN_UTF8.search(content):
            return "utf-8"
        return max(
            ("cp1252", "mac_roman", "cp850"), key=lambda page: _italian_letters(content, page)
        )
    return "utf-8"


def _italian_letters(content: bytes, code_page: str) -> int:
    """How many accented bytes are Italian letters or marks in this code page."""
    text = content.decode(code_page, errors="replace")
    return sum(text.count(letter) for letter in "àèéìòùÀÈ°’«»“”–…\u00a0")
