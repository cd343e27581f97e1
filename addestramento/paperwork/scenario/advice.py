"""Warnings on a scenario that is usable: the forms' guides, and what a voice cannot make clear."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations

from rapidfuzz.distance import Levenshtein

from addestramento.errors import Advice, Place
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.paperwork.forms.free_text.unspoken import unspoken, unspoken_in_name
from addestramento.paperwork.forms.model import form_key
from addestramento.paperwork.forms.types import FREE_TEXT
from addestramento.paperwork.forms.types.lists import SEPARATOR
from addestramento.paperwork.scenario.drawing import Dice
from addestramento.paperwork.scenario.filling import Filling, Section
from addestramento.paperwork.scenario.model import Scenario

# Enough trial draws to try each item of any list that people write.
MAX_TRIAL_DRAWS = 40
# One phoneme is what a noisy line loses; two apart, the recogniser can tell.
ALIKE_PHONEMES = 1


def review(scenario: Scenario) -> list[Advice]:
    """Try each list's items and each range's ends. A draw that is refused raises UserError."""
    found: dict[Advice, None] = {}
    for filling in _trials(scenario):
        found |= dict.fromkeys(_guide(filling))
        found |= dict.fromkeys(_sound_alike(filling, scenario.lexicon))
        found |= dict.fromkeys(_unspoken(filling, scenario.lexicon))
    return list(found)


def _trials(scenario: Scenario) -> Iterator[Filling]:
    fillings, turns = scenario.first_trial
    yield from fillings
    for turn in range(1, MAX_TRIAL_DRAWS):
        if turn >= turns:
            return
        dice = Dice(turn, turn)
        yield from scenario.fill(dice)
        turns = max(turns, dice.longest_list)


@lru_cache(maxsize=4096)
def _sounds(name: str, lexicon: Lexicon) -> str:
    return lexicon.sounds(name)


def _guide(filling: Filling) -> Iterator[Advice]:
    for caution in filter(filling.breaks, filling.form.cautions):
        cause = f"il modulo {filling.form.id} {caution.text}."
        yield Advice(cause, filling.drawn.get("modulo").place)
    for section in filling.sections:
        for cause in (*_companions(filling, section), *_oddities(filling, section)):
            yield Advice(cause, section.place)


def _companions(filling: Filling, section: Section) -> Iterator[str]:
    printed = filling.printed(section)
    if printed is None:
        return
    given, lead = filling.numbers, f"secondo la guida del modulo, la prescrizione {printed.number}"
    for other in printed.needs_all:
        if other not in given:
            yield f"{lead} va insieme alla {other}."
    if printed.needs_one and not set(printed.needs_one) & set(given):
        yield f"{lead} va insieme alla {' o alla '.join(map(str, printed.needs_one))}."
    for other in printed.excludes:
        if other in given:
            yield f"{lead} è in alternativa alla {other}."
    for caution in filter(filling.breaks, printed.cautions):
        yield f"{lead} {caution.text}."


def _oddities(filling: Filling, section: Section) -> Iterator[str]:
    start, end = (filling.values.get(section.prefix + name) for name in ("da", "a"))
    if (section.prefix or section.formula) and start and end and squeezed(start) == squeezed(end):
        yield f"la tratta comincia e finisce a {start}."
    usual = section.formula.forms if section.formula else ()
    if usual and form_key(filling.form.id) not in map(form_key, usual):
        yield f"questa formula si trasmette con il modulo {' o '.join(usual)}."


def _sound_alike(filling: Filling, lexicon: Lexicon) -> Iterator[Advice]:
    names = {
        squeezed(name): (name, _sounds(name, lexicon), path)
        for path, kind in filling.kinds.items()
        if kind.name in ("localita", "cognome") and _is_written(filling, path)
        for name in filling.values[path].split(SEPARATOR)
    }
    for (one, heard, _), (other, also_heard, path) in combinations(names.values(), 2):
        if Levenshtein.distance(heard, also_heard, score_cutoff=ALIKE_PHONEMES) <= ALIKE_PHONEMES:
            cause = f"«{one}» e «{other}» hanno un suono troppo simile per distinguerli a voce."
            yield Advice(cause, _place_of(path, filling))


def _unspoken(filling: Filling, lexicon: Lexicon) -> Iterator[Advice]:
    for path, kind in filling.kinds.items():
        if kind.name == FREE_TEXT:
            causes = unspoken(filling.values[path], filling.form.rules.spell_groups, lexicon)
        elif kind.name in ("localita", "cognome"):
            causes = unspoken_in_name(filling.values[path], lexicon)
        else:
            continue
        yield from (Advice(cause, _place_of(path, filling)) for cause in causes)


def _place_of(path: str, filling: Filling) -> Place:
    for section in filling.sections:
        if section.prefix and path.startswith(section.prefix):
            return section.place
    return filling.drawn.get(path.partition(".")[0]).place


def _is_written(filling: Filling, path: str) -> bool:
    """An agent's name that was drawn is no choice of the instructor's."""
    role, _, key = path.partition(".")
    if role not in ("trasmittente", "ricevente"):
        return True
    agent = filling.drawn.get(role)
    # An agent may be written on one line: "DCO Bianchi".
    return bool(agent.get(key).value if isinstance(agent.value, dict) else agent.value)
