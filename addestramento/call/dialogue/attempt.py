"""A read-back or a dictation so far, which may have taken several turns."""

from bisect import bisect_right
from dataclasses import replace

from addestramento.judge import FieldVerdict, TimeSpan, Verdict
from addestramento.judge.transcript import Transcript
from addestramento.judge.transcript.splicing import GAP_S, joined, offsets_s


class Attempt:
    """The stretches of the dispatch said since the last verdict. They are judged as one text."""

    def __init__(self) -> None:
        self.turns: list[int] = []
        self.stretches: list[Transcript] = []

    def __bool__(self) -> bool:
        return bool(self.turns)

    def add(self, turn: int, stretch: Transcript) -> None:
        """Go on with what this turn says of the dispatch."""
        self.turns.append(turn)
        self.stretches.append(stretch)

    @property
    def transcript(self) -> Transcript:
        """All of it, end to end."""
        return joined(self.stretches)

    def locate(self, verdict: Verdict) -> tuple[Verdict, dict[str, int]]:
        """The verdict with each span in the audio of its own turn, and that turn by field."""
        offsets = offsets_s(self.stretches)
        said_in: dict[str, int] = {}

        def located(field: FieldVerdict) -> FieldVerdict:
            if field.span is None:
                return field
            # Of a field that runs over a pause, the later stretch is the one to hear.
            at = bisect_right(offsets, field.span.end_s - GAP_S / 100) - 1
            said_in[field.field], words = self.turns[at], self.stretches[at].words
            if not words:
                return replace(field, span=None)
            start_s = max(field.span.start_s - offsets[at], words[0].start_s)
            return replace(field, span=TimeSpan(start_s, field.span.end_s - offsets[at]))

        if len(self.turns) > 1:
            fields, procedure = map(located, verdict.fields), map(located, verdict.procedure)
            verdict = replace(verdict, fields=tuple(fields), procedure=tuple(procedure))
        else:
            said_in = {each.field: self.turns[0] for each in verdict.fields if each.span}
        return verdict, said_in
