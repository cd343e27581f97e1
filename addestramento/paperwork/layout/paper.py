"""A dispatch's parts arranged as the paper arranges them: boxes, ruled lines and tables."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, zip_longest

from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.forms.types import CHOICE
from addestramento.paperwork.forms.types.lists import SEPARATOR

# A longer choice is a blank to write in, not words to strike out.
_MAX_PRINTED_OPTIONS = 3
# Any regulator may be called so, but no form prints it.
_GENERIC_PROFILE = "RdC"
_REFERENCES = frozenset({"data", "numero", "ora"})


@dataclass(frozen=True, slots=True)
class Mark:
    outcome: str  # corretto, errato or incerto
    note: str = ""


@dataclass(frozen=True, slots=True)
class Run:
    """Printed words, or one blank."""

    text: str
    field: str = ""  # empty for printed words
    kind: str = ""
    struck: bool = False
    options: tuple[tuple[str, bool], ...] = ()  # of a choice, and whether each is struck out
    mark: Mark | None = None


@dataclass(frozen=True, slots=True)
class Entry:
    part: Part
    runs: tuple[Run, ...]
    mark: Mark | None  # on its wording
    rest: tuple[Run, ...] = ()  # of a table's row: what follows its columns
    by_hand: bool = False  # no part of it is printed


@dataclass(frozen=True, slots=True)
class Block:
    kind: str  # prescrizioni, tabella, testo, frase or didascalia
    entries: tuple[Entry, ...]
    columns: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Sheet:
    references: tuple[Entry, ...]  # date, number and time
    address: tuple[Entry, ...]
    blocks: tuple[Block, ...]
    closing: tuple[Entry, ...]


def lay_out(dispatch: Dispatch, marks: Mapping[str, Mark]) -> Sheet:
    header, body, closing = (
        [part for part in dispatch.parts if part.area == area]
        for area in ("intestazione", "corpo", "chiusura")
    )
    dated = [n for n, part in enumerate(header, 1) if _REFERENCES & {p.field for p in part.pieces}]
    cut = max(dated, default=0)
    blocks = (_block(kind, list(run), dispatch, marks) for (kind, _), run in groupby(body, _kind))
    return Sheet(
        references=tuple(_entry(_boxed(part), marks) for part in header[:cut]),
        address=tuple(_entry(part, marks) for part in header[cut:]),
        blocks=tuple(blocks),
        closing=tuple(_entry(_boxed(part), marks) for part in closing),
    )


def _boxed(part: Part) -> Part:
    """In a box of its own, a line needs no comma or stop after it."""
    if not part.pieces or part.pieces[-1].blank:
        return part
    last = replace(part.pieces[-1], text=part.pieces[-1].text.rstrip(",."))
    return replace(part, pieces=(*part.pieces[:-1], last))


def _kind(part: Part) -> tuple[str, str]:
    name = part.id.partition(".")[0]
    if name == "prescrizioni":
        return name, ""
    if part.label:
        return "tabella", name
    if name in ("testo", "formula"):
        return "testo", ""
    return "didascalia" if all(piece.light for piece in part.pieces) else "frase", part.id


def _block(kind: str, parts: list[Part], dispatch: Dispatch, marks: Mapping[str, Mark]) -> Block:
    if kind == "tabella":
        return _table([_entry(part, marks) for part in parts], dispatch, marks)
    if kind == "testo":
        space = Piece(" ", "testo", blank=True)
        pieces = [piece for part in parts for piece in (space, *part.pieces)][1:]
        return Block(kind, (_by_hand(replace(parts[0], pieces=tuple(pieces)), marks),))
    if kind != "prescrizioni":
        return Block(kind, tuple(_entry(part, marks) for part in parts))
    # The free lines come after the last prescription that is surely printed.
    printed = max((n for n, p in enumerate(parts, 1) if p.group or not p.dictated), default=0)
    entries = ((_entry if n < printed else _by_hand)(part, marks) for n, part in enumerate(parts))
    return Block(kind, tuple(entries))


def _by_hand(part: Part, marks: Mapping[str, Mark]) -> Entry:
    """What is not said was never written, so there is nothing to strike out."""
    entry = _entry(replace(part, pieces=tuple(p for p in part.pieces if p.present)), marks)
    return replace(entry, runs=_plain(entry.runs), by_hand=True)


def _plain(runs: Iterable[Run]) -> tuple[Run, ...]:
    return tuple(replace(run, options=()) if run.text else run for run in runs if not run.struck)


def _entry(part: Part, marks: Mapping[str, Mark]) -> Entry:
    runs = tuple(_runs(part.pieces, marks))
    on_a_blank = any(run.field == part.field for run in runs)
    return Entry(part, runs, None if on_a_blank else marks.get(part.field))


def _runs(pieces: Sequence[Piece], marks: Mapping[str, Mark]) -> Iterator[Run]:
    for (field, present), found in groupby(pieces, lambda p: (p.field * p.blank, p.present)):
        group = list(found)
        text, kind = "".join(piece.text for piece in group), group[0].kind
        if not field:
            yield Run(text, struck=not present)
            continue
        options = kind.options if kind and kind.name == CHOICE else ()
        options = tuple(
            option for option in options if option != _GENERIC_PROFILE or option == text
        )
        chosen = text.split(SEPARATOR) if text else options
        printed = 0 < len(options) <= _MAX_PRINTED_OPTIONS
        yield Run(
            text,
            field,
            ("elenco" if kind.many else kind.name) if kind and len(group) == 1 else "testo",
            struck=not present,
            options=tuple((option, option not in chosen) for option in options if printed),
            mark=marks.get(field) if present else None,
        )


def _table(rows: list[Entry], dispatch: Dispatch, marks: Mapping[str, Mark]) -> Block:
    """A column for each blank in the row's first sentence. A filled form keeps those in use."""
    cells, rests = [], []
    for row in rows:
        pieces = row.part.pieces
        end = next((n for n, piece in enumerate(pieces) if piece.text == "."), len(pieces))
        cells.append([replace(run, options=()) for run in _runs(pieces[:end], marks) if run.field])
        rests.append(_plain(_runs(pieces[end + 1 :], marks)))
    columns = [
        column
        for column in zip_longest(*cells, fillvalue=Run(""))
        if not dispatch.values or any(run.text for run in column)
    ]
    captions = (dispatch.labels[column[0].field].partition(", ")[2] for column in columns)
    entries = (
        replace(row, runs=tuple(column[n] for column in columns), rest=rests[n])
        for n, row in enumerate(rows)
    )
    return Block("tabella", tuple(entries), tuple(c[:1].upper() + c[1:] for c in captions))
