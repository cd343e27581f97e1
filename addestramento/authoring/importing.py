"""Scenarios from the rows of a spreadsheet: a column's name is a key's path."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import yaml

from addestramento.authoring.recovery import recover
from addestramento.errors import Advice, Place, UserError, quoted
from addestramento.files.table_account import Account
from addestramento.files.tables import UNSAVED_FORMULA, Cell, Row, read_table
from addestramento.files.tree import Node, key_of
from addestramento.files.yaml import parse_yaml
from addestramento.italian.lexicon import spaced
from addestramento.italian.table_words import opens_with, plain_words
from addestramento.paperwork.forms.model import Catalog
from addestramento.paperwork.scenario import parse_scenario, review

MAX_SCENARIOS = 5000
MAX_NAME_CHARACTERS = 60
_MAX_PATH = 4
# A total or a footer has its words, perhaps a name, and otherwise only figures.
_MAX_CAPTION_TEXTS = 2
_SPACED_PATHS = (
    (r"(?:prescrizion[ei]|p)?[._]?([0-9]+)(?:[._](.+))?", r"prescrizioni.\1.\2"),
    (r"(trasmittente|ricevente|difficolta|variabili)_(.+)", r"\1.\2"),
    (r"([a-z0-9]+)_([0-9]+)_(.+)", r"\1.\2.\3"),
)
_NOT_A_FILE_ON_WINDOWS = re.compile(r"con|prn|aux|nul|com[0-9]|lpt[0-9]")


@dataclass(frozen=True, slots=True)
class ImportedScenario:
    """One row: a scenario's file, or why it is none."""

    name: str = ""
    text: str = ""
    advice: tuple[Advice, ...] = ()
    error: UserError | None = None


@dataclass(frozen=True, slots=True)
class ImportedTable:
    """What a spreadsheet gave: a scenario or an error for each row that was meant as one."""

    scenarios: list[ImportedScenario]
    account: Account


@dataclass(frozen=True, slots=True)
class _CellPlace(Place):
    address: str = ""


def import_table(path: Path, catalog: Catalog) -> ImportedTable:
    """The rows of every sheet. A bad row does not stop the others."""
    table = read_table(path, catalog.lexicon.tables.scenario_columns, required=["modulo"])
    rows, left_out = [], []
    for row in table:
        if _is_caption(row, catalog):
            left_out.append(row.skipped("non indica un modulo: è un titolo, un totale o una nota"))
        else:
            rows.append(row)
    if not 0 < len(rows) <= MAX_SCENARIOS:
        cause = f"sotto l'intestazione servono da 1 a {MAX_SCENARIOS} righe, una per scenario."
        raise UserError(cause, Place(str(path), 1))
    taken: set[str] = set()
    scenarios = [_scenario(row, number, taken, catalog) for number, row in enumerate(rows, 1)]
    return ImportedTable(scenarios, table.account(left_out))


def _is_caption(row: Row, catalog: Catalog) -> bool:
    """A heading, a rule of dashes, a total or a footer: it names no form."""
    texts, words = row.texts, catalog.lexicon.tables
    if not texts or _may_name_a_form(row, catalog):
        return False
    if len(texts) == 1 or not any(map(str.isalnum, "".join(texts))):
        return True
    is_short = sum(bool(plain_words(text)) for text in texts) <= _MAX_CAPTION_TEXTS
    return is_short and opens_with(plain_words(texts[0]), words.captions | words.titles)


def _may_name_a_form(row: Row, catalog: Catalog) -> bool:
    cell = row.cells.get("modulo")
    if cell is None:
        return False
    try:
        catalog.form(recover("modulo", cell))
    except UserError:
        # Alone in its row, "0299" is a slip to point out, and "Marzo" is a heading.
        return cell.unsaved or (len(row.texts) == 1 and cell.text[:1].isdigit())
    return True


def _scenario(row: Row, number: int, taken: set[str], catalog: Catalog) -> ImportedScenario:
    try:
        name, root = _name(row, f"scenario-{number}", taken), _tree(row)
        advice = review(parse_scenario(root, catalog, name))
    except UserError as error:
        cause = _with_cell_address(error.cause, error.place)
        return ImportedScenario(error=UserError(cause, row.place))
    text = yaml.safe_dump(root.plain(), allow_unicode=True, sort_keys=False, width=96)
    placed = (Advice(_with_cell_address(a.cause, a.place), row.place) for a in advice)
    return ImportedScenario(name, text, tuple(placed))


def _with_cell_address(cause: str, place: Place | None) -> str:
    return f"cella {place.address}: {cause}" if isinstance(place, _CellPlace) else cause


def _name(row: Row, fallback: str, taken: set[str]) -> str:
    """The file's name: only letters, figures and hyphens, so that it stays in its folder."""
    words = spaced(row["nome"].removesuffix(".yaml") or row["titolo"])[:MAX_NAME_CHARACTERS]
    stem = name = "-".join(words.split()) or fallback
    if row["nome"] and name in taken:
        raise row.error("nome", f"il nome {quoted(row['nome'])} è già di un'altra riga.")
    copies = 1
    while name in taken or _NOT_A_FILE_ON_WINDOWS.fullmatch(name):
        copies += 1
        name = f"{stem}-{copies}"
    taken.add(name)
    return name


def _tree(row: Row) -> Node:
    for cell in row.surplus:
        cause = f"{quoted(cell.text)} sta in una colonna senza nome, o con un nome ripetuto."
        raise UserError(cause, _CellPlace(row.place.file, row.place.line, cell.address))
    root = Node({}, row.place)
    for column, cell in row.cells.items():
        if cell.filled and column not in ("nome", "note"):
            place = _CellPlace(row.place.file, row.place.line, cell.address)
            if cell.unsaved:
                raise UserError(UNSAVED_FORMULA, place)
            try:
                for path, node in _values(_path(column), cell, place):
                    _put(root, path, node)
            except UserError as error:
                raise UserError(error.cause, place) from None
    return root


def _path(column: str) -> list[str]:
    for pattern, dotted in _SPACED_PATHS:
        if found := re.fullmatch(pattern, column):
            column = found.expand(dotted)
            break
    path = [key_of(key.strip("_")) for key in column.split(".") if key.strip("_")]
    if not 0 < len(path) <= _MAX_PATH:
        raise UserError(f"la colonna {quoted(column)} non è una chiave di uno scenario.")
    return path


def _values(path: list[str], cell: Cell, place: Place) -> Iterator[tuple[list[str], Node]]:
    # Only the header's `numero` is a dispatch's; in a prescription it is a signal's.
    text = cell.text if path[1:] and path[-1] == "numero" else recover(path[-1], cell)
    if text[:1] in "{[" and text[-1:] in "}]":
        yield path, Node.of(parse_yaml(text, place.file).plain(), place, path[-1])
    elif path == ["prescrizioni"]:
        for number in filter(None, re.split(r"[\s,;.]+(?:e\s)?", text)):
            yield [*path, key_of(number)], Node("", place, number)
    elif path[0] == "prescrizioni" and len(path) == 2 and text.lower() in ("x", "sì", "si"):
        yield path, Node("", place, path[-1])
    elif not (path[0] == "prescrizioni" and len(path) == 2 and text.lower() == "no"):
        yield path, Node(text, place, path[-1])


def _put(root: Node, path: Iterable[str], leaf: Node) -> None:
    key, *rest = path
    entries = root.entries()
    there = entries.get(key)
    if there is not None and there.value != "":
        if rest and isinstance(there.value, dict):
            _put(there, rest, leaf)
        elif rest or leaf.value != "":
            raise UserError(f"{quoted(key)} è già dato in un'altra colonna.")
    elif rest:
        entries[key] = replace(leaf, value={}, name=key)
        _put(entries[key], rest, leaf)
    else:
        entries[key] = leaf
