"""Whether a transmitter's correction puts the receiver's slip right, and nothing else wrong."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from addestramento.call.dialogue.answers import Answer
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import ErrorKind, Outcome, Scope, Verdict, claimed_words, collate
from addestramento.judge.transcript import ClaimedWord, Transcript, typed
from addestramento.paperwork.dispatch import Dispatch, Piece
from addestramento.paperwork.dispatch.mistakes import MistakeKind, PlantedMistake


class CorrectionJudge:
    """Judges the trainee's correction of one planted mistake."""

    def __init__(self, slip: PlantedMistake, dispatch: Dispatch, lexicon: Lexicon) -> None:
        self._slip, self._dispatch, self._lexicon = slip, dispatch, lexicon
        self._part = dispatch.part(slip.mistake.part)
        self._whole_part = Scope(frozenset([self._part.id]), confirmation=False, by_receiver=False)

    def judge(self, answer: Answer) -> Verdict:
        """The best verdict among the ways of reading the answer."""
        verdicts: list[Verdict] = []
        for verdict in self._verdicts(answer):
            if verdict.outcome is Outcome.CORRECT:
                return verdict
            verdicts.append(verdict)
        return next((v for v in verdicts if v.outcome is Outcome.UNSURE), verdicts[0])

    def claimed_words(self, blind: Transcript) -> tuple[ClaimedWord, ...]:
        """What a second hearing should test in the answer."""
        whole = replace(self._dispatch, confirmation=())
        return claimed_words(whole, blind, self._lexicon, self._least_scope())

    def _verdicts(self, answer: Answer) -> Iterator[Verdict]:
        part = self._slip.remedy.part(self._part.id)
        parts = tuple(part if other.id == part.id else other for other in self._dispatch.parts)
        least = replace(self._dispatch, parts=parts, confirmation=())
        whole = replace(self._dispatch, confirmation=())
        tried = set()
        for way, quotes in answer.corrections(self._is_the_error):
            if way.text not in tried:
                tried.add(way.text)
                yield collate(least, way, self._lexicon, self._least_scope())
                yield collate(whole, way, self._lexicon, self._whole_part)
            # "Non uno, due": the quoted error tells which of the part's numbers is meant.
            if quotes and self._error():
                right = self._alone([piece for piece in part.pieces if not piece.optional])
                yield collate(right, way, self._lexicon, self._whole_part)

    def _least_scope(self) -> Scope:
        mistake = self._slip.mistake
        if mistake.kind is MistakeKind.MISSING_PRESCRIPTION:
            return self._whole_part
        ends = {p.field for p in self._part.pieces if p.field.rpartition(".")[2] in ("da", "a")}
        fields = ends if mistake.kind is MistakeKind.REVERSED_STRETCH else {mistake.field}
        return replace(self._whole_part, fields=frozenset(fields))

    def _alone(self, pieces: Sequence[Piece]) -> Dispatch:
        part = replace(self._part, pieces=tuple(pieces), label="")
        return replace(self._dispatch, parts=(part,), confirmation=())

    def _error(self) -> list[Piece]:
        """The value or the term that the receiver said in place of the right one."""
        if self._slip.mistake.kind not in (MistakeKind.VALUE, MistakeKind.TERM):
            return []
        said = self._slip.said.part(self._part.id).pieces
        wrong, right = next(p for p in zip(said, self._part.pieces, strict=True) if p[0] != p[1])
        if wrong.kind:
            return [wrong]
        words, others = wrong.text.split(), right.text.split()
        for end in (0, -1):
            while words and others and words[end] == others[end]:
                del words[end], others[end]
        return [replace(wrong, text=" ".join(words))]

    def _is_the_error(self, words: str) -> bool:
        """Whether the words are true to the read-back, and not to the form."""

        def fits(dispatch: Dispatch, scope: Scope) -> bool:
            alone = replace(dispatch, parts=(dispatch.part(self._part.id),), confirmation=())
            verdict = collate(alone, typed(words), self._lexicon, scope)
            return all(v.error in (None, ErrorKind.NOT_DIGIT_BY_DIGIT) for v in verdict.fields)

        if (error := self._error()) and fits(self._alone(error), self._whole_part):
            return True
        any_of_it = replace(self._whole_part, fields=frozenset())
        return fits(self._slip.said, any_of_it) and not fits(self._dispatch, any_of_it)
