"""The errors that people really make in a read-back, planted on purpose."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from random import Random

from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.numbers import whole
from addestramento.italian.tokens import Token, tokenise
from addestramento.paperwork.dispatch.model import Dispatch, Part, Piece
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.forms.rules import Severity
from addestramento.paperwork.forms.types import field_type

_VERB_ENDINGS = ("ate", "ete", "ite", "esiste", "occorre")


class MistakeKind(StrEnum):
    """The values are stored, so they are not reworded."""

    VALUE = "valore"
    TERM = "termine"
    DROPPED_NEGATION = "negazione_omessa"
    ADDED_NEGATION = "negazione_aggiunta"
    REVERSED_STRETCH = "tratta_invertita"
    MISSING_PRESCRIPTION = "prescrizione_omessa"
    ADDED_PRESCRIPTION = "prescrizione_aggiunta"
    SAID_WHOLE = "numero_intero"
    NO_OWN_NUMBER = "senza_numero"


@dataclass(frozen=True, slots=True)
class Mistake:
    """An error that was planted, as a report tells of it."""

    kind: MistakeKind
    field: str
    part: str
    description: str


@dataclass(frozen=True, slots=True)
class PlantedMistake:
    """A mistake, with the read-back that makes it and the least that corrects it."""

    mistake: Mistake
    said: Dispatch  # the dispatch as it is wrongly read back
    remedy: Dispatch  # the right one, where only the words that put it right are required


def pick_slip(
    dispatch: Dispatch, lexicon: Lexicon, rng: Random, *kinds: MistakeKind
) -> PlantedMistake | None:
    """One mistake of one of the kinds, or of any. A wrong value is three times as likely."""
    found = [s for s in slips(dispatch, lexicon, rng) if not kinds or s.mistake.kind in kinds]
    present = list(dict.fromkeys(slip.mistake.kind for slip in found))
    if not present:
        return None
    kind = rng.choice(present + [k for k in present if k is MistakeKind.VALUE] * 2)
    return rng.choice([slip for slip in found if slip.mistake.kind is kind])


def slips(dispatch: Dispatch, lexicon: Lexicon, rng: Random) -> Iterator[PlantedMistake]:
    """One mistake of each kind at each place where it can be made."""
    for part in dispatch.dictated:
        for index, piece in enumerate(part.pieces):
            is_sign = piece.spoken and not piece.kind
            if piece.present and not piece.optional and not is_sign:
                maker = _Maker(dispatch, part, index, lexicon, rng)
                yield from maker.values() if piece.kind else maker.words()
        yield from _reversed(dispatch, part)
        if part.label:
            needed = (
                p.field for p in part.pieces if p.present and not p.optional and squeezed(p.text)
            )
            mistake = Mistake(
                MistakeKind.MISSING_PRESCRIPTION,
                next(needed, part.field),
                part.id,
                f"manca {part.name}",
            )
            yield PlantedMistake(mistake, _with(dispatch, replace(part, dictated=False)), dispatch)
    unticked = [p for p in dispatch.parts if not p.dictated and not any(x.blank for x in p.pieces)]
    for part in rng.sample(unticked, min(len(unticked), 1)):
        mistake = Mistake(
            MistakeKind.ADDED_PRESCRIPTION, part.field, part.id, f"in più {part.name}"
        )
        yield PlantedMistake(mistake, _with(dispatch, replace(part, dictated=True)), dispatch)
    if Confirmation.NUMBER in dispatch.confirmation:
        others = tuple(step for step in dispatch.confirmation if step is not Confirmation.NUMBER)
        mistake = Mistake(
            MistakeKind.NO_OWN_NUMBER, "numero_ricevente", "", "manca il numero del ricevente"
        )
        yield PlantedMistake(mistake, replace(dispatch, confirmation=others), dispatch)


def _with(dispatch: Dispatch, part: Part) -> Dispatch:
    return replace(dispatch, parts=tuple(part if p.id == part.id else p for p in dispatch.parts))


def _reversed(dispatch: Dispatch, part: Part) -> Iterator[PlantedMistake]:
    ends = [p for p in part.pieces if p.present and p.field.rpartition(".")[2] in ("da", "a")]
    if len(ends) != 2 or ends[0].value == ends[1].value or ends[0].kind != ends[1].kind:
        return
    swapped = {a: replace(a, text=b.text, value=b.value) for a, b in (ends, ends[::-1])}
    said = _with(dispatch, replace(part, pieces=tuple(swapped.get(p, p) for p in part.pieces)))
    said = replace(said, values=said.values | {p.field: p.value for p in swapped.values()})
    description = f"«da {ends[1].value} a {ends[0].value}»: la tratta è al contrario"
    yield PlantedMistake(
        Mistake(MistakeKind.REVERSED_STRETCH, ends[0].field, part.id, description), said, dispatch
    )


class _Maker:
    def __init__(
        self, dispatch: Dispatch, part: Part, index: int, lexicon: Lexicon, rng: Random
    ) -> None:
        self._dispatch, self._part, self._index = dispatch, part, index
        self._piece, self._lexicon, self._rng = part.pieces[index], lexicon, rng

    def values(self) -> Iterator[PlantedMistake]:
        piece = self._piece
        assert piece.kind is not None
        kind = field_type(piece.kind, self._lexicon)
        other = kind.near(piece.value, self._rng)
        if kind.key(other) != kind.key(piece.value):
            wrong = replace(piece, text=kind.write(other), value=other, spoken="")
            yield self._slip(
                MistakeKind.VALUE, f"«{other}» al posto di «{piece.value}»", wrong, [piece]
            )
        strict = self._dispatch.rules.digit_by_digit.get(kind.rule) is Severity.ERROR
        if strict and piece.value.isdigit() and piece.value[0] != "0" and 1 < len(piece.value) < 7:
            wrong = replace(piece, text=whole(int(piece.value)), kind=None, value="", spoken="")
            yield self._slip(
                MistakeKind.SAID_WHOLE, f"«{piece.value}» detto intero", wrong, [piece]
            )

    def words(self) -> Iterator[PlantedMistake]:
        lexicon = self._lexicon
        tokens = tokenise(self._piece.text, lexicon, acronyms=not self._dispatch.rules.spell_groups)
        for at, token in enumerate(tokens):
            following = next(
                (t for t in tokens[at + 1 :] if not lexicon.is_function_word(t.text)), token
            )
            negated = any(t.text in lexicon.negations for t in tokens[max(at - 2, 0) : at])
            if token.text == "non":
                description = f"manca il «non» prima di «{following.raw}»"
                yield self._reworded(
                    MistakeKind.DROPPED_NEGATION, description, token, "", following
                )
            elif token.text.endswith(_VERB_ENDINGS) and len(token.text) > 5 and not negated:
                description = f"un «non» in più prima di «{token.raw}»"
                yield self._reworded(
                    MistakeKind.ADDED_NEGATION, description, token, f"non {token.raw}", token
                )
            if rivals := lexicon.rival_stems.get(stem(token.text)):
                other = self._rng.choice(rivals).replace("contaassi", "conta assi")
                description = f"«{other}» al posto di «{token.raw}»"
                yield self._reworded(MistakeKind.TERM, description, token, other, token)

    def _reworded(
        self, kind: MistakeKind, description: str, token: Token, new: str, last: Token
    ) -> PlantedMistake:
        piece, text = self._piece, self._piece.text
        wrong = replace(piece, text=text[: token.first] + new + text[token.end :])
        # Cut from "categoria", "1a" would be a figure and a letter.
        needed = re.sub(r"(?<=[0-9])a$", "ª", text[token.first : last.end])
        right = [
            replace(piece, text=text[: token.first], optional=True),
            replace(piece, text=needed, caption=""),
            replace(piece, text=text[last.end :], optional=True, caption=""),
        ]
        return self._slip(kind, description, wrong, right)

    def _slip(
        self, kind: MistakeKind, description: str, wrong: Piece, right: list[Piece]
    ) -> PlantedMistake:
        dispatch, part = self._dispatch, self._part
        before, after = part.pieces[: self._index], part.pieces[self._index + 1 :]
        said = _with(dispatch, replace(part, pieces=(*before, wrong, *after)))
        if wrong.value and dispatch.values.get(wrong.field) == self._piece.value:
            said = replace(said, values=dispatch.values | {wrong.field: wrong.value})
        optional = [[replace(piece, optional=True) for piece in side] for side in (before, after)]
        remedy = _with(dispatch, replace(part, pieces=(*optional[0], *right, *optional[1])))
        return PlantedMistake(Mistake(kind, wrong.field, part.id, description), said, remedy)
