"""The ways in which a template may be filled."""

from collections.abc import Iterator

from addestramento.paperwork.forms.template import CONDITION, Blank, Either, Optional, Template

# Blanks that the header fills by itself when a scenario leaves them out.
BUILT_IN = frozenset({"data", "ora", "numero", "prescrizioni"})


def is_built_in(name: str) -> bool:
    """Whether a scenario may leave the blank out: the header's own, or an agent's."""
    return name in BUILT_IN or "." in name


def ways(template: Template) -> list[tuple[str, ...]]:
    """Sets of keys that fill the template: the least first, then one for each part and branch."""
    choices = [list(_choices(item)) for item in template if isinstance(item, _FILLED)]
    least = [options[0] for options in choices]
    found = [least] + [
        [*least[:at], option, *least[at + 1 :]]
        for at, options in enumerate(choices)
        for option in options[1:]
    ]
    return list(dict.fromkeys(tuple(name for names in way for name in names) for way in found))


_FILLED = Blank | Optional | Either


def _choices(item: Blank | Optional | Either) -> Iterator[tuple[str, ...]]:
    if isinstance(item, Blank):
        yield (item.name,)
    elif isinstance(item, Optional):
        flag = (item.flag,) if item.flag and not item.flag.startswith(CONDITION) else ()
        yield ()
        yield from (flag + way for way in ways(item.items))
    else:
        yield from (way for branch in item.branches for way in ways(branch))
