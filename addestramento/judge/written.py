"""What the trainee wrote in the blanks, judged apart from what they said."""

from collections.abc import Mapping
from dataclasses import replace

from addestramento.errors import UserError
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.tokens import tokenise
from addestramento.judge import messages
from addestramento.judge.collation import collate
from addestramento.judge.reference import Scope
from addestramento.judge.transcript import typed
from addestramento.judge.verdict import ErrorKind, FieldVerdict, Outcome
from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.forms.types import FREE_TEXT, FieldType, field_type


def judge_written(
    dispatch: Dispatch, entries: Mapping[str, str], lexicon: Lexicon
) -> tuple[FieldVerdict, ...]:
    """A verdict for each blank that was dictated, and for each other that was filled in."""
    verdicts: dict[str, FieldVerdict] = {}
    for part in dispatch.parts:
        line = "testo" if part.id == "formula" else f"{part.id}.testo"
        if part.dictated and line in entries and line not in dispatch.values:
            verdicts[line] = _formula(dispatch, part, line, entries[line], lexicon)
            continue
        for piece in part.pieces:
            written = " ".join(entries.get(piece.field, "").split())
            if piece.field not in verdicts and _is_judged(dispatch, part, piece, written):
                verdicts[piece.field] = _blank(dispatch, part, piece, written, lexicon)
    return tuple(verdicts.values())


def _is_judged(dispatch: Dispatch, part: Part, piece: Piece, written: str) -> bool:
    if not piece.blank:
        return False
    if part.dictated and piece.present:
        return bool(written) or not piece.optional
    # The same field may be dictated in another part, and is judged there.
    return bool(written) and piece.field not in dispatch.values


def _blank(
    dispatch: Dispatch, part: Part, piece: Piece, written: str, lexicon: Lexicon
) -> FieldVerdict:
    expected = dispatch.values.get(piece.field, "")
    kind, name = None, FREE_TEXT
    if piece.kind and piece.value == expected:
        kind = field_type(piece.kind, lexicon)
        name = kind.rule
    error = _error(dispatch, piece.field, written, kind, lexicon)
    return FieldVerdict(
        field=piece.field,
        label=dispatch.labels.get(piece.field, piece.field),
        expected=expected,
        heard=written or None,
        outcome=Outcome.WRONG if error else Outcome.CORRECT,
        error=error,
        message=_message(error, expected, written, name),
        kind=name,
        critical=messages.is_critical(piece.field, name, part.area, error),
        parts=(part.id,),
    )


def _error(
    dispatch: Dispatch, field: str, written: str, kind: FieldType | None, lexicon: Lexicon
) -> ErrorKind | None:
    expected = dispatch.values.get(field)
    if not expected:
        return ErrorKind.ADDITION
    if not written:
        return ErrorKind.OMISSION
    if kind is None:
        return _text_error(dispatch, field, written, lexicon)
    return None if _is_value(written, expected, kind) else ErrorKind.SUBSTITUTION


def _message(error: ErrorKind | None, expected: str, written: str, kind: str) -> str:
    if error is None:
        return ""
    if not written:
        return messages.omitted(expected, kind)
    if not expected:
        return messages.added(written)
    return messages.replaced(written, expected, kind, "Scritto")


def _formula(
    dispatch: Dispatch, part: Part, line: str, written: str, lexicon: Lexicon
) -> FieldVerdict:
    """On paper a formula is one free line, blanks and all."""
    pieces = tuple(replace(piece, field=line) for piece in part.pieces)
    as_text = replace(
        dispatch,
        parts=(replace(part, field=line, pieces=pieces),),
        values={line: part.wording},
        labels={line: dispatch.labels[part.id]},
    )
    return _blank(as_text, part, Piece(part.wording, line), " ".join(written.split()), lexicon)


def _is_value(written: str, expected: str, kind: FieldType) -> bool:
    """A value may be written in figures, in words, or in both."""
    try:
        return kind.key(kind.parse(written)) == kind.key(expected)
    except UserError:
        tokens = tokenise(written[:400], kind.lexicon)
        readings = kind.readings(tokens, 0, len(tokens)) if tokens else ()
        whole = (r for end, r in readings if end == len(tokens) and not r.malformed)
        return any(kind.agrees(reading, expected) for reading in whole)


def _text_error(dispatch: Dispatch, field: str, written: str, lexicon: Lexicon) -> ErrorKind | None:
    parts = tuple(
        replace(
            part,
            label="",
            pieces=tuple(replace(p, optional=False) for p in part.pieces if p.field == field),
            field=field,
        )
        for part in dispatch.parts_of(field)
    )
    # On paper nothing is said whole or spelled.
    rules = replace(dispatch.rules, digit_by_digit={}, alphabet=None)
    alone = replace(dispatch, parts=parts, rules=rules, confirmation=())
    scope = Scope(confirmation=False, by_receiver=False)
    verdict = collate(alone, typed(written), lexicon, scope).field(field)
    # Nothing that is written on a form is talk.
    return ErrorKind.ADDITION if verdict.outcome is Outcome.UNSURE else verdict.error
