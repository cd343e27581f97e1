"""The warm-up, and an instructor's own words on a form."""

import pytest

from addestramento.judge import judge_written
from addestramento.paperwork.dispatch import read_back
from tests.examples import dispatch_of, errors, judge, lexicon, protezione


def warm_up(text):
    return dispatch_of(f'modulo: libero\ntesto: "{text}"')


@pytest.mark.parametrize(
    ("text", "said", "error"),
    [
        ("XX 831", "X-ray X-ray otto tre uno", None),
        ("XX 831", "ics rei, x ray, 831. Passo", None),
        ("XX 831", "X-ray X-ray otto tre due, errore, X-ray X-ray otto tre uno", None),
        ("XX 831", "ics ics otto tre uno", "alfabeto"),
        ("XX 831", "X-ray X-ray ottocentotrentuno", "non_cifra_per_cifra"),
        ("XX 831", "X-ray otto tre uno", "sostituzione"),
        ("XX 831", "X-ray X-ray otto uno tre", "inversione"),
        ("XX 831", "Ricevuto", "omissione"),
        ("007", "zero sette", "sostituzione"),
        ("23447", "due tre quattro quattro sette, ventitremilaquattrocentoquarantasette", None),
        ("PL 12", "Papa Lima uno due", None),
        ("PL 12", "pi elle uno due", "alfabeto"),
        ("A", "Alfa", None),
        ("A B C", "Alfa Bravo Charlie", None),
        ("Deviatoi A B", "deviatoi alpha bravo", None),
        ("Deviatoi A B", "deviatoi bravo alpha", "inversione"),
        ("Segnale W4Q, binario 2", "segnale whisky quattro quebec binario due", None),
        ("A Roma c'è il sole", "a roma c'è sole", None),
        ("Ho visto due cani", "ho visto 2 cani", None),
        ("Ho visto due cani", "ho visto tre cani", "sostituzione"),
        ("Ho visto due cani", "non ho visto due cani", "negazione"),
        ("Ho visto due cani", "ho visto due cani neri", "aggiunta"),
        ("Ho visto due cani", "ho visto due cane", "sostituzione"),
        ("Partite dal binario tronco", "partite al binario tronco", "sostituzione"),
        ("No, grazie signore", "no grazie signore", None),
        ("Il passo è chiuso per errore", "il passo è chiuso per errore, passo", None),
        ("Il passo è chiuso per errore", "il passo è chiuso", "omissione"),
    ],
)
def test_the_warm_up_spells_its_groups_and_reads_the_rest(text, said, error):
    assert errors(judge(warm_up(text), said)) == ({"testo": error} if error else {})


ORDER = (
    "Treno 4120 bis non superate 60 km/h dal km 12+300 a Campo Alto Lago. Fermate prima del "
    "PL di Borgo Basso Mare entro le ore 9.30."
)


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        ("sessanta chilometri orari", "60 km/h", None),
        ("pi elle", "passaggio a livello", None),
        ("prima del", "prima", None),
        ("nove e trenta", "nove e mezza", None),
        ("quattro uno due zero bis", "quattro uno due zero", "sostituzione"),
        ("quattro uno due zero", "quattromilacentoventi", "non_cifra_per_cifra"),
        ("sessanta", "settanta", "sostituzione"),
        ("non superate", "superate", "negazione"),
        ("Fermate", "Non fermate", "negazione"),
        ("prima del", "dopo il", "sostituzione"),
        ("dal chilometro", "al chilometro", "sostituzione"),
        ("tre zero zero", "tre zero uno", "sostituzione"),
        ("nove e trenta.", "nove e trenta. Retrocedete poi fino al segnale.", "aggiunta"),
    ],
)
def test_values_inside_free_text_are_compared_as_values(old, new, error):
    dispatch = dispatch_of(f'modulo: "0229"\ntesto: "{ORDER}"')
    right = read_back(dispatch, lexicon())
    assert old in right
    assert errors(judge(dispatch, right.replace(old, new, 1))) == (
        {"testo": error} if error else {}
    )


def test_two_long_names_exchanged_are_wrong_though_every_word_was_said():
    dispatch = dispatch_of(f'modulo: "0229"\ntesto: "{ORDER}"')
    one, other = "Campo Alto Lago", "Borgo Basso Mare"
    said = read_back(dispatch, lexicon()).replace(one, "#").replace(other, one).replace("#", other)
    assert list(errors(judge(dispatch, said))) == ["testo"]


TELEC = """
modulo: M40 TELEC
data: 14/03/2026
ora: 09:42
numero: 07/53
treno: 1152
segnale: PBI n° 12
prescrizioni: {1: {binario: 11}, 5: , 11: {km: [12+450, 13+020]}}
"""


@pytest.mark.parametrize(
    ("old", "new", "field"),
    [
        ("numero uno due", "numero dodici", "segnale"),
        ("binario numero uno uno", "binario numero undici", "prescrizioni.1.binario"),
        ("zero sette barra cinque tre", "sette barra cinquantatré", "numero"),
    ],
)
def test_under_lfi_a_signal_track_or_dispatch_number_said_whole_is_an_error(old, new, field):
    dispatch = dispatch_of(TELEC)
    said = read_back(dispatch, lexicon()).replace(old, new, 1)
    assert errors(judge(dispatch, said)) == {field: "non_cifra_per_cifra"}


@pytest.mark.parametrize(
    ("old", "new", "field"),
    [
        ("zero nove, quattro due", "nove e quarantadue", "ora"),
        ("uno quattro, zero tre, due zero due sei", "quattordici marzo duemilaventisei", "data"),
        ("tre zero chilometri", "trenta chilometri", "prescrizioni.5"),
        (
            "uno due più quattro cinque zero",
            "dodici più quattrocentocinquanta",
            "prescrizioni.11.km",
        ),
    ],
)
def test_under_lfi_a_date_time_speed_or_kilometre_said_whole_is_a_remark(old, new, field):
    dispatch = dispatch_of(TELEC)
    verdict = judge(dispatch, read_back(dispatch, lexicon()).replace(old, new, 1))
    assert verdict.outcome == "corretto"
    assert [each.field for each in verdict.fields if each.remark] == [field]


def test_a_station_may_be_called_no():
    dispatch = dispatch_of(
        "modulo: 0229/2\ntreno: 12\nsegnale: partenza\nlocalita: No\nprescrizioni: [7]"
    )
    right = read_back(dispatch, lexicon())
    assert errors(judge(dispatch, right)) == {}
    assert errors(judge(dispatch, right.replace("di No,", "di Como,"))) == {
        "localita": "sostituzione"
    }


def test_what_was_written_is_judged_blank_by_blank():
    entries = dict(protezione().values) | {
        "data": "14 marzo 26",
        "treno": "due tre quattro quattro sette (23447)",
        "ora": "9.24",
        "prescrizioni.9.a": "",
        "prescrizioni.4.linea": "diretta",
    }
    verdicts = judge_written(protezione(), entries, lexicon())
    assert {each.field: each.error for each in verdicts if each.error} == {
        "ora": "sostituzione",
        "prescrizioni.9.a": "omissione",
        "prescrizioni.4.linea": "aggiunta",
    }


@pytest.mark.parametrize(("train", "outcome"), [("1152", "corretto"), ("1125", "errato")])
def test_a_formula_is_written_as_one_line(train, outcome):
    dispatch = dispatch_of("modulo: '0181'\nformula: giunto\ntreno: 1152")
    line = dispatch.part("formula").wording.replace("uno uno cinque due (1152)", train)
    verdicts = judge_written(dispatch, {"testo": line}, lexicon())
    assert next(each for each in verdicts if each.field == "testo").outcome == outcome
