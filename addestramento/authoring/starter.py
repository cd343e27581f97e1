"""A commented scenario for any form or formula, valid as it is written."""

import json
import re
import textwrap
from collections.abc import Iterator

from addestramento.authoring.examples import (
    Keys,
    accepted,
    examples,
    first_prescription,
    header_examples,
    usual_first,
    wording,
)
from addestramento.errors import UserError
from addestramento.paperwork.forms.model import Catalog, Form, Formula, Slot, Table
from addestramento.paperwork.forms.template import Template, blanks, names
from addestramento.paperwork.scenario.filling import TEXT_TEMPLATE

_WIDTH = 96
_SETTINGS = """\
# situazione: Che cosa è successo, senza svelare i valori.
# ruolo: trasmittente  # l'allievo detta; senza questa riga riceve
# livello: 2  # da 1 a 5
# difficolta: {ritmo: lento, canale: cabina, interruzioni: rare, autocorrezioni: rare}
# Ogni valore si può estrarre: {uno_di: [sinistra, destra]} oppure {tra: [1000, 1999]}.
# Con una linea si hanno $stazione1, $stazione2, $km1, $cippo1, $treno1 e $incrociante:
# linea: Bologna-Piacenza"""


def starter(catalog: Catalog, form: str | None, formula: str | None = None) -> str:
    """With a formula and no form, the form is one that carries it."""
    chosen = catalog.formula(formula) if formula else None
    return (
        "\n".join(_StarterWriter(catalog, _form_for(catalog, form, chosen), chosen).lines()) + "\n"
    )


def _form_for(catalog: Catalog, name: str | None, formula: Formula | None) -> Form:
    if formula is None:
        return catalog.form(name or "0229/2")
    # An order to a train is sent from register 0181; any other dispatch on M100b.
    usual = (*formula.forms, "M100b" if formula.receiver else "0181", "M100b")
    for form in map(catalog.form, [name] if name else usual):
        has_room = Slot.TEXT in form.body or form.free_lines
        if has_room and set(formula.transmitters or form.transmitters) & set(form.transmitters):
            return form
    raise UserError(f"la formula «{formula.id}» non si trasmette con il modulo {form.id}.")


class _StarterWriter:
    def __init__(self, catalog: Catalog, form: Form, formula: Formula | None) -> None:
        self._lexicon, self._form, self._formula = catalog.lexicon, form, formula
        allowed = formula.transmitters if formula and formula.transmitters else form.transmitters
        self._profiles = usual_first(form, [p for p in allowed if p in form.transmitters])

    def lines(self) -> Iterator[str]:
        form, about = self._form, self._formula or self._form
        yield from _comment(f"{about.title}. {about.source}.".replace(". .", "."))
        yield "# Le righe con «#» sono spente: toglilo per usarle."
        yield "# Poi controlla il file con «addestramento verifica»."
        yield f"titolo: {_scalar(about.title)}"
        yield f"modulo: {_scalar(form.id)}"
        yield _SETTINGS
        if form.header or form.closing:
            yield from self._header()
        yield ""
        yield from self._body()

    def _header(self) -> Iterator[str]:
        form, in_body = self._form, self._formula and Slot.TEXT in self._form.body
        yield ""
        yield from _comment(f"Profili: {', '.join(self._profiles)}.")
        transmitter = {"profilo": self._profiles[0], "cognome": "Bianchi"}
        yield f"trasmittente: {_inline_mapping(transmitter)}"
        yield "# Data, ora e numero si estraggono a sorte, se mancano."
        yield "# data: 14/03/2026"
        yield "# ora: 09:42"
        number = "07/53" if form.numbering.stroke else "0753"
        yield f"# numero: {number}  # progressivo, fino a {form.numbering.most}, e saltuario"
        taken = names(self._formula.template) if self._formula and in_body else ()
        needed, others = (
            {key: value for key, value in keys.items() if key not in taken}
            for keys in header_examples(form, self._lexicon)
        )
        lines = tuple(item for line in form.lines if isinstance(line, tuple) for item in line)
        yield from self._keys(lines, needed, others)

    def _body(self) -> Iterator[str]:
        form, formula = self._form, self._formula
        tables = [line for line in form.body if isinstance(line, Table)]
        for table in tables:
            used = table.required or (table is tables[0] and not formula)
            yield from self._table(table) if used else map(_commented_out, self._table(table))
        if Slot.TEXT in form.body and formula:
            yield from self._with_formula(formula, "")
        elif Slot.TEXT in form.body:
            yield "# Un testo, oppure una «formula»: «addestramento moduli --formule» le elenca."
            text = f"testo: {examples(TEXT_TEMPLATE, self._lexicon)[0]['testo']}"
            yield _commented_out(text) if tables else text
        if Slot.PRESCRIPTIONS in form.body:
            alone = not tables and Slot.TEXT not in form.body
            yield from (
                self._prescriptions() if alone else map(_commented_out, self._prescriptions())
            )

    def _table(self, table: Table) -> Iterator[str]:
        yield from _comment(wording(table.row))
        yield f"{table.name}:"
        yield "  -"
        yield from self._keys(table.row, *examples(table.row, self._lexicon), "    ")

    def _prescriptions(self) -> Iterator[str]:
        form = self._form
        formula = None if Slot.TEXT in form.body else self._formula
        first = None if formula else first_prescription(form, self._profiles[0])
        yield "prescrizioni:"
        for printed in form.prescriptions.values():
            needed, others = examples(printed.template, self._lexicon)
            only = f" Solo {' o '.join(printed.competence)}." if printed.competence else ""
            more = f" Altri campi: {_inline_mapping(others)}." if others else ""
            choices = "".join(
                f" {b.name}: {' o '.join(b.kind.options)}."
                for b in blanks(printed.template)
                if b.kind.options
            )
            yield from _comment(wording(printed.template) + choices + more + only, "  ")
            entry = f"{printed.number}: {_inline_mapping(needed) if needed else ''}".rstrip()
            yield f"  {entry}" if printed is first else f"  # {entry}"
        free = max(form.prescriptions, default=0) + 1
        if formula:
            yield f"  {free}:"
            yield from self._with_formula(formula, "    ")
        elif form.free_lines:
            entry = f"{free}: {_inline_mapping(examples(TEXT_TEMPLATE, self._lexicon)[0])}"
            yield f"  # {entry}" if first else f"  {entry}"

    def _with_formula(self, formula: Formula, indent: str) -> Iterator[str]:
        yield from _comment(wording(formula.template), indent)
        yield f"{indent}formula: {_scalar(formula.id)}"
        yield from self._keys(formula.template, *examples(formula.template, self._lexicon), indent)

    def _keys(
        self, template: Template, needed: Keys, others: Keys, indent: str = ""
    ) -> Iterator[str]:
        by_name = {blank.name: blank for blank in blanks(template)}
        for name, value in (needed | others).items():
            about = accepted(by_name.get(name), self._lexicon)
            yield f"{indent}{'' if name in needed else '# '}{name}: {_scalar(value)}  # {about}"


def _commented_out(line: str) -> str:
    return line if line.startswith("#") else f"# {line}"


def _comment(text: str, indent: str = "") -> list[str]:
    lead = f"{indent}# "
    return textwrap.wrap(text, _WIDTH, initial_indent=lead, subsequent_indent=lead)


def _scalar(text: str) -> str:
    """In quotes if YAML needs them, or if an editor would drop a leading zero."""
    plain = re.fullmatch(r"(?!0[0-9]+$)\w(?:[\w ./+'°-]|:(?=[0-9]))*", text)
    return text if plain else json.dumps(text, ensure_ascii=False)


def _inline_mapping(keys: Keys) -> str:
    return "{" + ", ".join(f"{name}: {_scalar(value)}" for name, value in keys.items()) + "}"
