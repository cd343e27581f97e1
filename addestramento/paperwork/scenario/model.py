"""A scenario file: its settings, and the dispatches that a seed draws from it."""

import re
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from addestramento.errors import UserError, quoted, suggestion
from addestramento.files.tree import Node
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.forms.model import Catalog, Form
from addestramento.paperwork.forms.parse import at, check_format
from addestramento.paperwork.forms.template import names
from addestramento.paperwork.scenario.drawing import Dice, Drawing
from addestramento.paperwork.scenario.filling import Filler, Filling, formula_of
from addestramento.paperwork.scenario.header import Desk
from addestramento.paperwork.scenario.procedures import procedures_of

MAX_DISPATCHES = 20
SETTING_KEYS = (
    "formato", "titolo", "situazione", "ruolo", "livello", "difficolta", "pronunce", "linea",
    "senso", "variabili", "dispacci",
)  # fmt: skip
DISPATCH_KEYS = (
    "modulo", "trasmittente", "ricevente", "data", "ora", "numero", "situazione", "ruolo",
    "procedura",
)  # fmt: skip
DIFFICULTY_KEYS = (
    "ritmo", "voce", "canale", "interruzioni", "autocorrezioni", "sillabazione", "cifre",
    "errori_ricevente", "treno_errato", "segnale_errato",
)  # fmt: skip
PACES = {"lento": 0.8, "normale": 1.0, "veloce": 1.2}
FREQUENCIES = {"mai": 0.0, "no": 0.0, "rare": 0.15, "frequenti": 0.4, "sempre": 1.0}
CHANNELS = ("pulita", "telefono", "cabina")
_LEADING_KEYS = ("modulo", "dispacci")
_OTHER_NAMES = {"stazione": "localita", "treni": "treno", "localita_di_servizio": "sede"}


class Role(StrEnum):
    """The trainee's end of the call."""

    RECEIVER = "ricevente"
    TRANSMITTER = "trasmittente"


@dataclass(frozen=True, slots=True)
class Difficulty:
    """The settings that make a call harder: the voice, the channel and deliberate errors."""

    pace: float = 1.0
    voice: str | None = None
    channel: str = "pulita"
    dropouts: float = 0.0  # the chance, for each part with a value
    self_corrections: float = 0.0  # likewise
    spelling: bool = False  # names are also spelled with the alphabet
    english_digits: bool = False
    receiver_errors: float = 0.6  # the chance that the synthetic receiver reads back wrongly
    wrong_train: float = 0.0  # the chance that the transmitter calls another train
    wrong_signal: float = 0.0  # or else places it at another signal


@dataclass(frozen=True)
class Scenario:
    """An instructor's exercise before any draw: its settings and its file's tree."""

    name: str
    title: str
    role: Role
    level: int
    difficulty: Difficulty
    pronunciations: dict[str, str]
    root: Node
    catalog: Catalog

    @cached_property
    def lexicon(self) -> Lexicon:
        """The catalogue's lexicon, with this scenario's own pronunciations."""
        return self.catalog.lexicon.with_pronunciations(self.pronunciations)

    @cached_property
    def first_trial(self) -> tuple[list[Filling], int]:
        """The draw of each list's first item, and the length of the longest list that it met."""
        dice = Dice(0, turn=0)
        return self.fill(dice), dice.longest_list

    def fill(self, dice: Dice) -> list[Filling]:
        """One filled form for each dispatch, in order, with the values that `dice` draws."""
        drawing, desk = Drawing(self.root, self.catalog, dice), Desk(self.catalog, dice.rng)
        entries = self.root.entries()
        # A form may have a blank called like a setting: 0229/1 has a `linea` of its own.
        shared = {k: v for k, v in entries.items() if k not in SETTING_KEYS or k in DISPATCH_KEYS}
        common = drawing.resolve(self.root.holding(shared))
        if "dispacci" not in entries:
            return [self._filling(common, desk, drawing, set())]
        items = entries["dispacci"].items()
        if not 1 <= len(items) <= MAX_DISPATCHES:
            raise entries["dispacci"].error(f"i dispacci devono essere da 1 a {MAX_DISPATCHES}.")
        fillings, inherited = [], common.entries()
        unused = dict(inherited)
        for item in items:
            own = drawing.resolve(item).entries()
            for key in (own.keys() & SETTING_KEYS) - {*DISPATCH_KEYS, "linea"}:
                raise own[key].error(f"«{key}» vale per tutto lo scenario: va fuori da «dispacci».")
            merged = item.holding(inherited | own)
            fillings.append(self._filling(merged, desk, drawing, inherited.keys() - own.keys()))
            used = fillings[-1].drawn.entries()
            unused = {k: v for k, v in unused.items() if not {k, _OTHER_NAMES.get(k)} & set(used)}
            # After the first dispatch the clock and the registers run on.
            running = ("data", "ora", "numero", "situazione")
            inherited = {k: v for k, v in inherited.items() if k not in running}
        for node in unused.values():
            raise node.unknown_key({*SETTING_KEYS, *DISPATCH_KEYS, *fillings[0].form.keys})
        return fillings

    def _filling(self, root: Node, desk: Desk, drawing: Drawing, inherited: set[str]) -> Filling:
        form = self._form(root)
        formula = formula_of(root, self.catalog) if "formula" in form.keys else None
        allowed = {*DISPATCH_KEYS, *form.keys, *(names(formula.template) if formula else ())}
        entries = _own_keys(root, allowed, inherited)
        if "linea" in allowed and "linea" not in entries and drawing.line:
            entries["linea"] = self.root.get("linea").holding(drawing.line.id)
        if formula and formula.notice and "tipo" in allowed:
            entries.setdefault("tipo", root.get("formula").holding("dà avviso"))
        root = root.holding(entries)
        root.get("ruolo", self.role).one_of(tuple(Role))
        root.get("situazione").text()
        procedures_of(root, form)
        agents = desk.agents(root, form, formula)
        form = form.received_by(agents[1].profile)
        sheet = Filler(form, self.catalog, root, desk.header(root, form, agents)).fill()
        tracks = drawing.line.tracks if drawing.line else None
        sections = tuple(sheet.sections)
        filling = Filling(form, *agents, sections, sheet.values, sheet.kinds, root, tracks)
        _check_bans(filling)
        return filling

    def _form(self, root: Node) -> Form:
        if "modulo" not in root.entries():
            for key, node in root.entries().items():
                if suggestion(key, _LEADING_KEYS):
                    raise node.unknown_key(_LEADING_KEYS)
        with at(root.require("modulo")):
            return self.catalog.form(root.require("modulo").text())


def _check_bans(filling: Filling) -> None:
    for section in filling.sections:
        printed = filling.printed(section)
        for ban in filter(filling.breaks, printed.bans if printed else ()):
            subject, profile = f"la prescrizione {section.number}", filling.transmitter.profile
            cause = f"{subject} non è di competenza del profilo {profile} {ban.text}."
            raise UserError(cause, section.place)


def _own_keys(root: Node, allowed: set[str], inherited: set[str]) -> dict[str, Node]:
    """The keys under the form's names for them. Of a story's, only those that the form takes."""
    entries = {}
    for key, node in root.entries().items():
        name = key if key in allowed else _OTHER_NAMES.get(key, key)
        if name in allowed and (name == key or name not in root.entries()):
            entries[name] = node
        elif key not in inherited:
            raise node.unknown_key({*allowed, *SETTING_KEYS})
    # A list of texts is so many numbered items.
    listed = isinstance(root.get("testo").value, list)
    if listed and "prescrizioni" in allowed and "prescrizioni" not in entries:
        entries["prescrizioni"] = entries.pop("testo")
    return entries


def parse_scenario(root: Node, catalog: Catalog, name: str = "") -> Scenario:
    """The scenario, already drawn once so that a wrong one is refused here."""
    if not isinstance(root.value, dict):
        raise root.error("uno scenario è fatto di righe «chiave: valore», a partire da «modulo».")
    check_format(root)
    scenario = Scenario(
        name=name,
        title=root.get("titolo", name).text(),
        role=Role(root.get("ruolo", Role.RECEIVER).one_of(tuple(Role))),
        level=root.get("livello", "1").whole(1, 5),
        difficulty=_difficulty(root.get("difficolta")),
        pronunciations={
            n.name: n.text() for n in root.get("pronunce").entries().values() if n.value
        },
        root=root,
        catalog=catalog,
    )
    _ = scenario.first_trial
    return scenario


def _difficulty(node: Node) -> Difficulty:
    node.entries(DIFFICULTY_KEYS)
    return Difficulty(
        pace=_level(node.get("ritmo", "normale"), PACES, 0.5, 1.6),
        voice=_voice(node.get("voce")),
        channel=node.get("canale", "pulita").one_of(CHANNELS),
        dropouts=_level(node.get("interruzioni", "mai"), FREQUENCIES, 0, 1),
        self_corrections=_level(node.get("autocorrezioni", "mai"), FREQUENCIES, 0, 1),
        spelling=node.get("sillabazione").flag(),
        english_digits=node.get("cifre", "italiano").one_of(("italiano", "inglese")) == "inglese",
        receiver_errors=_level(node.get("errori_ricevente", "0.6"), FREQUENCIES, 0, 1),
        wrong_train=_level(node.get("treno_errato", "mai"), FREQUENCIES, 0, 1),
        wrong_signal=_level(node.get("segnale_errato", "mai"), FREQUENCIES, 0, 1),
    )


def _voice(node: Node) -> str | None:
    """A name, never a path: a scenario may come from anyone."""
    if not re.fullmatch(r"[\w+-]{0,60}", node.text()):
        raise node.error("«voce» vuole il nome di una voce: «addestramento voce» li elenca.")
    return node.text() or None


def _level(node: Node, named: dict[str, float], least: float, most: float) -> float:
    try:
        number = float(node.text().replace(",", "."))
    except ValueError:
        return named[node.one_of(named)]
    if not least <= number <= most:
        raise node.error(f"{quoted(node.name)} deve stare tra {least:g} e {most:g}.")
    return number
