"""A form's keys with example values and wording, for starters, templates and the schema."""

from collections.abc import Sequence
from typing import TypeAlias

from addestramento.authoring.ways import is_built_in, ways
from addestramento.errors import UserError
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.forms.model import Form, Prescription
from addestramento.paperwork.forms.template import Blank, Template, Text, blanks, names, resolve
from addestramento.paperwork.forms.types import FREE_TEXT, field_type

Keys: TypeAlias = dict[str, str]

_BY_NAME = {
    "a": "Rovello Porro",
    "a2": "Saronno",
    "da2": "Rovello Porro",
    "verso": "Rovello Porro",
    "anche": "Lomazzo",
    "destinazione": "Rovello Porro",
    "cippo": "22",
    "dal_cippo": "22",
    "al_cippo": "24",
    "treno2": "23448",
    "treno_fermo": "23445",
    "dopo_treno": "23448",
    "binario2": "1",
    "lunghezza": "400",
    "massa": "120",
    "linea": "diretta",
    "tratta": "Arezzo-Stia",
    "motivo": "presenza di animali",
    "punto": "dopo il viadotto",
    "mezzi": "carro attrezzi",
}
_BY_KIND = {"numero": "2", FREE_TEXT: "Non superate la velocità di 30 km/h."}


def example(blank: Blank | None, lexicon: Lexicon) -> str:
    """A value that the blank takes; for a flag, which has no blank, the one that sets it."""
    if blank is None:
        return "sì"
    kind = blank.kind
    if blank.default or kind.options:
        return blank.default or kind.options[0]
    usual = _BY_KIND.get(kind.name) or field_type(kind, lexicon).example.partition(" o ")[0]
    named = _BY_NAME.get(blank.name, usual)
    try:
        return named if kind.name == FREE_TEXT else field_type(kind, lexicon).parse(named)
    except UserError:  # a railway's own form may give the name another type
        return usual


def examples(template: Template, lexicon: Lexicon) -> tuple[Keys, Keys]:
    """The keys that fill the template in the simplest way, and its others."""
    by_name, least = {blank.name: blank for blank in blanks(template)}, ways(template)[0]
    values = {name: example(by_name.get(name), lexicon) for name in names(template)}
    return (
        {name: value for name, value in values.items() if name in least},
        {name: value for name, value in values.items() if name not in least},
    )


def header_examples(form: Form, lexicon: Lexicon) -> tuple[Keys, Keys]:
    """As `examples`, for the form's own lines, without the blanks that fill themselves."""
    needed: Keys = {}
    others: Keys = {}
    for line in form.lines:
        if isinstance(line, tuple):
            own, optional = examples(line, lexicon)
            # A station's signal needs its station.
            if "segnale" in own and "localita" in optional:
                own["localita"] = optional["localita"]
            if "treno" in optional:
                own["treno"] = optional["treno"]
            needed |= {name: value for name, value in own.items() if not is_built_in(name)}
            others |= {name: value for name, value in optional.items() if not is_built_in(name)}
    others.pop("linea", None)  # the scenario's own `linea` fills it
    return needed, {name: value for name, value in others.items() if name not in needed}


def first_prescription(form: Form, profile: str) -> Prescription | None:
    """One that the profile may give with no other."""
    alone = (p for p in form.prescriptions.values() if not (p.needs_all or p.needs_one))
    return next((p for p in alone if profile in (p.competence or (profile,))), None)


def wording(template: Template) -> str:
    """The template as it is printed, with each blank's name in its place."""
    items = (item for item, _ in resolve(template, (), present=False))
    return " ".join(
        "".join(i.text if isinstance(i, Text) else f"‹{i.name}›" for i in items).split()
    )


def accepted(blank: Blank | None, lexicon: Lexicon) -> str:
    """What the blank takes, in words."""
    if blank is None:
        return "sì o no"
    if blank.kind.name == FREE_TEXT:
        return "testo libero"
    wanted = field_type(blank.kind, lexicon).wanted
    return f"{wanted}, anche più di uno" if blank.kind.many else wanted


def usual_first(form: Form, profiles: Sequence[str]) -> list[str]:
    """The profiles, with those last that the form warns against."""
    unusual = {profile for caution in form.cautions for profile in caution.profiles}
    return sorted(profiles, key=lambda profile: profile in unusual)
