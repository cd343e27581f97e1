import re

import pytest
import yaml
from jsonschema import Draft7Validator

from addestramento.authoring.schema import schema
from addestramento.authoring.starter import starter
from addestramento.errors import UserError
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.library import load_catalog, scenario_files
from addestramento.paperwork.scenario import review
from tests.samples import scenario_of

CATALOG = load_catalog()
VALIDATOR = Draft7Validator(schema(CATALOG))
STARTS = [(form.id, None) for form in CATALOG.forms.values()]
STARTS += [(None, formula.id) for formula in CATALOG.formulas.values()]


def as_an_editor_reads(text):
    def keyed_by_text(value):
        if isinstance(value, dict):
            return {str(key): keyed_by_text(item) for key, item in value.items()}
        return [keyed_by_text(item) for item in value] if isinstance(value, list) else value

    return keyed_by_text(yaml.safe_load(text))


@pytest.mark.parametrize(("form", "formula"), STARTS)
def test_a_starter_is_valid_as_it_is_written(form, formula):
    text = starter(CATALOG, form, formula)
    assert review(scenario_of(text)) == []
    VALIDATOR.validate(as_an_editor_reads(text))


@pytest.mark.parametrize("form", ["0229/2", "0229/3", "M40 TELEC"])
def test_every_line_that_a_starter_leaves_off_can_be_turned_on(form):
    text = re.sub(r"(?m)^( *)# (?=([0-9]+|[a-z]+):( |$))", r"\1", starter(CATALOG, form))
    (dispatch,) = draw(scenario_of(text))
    assert all(part.dictated for part in dispatch.parts)


def test_a_starter_refuses_a_form_that_the_formulas_sender_does_not_use():
    with pytest.raises(UserError, match="non si trasmette con il modulo M40 TELEC"):
        starter(CATALOG, "M40 TELEC", "plp")


def test_the_schema_accepts_the_whole_library():
    Draft7Validator.check_schema(VALIDATOR.schema)
    for path in scenario_files().values():
        VALIDATOR.validate(as_an_editor_reads(path.read_text(encoding="utf-8")))


@pytest.mark.parametrize(
    ("old", "new"),
    [("treno", "trno"), ("sinistra", "sinstra"), ("5:", "25:"), ("km:", "da:"), ("modulo", "#")],
)
def test_the_schema_flags_a_slip(old, new):
    text = scenario_files()["protezione"].read_text(encoding="utf-8")
    assert not VALIDATOR.is_valid(as_an_editor_reads(text.replace(old, new)))


@pytest.mark.parametrize(
    ("line", "valid"), [("Arezzo–Stia", True), ("Arezzo - Stia", True), ("Arezzo–Sita", False)]
)
def test_the_schema_takes_a_line_with_any_dash(line, valid):
    assert VALIDATOR.is_valid({"modulo": "M3", "linea": line}) is valid
