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
            dictated = part.dictated and piece.present
            optional = piece.optional and not written
            if not piece.blank or piece.field in verdicts or optional or not (dictated or written):
                continue
            if dictated or piece.field not in dispatch.values:
                verdicts[piece.field] = _blank(dispatch, part, piece, written, lexicon)
    return tuple(verdicts.values())


def _blank(
    dispatch: Dispatch, part: Part, piece: Piece, written: str, lexicon: Lexicon
) -> FieldVerdict:
    expected = dispatch.values.get(piece.field, "")
    kind = field_type(piece.kind, lexicon) if piece.kind and piece.value == expected else None
    error: ErrorKind | None
    if not (written and expected):
        error = ErrorKind.OMISSION if expected else ErrorKind.ADDITION
    elif kind:
        error = None if _is_value(written, expected, kind) else ErrorKind.SUBSTITUTION
    else:
        error = _text_error(dispatch, piece.field, written, lexicon)
    name = kind.rule if kind else FREE_TEXT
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


def _message(error: ErrorKind | None, expected: str, written: str, kind: str) -> str:
    if error is None:
        return ""
    if not written:
        return messages.omitted(expected, kind)
    return (
        messages.replaced(written, expected, kind, "Scritto")
        if expected
        else messages.added(written)
    )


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
