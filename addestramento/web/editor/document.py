"""One value of a YAML text changed in place, so that every other character stays as written.

A round trip through a YAML library would not do: it drops the comments that follow a removed key.
"""

import json
import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeAlias

import yaml

from addestramento.errors import UserError
from addestramento.files.tree import Plain, key_of
from addestramento.files.yaml import parse_yaml

KeyPath: TypeAlias = tuple[str | int, ...]

# New keys go before these, which read best at the end.
_LAST_KEYS = ("prescrizioni", "dispacci")
_PLAIN = re.compile(r"[\w$](?:[\w $+/.'°()-]|:(?=\w))*")
_PLAIN_IN_BLOCK = re.compile(r"[\w$](?:[^:#]|:(?=\w))*")


@dataclass(frozen=True, slots=True)
class _Entry:
    """A key with its value, or a list's item, and where it is in the text."""

    key: str | int
    start: int
    head_end: int  # after the key, or after the dash
    end: int
    value: yaml.Node


def put(text: str, path: KeyPath, value: "Plain | None", *, spread: bool = False) -> str:
    """`text` with `value` at `path`, or with nothing there if it is None.

    With `spread`, a new list is written an item to a line, and a mapping in it a key to a line.
    """
    before = parse_yaml(text, "").plain()
    wanted = _changed(before, path, value)
    if _normalised(wanted) == _normalised(before):
        return text
    try:
        root = yaml.compose(text, Loader=yaml.BaseLoader)
        edited = (
            _edit(text, root, path, value, spread) if isinstance(root, yaml.MappingNode) else text
        )
        edited = _keep_comments(text, edited)
        if _normalised(parse_yaml(edited, "").plain()) == _normalised(wanted):
            return edited
    except (UserError, yaml.YAMLError):
        pass
    # An alias, for one, would carry the change to places that the instructor did not mean.
    raise UserError("questo valore si può cambiare solo nel testo YAML, in fondo alla pagina.")


def swap(text: str, key: str, at: int) -> str:
    """`text` with items `at` and `at + 1` of a top-level list swapped, comments and all."""
    items = [item.plain() for item in parse_yaml(text, "").get(key).items()]
    wanted = [*items[:at], items[at + 1], items[at], *items[at + 2 :]]
    with suppress(UserError, yaml.YAMLError):
        moved = _swap_lines(text if text.endswith("\n") else f"{text}\n", key, at)
        if parse_yaml(moved, "").get(key).plain() == wanted:
            return moved
    return put(put(text, (key, at), wanted[at]), (key, at + 1), wanted[at + 1])


def _swap_lines(text: str, key: str, at: int) -> str:
    """An item's lines are its own and the comments above it. A list on one line stays as it is."""
    root = yaml.compose(text, Loader=yaml.BaseLoader)
    if not isinstance(root, yaml.MappingNode):
        return text
    listed = next(entry for entry in _entries(text, root) if entry.key == key)
    if not isinstance(listed.value, yaml.SequenceNode) or listed.value.flow_style:
        return text
    ends = [listed.head_end, *(entry.end for entry in _entries(text, listed.value))]
    start, middle, end = (_line_end(text, index) + 1 for index in ends[at : at + 3])
    return text[:start] + text[middle:end] + text[start:middle] + text[end:]


def comments(text: str) -> list[str]:
    """Every comment of a YAML text, in order. A `#` inside a value is not one."""
    found, done = [], 0
    for token in yaml.scan(text, Loader=yaml.BaseLoader):
        found += re.findall(r"#.*", text[done : token.start_mark.index])
        if getattr(token, "style", None) in ("|", ">"):
            found += re.findall(r"#.*", text[token.start_mark.index :].partition("\n")[0])
        done = max(done, token.end_mark.index)
    return found


def _changed(tree: Plain, path: KeyPath, value: "Plain | None") -> "Plain | None":
    if not path:
        return value
    key, rest = path[0], path[1:]
    if isinstance(key, int):
        items = list(tree) if isinstance(tree, list) else []
        if key >= len(items) and value is None:
            return tree
        item = _changed(items[key] if key < len(items) else "", rest, value)
        items[key : key + 1] = [] if item is None else [item]
        return items
    entries = dict(tree) if isinstance(tree, dict) else {}
    if value is None and key_of(key) not in entries:
        return tree
    entry = _changed(entries.pop(key_of(key), ""), rest, value)
    return entries if entry is None else entries | {key_of(key): entry}


def _normalised(tree: "Plain | None") -> object:
    """The tree as the reader sees it: an empty list or mapping is no value."""
    if isinstance(tree, dict):
        return {key_of(key): _normalised(item) for key, item in tree.items()} or ""
    if isinstance(tree, list):
        return [_normalised(item) for item in tree] or ""
    return tree


def _edit(
    text: str, node: yaml.CollectionNode, path: KeyPath, value: "Plain | None", spread: bool
) -> str:
    entries, key, rest = _entries(text, node), path[0], path[1:]
    wanted = key if isinstance(key, int) else key_of(key)
    entry = next((entry for entry in entries if entry.key == wanted), None)
    if entry and rest and isinstance(entry.value, yaml.CollectionNode):
        return _edit(text, entry.value, rest, value, spread)
    if value is None:
        return _remove(text, node, entries, entry) if entry else text
    for step in reversed(rest):
        value = [value] if isinstance(step, int) else {step: value}
    indent = None if node.flow_style else _column(text, entries[0].start)
    shown = _after_key(value, indent)
    if spread and indent is not None:
        shown = _spread(value, indent)
    if entry is None:
        dash = "" if node.flow_style else "-"
        head = dash if isinstance(key, int) else f"{_flow(key)}:"
        return _insert(text, node, entries, _position(entries, wanted), (head + shown).strip())
    colon = "" if isinstance(key, int) else ":"
    return text[: entry.head_end] + colon + shown + text[entry.end :]


def _entries(text: str, node: yaml.CollectionNode) -> list[_Entry]:
    if isinstance(node, yaml.MappingNode):
        return [
            _Entry(key_of(k.value), k.start_mark.index, k.end_mark.index, _end(text, v), v)
            for k, v in node.value
        ]
    entries, done = [], node.start_mark.index
    for index, item in enumerate(node.value):
        start = head_end = item.start_mark.index
        if not node.flow_style and (dash := re.compile(r"(?m)^ *(-)").search(text, done, start)):
            start, head_end = dash.span(1)
        entries.append(_Entry(index, start, head_end, _end(text, item), item))
        done = entries[-1].end
    if entries and not node.flow_style:
        first = text.rfind("-", 0, node.start_mark.index + 1)
        entries[0] = _Entry(0, first, first + 1, entries[0].end, entries[0].value)
    return entries


def _end(text: str, node: yaml.Node) -> int:
    """Where a value's own text ends: a block's marks run on over the comments after it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        last = node.value[-1]
        return _end(text, last[1] if isinstance(node, yaml.MappingNode) else last)
    return len(text[: node.end_mark.index].rstrip())


def _position(entries: list[_Entry], key: str | int) -> int:
    def comes_after(other: str | int) -> bool:
        if str(key).isdecimal() and str(other).isdecimal():
            return int(other) > int(key)
        return other in _LAST_KEYS

    return next((at for at, entry in enumerate(entries) if comes_after(entry.key)), len(entries))


def _insert(text: str, node: yaml.CollectionNode, entries: list[_Entry], at: int, new: str) -> str:
    if node.flow_style:
        items = [text[entry.start : entry.end] for entry in entries]
        return _reflow(text, node, [*items[:at], new, *items[at:]])
    indent = "\n" + " " * _column(text, entries[0].start)
    if at == 0:
        return text[: entries[0].start] + new + indent + text[entries[0].start :]
    end = _line_end(text, entries[at - 1].end)
    return text[:end] + indent + new + text[end:]


def _remove(text: str, node: yaml.CollectionNode, entries: list[_Entry], entry: _Entry) -> str:
    if node.flow_style:
        return _reflow(text, node, [text[e.start : e.end] for e in entries if e is not entry])
    line = entry.start - _column(text, entry.start)
    if not text[line : entry.start].strip():
        return text[:line] + text[_line_end(text, entry.end) + 1 :]
    # The first key of a list's item shares its line with the dash.
    return text[: entry.start] + text[entries[1].start if entries[1:] else entry.end :]


def _reflow(text: str, node: yaml.CollectionNode, items: list[str]) -> str:
    opening, closing = "{}" if isinstance(node, yaml.MappingNode) else "[]"
    joined = ", ".join(item + " " * item.endswith(":") for item in items)
    return text[: node.start_mark.index] + opening + joined + closing + text[node.end_mark.index :]


def _after_key(value: Plain, indent: int | None) -> str:
    """Numbered entries go one to a line, as people write them; the rest stays on the key's."""
    if indent is None:
        return f" {_flow(value)}"
    if isinstance(value, dict) and _is_numbered(value):
        inner = indent + 2
        return "".join(f"\n{' ' * inner}{k}:{_after_key(v, inner)}" for k, v in value.items())
    if isinstance(value, str) and _needs_no_quotes(value):
        return f" {value}".rstrip()
    return f" {_flow(value)}"


def _spread(value: Plain, indent: int) -> str:
    """A list after its key, or one item after its dash."""
    inner = indent + 2
    line = "\n" + " " * inner
    if isinstance(value, list):
        return "".join(f"{line}-{_spread(item, inner)}" for item in value)
    if isinstance(value, dict):
        return " " + line.join(f"{_flow(k)}:{_after_key(v, inner)}" for k, v in value.items())
    return _after_key(value, indent)


def _is_numbered(entries: "dict[str, Plain]") -> bool:
    return bool(entries) and all(map(str.isdigit, entries))


def _needs_no_quotes(text: str) -> bool:
    """In a block, where an empty value may stay empty."""
    if text == "null":
        return False
    return not text or bool(_PLAIN_IN_BLOCK.fullmatch(text))


def _flow(value: Plain) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(k)}: {_flow(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    plain = _PLAIN.fullmatch(value) and value != "null"
    return value if plain else json.dumps(value, ensure_ascii=False)


def _keep_comments(old: str, new: str) -> str:
    """A comment on a removed value stays, on a line of its own where the value was."""
    lost = list((Counter(comments(old)) - Counter(comments(new))).elements())
    if not lost:
        return new
    changed = next(
        (at for at, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), len(new)
    )
    line = changed - _column(new, changed)
    return new[:line] + "".join(f"{comment}\n" for comment in lost) + new[line:]


def _column(text: str, index: int) -> int:
    return index - text.rfind("\n", 0, index) - 1


def _line_end(text: str, index: int) -> int:
    found = text.find("\n", index)
    return len(text) if found < 0 else found
