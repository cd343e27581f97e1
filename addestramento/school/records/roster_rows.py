"""Which rows of a class list are people, and of which class.

A list also has headings, totals and footers. One is known by its first words, or by being unlike
both a name and the other rows. Each row that is left out gets a note that says why.
"""

import re
from collections import Counter
from dataclasses import dataclass, field
from enum import Enum
from itertools import dropwhile

from addestramento.errors import Place, quoted
from addestramento.files.table_account import Doubt, Skipped
from addestramento.files.tables import Row, Sheet, Table
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.table_words import opens_with, phrases, plain_words
from addestramento.school.records import names
from addestramento.school.records.subheadings import NAME_COLUMNS, RowKind, row_kinds

__all__ = ["NAME_COLUMNS", "Entry", "Roll", "read_roll"]

# What this share of a sheet's rows have is the list's own habit, and marks no heading.
_USUAL_SHARE = 0.75
_MAX_NAME_WORDS = 7
_NOT_IN_A_NAME = re.compile(r"[\d:=/_@%]")
_FORMULA_ERROR = re.compile(r"#[A-Z/0]+[!?]?")
_EXPONENT = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.IGNORECASE)
_HEADING = "è un titolo, un totale o una nota"
_DOUBT = "non sembra un allievo: se lo è, scrivi cognome, nome e matricola"
_SUBHEADING = "sembra un sottotitolo: se è un allievo, scrivi la sua riga come le altre"
_MAY_BE_HEADING = "è stata letta come un allievo: se è un sottotitolo, toglilo dalla classe"


@dataclass(frozen=True, slots=True)
class Entry:
    """A person as the list gives them."""

    surname: str
    first_name: str
    code: str
    class_name: str
    place: Place


@dataclass(frozen=True, slots=True)
class Roll:
    """The people of a list, and a note on each row that is none."""

    entries: list[Entry] = field(default_factory=list)
    left_out: list[Skipped] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)  # entries that may be headings


class _Oddity(Enum):
    """A way in which a row is unlike a person's."""

    HALF_A_NAME = "a surname or a first name alone"
    SYMBOLS = "figures or a colon"
    PROSE = "words in small letters after a capital, or very many"
    CAPITALS = "all in capitals, and alone in its row"


@dataclass(frozen=True, slots=True)
class _Line:
    row: Row
    surname: str
    first_name: str
    text: str  # the name's cells, as they are written
    code: str


def read_roll(table: Table, lexicon: Lexicon, file_stem: str, class_name: str | None) -> Roll:
    """A class is `class_name`, else its column, else a heading, else the sheet or the file."""
    roll, reader = Roll(), _Reader(lexicon)
    several = sum(bool(sheet.rows) for sheet in table.sheets) > 1
    for sheet in table.sheets:
        is_named = several and " ".join(plain_words(sheet.title)) not in reader.words.default_sheets
        reader.add_sheet(roll, sheet, sheet.title if is_named else file_stem, class_name)
    return roll


class _Reader:
    def __init__(self, lexicon: Lexicon) -> None:
        self.words = lexicon.tables
        self._lexicon = lexicon
        self._titles = self.words.titles | self.words.classes
        self._first_names = phrases(lexicon.first_names)
        self._surnames = phrases(lexicon.surnames)

    def add_sheet(self, roll: Roll, sheet: Sheet, default: str, chosen: str | None) -> None:
        lines = [self._line(row) for row in sheet.rows]
        reasons = self._with_subheadings(self._reasons(lines), sheet, roll)
        headings = [self._class_in(line.row.texts) if why else "" for line, why in reasons]
        # In a list of several classes, the first one's heading often stands above the header.
        above = [self._class_in([text]) for text in sheet.headings] if any(headings) else []
        current = next(filter(None, reversed(above)), default)
        written = ""
        for (line, reason), heading in zip(reasons, headings, strict=True):
            # A class is often written once, on its first row or in a merged cell.
            if not reason or not line.text:
                written = line.row["classe"] or written
            current = heading or current
            if not reason:
                roll.entries.append(_entry(line, chosen or written or current))
            elif not _is_only_numbered(line.row):
                roll.left_out.append(line.row.skipped(reason))

    def _with_subheadings(
        self, reasons: list[tuple[_Line, str]], sheet: Sheet, roll: Roll
    ) -> list[tuple[_Line, str]]:
        """Leave out the people who are headings by their layout, and note those who may be."""
        people = [line.row for line, reason in reasons if not reason]
        headings = set()
        for row, kind in zip(people, row_kinds(people, sheet.merged, self._lexicon), strict=True):
            if kind is RowKind.HEADING:
                headings.add(row.number)
            elif kind is RowKind.DOUBTFUL:
                roll.doubts.append(Doubt(row.place, " ".join(row.texts), _MAY_BE_HEADING))
        return [
            (line, _SUBHEADING if line.row.number in headings else why) for line, why in reasons
        ]

    def _line(self, row: Row) -> _Line:
        surname, first_name = row["cognome"], row["nome"]
        text = f"{surname} {first_name}".strip()
        particles = self.words.surname_particles
        if not surname and row["nominativo"]:
            text = row["nominativo"]
            surname, first_name = names.split(text, particles)
        elif not surname and (row["nome_e_cognome"] or "cognome" not in row.columns):
            text = row["nome_e_cognome"] or first_name
            surname, first_name = names.split(text, particles, surname_first=False)
        code = names.staff_number(self._unless_blank(row["matricola"]))
        return _Line(row, surname, first_name, text if any(map(str.isalnum, text)) else "", code)

    def _unless_blank(self, text: str) -> str:
        """A dash or "n.d." stands for a value that is missing."""
        has_figures = any(map(str.isdigit, text))
        is_blank = " ".join(plain_words(text)) in {"", *self.words.blanks}
        return "" if is_blank and not has_figures else text

    def _reasons(self, lines: list[_Line]) -> list[tuple[_Line, str]]:
        """Each line with why it is no person, or with nothing if it is one."""
        by_words = [self._reason_in_words(line) for line in lines]
        oddities = [self._oddities(line) for line in lines]
        candidates = [odd for odd, reason in zip(oddities, by_words, strict=True) if not reason]
        counts = Counter(oddity for odd in candidates for oddity in odd)
        usual = {oddity for oddity, n in counts.items() if n >= _USUAL_SHARE * len(candidates)}
        reasons, in_part, in_all = [], 0, 0
        for line, reason, odd in zip(lines, by_words, oddities, strict=True):
            if not reason and self._is_unlike_a_person(line, odd - usual, (in_part, in_all)):
                reason = _DOUBT
            reasons.append((line, reason))
            in_part, in_all = (0, in_all) if reason else (in_part + 1, in_all + 1)
        return reasons

    def _reason_in_words(self, line: _Line) -> str:
        if not line.text:
            return "non ha un nome"
        words = plain_words(line.text)
        bare = list(dropwhile(self._lexicon.articles.__contains__, words))
        if opens_with(words, self.words.captions) or opens_with(bare, self.words.captions):
            return _HEADING
        if opens_with(words, self._titles) and not self._is_someone_called_so(line):
            return _HEADING
        return ""

    def _is_someone_called_so(self, line: _Line) -> bool:
        """Maria Corso is a trainee, and "Corso A" is not."""
        if _NOT_IN_A_NAME.search(line.text) or len(line.first_name) < 3:
            return False
        if line.code or opens_with(plain_words(line.first_name), self._first_names):
            return True
        return bool(line.row["cognome"]) and "matricola" not in line.row.columns

    def _oddities(self, line: _Line) -> set[_Oddity]:
        words = line.text.split()
        small = [
            w for w in words if w.islower() and names.key(w) not in self.words.surname_particles
        ]
        found = {
            _Oddity.HALF_A_NAME: not (plain_words(line.surname) and plain_words(line.first_name)),
            _Oddity.SYMBOLS: bool(_NOT_IN_A_NAME.search(line.text)),
            _Oddity.PROSE: len(words) > _MAX_NAME_WORDS or 0 < len(small) < len(words),
            _Oddity.CAPITALS: line.text.isupper() and len(line.row.texts) == 1,
        }
        return {oddity for oddity, is_so in found.items() if is_so}

    def _is_unlike_a_person(
        self, line: _Line, oddities: set[_Oddity], people_above: tuple[int, int]
    ) -> bool:
        """The more a row holds beside the name, the odder its name has to be."""
        words, texts = plain_words(line.text), line.row.texts
        follows_a_caption = opens_with(plain_words(texts[0]), self.words.captions | self._titles)
        is_a_total = _Oddity.HALF_A_NAME in oddities and texts[-1] in map(str, people_above)
        if not words or texts[0].endswith(":") or is_a_total or (follows_a_caption and oddities):
            return True
        if line.code:
            return False
        if ":" in line.text:
            return True
        if opens_with(words, self._surnames) or opens_with(words, self._first_names):
            return False
        if len(line.row.texts) == 1:
            return bool(oddities)
        return {_Oddity.HALF_A_NAME, _Oddity.SYMBOLS} <= oddities

    def _class_in(self, texts: list[str]) -> str:
        """The class that a heading names, if it does: "Corso B" for "Corso B (segue)"."""
        text = " ".join(texts)
        if len(text) > names.MAX_NAME or not opens_with(plain_words(text), self.words.classes):
            return ""
        for word in re.finditer(r"\w+", text):
            if names.key(word[0]) in self.words.continuations:
                text = text[: word.start()].rstrip(" -–—(,")
                break
        label, _, name = text.partition(":")
        is_bare_label = len(label.split()) == 1
        return (name.strip() if is_bare_label else "") or text.rstrip(":")


def _entry(line: _Line, class_name: str) -> Entry:
    row = line.row
    for column in (*NAME_COLUMNS, "matricola", "classe"):
        if _FORMULA_ERROR.fullmatch(row[column]):
            raise row.error(column, f"la formula dà l'errore {row[column]}: scrivi il valore.")
    has_whole_name = "cognome" not in row.columns and not row["nominativo"]
    if has_whole_name and line.text.isalpha():
        raise row.error("nome", "c'è solo un nome: manca la colonna «cognome».")
    if not line.surname:
        raise row.error("cognome", "manca il cognome.")
    if _EXPONENT.fullmatch(line.code):
        cause = f"{quoted(line.code)} è una matricola che il foglio di calcolo ha abbreviato"
        raise row.error("matricola", f"{cause}: dai alla colonna il formato «Testo» e riscrivila.")
    return Entry(line.surname, line.first_name, line.code, class_name, row.place)


def _is_only_numbered(row: Row) -> bool:
    """A line of a register that was numbered in advance, and never filled in."""
    return not row["matricola"] and all(text.rstrip(".").isdecimal() for text in row.texts)
