"""Why an inserted word may change nothing. No word passes for any other reason."""

import re
from collections.abc import Sequence
from functools import cached_property

from addestramento.judge.alignment import Alignment, Step
from addestramento.judge.reference import Element

# They join words, and say nothing of where or whether.
_NEUTRAL_LINKS = frozenset({"e", "ed", "che", "cui", "numero"})
_DIRECTIONS = frozenset({"a", "da"})


class Gap:
    """The steps between two content words or values, with the neighbours that give them a sense."""

    def __init__(
        self, alignment: Alignment, steps: Sequence[Step], before: Step | None, after: Step | None
    ) -> None:
        self._alignment, self._turn, self._steps = alignment, alignment.turn, steps
        self._lexicon = alignment.reference.lexicon
        self._before, self._after = before, after
        self._insertions = [step for step in steps if step.is_insertion]

    def unexplained(self) -> list[Step]:
        """The insertions that nothing explains."""
        explanations = (
            self._is_article_or_mark,
            self._is_neutral_link,
            self._is_stutter,
            self._spells_name,
            self._is_caption,
            self._is_idle_preposition,
            self._is_courtesy,
        )
        return [s for s in self._insertions if not any(explains(s) for explains in explanations)]

    def changed_link(self) -> tuple[Step, Step] | None:
        """A preposition or a conjunction that is said in another's place: "per Forlì", "o"."""
        if self._after is None or self._joins_two_sayings:
            return None
        if any(s.is_deletion and self._is_required_word(s) for s in self._steps):
            return None  # more than a link has changed
        lost = [s for s in self._steps if s.is_deletion and s.first == self._after.first]
        for deletion in filter(self._is_link, lost):
            for insertion in filter(self._is_link, reversed(self._insertions)):
                if not self._is_stutter(insertion) and self._changes(insertion, deletion):
                    return insertion, deletion
        return None

    def _word(self, step: Step) -> str:
        return self._lexicon.family(step.word) or self._alignment.element(step).word

    def _is_required_word(self, step: Step) -> bool:
        element = self._alignment.element(step)
        return element.demanded and not element.function

    def _is_link(self, step: Step) -> bool:
        word = self._word(step)
        return word in self._lexicon.prepositions or word in ("e", "ed", "o", "od")

    def _changes(self, insertion: Step, deletion: Step) -> bool:
        said, lost = self._word(insertion), self._word(deletion)
        following = self._element(self._after)
        assert following is not None and self._after is not None
        if self._turn.has_stop(insertion.end, self._after.first):
            return False
        is_place = following.rule in ("localita", "km")
        if not following.is_order:
            return lost in _DIRECTIONS and (is_place or said in _DIRECTIONS)
        if lost == "di":
            return said not in ("e", "ed") and (following.free or said not in ("a", "in"))
        if said == "di":
            return lost not in ("e", "ed") and (following.free or lost != "a" or not is_place)
        return True

    def _is_article_or_mark(self, step: Step) -> bool:
        return step.word in self._lexicon.articles or self._turn.tokens[step.first].is_mark

    def _is_neutral_link(self, step: Step) -> bool:
        word = self._word(step)
        if word == "o":
            return self._joins_two_sayings
        if word in ("e", "ed") and self._splits_name:
            return False
        return word in _NEUTRAL_LINKS or (word == "di" and not self._alignment.reference.verbatim)

    def _is_stutter(self, step: Step) -> bool:
        """ "Sul, sul binario"."""
        beside = (self._before, *self._steps, self._after)
        return self._word(step) in (self._word(other) for other in beside if other and other.says)

    def _spells_name(self, step: Step) -> bool:
        """ "Nocentini, November Oscar". After a surname one letter is the first name's initial."""
        name = self._element(self._before)
        if not (self._before and name and self._letter(step)):
            return False
        if not (name.is_name or (name.free and name.written.istitle() and len(name.word) > 1)):
            return False
        letters = "".join(map(self._letter, self._insertions))
        said = self._turn.texts[self._before.first : self._before.end]
        is_initial = name.rule == "cognome" and len(letters) == 1
        return is_initial or any("".join(said[at:]).startswith(letters) for at in range(len(said)))

    def _letter(self, step: Step) -> str:
        lexicon, word = self._lexicon, step.word
        if lexicon.is_function_word(word):
            return ""
        named = lexicon.letter_of_word.get(word) or lexicon.letter_of_name.get(word, word)
        return named.lower() if len(named) == 1 and named.isalpha() else ""

    def _is_caption(self, step: Step) -> bool:
        captions = self._alignment.captions
        if (
            self._after
            and self._leads_on(step)
            and step.word in captions.before(self._after.element)
        ):
            return True
        return bool(
            self._before
            and self._trails(step)
            and step.word in captions.after(self._before.element)
        )

    def _leads_on(self, step: Step) -> bool:
        """Whether the word goes with what follows, and not with the order before it."""
        assert self._after is not None
        previous, following = self._element(self._before), self._element(self._after)
        assert following is not None
        if previous is None or not previous.is_order or previous.part is following.part:
            return True
        assert self._before is not None
        if not self._turn.punctuated:
            return True
        ends_clause = any(map(self._turn.follows_pause, range(self._before.end, step.first + 1)))
        ends_sentence = self._turn.has_stop(self._before.end, step.first)
        return ends_sentence or (
            ends_clause and not self._turn.has_stop(step.end, self._after.first)
        )

    def _trails(self, step: Step) -> bool:
        """Whether the word goes with what precedes, and not with the order after it."""
        assert self._before is not None
        following = self._element(self._after)
        opens_sentence = self._turn.has_stop(self._before.end, step.first)
        if following is None or not following.is_order or not opens_sentence:
            return True
        assert self._after is not None
        return self._turn.has_stop(step.end, self._after.first) and not self._touches_order_behind

    def _is_idle_preposition(self, step: Step) -> bool:
        """One that replaces none: in the header, before a label, or before "binario"."""
        word, following = self._word(step), self._element(self._after)
        if word not in self._lexicon.prepositions or self._alignment.reference.verbatim:
            return False
        if self._is_outside_orders(step):
            return True
        if following is None or not self._leads_on(step):
            return False
        if following.label or self._is_printed_di_replaced(step):
            return True
        nouns = [self._word(s) for s in self._insertions if s.first > step.first] + [following.word]
        noun = next((each for each in nouns if not self._lexicon.is_function_word(each)), "")
        harmless = self._lexicon.harmless
        return word in harmless.place_prepositions and noun in harmless.place_nouns

    def _is_printed_di_replaced(self, step: Step) -> bool:
        """ "In corrispondenza al PL"."""
        lost = (self._alignment.element(s) for s in self._steps if s.is_deletion)
        return self._word(step) in ("a", "in") and any(e.word == "di" and not e.free for e in lost)

    def _is_courtesy(self, step: Step) -> bool:
        """ "Passo" or "bene" with no pause round it. Inside an order it is a word of the order."""
        if step.first not in self._turn.courtesies:
            return False
        if self._is_outside_orders(step):
            return True
        previous, following = self._element(self._before), self._element(self._after)
        is_between_parts = (
            previous is None or following is None or previous.part is not following.part
        )
        ends_turn = following is None and self._turn.follows_pause(step.end)
        return is_between_parts and (
            not self._turn.punctuated or (ends_turn and self._hands_over(step))
        )

    def _hands_over(self, step: Step) -> bool:
        procedure = self._lexicon.procedure
        return step.word in procedure.get("passo", ()) + procedure.get("chiudo", ())

    def _is_outside_orders(self, step: Step) -> bool:
        previous, following = self._element(self._before), self._element(self._after)
        if previous and not previous.is_order and self._trails(step):
            return True
        return bool(following and not following.is_order and self._leads_on(step))

    @property
    def _splits_name(self) -> bool:
        """ "Mola e di Bari" would be two places, in a text that has one."""
        one, other = self._element(self._before), self._element(self._after)
        if not (one and other and one.free and one.piece is other.piece):
            return False
        name = rf"{re.escape(one.written)}[ '](?:d\w*[ '])?{re.escape(other.written)}"
        are_capitalised = one.written.istitle() and other.written.istitle()
        return are_capitalised and re.search(name, one.piece.text) is not None

    @property
    def _joins_two_sayings(self) -> bool:
        """ "Di sinistra o legale"."""
        return bool(self._before and self._after and self._before.element == self._after.element)

    @cached_property
    def _touches_order_behind(self) -> bool:
        previous = self._element(self._before)
        return previous is not None and previous.is_order

    def _element(self, step: Step | None) -> Element | None:
        return self._alignment.element(step) if step else None
