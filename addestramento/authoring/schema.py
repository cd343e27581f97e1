"""A JSON Schema of scenario files, from which an editor completes keys and flags slips."""

import re
from collections.abc import Iterable
from typing import Any, TypeAlias

from addestramento.authoring.examples import accepted, wording
from addestramento.authoring.ways import is_built_in
from addestramento.paperwork.forms.model import Catalog, Form, Slot, Table
from addestramento.paperwork.forms.template import Template, blanks, names
from addestramento.paperwork.scenario.drawing import RANDOM_KINDS
from addestramento.paperwork.scenario.header import AGENT_KEYS
from addestramento.paperwork.scenario.model import (
    CHANNELS,
    FREQUENCIES,
    MAX_DISPATCHES,
    PACES,
    Role,
)
from addestramento.paperwork.scenario.procedures import Procedure

Schema: TypeAlias = dict[str, Any]

_VALUE = {"$ref": "#/definitions/valore"}
_DRAW = {"$ref": "#/definitions/estrazione"}
_FREE = {"$ref": "#/definitions/voce_libera"}
_VARIABLE = {"type": "string", "pattern": r"\$"}
# An editor reads 23447 as a number and `no` as a boolean; the program reads both as text.
_SCALAR = {"type": ["string", "number", "boolean", "null"]}


def schema(catalog: Catalog) -> Schema:
    """It knows the keys in their plain spelling; `verifica` alone checks the values."""
    return _SchemaBuilder(catalog).root()


def _only(properties: Schema, **more: object) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False, **more}


def _described(description: str, *options: Schema) -> Schema:
    return {"description": description, "anyOf": list(options or [_VALUE])}


def _choice(description: str, options: Iterable[str]) -> Schema:
    return _described(description, {"enum": list(options)}, _VARIABLE, _DRAW)


def _name(description: str, options: list[str]) -> Schema:
    """A choice whose words may be parted by any dash or space, as in "Arezzo–Stia"."""
    ways = ("[^0-9A-Za-z]*".join(re.findall(r"[^\W_]+", option)) for option in options)
    choice = _choice(description, options)
    choice["anyOf"].append({"type": "string", "pattern": f"^(?:{'|'.join(ways)})$"})
    return choice


def _one_or_many(item: Schema) -> list[Schema]:
    numbered = {"type": "object", "propertyNames": {"pattern": "^[0-9]+$"}}
    return [item, {"type": "array", "items": item}, numbered | {"additionalProperties": item}]


def _spellings(form: Form) -> list[object]:
    return [form.id, *form.other_names, *([int(form.id)] if form.id.isdecimal() else [])]


class _SchemaBuilder:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._formula_keys: Schema = {
            "testo": _described("Il testo libero del dispaccio."),
            "formula": _choice("Una formula.", (f.id for f in catalog.formulas.values())),
        }
        for formula in catalog.formulas.values():
            self._formula_keys |= dict.fromkeys(names(formula.template), _VALUE)

    def root(self) -> Schema:
        dispatch, forms = self._dispatch_keys(), self._catalog.forms.values()
        story = {"type": "array", "minItems": 1, "maxItems": MAX_DISPATCHES}
        item = {"anyOf": [_only(dispatch, allOf=[{"$ref": "#/definitions/moduli"}]), _DRAW]}
        return {
            "$schema": "http://json-schema.org/draft-07/schema#",
            "title": "Scenario di addestramento",
            **_only(dispatch | self._settings() | {"dispacci": story | {"items": item}}),
            "anyOf": [{"required": ["modulo"]}, {"required": ["dispacci"]}],
            "allOf": [{"$ref": "#/definitions/moduli"}],
            "definitions": {
                "valore": {"anyOf": [_SCALAR, {"type": "array", "items": _VALUE}, _DRAW]},
                "estrazione": {
                    "anyOf": [
                        _only({"uno_di": {"type": "array", "minItems": 1}}, required=["uno_di"]),
                        _only(
                            {
                                "tra": {"type": "array", "minItems": 2, "maxItems": 2},
                                "passo": _SCALAR,
                            },
                            required=["tra"],
                        ),
                        _only({"a_caso": {"enum": list(RANDOM_KINDS)}}, required=["a_caso"]),
                    ]
                },
                "voce_libera": {"anyOf": [{"type": "string"}, _only(self._formula_keys), _DRAW]},
                "moduli": {"allOf": [self._form(form) for form in forms]},
            },
        }

    def _settings(self) -> Schema:
        often = {"anyOf": [{"enum": [*FREQUENCIES, False]}, {"type": "number"}]}
        difficulty = {
            "ritmo": {"anyOf": [{"enum": list(PACES)}, {"type": "number"}]},
            "voce": {"type": "string"},
            "canale": {"enum": list(CHANNELS)},
            "sillabazione": _SCALAR,
            "cifre": {"enum": ["italiano", "inglese"]},
        } | dict.fromkeys(
            (
                "interruzioni",
                "autocorrezioni",
                "errori_ricevente",
                "treno_errato",
                "segnale_errato",
            ),
            often,
        )
        lines = (name for x in self._catalog.lines.values() for name in (x.id, *x.other_names))
        return {
            "formato": {"const": 1},
            "titolo": _SCALAR,
            "livello": {"type": "integer", "minimum": 1, "maximum": 5},
            "difficolta": _only(difficulty),
            "pronunce": {"type": "object", "additionalProperties": {"type": "string"}},
            "linea": _name("Dà $stazione1, $km1, $cippo1, $treno1 e gli altri.", list(lines)),
            "senso": _choice("Il senso di marcia sulla linea.", ("dispari", "pari")),
            "variabili": {"type": "object", "additionalProperties": _VALUE},
        }

    def _dispatch_keys(self) -> Schema:
        forms = self._catalog.forms.values()
        agent = [_only(dict.fromkeys(AGENT_KEYS, _VALUE)), _VALUE]
        step = _choice("Un passo dell'appendice C.", map(str, Procedure))
        steps = {"type": "array", "items": step}
        return {key: {} for form in forms for key in sorted(form.keys)} | self._formula_keys | {
            "modulo": _described("Il modulo.") | {"examples": [form.id for form in forms]},
            "situazione": _described("Ciò che l'allievo legge prima della chiamata."),
            "ruolo": _choice("Il capo del telefono a cui sta l'allievo.", map(str, Role)),
            "procedura": _described("I passi in più della chiamata.", step, steps),
            "trasmittente": _described("Chi detta.", *agent),
            "ricevente": _described("Chi riceve.", *agent),
            "data": _described("14/03/2026. Se manca, si estrae."),
            "ora": _described("09:42. Se manca, si estrae."),
            "numero": _described("Progressivo e saltuario: 07/53. Se manca, si estrae."),
        }  # fmt: skip

    def _form(self, form: Form) -> Schema:
        keys: Schema = {}
        for line in form.lines:
            if isinstance(line, Table):
                keys[line.name] = {"anyOf": _one_or_many(self._filled(line.row))}
            elif line is Slot.PRESCRIPTIONS:
                keys[line.value] = self._prescriptions(form)
            elif isinstance(line, tuple):
                # A formula may have a blank of the same name and another type.
                own = (b for b in blanks(line) if not is_built_in(b.name))
                keys |= {b.name: _described(accepted(b, self._catalog.lexicon)) for b in own}
        named = {"properties": {"modulo": {"enum": _spellings(form)}}, "required": ["modulo"]}
        return {"if": named, "then": {"properties": keys}}

    def _prescriptions(self, form: Form) -> Schema:
        last = max(form.prescriptions, default=0)
        numbered = {str(n): self._filled(p.template) for n, p in form.prescriptions.items()}
        numbered |= {str(last + n + 1): _FREE for n in range(form.free_lines)}
        listed = {"type": "array", "items": {} if form.prescriptions else _FREE}
        return {"anyOf": [_only(numbered), listed, _DRAW]}

    def _filled(self, template: Template) -> Schema:
        by_name, keys = {blank.name: blank for blank in blanks(template)}, {}
        for name in names(template):
            blank = by_name.get(name)
            about = accepted(blank, self._catalog.lexicon)
            options = blank.kind.options if blank and not blank.kind.many else ()
            keys[name] = _choice(about, options) if options else _described(about)
        return _described(wording(template), _only(keys), _DRAW, {"type": "null"})
