"""The editor changes one value of an instructor's file, and nothing else in it."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.files.text import read_text
from addestramento.files.yaml import parse_yaml
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import draw
from addestramento.school.records.documents import scenario_of
from addestramento.web.editor.document import comments
from addestramento.web.editor.draft import Draft

WRITTEN = """\
# Per il corso di marzo
titolo: "Protezione #1"
modulo: 0229/2
numero: 07/53          # progressivo/saltuario
situazione: >-
  Due righe,
  # e questa non è un commento.
treno: {tra: [1000, 1999], passo: 2}
segnale: di protezione
Località: No
prescrizioni:
  # itinerario
  1: {segnale: di protezione}
  5:   # a vista
  # distanziamento
  9:
    da: Saronno
    a: Rovello Porro
# fine
"""


def draft(text=WRITTEN, dispatch=0):
    return Draft(text, library.load_catalog(), dispatch)


@pytest.mark.parametrize(
    ("field", "value", "old", "new"),
    [
        ("numero", "08/01", "07/53", "08/01"),
        ("localita", "Stia", "Località: No", "Località: Stia"),
        ("ora", "09:42", "prescrizioni:", "ora: 09:42\nprescrizioni:"),
        ("prescrizioni.9.a", "Lomazzo", "Rovello Porro", "Lomazzo"),
        ("prescrizioni.3.binario", "destra", "  5:", "  3: {binario: destra}\n  5:"),
        ("prescrizioni.15", True, "# fine", "  15:\n# fine"),
        ("prescrizioni.1", False, "  1: {segnale: di protezione}\n", ""),
        ("prescrizioni.5", False, "  5:   # a vista", "# a vista"),
        ("prescrizioni.1.segnale", "", "{segnale: di protezione}", "{}"),
        ("localita", "Stia | Poppi", "Località: No", "Località: {uno_di: [Stia, Poppi]}"),
        ("numero", "1 .. 9", "07/53", "{tra: [1, 9]}"),
        ("@titolo", "A: b", '"Protezione #1"', '"A: b"'),
        ("@pronunce.S. Mama", "Sàn", "prescrizioni:", "pronunce: {S. Mama: Sàn}\nprescrizioni:"),
    ],
)
def test_a_change_touches_only_its_own_text(field, value, old, new):
    assert draft().set(field, value).text == WRITTEN.replace(old, new)


def test_a_draw_that_no_control_can_show_is_locked():
    assert draft().shown("treno").locked
    with pytest.raises(UserError, match="testo YAML"):
        draft().set("treno", "1234")


def test_a_value_shared_by_an_alias_is_not_changed_in_two_places():
    text = "modulo: 0229/2\nlocalita: &qui Stia\nprescrizioni:\n  9: {da: *qui, a: Poppi}\n"
    with pytest.raises(UserError, match="testo YAML"):
        draft(text).set("prescrizioni.9.da", "Bibbiena")


def test_a_story_is_edited_one_dispatch_at_a_time():
    text = "modulo: 0229\ntreno: 12\ndispacci:\n- testo: Uno\n- testo: Due  # qui\n"
    second = draft(text, 1)
    assert second.shown("treno").inherited == "12"
    assert second.set("treno", "34").text == text + "  treno: 34\n"


def test_prescriptions_given_as_a_list_can_be_ticked():
    changed = (
        draft("modulo: 0229/2\nprescrizioni: [5, 7]\n").numbered().set("prescrizioni.14", True)
    )
    assert list(changed.tree["prescrizioni"]) == ["5", "7", "14"]


@pytest.mark.parametrize("lines", ["  - Uno\n  - Due", "  1: Uno\n  2: {testo: Due}"])
@pytest.mark.parametrize("number", [1, 2, 3])
def test_a_formula_takes_the_place_of_a_free_line(lines, number):
    text = f"modulo: 0229\nprescrizioni:\n{lines}\n"
    changed = draft(text).set(f"prescrizioni.{number}.formula", "soccorso-partenza")
    changed = changed.set(f"prescrizioni.{number}.localita", "Stia")
    said = [part.wording for part in draw(scenario_of("x", changed.text))[0].parts if part.number]
    assert "Stia" in said.pop(number - 1)
    assert said == [word for at, word in enumerate(["Uno", "Due"], 1) if at != number]


FIELDS = ["@titolo", "situazione", "segnale", "ora", "@difficolta.ritmo", "prescrizioni.9.da",
          "prescrizioni.1.segnale", "prescrizioni.5.x", "prescrizioni.19.testo"]  # fmt: skip
TYPED = st.lists(st.sampled_from([*"a0 :#,{}[]'\"\\-&*!%@?~è", "null", "No"]), max_size=6).map(
    "".join
)
CHANGES = st.one_of(
    st.tuples(st.sampled_from(FIELDS), TYPED),
    st.tuples(st.sampled_from([f"prescrizioni.{n}" for n in (1, 3, 5, 9)]), st.booleans()),
)


@given(st.lists(CHANGES, max_size=8))
def test_whatever_is_typed_is_read_back_as_typed_and_no_comment_is_lost(changes):
    edited = draft()
    for field, value in changes:
        edited = edited.set(field, value)
        shown = edited.shown(field)
        if isinstance(value, bool):
            assert shown.present is value
        else:
            assert shown.text == " ".join(value.split())
    assert sorted(comments(edited.text)) == sorted(comments(WRITTEN))
    assert "treno: {tra: [1000, 1999], passo: 2}\n" in edited.text


@pytest.mark.parametrize("name", library.scenario_files())
def test_every_blank_of_every_library_scenario_can_be_changed_and_changed_back(name):
    text = re.sub(r": [*]\w+", ":", read_text(library.scenario_files()[name]))  # with no alias
    for index in range(draft(text).dispatches):
        opened = draft(text, index).numbered()
        rows = opened.sheet().rows
        for field in {cell.field for row in rows for cell in row.cells if cell.kind}:
            shown = opened.shown(field)
            if shown.text and not shown.locked and not {"|", ";"} & set(shown.text):
                changed = opened.set(field, "altro")
                assert changed.shown(field).text == "altro"
                assert changed.set(field, shown.text).tree == parse_yaml(opened.text, "").plain()
