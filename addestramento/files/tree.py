"""A document as a tree of text, where every value knows the line that it came from."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from addestramento.errors import Place, UserError, quoted, suggestion
from addestramento.italian.phonemes import fold

Plain: TypeAlias = "str | list[Plain] | dict[str, Plain]"

_YES = frozenset({"si", "s", "vero", "true", "yes", "x", "1"})
_NO = frozenset({"no", "n", "falso", "false", "0", ""})


@lru_cache(maxsize=4096)
def key_of(name: str) -> str:
    """A key as it is compared: `Località` and `localita` are the same."""
    key = "_".join(fold(name).replace("'", " ").split())
    if key.isdigit():
        return key.lstrip("0") or key
    return key


@dataclass(frozen=True, slots=True)
class Node:
    """A text, list or mapping of a document. Its readers raise errors that cite its line."""

    value: "str | list[Node] | dict[str, Node]"
    place: Place
    name: str = ""  # the key as its author wrote it

    @classmethod
    def of(cls, plain: Plain, place: Place, name: str = "") -> "Node":
        """A tree from plain data that has no lines of its own."""
        if isinstance(plain, dict):
            return cls({key_of(k): cls.of(v, place, k) for k, v in plain.items()}, place, name)
        if isinstance(plain, list):
            return cls([cls.of(item, place, name) for item in plain], place, name)
        return cls(plain, place, name)

    def plain(self) -> Plain:
        """The same tree as strings, lists and dicts."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def holding(self, value: "str | list[Node] | dict[str, Node]") -> "Node":
        """Another value in this one's place."""
        return Node(value, self.place, self.name)

    def error(self, cause: str) -> UserError:
        """An error that points the user to this value's line."""
        return UserError(cause, self.place)

    def text(self) -> str:
        """A single value; a list or a mapping is refused."""
        if not isinstance(self.value, str):
            raise self.error(f"{self._subject} vuole un valore solo, non un elenco.")
        return self.value

    def items(self) -> "list[Node]":
        """A list; a lone value counts as a list of one, and nothing as an empty list."""
        if isinstance(self.value, list):
            return self.value
        return [self] if self.value else []

    def texts(self) -> tuple[str, ...]:
        """A list of single values."""
        return tuple(item.text() for item in self.items())

    def entries(self, allowed: Collection[str] | None = None) -> "dict[str, Node]":
        """A mapping, with no key outside `allowed`."""
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise self.error(f"{self._subject} vuole voci nella forma «chiave: valore».")
        if allowed is not None:
            for key, node in self.value.items():
                if key not in allowed:
                    raise node.unknown_key(allowed)
        return self.value

    def unknown_key(self, allowed: Iterable[str]) -> UserError:
        """The error for this entry's key, with the best hint there is."""
        names = sorted(allowed)
        hint = suggestion(key_of(self.name), names)
        reads_as_value = " " in self.name or self.name[:1].isdigit()
        cut_at_a_comma = self.value == "" and reads_as_value
        if not hint and cut_at_a_comma:
            hint = " Se fa parte del valore prima della virgola, metti quel valore tra virgolette."
        if not hint and names:
            hint = f" Qui sono ammesse: {', '.join(names)}."
        return self.error(f"chiave sconosciuta {quoted(self.name)}.{hint}")

    def get(self, key: str, default: str = "") -> "Node":
        """The entry under `key`, or `default` if it is absent or empty."""
        found = self.entries().get(key)
        return found if found and found.value != "" else Node(default, self.place, key)

    def require(self, key: str) -> "Node":
        """The entry under `key`, which must not be absent or empty."""
        found = self.get(key)
        if found.value == "":
            raise self.error(f"manca «{key}».")
        return found

    def whole(self, least: int, most: int) -> int:
        """An integer from `least` to `most`, both included."""
        text = self.text()
        is_number = text.isdecimal() and len(text) < 10
        if not is_number or not least <= int(text) <= most:
            wanted = f"un numero intero da {least} a {most}"
            raise self.error(f"{self._subject} vuole {wanted}, non {quoted(text)}.")
        return int(text)

    def flag(self) -> bool:
        """A yes or a no, however it is spelled. An empty value is a no."""
        answer = fold(self.text()).rstrip("'")
        if answer not in _YES | _NO:
            raise self.error(f"{self._subject} vuole «sì» o «no», non {quoted(self.text())}.")
        return answer in _YES

    def one_of(self, options: Collection[str]) -> str:
        """The option that this value names, whatever its case and accents."""
        text = self.text()
        for option in options:
            if key_of(option) == key_of(text):
                return option
        wanted = " o ".join(f"«{option}»" for option in options)
        hint = suggestion(text, options)
        raise self.error(f"{self._subject} vuole {wanted}, non {quoted(text)}.{hint}")

    @property
    def _subject(self) -> str:
        return quoted(self.name) if self.name else "il file"
