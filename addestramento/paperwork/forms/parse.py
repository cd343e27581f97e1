"""Forms, formulas, rule sets and lines from their files' trees."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from addestramento.errors import UserError
from addestramento.files.tree import Node
from addestramento.italian.lexicon import Lexicon
from addestramento.paperwork.forms.model import (
    Caution,
    ColumnBlank,
    Confirmation,
    Form,
    Formula,
    Line,
    LineStation,
    Numbering,
    Prescription,
    RailwayLine,
    Slot,
    Table,
)
from addestramento.paperwork.forms.rules import RuleSet, Severity
from addestramento.paperwork.forms.template import Template, blanks, names, parse_template
from addestramento.paperwork.forms.types import TYPE_NAMES, Kind, field_type

FORMAT = 1
MAX_PRESCRIPTIONS = 99
MAX_TEMPLATE_CHARACTERS = 2000

_FORM_KEYS = (
    "formato", "id", "altri_nomi", "titolo", "fonte", "regole", "trasmittenti", "ricevente",
    "numerazione", "intestazione", "corpo", "prescrizioni", "voce", "righe_libere", "chiusura",
    "conferma", "note", "etichette", "numerazione_ricevente", "numerazione_adc", "avvisi",
    "iniziali",
)  # fmt: skip
_PRESCRIPTION_KEYS = (
    "testo", "gruppo", "richiamo", "competenza", "richiede", "richiede_una", "esclude", "avvisi",
    "divieti",
)  # fmt: skip
# A formula's blanks stand beside these keys of a scenario.
_RESERVED = (
    "data", "ora", "numero", "linea", "titolo", "modulo", "formula", "prescrizioni", "senso",
    "trasmittente", "ricevente", "situazione", "ruolo", "livello",
)  # fmt: skip


@contextmanager
def at(node: Node, subject: str = "") -> Iterator[None]:
    """Give the node's place, and a subject, to an error that has none."""
    try:
        yield
    except UserError as error:
        if error.place:
            raise
        raise node.error(f"{subject} {error.cause}".strip()) from None


def check_format(root: Node) -> None:
    """Refuse a file whose `formato` is later than this release can read."""
    if root.get("formato", "1").whole(1, 9999) > FORMAT:
        cause = "il file è di una versione più recente di addestramento: aggiorna il programma."
        raise root.get("formato").error(cause)


def parse_rules(root: Node) -> RuleSet:
    """The rule set in a file of `grammars/regole`."""
    root.entries(
        ("formato", "id", "titolo", "cifra_per_cifra", "alfabeto", "cifre", "sillaba_gruppi")
    )
    check_format(root)
    severities = [severity.value for severity in Severity]
    digits = root.get("cifra_per_cifra").entries(TYPE_NAMES)
    alphabet = root.get("alfabeto")
    return RuleSet(
        id=root.require("id").text(),
        title=root.get("titolo").text(),
        digit_by_digit={name: Severity(node.one_of(severities)) for name, node in digits.items()},
        alphabet=Severity(alphabet.one_of(severities)) if alphabet.value else None,
        english_digits=root.get("cifre", "italiano").one_of(("italiano", "inglese")) == "inglese",
        spell_groups=root.get("sillaba_gruppi").flag(),
    )


def parse_form(root: Node, rule_sets: Mapping[str, RuleSet]) -> Form:
    """The form in a file of `grammars/moduli`, with the rule set that it names."""
    root.entries(_FORM_KEYS)
    check_format(root)
    steps = [step.value for step in Confirmation]
    form_id, numbering = root.require("id").text(), root.get("numerazione")
    receiver_numbering = root.entries().get("numerazione_ricevente", numbering)
    drivers = root.get("numerazione_adc")
    form = Form(
        id=form_id,
        other_names=root.get("altri_nomi").texts(),
        title=root.require("titolo").text(),
        source=root.get("fonte").text(),
        rules=rule_sets[root.get("regole", "rfi").one_of(rule_sets)],
        transmitters=root.get("trasmittenti", "DCO").texts() or ("DCO",),
        receiver=root.get("ricevente", "AdC").text(),
        numbering=_numbering(numbering, form_id),
        receiver_numbering=_numbering(receiver_numbering, form_id),
        header=tuple(map(_line, root.get("intestazione").items())),
        body=tuple(map(_line, root.require("corpo").items())),
        closing=tuple(map(_line, root.get("chiusura").items())),
        prescriptions=_prescriptions(root.get("prescrizioni")),
        item_label=root.get("voce", "Prescrizione").text(),
        free_lines=root.get("righe_libere", "0").whole(0, MAX_PRESCRIPTIONS),
        confirmation=tuple(Confirmation(n.one_of(steps)) for n in root.get("conferma").items()),
        initials=root.get("iniziali").flag(),
        notes=root.get("note").texts(),
        labels={key: node.text() for key, node in root.get("etichette").entries().items()},
        cautions=tuple(map(_caution, root.get("avvisi").items())),
        driver_numbering=_numbering(drivers, form_id) if drivers.value else None,
    )
    if form.prescriptions and Slot.PRESCRIPTIONS not in form.body:
        raise root.get("corpo").error("il «corpo» deve avere la riga «prescrizioni».")
    return form


def template_of(node: Node) -> Template:
    """The template that a value of a file holds. An error cites its line."""
    if len(node.text()) > MAX_TEMPLATE_CHARACTERS:
        raise node.error(f"il testo supera i {MAX_TEMPLATE_CHARACTERS} caratteri.")
    with at(node):
        return parse_template(node.text())


def _line(node: Node) -> Line:
    if isinstance(node.value, str):
        return Slot(node.value) if node.value in tuple(Slot) else template_of(node)
    node.entries(("tabella", "voce", "riga", "massimo", "obbligatoria", "colonne"))
    row = template_of(node.require("riga"))
    return Table(
        name=node.require("tabella").text(),
        label=node.require("voce").text(),
        row=row,
        most=node.get("massimo", "20").whole(1, MAX_PRESCRIPTIONS),
        required=node.get("obbligatoria").flag(),
        columns=tuple(_columns(node.get("colonne"), row)),
    )


def _columns(node: Node, row: Template) -> Iterator[ColumnBlank]:
    """A heading has one blank under it, or several, each with its word."""
    known = [blank.name for blank in blanks(row)]
    for column in node.entries().values():
        if isinstance(column.value, dict):
            for name, hint in column.entries(known).items():
                yield ColumnBlank(name, column.name, hint.text())
        else:
            yield ColumnBlank(column.one_of(known), column.name)


def _numbering(node: Node, form_id: str) -> Numbering:
    node.entries(("massimo", "cifre", "barra", "saltuario_da", "periodo", "registro"))
    return Numbering(
        most=node.get("massimo", "99").whole(1, 9999),
        width=node.get("cifre", "2").whole(2, 4),
        stroke=node.get("barra", "sì").flag(),
        least_random=node.get("saltuario_da", "0").whole(0, 1),
        period=node.get("periodo", "bollettario").one_of(("bollettario", "giornaliero", "mensile")),
        book=node.get("registro", form_id).text(),
    )


def _prescriptions(node: Node) -> dict[int, Prescription]:
    found, group = {}, ""
    for key, entry in node.entries().items():
        number = replace(entry, value=key, name="prescrizioni").whole(1, MAX_PRESCRIPTIONS)
        entry.entries(_PRESCRIPTION_KEYS)
        group = entry.get("gruppo", group).text()
        needs_all, needs_one, excludes = (
            tuple(item.whole(1, MAX_PRESCRIPTIONS) for item in entry.get(name).items())
            for name in ("richiede", "richiede_una", "esclude")
        )
        found[number] = Prescription(
            number,
            template_of(entry.require("testo")),
            group,
            entry.get("richiamo").text(),
            entry.get("competenza").texts(),
            needs_all,
            needs_one,
            excludes,
            tuple(map(_caution, entry.get("avvisi").items())),
            tuple(map(_caution, entry.get("divieti").items())),
        )
    return dict(sorted(found.items()))


def _caution(node: Node) -> Caution:
    node.entries(("testo", "profilo", "con", "senza", "binari", "campi"))
    return Caution(
        text=node.require("testo").text(),
        profiles=node.get("profilo").texts(),
        beside=tuple(item.whole(1, MAX_PRESCRIPTIONS) for item in node.get("con").items()),
        without=tuple(item.whole(1, MAX_PRESCRIPTIONS) for item in node.get("senza").items()),
        tracks=node.get("binari", "0").whole(0, MAX_PRESCRIPTIONS) or None,
        values=tuple((path, item.texts()) for path, item in node.get("campi").entries().items()),
    )


def parse_formulas(root: Node) -> list[Formula]:
    """The formulas in a file of `grammars/formule`."""
    root.entries(("formato", "formule"))
    check_format(root)
    formulas = []
    for node in root.require("formule").entries().values():
        node.entries(("titolo", "fonte", "testo", "trasmittenti", "ricevente", "moduli", "avviso"))
        template = template_of(node.require("testo"))
        for name in names(template):
            if name in _RESERVED:
                cause = f"in una formula un campo non può chiamarsi «{name}»: cambiagli nome."
                raise node.require("testo").error(cause)
        formulas.append(
            Formula(
                id=node.name,
                title=node.require("titolo").text(),
                source=node.get("fonte").text(),
                template=template,
                transmitters=node.get("trasmittenti").texts(),
                forms=node.get("moduli").texts(),
                receiver=node.get("ricevente").text(),
                notice=node.get("avviso").flag(),
            )
        )
    return formulas


def parse_line(root: Node, lexicon: Lexicon) -> RailwayLine:
    """The railway line in a file of `grammars/linee`."""
    root.entries(("formato", "id", "altri_nomi", "binari", "treni", "stazioni"))
    check_format(root)
    stations = []
    for node in root.require("stazioni").entries().values():
        with at(node, f"la stazione «{node.name}»"):
            kilometre = field_type(Kind("km"), lexicon).parse(node.text())
        stations.append(LineStation(node.name, int(kilometre.replace("+", ""))))
    if len(stations) < 2:
        raise root.require("stazioni").error("una linea ha almeno due stazioni.")
    trains = sorted(node.whole(1, 999_999) for node in root.get("treni").items()) or [1000, 29999]
    if len(trains) != 2 or trains[1] - trains[0] < 20:
        raise root.get("treni").error("«treni» vuole il primo e l'ultimo di almeno venti numeri.")
    tracks = root.get("binari", "1").whole(1, 4)
    name, others = root.require("id").text(), root.get("altri_nomi").texts()
    return RailwayLine(name, tracks, tuple(stations), (trains[0], trains[1]), others)
