"""The date, time, number and agents of each dispatch: as given, or running on through a story."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta
from random import Random

from addestramento.errors import UserError
from addestramento.files.tree import Node
from addestramento.paperwork.forms.model import DRIVER, Catalog, Form, Formula, Numbering
from addestramento.paperwork.forms.parse import at
from addestramento.paperwork.forms.types import CHOICE, Kind, field_type
from addestramento.paperwork.forms.types.calendar import DATE_FORMAT
from addestramento.paperwork.scenario.sections import Agent

# A drawn date does not depend on today's, so that a seed gives the same dispatch for ever.
_FIRST_DAY, _DAYS = date(2026, 1, 1), 4 * 365
_MINUTES_BETWEEN_DISPATCHES = (2, 12)
# How much of an ISO date two dispatches share while a register's numbers run on.
_PERIODS = {"giornaliero": len("2026-03-14"), "mensile": len("2026-03"), "bollettario": 0}
AGENT_KEYS = ("profilo", "cognome", "nome")


def number_kind(form: Form) -> Kind:
    """The field type of the form's dispatch number: 07/53 or 0753."""
    return Kind("dispaccio" if form.numbering.stroke else "protocollo")


def _written(numbering: Numbering, progressive: int, random: int) -> str:
    return f"{progressive:0{numbering.width}}{'/' if numbering.stroke else ''}{random:02}"


class Desk:
    """What carries over from one dispatch to the next: the clock, the registers, the people."""

    def __init__(self, catalog: Catalog, rng: Random) -> None:
        self._lexicon, self._rng = catalog.lexicon, rng
        day = _FIRST_DAY + timedelta(rng.randrange(_DAYS))
        self._now = datetime.combine(day, time(rng.randint(5, 21), rng.randrange(60)))
        self._registers: dict[tuple[str, Agent], tuple[int, datetime]] = {}
        self._people: dict[str, Agent] = {}
        self._train = ""

    def agents(self, root: Node, form: Form, formula: Formula | None) -> tuple[Agent, Agent]:
        """The transmitter and the receiver, with defaults or draws for what is not given."""
        sending, receiving = (_agent_keys(root.get(k), form) for k in ("trasmittente", "ricevente"))
        fitting = [p for p in (formula.transmitters if formula else ()) if p in form.transmitters]
        given = sending.get("profilo", (fitting or form.transmitters)[0])
        with at(given, f"sul modulo {form.id} il profilo del trasmittente"):
            profile = self._profile(given.text(), form.transmitters)
        usual = (formula.receiver if formula else "", form.receiver, *form.transmitters)
        default = next((p for p in usual if p and p != profile), profile)
        try:
            other = self._profile(receiving.get("profilo", default).text(), (*usual[1:], DRIVER))
        except UserError:
            other = self._parse(receiving, "profilo", Kind("cognome"), default)
        if isinstance(train := root.get("treno").value, str):
            self._train = train or self._train
        return self._agent(sending, profile), self._agent(receiving, other, not_a=profile)

    def _profile(self, text: str, known: tuple[str, ...]) -> str:
        if text in known:
            return text
        # "DCO LFI" and "DCO Pescaiola" also say where, which the form's own wording does.
        first, _, where = text.partition(" ")
        placed = where.upper() in ("LFI", "RFI") or where in self._lexicon.places
        return field_type(Kind(CHOICE, known), self._lexicon).parse(first if placed else text)

    def _agent(self, node: Node, profile: str, not_a: str = "") -> Agent:
        who = f"{profile} {self._train if profile == DRIVER else ''} {profile == not_a}"
        if who not in self._people:
            taken = {agent.surname for agent in self._people.values()}
            surname = self._rng.choice([s for s in self._lexicon.surnames if s not in taken])
            self._people[who] = Agent(profile, surname, self._rng.choice(self._lexicon.first_names))
        usual = self._people[who]
        surname = self._parse(node, "cognome", Kind("cognome"), usual.surname)
        first_name = self._parse(node, "nome", Kind("cognome"), usual.first_name)
        self._people[who] = Agent(profile, surname, first_name)
        return self._people[who]

    def header(self, root: Node, form: Form, agents: tuple[Agent, Agent]) -> dict[str, str]:
        """The next dispatch's date, time, numbers and agents. Advances clock and registers."""
        self._now += timedelta(minutes=self._rng.randint(*_MINUTES_BETWEEN_DISPATCHES))
        day = self._parse(root, "data", Kind("data"), self._now.strftime(DATE_FORMAT))
        hour = self._parse(root, "ora", Kind("ora"), self._now.strftime("%H:%M"))
        self._now = datetime.fromisoformat(f"{'-'.join(day.split('/')[::-1])} {hour}")
        given = self._parse(root, "numero", number_kind(form), "").replace("/", "")
        if given:
            _check_number(root.get("numero"), form, int(given[:-2]), int(given[-2:]))
        values = {
            "data": day,
            "ora": hour,
            "numero": self._number(form.numbering, agents[0], given),
            "numero_ricevente": self._number(form.receiver_numbering, agents[1], ""),
        }
        for role, agent in zip(("trasmittente", "ricevente"), agents, strict=True):
            held = (agent.profile, agent.surname, agent.first_name)
            values |= {f"{role}.{key}": value for key, value in zip(AGENT_KEYS, held, strict=True)}
        return values

    def _number(self, numbering: Numbering, agent: Agent, given: str) -> str:
        """The given number, or the next in the agent's own book."""
        drawn = self._rng.randint(1, min(numbering.most, 99))
        last, when = self._registers.get((numbering.book, agent), (drawn - 1, self._now))
        span = _PERIODS[numbering.period]
        same_period = when.isoformat()[:span] == self._now.isoformat()[:span]
        progressive = last % numbering.most + 1 if same_period else 1
        random = self._rng.randint(1, 99)
        if given:
            progressive, random = int(given[:-2]), int(given[-2:])
        self._registers[numbering.book, agent] = (progressive, self._now)
        return _written(numbering, progressive, random)

    def _parse(self, root: Node, key: str, kind: Kind, default: str) -> str:
        node = root.get(key)
        if node.value == "":
            return default
        with at(node, f"«{key}»"):
            return field_type(kind, self._lexicon).parse(node.text())


def _check_number(node: Node, form: Form, progressive: int, random: int) -> None:
    if progressive > form.numbering.most:
        cause = f"sul modulo {form.id} il progressivo va da 01 a {form.numbering.most}"
        raise node.error(f"{cause}, non {progressive}.")
    if random < form.numbering.least_random:
        raise node.error("il numero saltuario va da 01 a 99.")


def has_surname(agent: Node, form: Form) -> bool:
    """Whether the scenario gives this agent's surname."""
    return bool(_agent_keys(agent, form).get("cognome").value)


def is_unnamed(agent: Node, form: Form) -> bool:
    """A surname with no first name: a drawn one would be nobody that the instructor meant."""
    keys = _agent_keys(agent, form)
    return bool(keys.get("cognome").value) and not keys.get("nome").value


def _agent_keys(node: Node, form: Form) -> Node:
    """An agent's keys; `DCO Bianchi` on one line says the same."""
    if isinstance(node.value, str) and node.value:
        for profile in (*form.transmitters, form.receiver):
            if f"{node.value} ".lower().startswith(f"{profile} ".lower()):
                surname = node.holding(node.value[len(profile) :].strip())
                return replace(node, value={"profilo": node.holding(profile), "cognome": surname})
    node.entries(AGENT_KEYS)
    return node
