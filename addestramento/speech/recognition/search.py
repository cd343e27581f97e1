"""A beam search from phoneme costs to words, one frame at a time.

Doubled sounds are one phoneme here, so a path may stay on a phoneme or on the blank after it at
will, and needs no separate state for each. A free phoneme path takes whatever is no known word.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, Optional

from addestramento.italian.phonemes import PHONEMES, spelling
from addestramento.speech.recognition.grammar import WordClass
from addestramento.speech.recognition.prefix_tree import Context, PrefixTree
from addestramento.speech.recognition.vocabulary import VocabularyEntry

# In nats. Wider beams cost time in proportion; narrower ones lose muffled words.
BEAM, MAX_PATHS = 18.0, 36
PHONEME_BEAM = 14.0
# A word may end this far outside the beam, since the best such path is never pruned.
ENDING_BEAM = 4.0
# Costlier than a rare word, so that a known word wins when it was said; cheaper than forcing one.
UNKNOWN_WORD_COST, UNKNOWN_PHONEME_COST = 9.0, 2.3
# A word seldom runs across a pause: "tre … dici" is not "tredici".
PAUSE_S, PAUSE_COST_PER_S, MAX_PAUSE_COST = 0.3, 25.0, 8.0

_CACHED_ENDINGS = 4096
_COLUMN = {phoneme: column for column, phoneme in enumerate(PHONEMES, 1)}


class DecodedWord(NamedTuple):
    """A word on a search path, with a back-pointer to the word before it."""

    entry: VocabularyEntry
    first: int  # frames, from first up to end
    end: int
    before: Optional["DecodedWord"]


# A path's key is the sounds of its unfinished word and what the words before expect. Its value
# is its cost with the look-ahead in it, its last phoneme's column, its word's first frame, and
# its finished words.
_Key = tuple[str, Context]
_Path = tuple[float, int, int, DecodedWord | None]
_Ending = tuple[VocabularyEntry, float, Context]


class Search:
    """The beam search through one turn."""

    def __init__(self, tree: PrefixTree, *, english: bool = False) -> None:
        self._tree, self._english = tree, english
        self._paths: dict[_Key, _Path] = {("", tree.start): (0.0, 0, 0, None)}
        self._unknown: tuple[float, str, int, DecodedWord | None] | None = None
        self._frame, self._last_sound_s = 0, 0.0
        # A path asks the same on every frame of a phoneme.
        self._endings = lru_cache(_CACHED_ENDINGS)(self._find_endings)

    def advance(self, costs: Sequence[float], paused_s: float) -> None:
        """Take one frame's costs, blank first, and the time spent in pauses so far."""
        active = sorted(
            (c, p) for c, p in zip(costs[1:], PHONEMES, strict=True) if c < PHONEME_BEAM
        )
        if active:
            pause_s = paused_s - self._last_sound_s - PAUSE_S if costs[0] > 0 else 0
            pause_cost = min(max(pause_s, 0) * PAUSE_COST_PER_S, MAX_PAUSE_COST)
            self._step(costs, active, pause_cost)
            if costs[0] > 0:
                self._last_sound_s = paused_s
        self._frame += 1

    def words(self) -> list[DecodedWord]:
        """The finished words of the best path so far, in order."""
        finished = [path for (sounds, _), path in self._paths.items() if not sounds]
        *_, word = min(finished or self._paths.values(), key=lambda path: path[0])
        words = []
        while word:
            words.append(word)
            word = word.before
        return words[::-1]

    def _step(
        self, costs: Sequence[float], active: list[tuple[float, str]], pause_cost: float
    ) -> None:
        after = self._stayed(costs, pause_cost)
        limit = min(path[0] for path in self._paths.values()) + BEAM + pause_cost
        if len(after) >= MAX_PATHS:  # what is dearer than all of these would be pruned
            limit = min(limit, max(path[0] for path in after.values()))
        for key in self._enter_phonemes(active, pause_cost, limit, after):
            if endings := self._endings(*key):
                self._finish_words(key, endings, limit, after)
        self._step_unknown(costs, active[0], pause_cost, after)
        self._paths = _pruned(after)

    def _stayed(self, costs: Sequence[float], pause_cost: float) -> dict[_Key, _Path]:
        """Each path, still on its last phoneme or on the blank after it."""
        blank, paths = costs[0], {}
        for key, (cost, column, first, before) in self._paths.items():
            cost += pause_cost if key[0] else 0
            paths[key] = (cost + min(blank, costs[column]), column, first, before)
        return paths

    def _enter_phonemes(
        self,
        active: list[tuple[float, str]],
        pause_cost: float,
        limit: float,
        after: dict[_Key, _Path],
    ) -> dict[_Key, None]:
        """Add to `after` each path with one phoneme more, and give the keys of those."""
        lookahead, frame = self._tree.lookahead, self._frame
        entered: dict[_Key, None] = {}
        for (sounds, context), (cost, _, first, before) in self._paths.items():
            if sounds:
                cost += pause_cost
                base = cost - lookahead[sounds]
            else:
                base, first = cost, frame
            for step_cost, phoneme in active:
                if cost + step_cost > limit:
                    break
                longer = sounds + phoneme
                total = base + step_cost + lookahead.get(longer, math.inf)
                if total > limit:
                    continue
                key = (longer, context)
                if key not in after or total < after[key][0]:
                    after[key] = (total, _COLUMN[phoneme], first, before)
                    entered[key] = None
        return entered

    def _find_endings(self, sounds: str, context: Context) -> tuple[_Ending, ...]:
        return tuple(self._tree.ending_at(sounds, context, english=self._english))

    def _finish_words(
        self, key: _Key, endings: Sequence[_Ending], limit: float, paths: dict[_Key, _Path]
    ) -> None:
        (sounds, _), (cost, _, first, before) = key, paths[key]
        base = cost - self._tree.lookahead[sounds]
        for entry, step_cost, after in endings:
            if base + step_cost <= limit + ENDING_BEAM:
                word = DecodedWord(entry, first, self._frame + 1, before)
                self._begin_word(base + step_cost, after, word, paths)

    def _begin_word(
        self, cost: float, context: Context, word: DecodedWord, paths: dict[_Key, _Path]
    ) -> None:
        last = word.entry.sounds[-1]
        # The next word may share this one's last phoneme: "quattro otto".
        for sounds, total in (("", cost), (last, cost + self._tree.lookahead.get(last, BEAM))):
            if sounds and sounds not in self._tree.lookahead:
                continue
            if (sounds, context) not in paths or total < paths[sounds, context][0]:
                paths[sounds, context] = (total, _COLUMN[last], self._frame, word)

    def _step_unknown(
        self,
        costs: Sequence[float],
        best: tuple[float, str],
        pause_cost: float,
        paths: dict[_Key, _Path],
    ) -> None:
        step_cost, phoneme = best
        options = []
        if self._unknown:
            cost, sounds, first, before = self._unknown
            stayed = cost + pause_cost + min(costs[0], costs[_COLUMN[sounds[-1]]])
            options.append((stayed, sounds, first, before))
            if phoneme != sounds[-1]:
                options.append(
                    (
                        cost + pause_cost + step_cost + UNKNOWN_PHONEME_COST,
                        sounds + phoneme,
                        first,
                        before,
                    )
                )
        between = [
            (path[0] + context.backoff, path[3])
            for (sounds, context), path in self._paths.items()
            if not sounds
        ]
        if between:
            cost, before = min(between, key=lambda path: path[0])
            options.append(
                (
                    cost + step_cost + UNKNOWN_WORD_COST + UNKNOWN_PHONEME_COST,
                    phoneme,
                    self._frame,
                    before,
                )
            )
        previous, self._unknown = self._unknown, min(options, key=lambda o: o[0], default=None)
        if self._unknown is None:
            return
        has_new_phoneme = previous is None or previous[1:3] != self._unknown[1:3]
        if has_new_phoneme:
            cost, sounds, first, before = self._unknown
            entry = VocabularyEntry(spelling(sounds), sounds, WordClass.UNKNOWN, "", 0, 0)
            self._begin_word(
                cost,
                self._tree.free_text,
                DecodedWord(entry, first, self._frame + 1, before),
                paths,
            )


def _pruned(paths: dict[_Key, _Path]) -> dict[_Key, _Path]:
    ranked = sorted(paths.items(), key=lambda item: item[1][0])
    limit = ranked[0][1][0] + BEAM
    pruned = {key: path for key, path in ranked[:MAX_PATHS] if path[0] <= limit}
    # One path always stands between words, so that no run of sounds is a dead end.
    between = next((item for item in ranked if not item[0][0]), None)
    if between:
        pruned.update([between])
    return pruned
