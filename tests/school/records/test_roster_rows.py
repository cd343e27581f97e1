"""A heading, a total or a footer is no trainee; and a trainee is never taken for one in silence."""

import io

import pytest
from openpyxl import Workbook
from openpyxl.styles import Font

from addestramento.cli import main
from addestramento.errors import UserError
from addestramento.files.tables import parse_table
from addestramento.files.writing import write_file
from addestramento.paperwork.library import load_catalog
from addestramento.school.records.roster_rows import NAME_COLUMNS, read_roll
from tests.workbooks import workbook

LISTS = {
    "three columns": "Cognome;Nome;Matricola\nZanin;Iris;1001\n{}\nPuddu;Efisio;2001\n",
    "two columns": "Cognome;Nome\nZanin;Iris\n{}\nPuddu;Efisio\n",
    "whole names": "Nominativo;Matricola\nZanin Iris;1001\n{}\nPuddu Efisio;2001\n",
    "one column": "Allievo\nZanin Iris\n{}\nPuddu Efisio\n",
    "numbered": "N.;Cognome;Nome\n1;Zanin;Iris\n{}\n2;Puddu;Efisio\n3;;\n",
    "number first": "Matricola;Cognome e nome\n1001;Zanin Iris\n{}\n2001;Puddu Efisio\n",
}
NO_TRAINEES = [
    "Corso A", "CORSO MACCHINISTI", "Classe;3A", "Mattina", "AGENTI DI CONDOTTA", "3ª B",
    "Ammessi con riserva", "Da confermare entro venerdì", "Totale;2", "TOTALE ALLIEVI;;2",
    "N. iscritti: 2", "Frequentanti;1", "Aggiornato al 14/03/2026", "Saronno, 14/03/2026",
    "Docente:;Mario Rossi", "Il direttore del corso", "Firma;________", "Pagina 1 di 2",
    "* in attesa di visita medica",
]  # fmt: skip


def roll_of(content, chosen=None):
    content = content.encode() if isinstance(content, str) else content
    lexicon = load_catalog().lexicon
    table = parse_table(content, "elenco", lexicon.tables.roster_columns, any_of=NAME_COLUMNS)
    return read_roll(table, lexicon, "elenco", chosen)


def classes_of(content, chosen=None):
    return [entry.class_name for entry in roll_of(content, chosen).entries]


@pytest.mark.parametrize("kind", LISTS)
def test_a_heading_a_total_or_a_footer_is_skipped_with_a_note(kind):
    for line in NO_TRAINEES:
        roll = roll_of(LISTS[kind].format(line))
        assert [entry.surname for entry in roll.entries] == ["Zanin", "Puddu"], line
        assert [note.place.line for note in roll.left_out] == [3], line


@pytest.mark.parametrize(
    ("kind", "line", "surname"),
    [
        ("three columns", "Corso;Gennaro;1002", "Corso"),
        ("three columns", "Piscopo;;1002", "Piscopo"),
        ("three columns", "Piscopo;Gennaro;", "Piscopo"),
        ("three columns", "Rossi;;", "Rossi"),
        ("two columns", "Corso;Gennaro", "Corso"),
        ("two columns", "PISCOPO;GENNARO", "PISCOPO"),
        ("two columns", "de' Liguori;alfonso", "de' Liguori"),
        ("whole names", "Piscopo Gennaro;", "Piscopo"),
        ("one column", "Corso Maria", "Corso"),
        ("one column", "van der Berg Ilse", "van der Berg"),
        ("one column", "d'Aquino Tommaso", "d'Aquino"),
        ("numbered", "9;Piscopo;", "Piscopo"),
    ],
)
def test_a_trainee_with_an_unusual_row_is_still_a_trainee(kind, line, surname):
    roll = roll_of(LISTS[kind].format(line))
    assert ([e.surname for e in roll.entries], roll.left_out) == (["Zanin", surname, "Puddu"], [])


@pytest.mark.parametrize(
    "text",
    ["Cognome;Nome\nZanin;\nPuddu;", "Allievo\nZANIN IRIS\nPUDDU EFISIO", "Allievo\nAc 1\nAc 2"],
)
def test_what_all_the_rows_have_in_common_marks_no_heading(text):
    assert len(roll_of(text).entries) == 2


def test_a_heading_names_the_class_of_those_below_it():
    pages = (
        "Corso A\nAllievo\nZanin Iris\nCorso A (segue)\nAllievo\nNeri Eva\nClasse: 3B\nRossi Ugo"
    )
    assert classes_of(pages) == ["Corso A", "Corso A", "3B"]
    assert classes_of(pages, "Recupero") == ["Recupero"] * 3
    assert classes_of("Corso di marzo\nAllievo\nZanin Iris") == ["elenco"]


def test_each_sheet_is_a_class_unless_it_has_no_name_or_is_the_only_one():
    rows = [["Cognome", "Nome"], ["Zanin", "Iris"]]
    with_column = [["Allievo", "Classe"], ["Neri Eva", "3B"]]
    content = workbook(Condotta=rows, Misti=with_column, Manovra=rows, Foglio4=rows)
    assert classes_of(content) == ["Condotta", "3B", "Manovra", "elenco"]
    assert classes_of(workbook(Condotta=rows, Orario=[["Aula", "Ora"], ["B", 9]])) == ["elenco"]


def test_a_staff_number_is_read_without_a_spreadsheets_formatting():
    written = ["12.345", "12 345", "12345,00", "１２３４５", "007", "A.123", "-", "n.d.", "ND7"]
    roll = roll_of("Allievo;Matricola\n" + "".join(f"Zanin Iris;{code}\n" for code in written))
    assert [e.code for e in roll.entries] == [*["12345"] * 4, "007", "A.123", "", "", "ND7"]


@pytest.mark.parametrize(
    "header", ["Allievo;;Matricola\nCognome;Nome;", "Allievo;;Matr.\nCognome;Nome;;Aula"]
)
def test_a_header_on_two_rows_keeps_the_columns_of_both(header):
    entries = roll_of(f"{header}\nZanin;Iris;7\n{header}\nNeri;Eva;8").entries
    assert [(e.surname, e.code) for e in entries] == [("Zanin", "7"), ("Neri", "8")]


def test_what_a_spreadsheet_has_spoilt_is_refused():
    with pytest.raises(UserError, match=r"cella B2: «1,23E\+11» è una matricola"):
        roll_of("Allievo;Matricola\nZanin Iris;1,23E+11")
    with pytest.raises(UserError, match="cella B2: la formula dà l'errore #N/D"):
        roll_of("Matricola;Cognome;Nome\n7;#N/D;#N/D")


def test_a_centre_adds_its_own_words_and_the_command_says_what_it_read(data_folder, capsys):
    words = "colonne_allievi: {nominativo: [discente]}\ntabelle: {diciture: [visto si]}"
    write_file(data_folder / "grammars/lessico/mio.yaml", words)
    sheet = [["Discente"], ["Zanin Iris"], ["Visto Si Approva"]]
    write_file(data_folder / "corsi.xlsx", workbook(Nord=sheet, Sud=[["Allievo"], ["Neri Eva"]]))
    assert main(["classi", "importa", str(data_folder / "corsi.xlsx")]) == 0
    said = capsys.readouterr()
    assert said.out == "Nuovi: 2. Già presenti: 0. Classi: Nord, Sud.\n"
    assert "Foglio «Nord», righe lette: 1." in said.err
    assert "xlsx:3: foglio «Nord»: avviso: riga saltata: «Visto Si Approva»" in said.err


def styled(rows, bold=(), merged=()):
    book, content = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row.split(";"))
    for address in bold:
        book.active[address].font = Font(bold=True)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(content)
    return content.getvalue()


NAMES = ["Allievo", "Zanin Iris", "Officina Nord", "Puddu Efisio"]


@pytest.mark.parametrize(
    "content",
    [
        styled(NAMES, bold=["A1", "A3"]),
        styled(NAMES, merged=["A3:C3"]),
        "N.;Allievo;Matricola\n1;Zanin Iris;7\n;Officina Nord;\n2;Puddu Efisio;8",
        "Allievo;Matricola\nZanin Iris;7\nMilano Cadorna;\nPuddu Efisio;8",
        "Allievo\nZanin Iris\nRovello Porro\nPuddu Efisio",
        "N.;Allievo;Matricola;Note\n1;Zanin Iris;7\n;Milano Cadorna;;sera\n2;Puddu Efisio;8",
    ],
    ids=["bold", "merged", "fills fewer cells", "opens with a town", "a known station", "a note"],
)
def test_a_subheading_that_reads_like_a_name_is_known_by_the_table_round_it(content):
    roll = roll_of(content)
    assert [entry.surname for entry in roll.entries] == ["Zanin", "Puddu"]
    assert ([note.place.line for note in roll.left_out], roll.doubts) == ([3], [])


@pytest.mark.parametrize(
    ("content", "doubts"),
    [
        (styled(NAMES, bold=["A2", "A3", "A4"], merged=["A2:B2", "A3:B3", "A4:B4"]), []),
        (styled(["Allievo;Matricola", "Zanin Iris;7", "Pes Ugo;8", "Neri Eva;9"], ["A3"]), []),
        (styled(["Allievo", "Zanin Iris", "Puddu Maria", "Neri Eva"], ["A3"]), [3]),
        ("Allievo;Matricola\nZanin Iris;7\nOfficina Nord;\nPuddu Efisio;8", [3]),
        ("N.;Allievo;Matricola\n1;Zanin Iris;7\n2;Puddu Efisio;8\n;Pes Ugo;", [4]),
    ],
    ids=["all alike", "bold, with a number", "bold, a first name", "no number", "added last"],
)
def test_a_row_that_may_be_a_person_is_one_and_any_doubt_is_reported(content, doubts):
    roll = roll_of(content)
    assert (len(roll.entries), [doubt.place.line for doubt in roll.doubts]) == (3, doubts)


def test_the_command_names_a_trainee_who_may_be_a_subheading(data_folder, capsys):
    write_file(data_folder / "a.csv", "Allievo;Matricola\nOfficina Nord;\nZanin Iris;7")
    assert main(["classi", "importa", str(data_folder / "a.csv")]) == 0
    assert "a.csv:2: avviso: riga da controllare: «Officina Nord»" in capsys.readouterr().err
