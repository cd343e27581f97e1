"""Names in the alphabet: spelling one on request, and hearing one spelled."""

from collections.abc import Iterator, Sequence

from rapidfuzz import fuzz

from addestramento.call.dialogue.cues import word_list
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.italian.tokens import Token, tokenise, written
from addestramento.judge.transcript import Transcript
from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.dispatch.phrases import is_name

# A name that the trainee could not catch is asked for by something that only resembles it.
_NAME_RESEMBLANCE = 70


def names_meant(
    about: Sequence[Token], parts: Sequence[Part], lexicon: Lexicon
) -> list[tuple[Piece, Part]]:
    """The names that a request resembles, or all those in the parts."""
    names = {p.value: (p, part) for part in parts for p in part.pieces if is_name(p)}
    asked = lexicon.sounds(written(about))
    alike = [
        name
        for name in names
        if len(asked) > 3 and fuzz.partial_ratio(lexicon.sounds(name), asked) >= _NAME_RESEMBLANCE
    ]
    return [names[name] for name in alike or names]


def tries_to_spell(said: Utterance, name: str, lexicon: Lexicon) -> bool:
    """Whether the turn has letters, in the alphabet or any other way, or is the name itself."""
    words = [token.text for token in said.content if not lexicon.is_function_word(token.text)]
    letters = [w for w in words if w in lexicon.letter_of_word or w in lexicon.letter_of_name]
    if 2 * len(letters) >= len(words) > 0 or any(w in lexicon.letter_of_word for w in words):
        return True
    ways = ("".join(word[0] for word in words), "".join(words))
    return any(fuzz.ratio(way, squeezed(name)) >= _NAME_RESEMBLANCE for way in ways)


def spells(transcript: Transcript, name: str, dispatch: Dispatch, lexicon: Lexicon) -> bool:
    """Whether the turn spells the name, once its self-corrections are applied."""
    # Or the "Alfa Golf" of Cadorago would be read as the acronym AG.
    said = Utterance(transcript, dispatch, lexicon, acronyms=False)
    wanted, readings = squeezed(name), {""}
    for letters, retracts in _runs(said, name, lexicon):
        # After "errore" or "ripeto" one starts over, or picks up from the wrong letter.
        kept = {""} | {s[:-1] if retracts else s for s in readings}
        readings = {earlier + letters for earlier in kept}
    return wanted in readings


def _runs(said: Utterance, name: str, lexicon: Lexicon) -> Iterator[tuple[str, bool]]:
    """The letters between corrections, and whether an "errore" came before them."""
    own = {token.text for token in tokenise(name, lexicon)}
    doubling = word_list("lettera_doppia", lexicon)
    giving_example = word_list("esempio_di_lettera", lexicon)
    harmless = own | doubling | word_list("tra_le_lettere", lexicon)
    retractions, restarts = said.places("errore", "scusa"), said.places("ripeto")
    words = [token.text for token in said.tokens]
    letters, insertions, retracts = "", "", False
    for at, word in enumerate(words):
        if at in retractions or at in restarts:
            if letters:
                yield letters, retracts
            retracts = at in retractions or (retracts and not letters)
            letters = insertions = ""
        elif letter := lexicon.letter_of_word.get(word, "").lower():
            # A surname such as Romeo may be said before it is spelled.
            if at or own != {word} or words[1:2] not in ([word], ["sillabo"]):
                letters += insertions + letter * (2 if at and words[at - 1] in doubling else 1)
            insertions = ""
        elif letters and said.tokens[at] in said.content:
            announces = at + 1 < len(words) and words[at + 1] in giving_example
            known = word in harmless
            insertions += "" if announces or known or lexicon.is_function_word(word) else "?"
    if letters or retracts:
        yield letters, retracts
