"""Scenarios and dispatches that cover every form, prescription, branch and formula."""

from collections.abc import Iterator
from random import Random

from addestramento.authoring.ways import is_built_in, ways
from addestramento.errors import Place
from addestramento.files.tree import Node
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.paperwork.forms.model import Slot, Table
from addestramento.paperwork.forms.template import blanks
from addestramento.paperwork.library import load_catalog
from addestramento.paperwork.scenario import parse_scenario

FREE_TEXTS = (
    "Non superate la velocità di 50 km/h dal cippo 12 al cippo 15.",
    "Fermate prima del deviatoio n° 14 e attendete disposizioni.",
    "Il segnale di avviso è spento.",
    "Incrocerete il treno 4172 sul binario 2.",
)
SHORT_TEXTS = {
    "linea": ("diretta", "locale"),
    "tratta": ("Arezzo-Stia", "Arezzo-Sinalunga"),
    "motivo": ("presenza di animali", "guasto al freno"),
    "punto": ("dopo il viadotto", "in galleria"),
    "mezzi": ("carro attrezzi", "mezzi per il trasbordo"),
}
SIGNALS = (
    "di protezione", "di partenza", "di protezione esterno", "di protezione interno n° 2",
    "di partenza interno", "di partenza esterno", "ripetitore di partenza",
)  # fmt: skip


def every_dispatch(seed: int) -> Iterator[Dispatch]:
    """Each one's `title` says what it covers."""
    catalog = load_catalog()
    for index, keys in enumerate(every_scenario(seed)):
        root = Node.of(keys, Place(keys["titolo"]))
        yield from draw(parse_scenario(root, catalog), seed * 1000 + index)


def every_scenario(seed: int) -> Iterator[dict]:
    """The keys of scenarios with random values, none of them drawn further."""
    catalog, rng = load_catalog(), Random(seed)
    values = _Values(catalog, rng)
    for form in catalog.forms.values():
        for title, keys in _variants(form, values):
            yield {"titolo": f"{form.id}: {title}", "modulo": form.id, **keys}
    for formula in catalog.formulas.values():
        for way in ways(formula.template):
            forms = [catalog.form(name) for name in formula.forms or ("0229", "0181", "M100b")]
            form, keys = rng.choice(forms), values.fill(formula.template, way)
            keys |= {"formula": formula.id}
            if "formula" not in form.keys:
                keys = {"prescrizioni": {str(max(form.prescriptions) + 1): keys}}
                keys |= values.header(form)
            yield {"titolo": f"{formula.id}: {', '.join(way)}", "modulo": form.id, **keys}


def _variants(form, values):
    content = {"testo": values.rng.choice(FREE_TEXTS)}
    for number, printed in form.prescriptions.items():
        sender = {"profilo": values.rng.choice(printed.competence or form.transmitters)}
        for way in ways(printed.template):
            keys = {"prescrizioni": {str(number): values.fill(printed.template, way)}}
            yield f"prescrizione {number}", {"trasmittente": sender, **values.header(form), **keys}
    if form.prescriptions:
        anyone = [p for p in form.prescriptions.values() if not p.competence]
        chosen = {
            str(p.number): values.fill(p.template, ways(p.template)[0])
            for p in values.rng.sample(anyone, 4)
        }
        content = {"prescrizioni": chosen | {str(max(form.prescriptions) + 1): content}}
    elif Slot.PRESCRIPTIONS in form.body:
        yield "voci numerate", {"prescrizioni": values.rng.sample(FREE_TEXTS, 3)}
    yield "testo", values.header(form) | content
    yield "tutti i campi", values.header(form, whole=True) | content
    if "se_vuoto" in str(form.body):
        yield "vuoto", values.header(form, whole=True)
    for line in form.body:
        if isinstance(line, Table):
            rows = [values.fill(line.row, way) for way in ways(line.row)]
            for at in range(0, len(rows), 2):
                yield line.name, values.header(form) | {line.name: rows[at : at + 2]}
        elif isinstance(line, tuple):
            for way in filter(None, ways(line)):
                yield ", ".join(way), values.header(form) | values.fill(line, way)


class _Values:
    def __init__(self, catalog, rng):
        self.rng, self._catalog, self._taken = rng, catalog, []

    def header(self, form, *, whole=False):
        keys = {}
        for line in form.header:
            own = {n for way in ways(line)[: None if whole else 1] for n in way}
            if "segnale" in own and any(blank.name == "localita" for blank in blanks(line)):
                own.add("localita")
            keys |= self.fill(line, sorted(name for name in own if not is_built_in(name)))
        if "linea" in keys:
            keys["linea"] = self.rng.choice(SHORT_TEXTS["tratta"])
        return keys

    def fill(self, template, way):
        by_name = {blank.name: blank for blank in blanks(template)}
        return {name: self._value(by_name[name]) if name in by_name else "sì" for name in way}

    def _value(self, blank):
        if not blank.kind.many:
            return self._one(blank)
        return list(dict.fromkeys(self._one(blank) for _ in range(self.rng.randint(1, 3))))

    def _one(self, blank):
        rng = self.rng
        if blank.kind.name == "localita":
            # No place twice in one dispatch, so that changing one is always an error.
            stations = [s.name for line in self._catalog.lines.values() for s in line.stations]
            self._taken.append(rng.choice([s for s in stations if s not in self._taken[-15:]]))
            return self._taken[-1]
        return {
            "scelta": lambda: rng.choice(blank.kind.options),
            "treno": lambda: f"{rng.randint(100, 99999)}{rng.choice([''] * 7 + [' bis'])}",
            "dispaccio": lambda: f"{rng.randint(1, 50):02}/{rng.randint(1, 99):02}",
            "data": lambda: f"{rng.randint(1, 28)}/{rng.randint(1, 12)}/{rng.randint(2026, 2030)}",
            "ora": lambda: f"{rng.randrange(24):02}:{rng.randrange(60):02}",
            "km": lambda: f"{rng.randrange(150)}+{rng.randrange(1000):03}",
            "velocita": lambda: str(rng.randrange(10, 110, 10)),
            "numero": lambda: str(rng.choice((rng.randint(1, 60), rng.randrange(50, 1500, 50)))),
            "binario": lambda: str(rng.randint(1, 12)),
            "sigla": lambda: str(rng.randint(1, 999)),
            "segnale": lambda: rng.choice(SIGNALS),
            "testo": lambda: rng.choice(SHORT_TEXTS.get(blank.name, FREE_TEXTS)),
        }[blank.kind.name]()
