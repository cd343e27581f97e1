"""Why an inserted word may change nothing. No word passes for any other reason."""

import re

from addestramento.italian.euphony import without_euphonic_d
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.verbs import is_imperative
from addestramento.judge.alignment import Step
from addestramento.judge.reference import Element
from addestramento.judge.reference.captions import listed, phrase_heads
from addestramento.judge.rules.gap import Gap


def unexplained(gap: Gap) -> list[Step]:
    """The gap's insertions that nothing explains."""
    return [step for step in gap.insertions if not _is_explained(step, gap)]


def _is_explained(step: Step, gap: Gap) -> bool:
    explanations = (
        is_article_or_mark,
        is_neutral_link,
        is_stutter,
        spells_name,
        is_caption,
        is_idle_preposition,
        is_courtesy,
    )
    return any(explains(step, gap) for explains in explanations)


def is_article_or_mark(step: Step, gap: Gap) -> bool:
    """An article, or a typed stroke or dash."""
    return step.word in gap.lexicon.articles or gap.turn.tokens[step.first].is_mark


def is_neutral_link(step: Step, gap: Gap) -> bool:
    """A word that joins others, and says nothing of where or whether."""
    match without_euphonic_d(gap.word(step)):
        case "che" | "cui" | "numero":
            return True
        case "e":
            return not _splits_name(gap)
        case "o":
            return gap.joins_two_sayings
        case "di":
            return not gap.alignment.reference.verbatim and not _follows_sign(gap)
    return False


def _follows_sign(gap: Gap) -> bool:
    """ "Meno di cinque" is not "meno cinque"."""
    return gap.previous is not None and gap.previous.word in ("meno", "piu")


def _splits_name(gap: Gap) -> bool:
    """ "Mola e di Bari" would be two places, in a text that has one."""
    one, other = gap.previous, gap.following
    if one is None or other is None or one.piece is not other.piece:
        return False
    if not (one.free and one.written.istitle() and other.written.istitle()):
        return False
    name = rf"{re.escape(one.written)}[ '](?:d\w*[ '])?{re.escape(other.written)}"
    return re.search(name, one.piece.text) is not None


def is_stutter(step: Step, gap: Gap) -> bool:
    """The same word as one beside it: "sul, sul binario"."""
    beside = filter(None, (gap.before, *gap.steps, gap.after))
    return any(other.says and gap.word(other) == gap.word(step) for other in beside)


def spells_name(step: Step, gap: Gap) -> bool:
    """ "Nocentini, November Oscar". After a surname one letter is the first name's initial."""
    if gap.before is None or not _letter(step.word, gap.lexicon):
        return False
    name = gap.alignment.element(gap.before)
    if not _may_be_spelled(name):
        return False
    letters = "".join(_letter(insertion.word, gap.lexicon) for insertion in gap.insertions)
    if name.rule == "cognome" and len(letters) == 1:
        return True
    words = gap.turn.texts[gap.before.first : gap.before.end]
    return any("".join(words[at:]).startswith(letters) for at in range(len(words)))


def _may_be_spelled(element: Element) -> bool:
    """A name, or a word with a capital in an instructor's text."""
    if not element.free or element.is_name:
        return element.is_name
    return element.written.istitle() and len(element.word) > 1


def _letter(word: str, lexicon: Lexicon) -> str:
    if lexicon.is_function_word(word):
        return ""
    named = lexicon.letter_of_word.get(word) or lexicon.letter_of_name.get(word, word)
    return named.lower() if len(named) == 1 and named.isalpha() else ""


def is_caption(step: Step, gap: Gap) -> bool:
    """A word that names the value or the part beside it: "stazione di", "ordine"."""
    captions = gap.alignment.captions
    allowed: frozenset[str] = frozenset()
    if gap.after and gap.leads_on(step):
        allowed |= captions.before(gap.after.element)
    if gap.before and gap.trails(step):
        allowed |= captions.after(gap.before.element)
    if step.word not in allowed:
        return False
    return not (_lacks_its_head(step, gap) or _governs_imperative(step, gap))


def _lacks_its_head(step: Step, gap: Gap) -> bool:
    """ "Servizio" names no place without "località", inside an order."""
    head = phrase_heads(gap.lexicon).get(step.word)
    if head is None or gap.is_outside_orders(step):
        return False
    earlier = filter(None, (gap.before, *gap.steps))
    return all(gap.word(other) != head for other in earlier)


def _governs_imperative(step: Step, gap: Gap) -> bool:
    """ "Devo" goes with the verb in other words, and not with the very one that was dictated."""
    if gap.after is None or gap.following is None or gap.turn.transcript.spoken:
        return False
    if step.word not in listed(gap.lexicon, "verbo") or gap.turn.follows_pause(gap.after.first):
        return False
    return gap.turn.texts[gap.after.first] == gap.following.word and is_imperative(
        gap.following.word
    )


def is_idle_preposition(step: Step, gap: Gap) -> bool:
    """One that changes nothing: in the header, before a label, or before "binario"."""
    word, harmless = gap.word(step), gap.lexicon.harmless
    if word not in gap.lexicon.prepositions or gap.alignment.reference.verbatim:
        return False
    if gap.is_outside_orders(step):
        return True
    if gap.following is None or not gap.leads_on(step):
        return False
    if gap.following.label or _replaces_printed_di(word, gap):
        return True
    return word in harmless.place_prepositions and _noun_after(step, gap) in harmless.place_nouns


def _replaces_printed_di(word: str, gap: Gap) -> bool:
    """ "In corrispondenza al PL"."""
    lost = map(gap.alignment.element, gap.deletions)
    return word in ("a", "in") and any(e.word == "di" and not e.free for e in lost)


def _noun_after(step: Step, gap: Gap) -> str:
    for later in gap.insertions:
        if later.first > step.first and not gap.lexicon.is_function_word(later.word):
            return later.word
    return gap.following.word if gap.following else ""


def is_courtesy(step: Step, gap: Gap) -> bool:
    """ "Passo" or "bene" with no pause round it. Inside an order it is a word of the order."""
    if step.first not in gap.turn.courtesies:
        return False
    if gap.is_outside_orders(step):
        return True
    if not gap.turn.punctuated:
        return gap.is_between_parts
    procedure = gap.lexicon.procedure
    hands_over = step.word in procedure.get("passo", ()) + procedure.get("chiudo", ())
    return hands_over and gap.following is None and gap.turn.follows_pause(step.end)
