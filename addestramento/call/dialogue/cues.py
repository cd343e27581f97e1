"""Finding words about the call itself, such as "avete detto" or "non è giusto", in a turn.

The words are data: the `dialogo` sections of `grammars/lessico/`. This module holds
only the way in which its lists combine.
"""

import re
from collections.abc import Iterable, Mapping
from enum import Enum
from functools import lru_cache
from string import Template

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.phonemes import fold

_MATCHES_NOTHING = "(?!)"
_NOT_RIGHT = r"non (?:$dopo_non ){0,4}(?:$giusto|$contesta_se_negato)"
# "Avete detto male" complains, and quotes nothing.
_REPORTING = r"$cita_errore(?! male| sbagliat)"


class Cue(Enum):
    """A regular expression over tokens, in which `$name` is any phrase of that list."""

    YES = "$giusto|$assenso"
    CASUAL_YES = "$assenso_informale"
    NO_FAULT = r"(?:non (?:\S+ ){0,3})?$nessun_errore|$niente_da_correggere"
    NOT = "non"
    NOT_RIGHT = _NOT_RIGHT
    FAULT = "$sbagliato"
    RESERVATION = "$riserva"
    CONTRAST = "$riserva|$contrapposizione"
    # "Il numero giusto è…" says what is right, not that the read-back was.
    THE_RIGHT_ONE = r"(?!$prima_di_giusto )\S+ $giusto(?= \S)"
    INVITATION = "$invito"
    COMMENT = f"{_NOT_RIGHT}|$sbagliato|$riserva|tutto|$giusto|$commento|$invito"
    REPORTING = _REPORTING
    QUOTING = f"{_REPORTING}|non(?: $copula)?"
    DENIED_VALUE = r"non(?: $copula)?(?: $prima_del_valore)? \S+"
    BEFORE_RIGHT_VALUE = r"$annuncia_valore(?= )|invece(?= (?:e|non)(?!\S))"
    # "Ultima prescrizione" is mere talk in a read-back, and names a part in a request.
    QUALIFIED_PART = r"\S+ $nomina_parte"
    PART_NUMBER = r"$nomina_parte(?: numero)? \S+"
    RECEIVERS_NUMBER = "$numero_del_ricevente"
    ANY_NUMBER = "(?<!mio )numero(?! $specificazione )"
    ASKING = "$richiesta"

    SPELL = "$chiede_sillabazione"
    SLOWER = "$chiede_lentezza"
    LOUDER = "$chiede_volume"
    REPEAT = r"non (?:$prima_del_verbo ){0,4}$percepire|$chiede_ripetizione"
    DID_NOT_HEAR = "$non_ha_sentito"
    QUESTION = "$domanda"
    WAIT = "$chiede_attesa"
    PRESENCE = "$in_linea"
    ANNOUNCEMENT = "$annuncio"
    INTRODUCTION = "$si_presenta"
    GREETING = "$saluto"
    # "Non serve che glielo rilegga" declines the read-back, and asks for no repetition.
    ACCEPTANCE = "$rinuncia (?:$tra_rinuncia_e_verbo ){0,4}$collazionare|$accetta"
    EXECUTION = "$esegue"
    GOING_ON = "$procede"
    HAS_WRITTEN = "$ha_scritto"
    CASUAL_ACCEPTANCE = "$accetta_informale"
    FINISHED = "$ha_finito"
    NOT_ME = "$non_sono_io"
    CONDITION = "$condizione"
    WRITING_THINGS = "$per_scrivere"
    ONWARDS = "$in_poi"
    RESTART = "$ricomincia"


def find(cue: Cue, words: Iterable[str], lexicon: Lexicon) -> list[range]:
    """The positions of each occurrence of a cue among the texts of a turn's tokens."""
    text = " ".join(words)
    found = []
    for match in _patterns(lexicon)[cue].finditer(text):
        first = text.count(" ", 0, match.start())
        found.append(range(first, first + match[0].count(" ") + 1))
    return found


def word_list(name: str, lexicon: Lexicon) -> frozenset[str]:
    """A list of single words, folded as tokens are."""
    return frozenset(word for entry in lexicon.cues[name] for word in fold(entry).split("/"))


@lru_cache(maxsize=16)
def _patterns(lexicon: Lexicon) -> Mapping[Cue, re.Pattern[str]]:
    lists = {name: _any_of(phrases, lexicon) for name, phrases in lexicon.cues.items()}
    return {
        cue: re.compile(rf"(?<!\S)(?:{Template(cue.value).substitute(lists)})(?!\S)") for cue in Cue
    }


def _any_of(phrases: Iterable[str], lexicon: Lexicon) -> str:
    """The longest first, so that "non sono pronto" is not cut short by another entry."""
    by_length = sorted(phrases, key=lambda phrase: -len(phrase.split()))
    patterns = [_phrase_pattern(phrase, lexicon) for phrase in by_length if phrase.strip()]
    return f"(?:{'|'.join(patterns) or _MATCHES_NOTHING})"


def _phrase_pattern(phrase: str, lexicon: Lexicon) -> str:
    """Each word may be a choice, as in "ha/hai detto", and a last "*" stands for any ending."""
    words = []
    for choice in fold(phrase).split():
        options = [_word_pattern(option, lexicon) for option in choice.split("/") if option]
        words.append(f"(?:{'|'.join(options) or _MATCHES_NOTHING})")
    return " ".join(words)


def _word_pattern(word: str, lexicon: Lexicon) -> str:
    if word.endswith("*"):
        return re.escape(word[:-1]) + r"\S*"
    # A token has the standard word for each synonym: "mod" for "modulo".
    standard, _ = next(lexicon.equivalents().starting_at([word], 0), (word, 1))
    return re.escape(standard)
