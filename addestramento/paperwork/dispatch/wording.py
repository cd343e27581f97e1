"""Finds the typed values inside wording and free text, so that they are compared as values."""

import re
from collections.abc import Iterator
from dataclasses import replace

from addestramento.errors import UserError
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.numbers import MONTHS
from addestramento.italian.tokens import Token, groups, tokenise
from addestramento.paperwork.dispatch.model import Piece
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types import Kind, field_type
from addestramento.paperwork.forms.types.numeric import ROMAN, digits_of

_CAPITALS = r"(?<![\w'])(?<![A-Z]\.)(?:[A-Z]\.?[0-9]+[A-Z0-9]*|[0-9]*[A-Z][A-Z0-9]*)(?![\w'°]|\.\w)"
_MONTH = "|".join(MONTHS)
_VALUE = re.compile(
    rf"""(?P<data>\b[0-9]{{1,2}}(?:[/.-][0-9]{{1,2}}[/.-]|°?\ (?i:{_MONTH})\ )20[0-9]{{2}}\b)
      | (?P<km>\b[0-9]{{1,3}}\ ?\+\ ?[0-9]{{3}}\b)
      | (?P<ora>\b[0-9]{{1,2}}:[0-9]{{2}}\b)
      | (?P<ordinal>\b[0-9]{{1,2}}(?:[ªº°^]|a(?=\ categoria)))
      | (?P<dotted>[0-9]+(?:[./,][0-9]+)+(?:\ ?(?:bis|ter)\b)?)
      | (?P<capitals>{_CAPITALS})
      | (?P<figures>[0-9]+(?:\ ?(?:bis|ter)\b)?)""",
    re.VERBOSE,
)
_NUMBERED = r"\s*(?:n\s?[°º.]*|numero)?\s*$"
_CONTEXTS = (
    (re.compile(rf"\btren[oi](?: [a-z]+)?{_NUMBERED}", re.IGNORECASE), "treno"),
    (re.compile(rf"\bbinario{_NUMBERED}", re.IGNORECASE), "binario"),
    (re.compile(rf"\b(?:segnale|pb[ai]|post[oi]|interno|deviatoi?o){_NUMBERED}", re.I), "sigla"),
    (re.compile(rf"\b(?:dispaccio|fonogramma){_NUMBERED}", re.IGNORECASE), "dispaccio"),
    (re.compile(r"\b(?:ore|alle|dalle)\s*$", re.IGNORECASE), "ora"),
    (re.compile(r"\bkm/h\s*$", re.IGNORECASE), "velocita"),
)
_SPEED_UNIT = re.compile(r"\s*(?:km\s?/?\s?h|chilometri (?:orari|all'ora))", re.IGNORECASE)
# Cut from its figures, "n." would be read as a letter.
_NUMBER_SIGN = re.compile(r"(?<![\w.])[nN]\. ?$")
_LOOK_BACK = 40

_Span = tuple[int, int, str, str]  # start, end, type, value


def pieces(wording: Piece, rules: RuleSet, lexicon: Lexicon) -> list[Piece]:
    """The wording cut round each number, date, time or spelled group that it holds."""
    text, found, done = wording.text, [], 0
    finder = _Finder(text, wording.blank, rules, lexicon)
    for start, end, kind, value in finder.spans():
        if before := text[done:start]:
            before = _NUMBER_SIGN.sub("n° ", before) if text[start].isdigit() else before
            found.append(replace(wording, text=before))
        shown = text[start:end]
        if kind == "treno":
            shown = field_type(Kind(kind), lexicon).write(value)
        found.append(replace(wording, text=shown, kind=Kind(kind), value=value))
        done = end
    return [*found, replace(wording, text=text[done:])] if text[done:] else found


class _Finder:
    def __init__(self, text: str, free: bool, rules: RuleSet, lexicon: Lexicon) -> None:
        self.text, self.free, self.lexicon = text, free, lexicon
        self.spell_all = rules.spell_groups
        self.shouted = not self.spell_all and text.isupper() and len(text.split()) > 2

    def spans(self) -> list[_Span]:
        spans: list[_Span] = []
        for span in sorted([*self._in_figures(), *self._in_words()]):
            if spans and span[0] < spans[-1][1]:
                continue
            if spans and self._continues(spans[-1], span):
                span = (spans[-1][0], span[1], spans[-1][2], f"{spans.pop()[3]} {span[3]}")
            spans.append(span)
        return spans

    def _continues(self, before: _Span, span: _Span) -> bool:
        """Spelled groups side by side are one: nothing in speech marks where they part."""
        between = self.text[before[1] : span[0]]
        if len(before[3]) + len(span[3]) > 50 or before[2] not in ("sigla", "lettera"):
            return False
        if self.spell_all:
            return before[2] == span[2] and not between.strip(" ,;-")
        return between == " " and span[2] in ("sigla", "numero", "lettera")

    def _in_figures(self) -> Iterator[_Span]:
        for found in _VALUE.finditer(self.text):
            for kind in self._kinds(found):
                try:
                    value = field_type(Kind(kind), self.lexicon).parse(found[0])
                except UserError:
                    continue
                yield found.start(), found.end(), kind, value
                break

    def _kinds(self, found: re.Match[str]) -> list[str]:
        """The types that the match may have, the likeliest first."""
        context = self._context(found.start(), found.end())
        match found.lastgroup:
            case "ordinal":
                return []
            case "capitals":
                if found[0] in ROMAN and context == ["binario"] and not self.spell_all:
                    return context
                return self._capitals(found)
            case "figures":
                plain = "lettera" if found[0].startswith("0") and found[0] != "0" else "numero"
                return ["sigla"] if self.spell_all else [*context, plain, "sigla"]
            case "dotted":
                stroked = ["dispaccio"] if re.fullmatch(r"[0-9]{2}/[0-9]{2}", found[0]) else []
                return [*(k for k in context if k != "sigla"), *stroked, "numero", "articolo"]
        return [found.lastgroup or "", "articolo"]

    def _context(self, start: int, end: int) -> list[str]:
        if _SPEED_UNIT.match(self.text, end):
            return ["velocita"]
        before = self.text[max(0, start - _LOOK_BACK) : start]
        return [kind for pattern, kind in _CONTEXTS if pattern.search(before)][:1]

    def _capitals(self, found: re.Match[str]) -> list[str]:
        group, before = found[0], self.text[: found.start()].rstrip()
        after = self.text[found.end() :]
        if group in ("A", "E", "I", "O") and not before.endswith(("«", '"', "lettera")):
            opens_sentence = not before or before[-1] in '.!?:,«"-'
            word_follows = re.match(r",? [A-Z]?[a-zà-ù]", after) or (after == " " and not self.free)
            if self.shouted or (opens_sentence and word_follows):
                return []
        if self.spell_all:
            return ["sigla"]
        if squeezed(group) in self.lexicon.abbreviation_of or group in ("KM", "H"):
            return []
        if group == "N" and re.match(r"\. ?[0-9]", after):  # for "numero"
            return []
        if group.isalpha() and set(group) & set("AEIOU") and (len(group) > 3 or self.shouted):
            return []
        if len(group) == 1 and after.startswith("."):  # an initial, or S. for San
            return [] if re.match(r"\. ?[A-Z][a-z]", after) and group == "S" else ["lettera"]
        named = not self.free or re.fullmatch(r"M\.?[0-9]+|M", group) or before.endswith("«")
        return ["lettera" if named else "sigla"]

    def _in_words(self) -> Iterator[_Span]:
        run: list[Token] = []
        for token in [*tokenise(self.text, self.lexicon), None]:
            is_number = token is not None and token.number is not None
            if run and not (token and is_number and len(run) < 12):
                yield self._number_words(run)
                run = []
            if token and is_number:
                run.append(token)

    def _number_words(self, run: list[Token]) -> _Span:
        """Words such as "due tre", with the same number in figures after them if it is there."""
        start, end, digits = run[0].first, run[-1].end, digits_of(groups(run))
        if again := re.match(rf"\s*\(\s*{digits}\s*\)", self.text[end:]):
            end += again.end()
        if self._context(start, end) == ["treno"] and len(digits) <= 6 and not self.spell_all:
            return start, end, "treno", digits
        return (
            start,
            end,
            "numero" if digits == str(int(digits)) and len(digits) < 10 else "lettera",
            digits,
        )
