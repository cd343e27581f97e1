"""Dispatches with seeded free text and names, written as instructors write them."""

from collections.abc import Callable, Iterator, Sequence
from random import Random

from addestramento.errors import Place
from addestramento.files.tree import Node
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.paperwork.library import load_catalog
from addestramento.paperwork.scenario import parse_scenario

_FORMS = ("0229", "0181", "M40", "M100b")
_PLACES = (
    "Bologna C.le", "S. Giovanni Valdarno", "S. Ellero", "Sant'Arcangelo", "S. Stefano",
    "Venezia S. Lucia", "Livorno M.ma", "P.M. Rovezzano", "Bivio/PC Reno", "Firenze S.M.N.",
    "Ponte a Poppi", "Tre Croci", "Quattro Ville", "Settimo Torinese", "SAN GIOVANNI", "Forlì",
)  # fmt: skip
_UNITS = ("m", "mt", "km", "min", "t", "kg", "cm", "%", "‰", "°C", "km/h")
_TRACKS = ("binario 3", "binario III", "3° binario", "bin. 12", "primo binario", "binario 1 tronco")


def _time(rng: Random) -> str:
    drawn = f"{rng.randrange(24):02}{rng.choice(':.')}{rng.randrange(60):02}"
    return rng.choice((drawn, drawn, drawn, "24:00", "00:00", "12:00", "9", "1:01"))


def _quantity(rng: Random) -> int:
    return rng.choice((1, rng.randint(2, 99), rng.randint(100, 9999)))


def _trains(rng: Random) -> str:
    *others, last = (str(rng.randint(100, 99999)) for _ in range(rng.randint(2, 4)))
    return f"{', '.join(others)} e {last}"


SENTENCES: dict[str, Callable[[Random], str]] = {
    "times": lambda rng: f"Linea interrotta dalle ore {_time(rng)} alle {_time(rng)}.",
    "numbers": lambda rng: f"Lasciate {rng.randint(2, 120)} carri al km {rng.randrange(200)}+050.",
    "units": lambda rng: f"Il limite è di {_quantity(rng)} {rng.choice(_UNITS)} fino a Stia.",
    "signs": lambda rng: f"Con temperatura {rng.choice('<>≤≥=')} -{rng.randint(1, 30)} °C fermate.",
    "abbreviations": lambda rng: (
        f"{rng.choice(('Il DCO', 'Il DM', 'Il RdC'))} autorizza il tr. {rng.randint(100, 9999)} "
        f"fino al {rng.choice(('PL', 'PBA', 'dev.', 'segn.'))} n° {rng.randint(1, 400)}."
    ),
    "capitals": lambda rng: rng.choice(
        ("NON superate il segnale.", "ALT al cippo 12.", "FERMATE A SAN GIOVANNI.")
    ),
    "trains": lambda rng: f"Incrocerete i treni {_trains(rng)}.",
    "tracks": lambda rng: f"Sarete ricevuti sul {rng.choice(_TRACKS)}.",
    "places": lambda rng: "Marcia a vista da {} a {}.".format(*rng.sample(_PLACES, 2)),
}


def free_texts(count: int, rng: Random) -> Iterator[Dispatch]:
    """Each kind of sentence in turn, followed half of the time by another."""
    kinds = list(SENTENCES)
    for number in range(count):
        chosen = [kinds[number % len(kinds)], *rng.sample(kinds, rng.randint(0, 1))]
        text = " ".join(SENTENCES[kind](rng) for kind in chosen)
        yield dispatch_with({"modulo": rng.choice(_FORMS), "testo": text}, number)


def surnames(words: Sequence[str]) -> Iterator[Dispatch]:
    """The words two by two: the receiver's surname, and the transmitter's."""
    for at in range(0, len(words), 2):
        pair = zip(("ricevente", "trasmittente"), words[at : at + 2], strict=False)
        agents = {agent: {"cognome": word.capitalize()} for agent, word in pair}
        yield dispatch_with({"modulo": "0229", "testo": "Fermate.", **agents}, at)


def dispatch_with(keys: dict[str, object], seed: int = 0) -> Dispatch:
    """The dispatch of a scenario with these keys, which are also its title."""
    root = Node.of({"titolo": str(keys)[:120], **keys}, Place("prova"))
    return draw(parse_scenario(root, load_catalog()), seed)[0]
