"""Saying some of a dispatch again, because the other agent asked for it or about it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from addestramento.call.dialogue.asides import Aside
from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.model import Intent
from addestramento.call.dialogue.parts_meant import parts_meant
from addestramento.call.dialogue.spelling import names_meant
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import Scope
from addestramento.judge.coverage import Coverage, coverage
from addestramento.paperwork.dispatch import Dispatch, Part, Phrase, dictate
from addestramento.paperwork.dispatch.phrases import line, spelled


@dataclass(frozen=True)
class Repetition:
    """One request, put to an agent who has said these `parts` of the dispatch."""

    request: Aside
    dispatch: Dispatch
    parts: Sequence[Part]
    lexicon: Lexicon

    @property
    def wants_everything(self) -> bool:
        """Whether it says so outright."""
        return any(token.text == "tutto" for token in self.request.about)

    def meant(self) -> list[Part]:
        """The parts that it names, quotes or cut into. None if it is about none in particular."""
        return self._named() or [part for part in self.parts if part.id in self.request.recent]

    def _named(self) -> list[Part]:
        named = parts_meant(self.request.about, self.parts, self.lexicon)
        if len(named) == 1 and self.request.said.find_talk(Cue.ONWARDS) and self._is_repeat:
            return list(self.parts[self.parts.index(named[0]) :])
        if self.request.intent is not Intent.QUESTION or self._names_a_number(named):
            return named
        quoted = self._quoted()
        holding = [p for p in self.parts if p.id in quoted.parts] if quoted.values else []
        return [part for part in holding if part in named] or named or holding

    def spelling(self) -> list[Phrase]:
        """The names asked for, letter by letter. None if that is not the request."""
        if self.request.intent is not Intent.SPELL:
            return []
        phrases: list[Phrase] = []
        for name, part in names_meant(self.request.about, self.meant() or self.parts, self.lexicon):
            lead = self.lexicon.lines["sillabo"].replace("{nome}", name.value)
            phrases += [*line(lead, self.lexicon), spelled(name, part, self.lexicon)]
        return phrases

    def short_answer(self) -> list[Phrase]:
        """What settles a question before its part is said again: the value, a yes or a no."""
        meant = self.meant()
        if self.request.intent is not Intent.QUESTION or not meant:
            return []
        quoted = self._quoted(meant)
        if not quoted.values:
            return []
        if self.request.said.offers_alternatives:
            phrases = dictate(self.dispatch, self.lexicon, meant)
            values = [phrase for phrase in phrases if phrase.field in quoted.values][:1]
            return [replace(each, text=each.text[:1].upper() + each.text[1:]) for each in values]
        if quoted.differs:
            return line(self.lexicon.lines["negativo"], self.lexicon)
        # A yes to a misheard or negative question would confirm a wrong value.
        said = self.request.said
        if said.transcript.spoken or any(t.text in self.lexicon.negations for t in said.tokens):
            return []
        return [] if quoted.other > 2 else line(self.lexicon.lines["affermativo"], self.lexicon)

    @property
    def _is_repeat(self) -> bool:
        return self.request.intent in (Intent.REPEAT, Intent.SLOWER, Intent.LOUDER)

    def _names_a_number(self, named: Sequence[Part]) -> bool:
        labels = {part.label.lower() for part in named if part.label}
        return any(token.text in labels for token in self.request.about)

    def _quoted(self, parts: Sequence[Part] = ()) -> Coverage:
        alone = replace(self.dispatch, parts=tuple(parts or self.parts), confirmation=())
        return coverage(alone, self.request.said.transcript, self.lexicon, Scope())
