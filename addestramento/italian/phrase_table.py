"""Finding known phrases in a sequence of words."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Generic, TypeVar

Meaning = TypeVar("Meaning")


class PhraseTable(Generic[Meaning]):
    """Phrases with what each means. One phrase may have several meanings."""

    def __init__(self, entries: Iterable[tuple[Sequence[str], Meaning]]) -> None:
        self._by_first_word: dict[str, list[tuple[list[str], Meaning]]] = {}
        for words, meaning in sorted(entries, key=lambda entry: -len(entry[0])):
            if words:
                self._by_first_word.setdefault(words[0], []).append((list(words), meaning))

    def starting_at(self, words: list[str], start: int) -> Iterator[tuple[Meaning, int]]:
        """The meaning of each phrase that begins there, and where it ends; the longest first."""
        for phrase, meaning in self._by_first_word.get(words[start], ()):
            end = start + len(phrase)
            if words[start:end] == phrase:
                yield meaning, end
