"""What lies between two content words or values, and which of them an inserted word goes with."""

from collections.abc import Sequence

from addestramento.judge.alignment import Alignment, Step


class Gap:
    """`before` and `after` are its neighbours; None at an end of the turn."""

    def __init__(
        self, alignment: Alignment, steps: Sequence[Step], before: Step | None, after: Step | None
    ) -> None:
        self.alignment, self.turn, self.steps = alignment, alignment.turn, steps
        self.lexicon = alignment.reference.lexicon
        self.word = alignment.word
        self.before, self.after = before, after
        self.previous = alignment.element(before) if before else None
        self.following = alignment.element(after) if after else None
        self.insertions = [step for step in steps if step.is_insertion]
        self.deletions = [step for step in steps if step.is_deletion]
        self._start = before.end if before else 0
        self._end = after.first if after else len(self.turn.tokens)

    @property
    def joins_two_sayings(self) -> bool:
        """Whether one element is said on both sides: "di sinistra o legale"."""
        if self.before is None or self.after is None:
            return False
        return self.before.element == self.after.element

    @property
    def is_between_parts(self) -> bool:
        if self.previous is None or self.following is None:
            return True
        return self.previous.part is not self.following.part

    def opens_sentence(self, step: Step) -> bool:
        """Whether a sentence ends between what precedes and this word."""
        return self.turn.has_stop(self._start, step.first)

    def closes_sentence(self, step: Step) -> bool:
        """Whether a sentence ends between this word and what follows."""
        return self.turn.has_stop(step.end, self._end)

    def leads_on(self, step: Step) -> bool:
        """Whether the word goes with what follows, and not with an order before it."""
        if self.following is None:
            return False
        if not self._follows_order or not self.is_between_parts:
            return True
        if not self.turn.punctuated or self.opens_sentence(step):
            return True
        opens_clause = any(map(self.turn.follows_pause, range(self._start, step.first + 1)))
        return opens_clause and not self.closes_sentence(step)

    def trails(self, step: Step) -> bool:
        """Whether the word goes with what precedes, and not with an order after it."""
        if self.previous is None:
            return False
        if not self._precedes_order or not self.opens_sentence(step):
            return True
        return self.closes_sentence(step) and not self._follows_order

    def is_outside_orders(self, step: Step) -> bool:
        """Whether the word belongs to the header, the signature or the receiver's own lines."""
        if self.trails(step) and not self._follows_order:
            return True
        return self.leads_on(step) and not self._precedes_order

    @property
    def _follows_order(self) -> bool:
        return self.previous is not None and self.previous.is_order

    @property
    def _precedes_order(self) -> bool:
        return self.following is not None and self.following.is_order
