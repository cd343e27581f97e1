import pytest

from addestramento.paperwork.dispatch import blank_dispatch, draw
from addestramento.paperwork.layout import (
    CellRole,
    FieldMark,
    RowKind,
    arrange,
    lay_out,
    lay_out_form,
)
from addestramento.paperwork.library import load_catalog, load_scenario
from benchmarks.dispatches import every_dispatch
from tests.examples import protezione
from tests.samples import dispatch_of

CATALOG = load_catalog()
WRONG = FieldMark("errato")
every_form = pytest.mark.parametrize("form", CATALOG.forms.values(), ids=lambda form: form.id)


@pytest.fixture(scope="module")
def dispatches():
    return list(every_dispatch(0))


def cell_of(sheet, field):
    return next(cell for row in sheet.rows for cell in row.cells if cell.field == field)


def block_of(sheet, kind):
    return next(block for block in arrange(sheet).blocks if block.kind is kind)


def test_the_dictated_rows_say_exactly_what_the_dispatch_says(dispatches):
    for dispatch in dispatches:
        rows = lay_out(dispatch).rows
        assert "\n".join(row.text for row in rows if row.dictated) == dispatch.text


def test_a_verdict_on_any_dictated_field_has_a_place_on_the_sheet(dispatches):
    for dispatch in dispatches:
        said = {p.field for part in dispatch.dictated for p in part.pieces if p.present}
        sheet = lay_out(dispatch, dict.fromkeys(said, WRONG))
        marked = {row.field for row in sheet.rows if row.mark}
        marked |= {cell.field for row in sheet.rows for cell in row.cells if cell.mark}
        assert marked == said, dispatch.title
        assert all(sheet.last_row_with(field) for field in said), dispatch.title


@every_form
def test_an_empty_form_has_nothing_written_ticked_or_struck_out(form):
    sheet = lay_out_form(form)
    cells = [cell for row in sheet.rows for cell in row.cells]
    assert not any(cell.text for cell in cells if cell.field)
    assert not any(cell.struck for cell in cells)
    assert [row.number for row in sheet.rows if row.checkbox] == list(form.prescriptions)
    assert not any(row.ticked for row in sheet.rows)


@every_form
def test_the_form_to_write_on_is_arranged_like_the_one_that_is_printed(form):
    def outline(sheet):
        paper = arrange(sheet)
        around = (paper.references, paper.address, paper.transmitter)
        body = [block.kind for block in paper.blocks if block.kind is not RowKind.PRESCRIPTION]
        boxes = (paper.has_signatures, sheet.receiver_agent, sheet.receiver_number)
        return [[row.id for row in rows] for rows in around], body, boxes

    assert outline(lay_out_form(form)) == outline(lay_out(blank_dispatch(form, CATALOG.lexicon)))


def test_an_empty_form_offers_one_free_line_and_keeps_the_others_spare():
    free = [row for row in lay_out_form(CATALOG.form("0229/2")).rows if row.free]
    assert [row.spare for row in free] == [False] + [True] * (len(free) - 1)
    assert [cell.field for cell in free[0].cells] == [f"prescrizioni.{free[0].number}.testo"]


def test_a_formula_takes_the_place_of_a_free_line_and_of_no_other():
    form, formula = CATALOG.form("0229/2"), next(iter(CATALOG.formulas.values()))
    rows = zip(
        lay_out_form(form).rows, lay_out_form(form, lambda _: formula.template).rows, strict=True
    )
    assert all((plain != worded) == plain.free for plain, worded in rows)


def test_the_list_of_prescriptions_is_not_written_but_follows_the_ticks():
    sheet = lay_out_form(CATALOG.form("0229/2"))
    assert cell_of(sheet, "prescrizioni").role is CellRole.TICKED_NUMBERS


def test_only_the_given_prescriptions_are_ticked():
    sheet = lay_out(protezione())
    for rows in (sheet.rows, block_of(sheet, RowKind.PRESCRIPTION).rows):
        assert [row.number for row in rows if row.ticked] == [1, 3, 5, 9, 15]


def test_a_short_choice_is_printed_with_the_other_option_struck_out():
    track = cell_of(lay_out(protezione()), "prescrizioni.3.binario")
    assert track.printed_options == (("sinistra", False), ("destra", True))


def test_a_verdict_goes_on_its_blank_or_else_on_the_wording():
    sheet = lay_out(protezione(), {"treno": WRONG, "prescrizioni.5": FieldMark("incerto")})
    assert cell_of(sheet, "treno").mark == WRONG
    assert [(row.id, row.mark.outcome) for row in sheet.rows if row.mark] == [
        ("prescrizioni.5", "incerto")
    ]


def test_a_prescription_that_was_not_dictated_can_take_a_verdict():
    sheet = lay_out(protezione(), {"prescrizioni.2": WRONG})
    row = sheet.last_row_with("prescrizioni.2")
    assert (row.number, row.ticked, row.mark) == (2, False, WRONG)


def test_a_text_of_several_sentences_is_one_blank_with_one_verdict_on_paper():
    text = "Fermate al cippo 12. Attendete disposizioni."
    sheet = lay_out(dispatch_of(f"modulo: libero\ntesto: {text}"), {"testo": WRONG})
    assert len(sheet.rows) == 2
    (row,) = block_of(sheet, RowKind.TEXT).rows
    assert [(cell.text, cell.mark) for cell in row.cells] == [(text, WRONG)]
    assert row.mark is None


def test_date_number_and_time_stand_in_boxes_with_no_comma_after_them():
    paper = arrange(lay_out(protezione()))
    boxed = {cell.field for row in paper.references for cell in row.cells}
    assert {"data", "numero", "ora"} <= boxed
    assert "treno" not in boxed
    assert not any(row.text.endswith((",", ".")) for row in paper.references)


def test_a_filled_table_keeps_only_the_columns_in_use():
    dispatch = draw(load_scenario("rallentamenti"))[0]
    filled = block_of(lay_out(dispatch), RowKind.TABLE)
    empty = block_of(lay_out_form(CATALOG.form(dispatch.form_id)), RowKind.TABLE)
    assert set() < set(filled.table.columns) < set(empty.table.columns)
    for column in zip(*(line.columns for line in filled.table.lines), strict=True):
        assert any(cell.text for cells in column for cell in cells)
    assert empty.empty_lines and not empty.rows


def test_the_m3_has_the_columns_and_the_lettered_notes_of_the_paper():
    form = CATALOG.form("M3")
    for sheet in (lay_out_form(form), lay_out(blank_dispatch(form, CATALOG.lexicon))):
        table = block_of(sheet, RowKind.TABLE).table
        assert [column.caption for column in table.columns] == [
            "Treni pari o dispari", "Fra le stazioni (o nella stazione di)",
            "Fisso con inizio dopo cippo chilometrico", "Spostabile fra i cippi chilometrici",
            "Velocità km/h", "Lunghezza (metri)", "Perditempo (minuti)",
        ]  # fmt: skip
        assert table.notes_caption == "Prescrizioni specifiche"
        assert "".join(note.letter for note in table.lines[0].notes) == "ABCDEFG"


def test_setting_a_table_loses_no_blank_and_no_word(dispatches):
    sheets = [*map(lay_out, dispatches), *map(lay_out_form, CATALOG.forms.values())]
    tables = [block.table for sheet in sheets for block in arrange(sheet).blocks if block.table]
    assert tables
    for line in (line for table in tables for line in table.lines):
        notes = [cell for note in line.notes for cell in note.cells]
        placed = [*(cell for cells in line.columns for cell in cells), *notes]
        blanks = [cell for cell in line.row.cells if cell.field and not cell.struck]
        assert [cell for cell in placed if cell.field] == blanks
        said = line.sentence + "".join(cell.text for cell in notes)
        assert said.split() == line.row.text.split()


def test_the_receivers_boxes_stay_empty_until_they_are_signed():
    dispatch = protezione()
    unsigned, signed = lay_out(dispatch), lay_out(dispatch, signed=True)
    assert (unsigned.receiver_agent.text, unsigned.receiver_number.text) == ("", "")
    assert signed.receiver_agent.text == f"{dispatch.receiver.profile} {dispatch.receiver.surname}"
    assert signed.receiver_number.text == dispatch.values["numero_ricevente"]


@every_form
def test_the_receivers_boxes_have_a_blank_for_each_step_of_the_confirmation(form):
    fields = {
        "numero": "numero_ricevente",
        "profilo": "profilo_ricevente",
        "cognome": "cognome_ricevente",
        "nome": "nome_ricevente",
        "ora": "ora_ricezione",
    }
    sheet = lay_out_form(form)
    blanks = {cell.field for cell in sheet.receiver_agent.cells + sheet.receiver_number.cells}
    assert {fields[step] for step in form.confirmation} <= blanks


def test_the_warm_up_has_no_code_and_no_signatures():
    paper = arrange(lay_out_form(CATALOG.form("libero")))
    assert (paper.code, paper.has_signatures) == ("", False)
