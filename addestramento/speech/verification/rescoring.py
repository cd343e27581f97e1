"""The decoder's opinion of a claim: where it would rather say something else, and how much."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from addestramento.speech.verification.decoder import Decoder, Tokens, TokenTree
from addestramento.speech.verification.rivals import Claim, Edit, spelt
from addestramento.speech.verification.tokeniser import plain

# For each claimed word, the likeliest ways of leaving it that are followed up.
BRANCHES = 3
# A branch is followed for so many tokens at most, or until it has so many words.
BRANCH_TOKENS, BRANCH_WORDS = 6, 2
MAX_LOST_WORDS = 3
# In nats. A word that costs the decoder less has no rival that could gain more.
MIN_SURPRISAL = 2.5
# Two texts are compared up to so many words past their difference, where it still tells.
FOLLOWING_WORDS = 2


class _Branch(NamedTuple):
    word: int  # the claimed word in which it leaves the claim
    tokens: Tokens
    floor: float  # below this log-probability it can no longer beat the claim


class Rescorer:
    """The claim and its rivals are spelt alike and teacher-forced alike: none is a prompt."""

    def __init__(self, decoder: Decoder, states: NDArray[np.floating], claim: Claim) -> None:
        self._decoder, self._tree, self._claim = decoder, TokenTree(decoder, states), claim
        self._words = list(map(spelt, claim.words))
        self._tokens = self._through(len(self._words) + 1)
        self._tree.grow([self._tokens[:-1]])

    def most_gain(self, edit: Edit) -> float:
        """A bound on `gains`, at no cost: as if all that is not yet scored were certain."""
        end = edit.end + FOLLOWING_WORDS
        return self._tree.score(self._through(end, edit)) - self._tree.score(self._through(end))

    def gains(self, edits: Iterable[Edit]) -> dict[Edit, float]:
        """By how many nats the decoder prefers each edit to the claim. They take one pass."""
        texts = {edit: self._through(edit.end + FOLLOWING_WORDS, edit) for edit in edits}
        self._tree.grow(text[:-1] for text in texts.values())
        return {edit: self.most_gain(edit) for edit in texts}

    def proposals(self) -> Iterator[list[Edit]]:
        """Wherever the decoder would leave the claim, it goes on in its own words.

        Each such branch gives all the ways in which those words could rejoin the claim.
        """
        count = len(self._words)
        places = (at for at in range(count + 1) if self._claim.is_tried(at, min(at + 1, count)))
        for branch in self._followed([each for at in places for each in self._branches(at)]):
            said = self._finished_words(branch)
            yield [
                self._trimmed(Edit(branch.word, end, tuple(said[:size])))
                for size in range(len(said) + 1)
                for end in range(branch.word, min(branch.word + MAX_LOST_WORDS, count) + 1)
            ]

    def _branches(self, word: int) -> list[_Branch]:
        tree, claimed = self._tree, self._tokens
        first, end, following = (len(self._through(word + more)) for more in range(3))
        # A word may be the beginning of a longer one, so its last branch is on the token after it.
        stop = min(end + 1, len(claimed))
        if tree.score(claimed[:first]) - tree.score(claimed[:stop]) < MIN_SURPRISAL:
            return []
        floor, found = tree.score(claimed[:following]), []
        for at in range(first, stop):
            scores = tree.score(claimed[:at]) + tree.after(claimed[:at])
            scores[claimed[at]] = -np.inf
            if at == end:
                scores[self._decoder.word_openings] = -np.inf
            best = np.argpartition(-scores, BRANCHES)[:BRANCHES]
            found += [(float(scores[token]), (*claimed[:at], int(token))) for token in best]
        likeliest = sorted(found, reverse=True)[:BRANCHES]
        return [_Branch(word, tokens, floor) for score, tokens in likeliest if score > floor]

    def _followed(self, branches: list[_Branch]) -> Iterator[_Branch]:
        """All the branches advance together, greedily, one token to a pass."""
        for _ in range(BRANCH_TOKENS):
            yield from filter(self._is_over, branches)
            going = [branch for branch in branches if not self._is_over(branch)]
            self._tree.grow(branch.tokens for branch in going)
            branches = [self._advanced(branch) for branch in going]
        yield from branches

    def _advanced(self, branch: _Branch) -> _Branch:
        token = int(self._tree.after(branch.tokens).argmax())
        return branch._replace(tokens=(*branch.tokens, token))

    def _is_over(self, branch: _Branch) -> bool:
        said = self._finished_words(branch)
        if branch.tokens[-1] == self._decoder.end or len(said) >= BRANCH_WORDS:
            return True
        rejoins = bool(said) and said[-1] in self._words[branch.word + 1 :][:MAX_LOST_WORDS]
        return rejoins or self._tree.score(branch.tokens) < branch.floor

    def _finished_words(self, branch: _Branch) -> list[str]:
        """The last word may go on, unless the text ends."""
        tokens = branch.tokens[len(self._through(branch.word)) :]
        ends = tokens[-1] == self._decoder.end
        text = self._decoder.tokeniser.decode(tokens[:-1] if ends else tokens)
        words = re.findall("[^ ']+'?", text)
        return words if ends else words[:-1]

    def _trimmed(self, edit: Edit) -> Edit:
        """Without the words at either end that it leaves as they were."""
        first, end, said = edit
        while said and first < end and said[-1] == self._words[end - 1]:
            end, said = end - 1, said[:-1]
        while said and first < end and said[0] == self._words[first]:
            first, said = first + 1, said[1:]
        return Edit(first, end, said)

    def _through(self, end: int, edit: Edit | None = None) -> Tokens:
        """The tokens of the words before `end`. The end of the text counts as one more word."""
        words = self._words[:end]
        if edit:
            words[edit.first : edit.end] = edit.said
        text = plain(" ".join(words))
        tokens = self._decoder.tokeniser.encode(f" {text}") if text else ()
        return (*tokens, self._decoder.end) if end > len(self._words) else tokens
