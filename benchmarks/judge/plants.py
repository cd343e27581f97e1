"""The errors planted in whole forms: the product's own slips, and the pairs that sound alike."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from addestramento.errors import UserError
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.dispatch.mistakes import MistakeKind, PlantedMistake, slips
from addestramento.paperwork.forms.types import field_type
from benchmarks.judge.deck import Card
from benchmarks.judge.trial import dice

_ALIKE = (("6", "7"), ("7", "6"), ("interno", "esterno"), ("esterno", "interno"))


@dataclass(frozen=True, slots=True)
class Plant:
    kind: str
    fields: frozenset[str]  # an error in any of these is the planted one
    description: str
    said: Dispatch


def sow(cards: Sequence[Card], count: int, seed: int, lexicon: Lexicon) -> list[tuple[Card, Plant]]:
    """Each kind of error in turn, on the dispatch that has had the fewest."""
    offers: dict[str, list[tuple[Card, Plant]]] = defaultdict(list)
    for card in cards:
        for plant in _plants(card, seed, lexicon):
            offers[plant.kind].append((card, plant))
    uses: Counter[object] = Counter()

    def wear(offer: tuple[Card, Plant]) -> tuple[float, ...]:
        card, plant = offer
        luck = dice(seed, card.name, plant.description).random()
        return uses[card.name, plant.description], uses[card.name], luck

    kinds, sown = sorted(offers), []
    for number in range(count):
        card, plant = min(offers[kinds[number % len(kinds)]], key=wear)
        uses.update([card.name, (card.name, plant.description)])
        sown.append((card, plant))
    return sown


def _plants(card: Card, seed: int, lexicon: Lexicon) -> Iterator[Plant]:
    dispatch = card.dispatch
    for slip in slips(dispatch, lexicon, dice(seed, card.name)):
        yield _of_slip(slip, dispatch)
    for part in dispatch.dictated:
        for at, piece in enumerate(part.pieces):
            if piece.kind and piece.present and not piece.optional:
                for kind, value in _near_values(piece, dispatch, lexicon):
                    said = _with_value(dispatch, part, at, value, lexicon)
                    description = f"«{value}» al posto di «{piece.value}»"
                    yield Plant(kind, frozenset([piece.field]), description, said)


def _of_slip(slip: PlantedMistake, dispatch: Dispatch) -> Plant:
    mistake = slip.mistake
    kind, fields = mistake.kind.value, {mistake.field}
    if mistake.kind in (MistakeKind.VALUE, MistakeKind.REVERSED_STRETCH):
        pairs = zip(
            dispatch.part(mistake.part).pieces, slip.said.part(mistake.part).pieces, strict=True
        )
        changed = [right for right, wrong in pairs if right != wrong]
        fields = {piece.field for piece in changed}
        if mistake.kind is MistakeKind.VALUE and changed[0].kind:
            kind = f"valore: {changed[0].kind.name}"
    return Plant(kind, frozenset(fields), mistake.description, slip.said)


def _near_values(piece: Piece, dispatch: Dispatch, lexicon: Lexicon) -> Iterator[tuple[str, str]]:
    assert piece.kind is not None
    kind, value = field_type(piece.kind, lexicon), piece.value
    if piece.kind.name == "treno":
        for at in (at for at, digit in enumerate(value) if digit.isdigit() and at):
            yield "cifra raddoppiata", value[:at] + value[at] + value[at:]
            yield "cifra omessa", value[:at] + value[at + 1 :]
    for old, new in _ALIKE:
        for at in (at for at in range(len(value)) if value.startswith(old, at)):
            other = value[:at] + new + value[at + len(old) :]
            try:
                other = kind.parse(other)
            except UserError:  # 31 June, say
                continue
            both = [kind.say(each, dispatch.rules) for each in (value, other)]
            for pair in ("sessant", "settant"), ("sei", "sette"), ("interno", "esterno"):
                if both[0] != both[1] and len({words.replace(*pair) for words in both}) == 1:
                    yield "/".join(pair).replace("ant", "anta"), other


def _with_value(dispatch: Dispatch, part: Part, at: int, value: str, lexicon: Lexicon) -> Dispatch:
    piece = part.pieces[at]
    assert piece.kind is not None
    wrong = replace(piece, text=field_type(piece.kind, lexicon).write(value), value=value)
    said = replace(part, pieces=(*part.pieces[:at], wrong, *part.pieces[at + 1 :]))
    own = dispatch.values.get(piece.field) == piece.value
    return replace(
        dispatch,
        parts=tuple(said if other is part else other for other in dispatch.parts),
        values=dispatch.values | ({piece.field: value} if own else {}),
    )
