"""What the synthetic voices say.

Half of it is words in random order, and "non" comes and goes at random, so that the head can
only learn to listen: no word predicts the next.
"""

# Word lists read better as text than as one quoted word a line.
# ruff: noqa: SIM905

import itertools
import re
from functools import cache
from random import Random

import wordfreq

from addestramento.paperwork.library import load_catalog
from addestramento.speech.recognition.grammar import Grammar

DIGITS = "zero uno due tre quattro cinque sei sette otto nove".split()
TEENS = "dieci undici dodici tredici quattordici quindici sedici diciassette diciotto diciannove"
TENS = "venti trenta quaranta cinquanta sessanta settanta ottanta novanta".split()
ALPHABET = (
    "alfa,bràvo,ciàrli,dèlta,èco,fòcstrot,golf,otèl,ìndia,giùliet,chìlo,lìma,màik,novèmber,òscar,"
    "pàpa,chebèk,ròmeo,sièrra,tàngo,iùniform,vìctor,uìschi,ics rèi,iènchi,zùlu"
).split(",")
LETTERS = "a bi ci di e èffe gi àcca i èlle èmme ènne o pi cu èrre èsse ti u vu zèta".split()
ENGLISH_DIGITS = "zìro uàn tu tri for fàiv sics sèven èit nàin".split()
MONTHS = (
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre"
).split()
NAMES = """Arezzo Stìa Sinalunga Bibbiena Poppi Subbiano Capolona Ràssina Pratovecchio Giovi
Lucignano Foiano Pescaiola Civitella Saronno Novara Varese Como Busto Seregno Tradate Malnate
Milano Bovisa Cadorna Brescia Iseo Èdolo Firenze Bologna Ancona Foggia Lecce Cagliari Gènova
Treviglio Legnano Piacenza Vicenza Perugia Foligno Chiusi Orte Sulmona Pescara Ivrea Cùneo Rossi
Russo Ferrari Espòsito Bianchi Romano Colombo Ricci Marino Greco Bruno Gallo Conti Mancini Costa
Giordano Rizzo Lombardi Moretti Barbieri Fontana Santoro Mariani Rinaldi Caruso Galli Martini
Leone Longo Gentile Vitale Serra Còppola Marchetti Parisi Fabbri Sanna Guglielmi Zanetti
Scognamiglio Cecchini Ghezzi Sciarra Pugliese Brambilla Fumagalli""".split()
SMALL_WORDS = (
    "non non non da a di e al dal del il la in con per tra fra su sul un no sì è o".split()
)
HESITATIONS = "èm èm èm em è a dùnque dùnque allora allora ècco cioè".split()
PROCEDURE = "passo passo errore errore ripeto ripeto correggo anzi corretto ricevuto chiudo".split()
# Words that a run of digits can be taken for.
LIKE_DIGITS = "treno treno tre trenta tredici sedici setta note nuove uno una sono dove due".split()
ONSETS = (
    "b c ch d f g gh l m n p r s t v z gn gl sc br cr dr fr gr pr tr st sp str qu gu bb cc dd ff "
    "gg ll mm nn pp rr ss tt zz nt nd mb mp nc ng nz lt ld lm lv rt rd rn rm rc rs rv ci gi"
).split()
# T a train, N a whole number, S a name, L letters, M a month; a|b a choice.
PHRASES = """si òrdina|dà al treno T
partite|partire da S con il segnale di partenza disposto a via impedita|lìbera
superate il segnale di protezione esterno|interno di S
dal binario N|primo|secondo|terzo|quarto
viaggiate da S a S sul binario di sinistra|destra
binario legale|illegale|pari|dìspari|ùnico ingombro|interrotto|lìbero
blocco elèttrico conta assi non funziona da S a S
blocco automàtico|radio|telefònico funziona|guasto
marcia a vista in corrispondenza dei pi èlle chilòmetro N più N
non superate la velocità di N chilòmetri orari|all'ora
esiste|occorre via lìbera telefònica della stazione di S
fermate|fermatevi|proseguite a S per incrocio|precedenza col treno T bis|ter|straordinario
dovete ricévere|attèndere il nulla osta al proseguimento
rallentamento a N dal cippo chilomètrico N al N
segnale permissivo|imperativo di blocco nùmero T spento
escludete|reinserite la funzione èsse ci èmme ti
avanzate con cautela sull'itinerario|sull'istradamento accertando i deviatoi
passaggio a livello con barriere aperte|chiuse
trasmette il di ci o|di èmme S alle ore N e N
riceve l'agente di condotta S nùmero N barra N
il N M duemila N
mòdulo zero due due nove barra N
prescrizione nùmero N
giunto a S il treno T
siete autorizzati a retrocèdere fino al posto di comunicazione|esodo
regolatore della circolazione|dirigente centrale operativo di S
artìcolo N punto N comma N
pronto sono il macchinista|capotreno del treno T
ripetete|sillabate|attendete|correggo|confermo|anzi|scusate|corretto|ricevuto
più lentamente per favore
locomotiva|convoglio di soccorso in arrivo|uscita|ingresso|trànsito
persone|ostàcoli lungo la lìnea tra S e S
pi bi a|pi èlle a T
lèttera L""".splitlines()


def number(n: int) -> str:
    """A whole number below 10,000 in words."""
    if n < 20:
        return [*DIGITS, *TEENS.split()][n]
    if n < 100:
        tens, unit = TENS[n // 10 - 2], n % 10
        ending = {0: "", 3: "tré"}.get(unit, DIGITS[unit])
        return (tens[:-1] if unit in (1, 8) else tens) + ending
    size, one, many = (100, "cento", "cento") if n < 1000 else (1000, "mille", "mila")
    head = one if n // size == 1 else DIGITS[n // size] + many
    return f"{head} {number(n % size)}" if n % size else head


def utterance(rng: Random) -> str:
    """One breath of text, of a kind drawn at random."""
    kinds = {
        _general: 38, _railway: 14, _scraps: 18, _digits: 9, _numbers: 6, _spelled: 4, _word: 11
    }  # fmt: skip
    return rng.choices(list(kinds), list(kinds.values()))[0](rng)


def code(rng: Random) -> str:
    """Letters, digits or numbers alone, where no mistake may pass."""
    return rng.choices([_spelled, _digits, _numbers], [6, 2, 2])[0](rng)


def names_and_scraps(rng: Random) -> str:
    """The lexicon's places and surnames, among bits of the forms and codes."""
    kinds = rng.choices([_listed_name, _scraps, code], [45, 45, 10], k=rng.randint(1, 3))
    return rng.choice([" ", ", "]).join(kind(rng) for kind in kinds)


def _listed_name(rng: Random) -> str:
    lexicon = load_catalog().lexicon
    plain = [name for name in lexicon.places + lexicon.surnames if not re.search(r"[.\d/-]", name)]
    return lexicon.pronounce(rng.choice(plain))


@cache
def _vocabulary() -> tuple[list[str], list[float]]:
    """Words spelled as they sound, with frequencies flattened so that rare ones come up."""
    syllables = re.compile(r"(?:[b-df-hl-np-tvz]{0,3}[aeiou])*[b-df-hl-np-tvz]{0,3}[aeiouàèéìòù]")
    short = {"il", "in", "un", "con", "per", "del", "dal", "nel", "sul", "al", "ad", "ed", "non"}
    words = [
        word
        for word in wordfreq.top_n_list("it", 40_000)
        if word in short or (syllables.fullmatch(word) and not re.search("[^cg]h|oo|ee|ou", word))
    ]
    weights = (wordfreq.word_frequency(word, "it") ** 0.55 for word in words)
    return words, list(itertools.accumulate(weights))


def _common_word(rng: Random) -> str:
    words, weights = _vocabulary()
    return rng.choices(words, cum_weights=weights)[0]


def _made_up(rng: Random) -> str:
    """A name that no list has."""
    onsets = [rng.choice(ONSETS[:30]), *rng.choices(ONSETS + ONSETS[:16], k=rng.randint(1, 3))]
    return "".join(o + rng.choice("ei" if o.endswith("h") else "aeioaeiou") for o in onsets)


def _small_word(rng: Random) -> str:
    return rng.choice(SMALL_WORDS)


def _general(rng: Random) -> str:
    kinds = rng.choices([_small_word, _common_word, _made_up], [22, 73, 5], k=rng.randint(3, 10))
    return " ".join(kind(rng) for kind in kinds)


@cache
def _wording() -> list[list[str]]:
    """The forms' runs of plain words, as they are pronounced and without their negations."""
    catalog = load_catalog()
    runs = (
        run.lower().split()
        for phrase in sorted(set(Grammar(catalog).phrases))
        for run in re.split(r"\S*[A-Z]{2}\S*|\b[Nn]on\b|\S*[^a-zA-Zàèéìòù' ]\S*", phrase)
    )
    plain = [run for run in runs if run and all(len(w) > 1 or w in "aeioè" for w in run)]
    spelled = [run for run in plain if catalog.lexicon.abbreviation_of.keys().isdisjoint(run)]
    said = [catalog.lexicon.pronounce(" ".join(run)).split() for run in spelled]
    short = [each.said.lower().split() for each in catalog.lexicon.abbreviations]
    return said + short * 3


def _scrap(rng: Random) -> str:
    run = rng.choice(_wording())
    first = rng.randrange(len(run))
    return " ".join(run[first : first + rng.randint(1, 3)])


def _scraps(rng: Random) -> str:
    """Bits of the forms out of order, among values, hesitations and words of procedure."""
    kinds = {
        _scrap: 58, _small_word: 8, _number: 6, _digits: 5, _made_up: 5,
        lambda rng: "non": 3,
        lambda rng: rng.choice(LIKE_DIGITS): 4,
        lambda rng: rng.choice(HESITATIONS) + ",": 5,
        lambda rng: rng.choice(PROCEDURE) + ",": 6,
    }  # fmt: skip
    chosen = rng.choices(list(kinds), list(kinds.values()), k=rng.randint(2, 5))
    return " ".join(kind(rng) for kind in chosen).rstrip(",")


def _railway(rng: Random) -> str:
    blanks = {
        "T": _digits,
        "N": _number,
        "L": _spelled,
        "S": lambda rng: rng.choice([rng.choice(NAMES), _made_up(rng)]),
        "M": lambda rng: rng.choice(MONTHS),
    }
    words = []
    for token in rng.choice(PHRASES).split():
        word = rng.choice(token.split("|"))
        if rng.random() < 0.06:
            words.append(rng.choice(SMALL_WORDS))
        if word != "non" or rng.random() < 0.5:
            words.append(blanks[word](rng) if word in blanks else word)
    return " ".join(words)


def _digits(rng: Random) -> str:
    digits = [rng.choice(DIGITS)]
    for _ in range(rng.randint(1, 5)):
        digits.append(digits[-1] if rng.random() < 0.2 else rng.choice(DIGITS))
    return rng.choice([" ", " ", ", "]).join(digits)


def _number(rng: Random) -> str:
    if rng.random() < 0.2:
        return number(rng.choice([6, 7, 16, 17, 600, 700, rng.randrange(60, 80), 60, 70]))
    return number(rng.randrange(rng.choice([32, 100, 100, 1000, 10_000])))


def _numbers(rng: Random) -> str:
    return rng.choice([" ", ", ", " e "]).join(_number(rng) for _ in range(rng.randint(1, 3)))


def _spelled(rng: Random) -> str:
    letters = rng.choices(
        rng.choice([ALPHABET] * 4 + [LETTERS] * 2 + [ENGLISH_DIGITS]), k=rng.randint(2, 5)
    )
    return rng.choice([" ", ", "]).join(letters)


def _word(rng: Random) -> str:
    general = [_common_word(rng)]
    lists = [DIGITS, DIGITS, ALPHABET, ALPHABET, NAMES, HESITATIONS, PROCEDURE, general]
    return rng.choice(rng.choice(lists))
