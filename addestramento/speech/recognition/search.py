"""A beam search from phoneme costs to words, one frame at a time.

Doubled sounds are one phoneme here, so a path may stay on a phoneme or on the blank after it at
will, and needs no separate state for each. A free phoneme path takes whatever is no known word.
"""

import heapq
from collections.abc import Sequence
from typing import NamedTuple, Optional

from addestramento.italian.phonemes import PHONEMES, spelling
from addestramento.speech.recognition.grammar import Sort
from addestramento.speech.recognition.prefix_tree import Context, Tree
from addestramento.speech.recognition.vocabulary import VocabularyEntry

# In nats. Wider beams cost time in proportion; narrower ones lose muffled words.
BEAM, MAX_PATHS = 18.0, 36
PHONEME_BEAM = 14.0
# Dearer than a rare word, so that a known word wins when it was said; cheaper than forcing one.
UNKNOWN_WORD, UNKNOWN_PHONEME = 9.0, 2.3
# A word seldom runs across a pause: "tre … dici" is not "tredici".
PAUSE_S, EACH_PAUSE_S, LONGEST_PAUSE = 0.3, 25.0, 8.0

_COLUMN = {phoneme: column for column, phoneme in enumerate(PHONEMES, 1)}


class Found(NamedTuple):
    entry: VocabularyEntry
    first: int  # frames, from first up to end
    end: int
    before: Optional["Found"]


# A path's key is the sounds of its unfinished word and what the words before expect. Its value
# is its cost with the look-ahead in it, its last phoneme's column, its word's first frame, and
# its finished words.
_Key = tuple[str, Context]
_Path = tuple[float, int, int, Found | None]


class Search:
    def __init__(self, tree: Tree, *, english: bool = False) -> None:
        self._tree, self._english = tree, english
        self._paths: dict[_Key, _Path] = {("", tree.start): (0.0, 0, 0, None)}
        self._unknown: tuple[float, str, int, Found | None] | None = None
        self._frame, self._last_sound_s = 0, 0.0

    def advance(self, costs: Sequence[float], paused_s: float) -> None:
        """Take one frame's costs, blank first, and the time spent in pauses so far."""
        heard = sorted((c, p) for c, p in zip(costs[1:], PHONEMES, strict=True) if c < PHONEME_BEAM)
        if heard:
            pause_s = paused_s - self._last_sound_s - PAUSE_S if costs[0] > 0 else 0
            across = min(max(pause_s, 0) * EACH_PAUSE_S, LONGEST_PAUSE)
            self._step(costs, heard, across)
            if costs[0] > 0:
                self._last_sound_s = paused_s
        self._frame += 1

    def words(self) -> list[Found]:
        finished = [path for (sounds, _), path in self._paths.items() if not sounds]
        found, words = min(finished or self._paths.values(), key=lambda path: path[0])[3], []
        while found:
            words.append(found)
            found = found.before
        return words[::-1]

    def _step(self, costs: Sequence[float], heard: list[tuple[float, str]], across: float) -> None:
        ahead, frame, blank = self._tree.ahead, self._frame, costs[0]
        limit = min(path[0] for path in self._paths.values()) + BEAM + across
        after: dict[_Key, _Path] = {}
        entered: list[_Key] = []
        for key, (cost, column, first, before) in self._paths.items():
            sounds, context = key
            cost += across if sounds else 0
            stayed = cost + min(blank, costs[column])
            if key not in after or stayed < after[key][0]:
                after[key] = (stayed, column, first, before)
            base = cost - ahead[sounds] if sounds else cost
            for price, phoneme in heard:
                if cost + price > limit:
                    break
                longer = sounds + phoneme
                if longer not in ahead:
                    continue
                total, onward = base + price + ahead[longer], (longer, context)
                if total <= limit and (onward not in after or total < after[onward][0]):
                    after[onward] = (total, _COLUMN[phoneme], first if sounds else frame, before)
                    entered.append(onward)
        for key in dict.fromkeys(entered):
            self._finish_words(key, after)
        self._step_unknown(costs, heard[0], across, after)
        self._paths = _pruned(after)

    def _finish_words(self, key: _Key, paths: dict[_Key, _Path]) -> None:
        (sounds, context), (cost, _, first, before) = key, paths[key]
        base = cost - self._tree.ahead[sounds]
        for entry, price, after in self._tree.ending_at(sounds, context, english=self._english):
            self._begin_word(
                base + price, after, Found(entry, first, self._frame + 1, before), paths
            )

    def _begin_word(
        self, cost: float, context: Context, found: Found, paths: dict[_Key, _Path]
    ) -> None:
        last = found.entry.sounds[-1]
        # The next word may share this one's last phoneme: "quattro otto".
        for sounds, total in (("", cost), (last, cost + self._tree.ahead.get(last, BEAM))):
            if sounds and sounds not in self._tree.ahead:
                continue
            if (sounds, context) not in paths or total < paths[sounds, context][0]:
                paths[sounds, context] = (total, _COLUMN[last], self._frame, found)

    def _step_unknown(
        self,
        costs: Sequence[float],
        best: tuple[float, str],
        across: float,
        paths: dict[_Key, _Path],
    ) -> None:
        price, phoneme = best
        options = []
        if self._unknown:
            cost, sounds, first, before = self._unknown
            stayed = cost + across + min(costs[0], costs[_COLUMN[sounds[-1]]])
            options.append((stayed, sounds, first, before))
            if phoneme != sounds[-1]:
                options.append(
                    (cost + across + price + UNKNOWN_PHONEME, sounds + phoneme, first, before)
                )
        between = [
            (path[0] + context.leaving, path[3])
            for (sounds, context), path in self._paths.items()
            if not sounds
        ]
        if between:
            cost, before = min(between, key=lambda path: path[0])
            options.append(
                (cost + price + UNKNOWN_WORD + UNKNOWN_PHONEME, phoneme, self._frame, before)
            )
        previous, self._unknown = self._unknown, min(options, key=lambda o: o[0], default=None)
        if self._unknown and (not previous or previous[1:3] != self._unknown[1:3]):
            cost, sounds, first, before = self._unknown
            entry = VocabularyEntry(spelling(sounds), sounds, Sort.UNKNOWN, "", 0, 0)
            self._begin_word(
                cost, self._tree.prose, Found(entry, first, self._frame + 1, before), paths
            )


def _pruned(paths: dict[_Key, _Path]) -> dict[_Key, _Path]:
    kept = heapq.nsmallest(MAX_PATHS, paths.items(), key=lambda item: item[1][0])
    limit = kept[0][1][0] + BEAM
    pruned = {key: path for key, path in kept if path[0] <= limit}
    # One path always stands between words, so that no run of sounds is a dead end.
    between = [(key, path) for key, path in paths.items() if not key[0]]
    pruned.update([min(between, key=lambda item: item[1][0])] if between else [])
    return pruned
