"""A form 0229/2 read back with one change at a time."""

import pytest

from tests.examples import READ_BACK, changed, errors, judge, protezione

TRAIN = "due tre quattro quattro sette"
FIVE = (
    "Prescrizione cinque: marcia a vista non superando la velocità di trenta chilometri orari "
    "sull'itinerario interessato. "
)
OWN = "Mio numero uno due barra tre quattro, agente di condotta Rossi."


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Data", "Data"),
        ("ora di trasmissione nove e quarantadue", "ore zero nove quattro due"),
        ("ora di trasmissione nove e quarantadue", "trasmesso alle ore 9.42"),
        ("nove e quarantadue", "nove quarantadue"),
        ("nove e quarantadue", "9:42"),
        ("marzo duemilaventisei", "zero tre duemilaventisei"),
        ("marzo duemilaventisei", "marzo del duemila ventisei"),
        ("quattordici marzo duemilaventisei", "uno quattro zero tre due zero due sei"),
        ("quattordici marzo duemilaventisei", "14/3/26"),
        ("zero sette barra cinque tre", "sette barra cinquantatré"),
        ("zero sette barra cinque tre", "zero sette cinque tre"),
        ("zero sette barra cinque tre", "07/53"),
        ("del DCO", "del dirigente centrale operativo"),
        ("DCO Bianchi", "di ci o Bianchi"),
        ("DCO Bianchi", "firmato Bianchi"),
        ("passaggio a livello", "pi elle"),
        ("passaggio a livello", "del P.L."),
        ("Prescrizione tre", "numero tre"),
        ("Prescrizione tre", "tre"),
        ("Prescrizione quindici:", ""),
        ("Data", "Ehm, allora, va bene, ho scritto tutto e collaziono: data"),
        ("superate il segnale", "superate, ehm, segnale"),
        ("istradarvi", "instradarvi"),
        ("ugualmente", "ugualmetne"),
        ("conta assi", "conta-assi"),
        ("blocco elettrico", "blocco elettrico, blocco elettrico"),
        (TRAIN, f"due tre quattro sette, errore, ripeto, {TRAIN}"),
        (TRAIN, f"due tre quattro sette, anzi, treno {TRAIN}"),
        (TRAIN, f"due tre, no, scusi, {TRAIN}"),
        (TRAIN, f"{TRAIN}, ventitremilaquattrocentoquarantasette"),
        (TRAIN, f"ventitremilaquattrocentoquarantasette, {TRAIN}"),
        (TRAIN, f"{TRAIN} (23447)"),
        (TRAIN, f"{TRAIN}, ripeto, {TRAIN}"),
        (TRAIN, "23447"),
        (TRAIN, "2 3 4 4 7"),
        (TRAIN, "due tre, ehm, quattro quattro sette"),
        ("di sinistra", "di destra, errore, di sinistra"),
        ("di sinistra", "di destra, mi correggo, sinistra"),
        (
            "di sinistra",
            "di destra. Errore, ripeto. Tre: dovete istradarvi sul binario di sinistra",
        ),
        ("assi non funziona", "assi funziona, errore, non funziona"),
        ("conta assi", "automatico, errore, conta assi"),
        ("conta assi non funziona", "automatico non funziona, errore, conta assi non funziona"),
        ("a Rovello Porro", "a Lomazzo, correggo, Rovello Porro"),
        ("da Saronno a Rovello Porro", "da Como a Rovello Porro, errore, da Saronno"),
        ("di protezione di Saronno", "di partenza, errore, di protezione di Saronno"),
        ("di trenta", "di sessanta, errore, trenta"),
        ("nove e quarantadue", "nove e quaranta, errore, nove e quarantadue"),
        ("Prescrizione nove", "Esiste via libera, errore, prescrizione nove"),
        ("trenta chilometri orari", "30 km/h"),
        ("trenta chilometri orari", "tre zero chilometri all'ora"),
        ("dodici più quattro cinque zero", "12+450"),
        ("dodici più quattro cinque zero", "dodici più quattrocentocinquanta"),
        ("dodici più quattro cinque zero", "uno due più quattro cinque zero"),
        ("uno, tre, cinque, nove, quindici", "1, 3, 5, 9 e 15"),
        (", la cui casella è da barrare, e di ritenere nulle le rimanenti prescrizioni", ""),
        ("Si ordina all'agente di condotta del treno", "Treno"),
        ("di Saronno,", "di Saronno, Sierra Alpha Romeo Oscar November November Oscar,"),
        (OWN, "Macchinista Scognamiglio, numero dodici barra trentaquattro. Grazie, passo."),
        (OWN, "12/34 De Filippis"),
        (OWN, "Vi do il mio numero: progressivo uno due, saltuario tre quattro. Ricevente Verdi"),
        ("DCO Bianchi", "firmato dirigente centrale operativo Bianchi"),
        ("dovete", "dovete, dovete"),
        ("chilometri orari", "all'ora"),
    ],
)
def test_a_right_read_back_passes_however_it_is_put(old, new):
    assert errors(judge(protezione(), changed(old, new))) == {}


@pytest.mark.parametrize(
    ("old", "new", "field", "error"),
    [
        (TRAIN, "ventitremilaquattrocentoquarantasette", "treno", "non_cifra_per_cifra"),
        (TRAIN, "ventitré quattro quattro sette", "treno", "non_cifra_per_cifra"),
        (TRAIN, "due tre quattro sette", "treno", "sostituzione"),
        (TRAIN, f"{TRAIN} sette", "treno", "sostituzione"),
        (TRAIN, f"due {TRAIN}", "treno", "sostituzione"),
        (TRAIN, f"{TRAIN} bis", "treno", "sostituzione"),
        (TRAIN, "tre due quattro quattro sette", "treno", "inversione"),
        (TRAIN, f"due tre quattro sette, {TRAIN}", "treno", "sostituzione"),
        (TRAIN, f"{TRAIN}, ventitremilaquattrocentoquarantotto", "treno", "sostituzione"),
        (TRAIN, f"{TRAIN}, errore, ripeto, due tre quattro sette", "treno", "sostituzione"),
        (TRAIN, "", "treno", "omissione"),
        ("quattordici marzo", "quindici marzo", "data", "sostituzione"),
        ("marzo", "maggio", "data", "sostituzione"),
        ("duemilaventisei", "duemilaventisette", "data", "sostituzione"),
        ("barra cinque tre", "barra tre cinque", "numero", "inversione"),
        (
            "barra cinque tre",
            "barra cinque tre, zero otto barra cinque uno",
            "numero",
            "sostituzione",
        ),
        ("nove e quarantadue", "nove e cinquantadue", "ora", "sostituzione"),
        ("nove e quarantadue", "diciannove e quarantadue", "ora", "sostituzione"),
        ("del DCO", "del DM", "trasmittente.profilo", "sostituzione"),
        ("Bianchi", "Bianco", "trasmittente.cognome", "sostituzione"),
        ("DCO Bianchi.", "", "trasmittente.cognome", "omissione"),
        ("di protezione di Saronno", "di partenza di Saronno", "segnale", "sostituzione"),
        ("di protezione di Saronno", "di protezione interno di Saronno", "segnale", "sostituzione"),
        ("di Saronno,", "di Saronno Sud,", "localita", "sostituzione"),
        ("di Saronno,", "di Brembate,", "localita", "sostituzione"),
        (" di Saronno,", ",", "localita", "omissione"),
        ("cinque, nove, quindici", "cinque, otto, quindici", "prescrizioni", "sostituzione"),
        ("cinque, nove, quindici", "cinque, nove", "prescrizioni", "sostituzione"),
        ("ritenere nulle", "ritenere valide", "intestazione.6", "sostituzione"),
        ("di rispettare", "di non rispettare", "intestazione.6", "negazione"),
        ("superate", "non superate", "prescrizioni.1", "negazione"),
        ("superate", "rispettate", "prescrizioni.1", "sostituzione"),
        ("superate", "superato", "prescrizioni.1", "sostituzione"),
        ("il segnale di", "i segnali di", "prescrizioni.1", "sostituzione"),
        ("da Saronno", "per Saronno", "prescrizioni.9.da", "inversione"),
        ("a Rovello", "o Rovello", "prescrizioni.9.a", "inversione"),
        ("libera da treni", "libera ai treni", "prescrizioni.9", "sostituzione"),
        ("trenta chilometri orari", "trenta metri", "prescrizioni.5", "aggiunta"),
        (
            "uno due barra tre quattro",
            "zero zero barra tre quattro",
            "numero_ricevente",
            "sostituzione",
        ),
        ("superate il", "il", "prescrizioni.1", "omissione"),
        ("via impedita", "via libera", "prescrizioni.1", "sostituzione"),
        ("protezione disposto", "partenza disposto", "prescrizioni.1.segnale", "sostituzione"),
        ("Prescrizione tre", "Prescrizione quattro", "prescrizioni.3", "sostituzione"),
        ("di sinistra", "di destra", "prescrizioni.3.binario", "sostituzione"),
        ("di sinistra", "di destra, di sinistra", "prescrizioni.3.binario", "sostituzione"),
        ("di sinistra", "di sinistra o destra", "prescrizioni.3.binario", "sostituzione"),
        ("di sinistra", "di sinistra, anzi, destra", "prescrizioni.3.binario", "sostituzione"),
        ("di sinistra", "di sinistra, errore", "prescrizioni.3.binario", "aggiunta"),
        ("di sinistra", "di sinistra e fermatevi subito", "prescrizioni.3", "aggiunta"),
        ("non superando", "superando", "prescrizioni.5", "negazione"),
        ("velocità di trenta", "velocità di sessanta", "prescrizioni.5", "sostituzione"),
        ("velocità di trenta", "velocità di centotrenta", "prescrizioni.5", "sostituzione"),
        (FIVE, "", "prescrizioni.5", "omissione"),
        ("assi non funziona", "assi funziona", "prescrizioni.9", "negazione"),
        ("assi non funziona", "assi non funziona, errore, funziona", "prescrizioni.9", "negazione"),
        ("conta assi non", "conta assi funziona, conta assi non", "prescrizioni.9", "negazione"),
        ("conta assi", "automatico", "prescrizioni.9", "sostituzione"),
        ("che è libera", "che non è libera", "prescrizioni.9", "negazione"),
        ("libera da treni", "occupata da treni", "prescrizioni.9", "sostituzione"),
        ("a Rovello Porro", "a Lomazzo", "prescrizioni.9.a", "sostituzione"),
        ("a Rovello Porro", "a Rovello", "prescrizioni.9.a", "sostituzione"),
        (
            "Prescrizione nove",
            "Esiste via libera di blocco elettrico. Prescrizione nove",
            "prescrizioni.7",
            "aggiunta",
        ),
        (OWN, f"{OWN} Esiste via libera di blocco elettrico.", "prescrizioni.7", "aggiunta"),
        ("vista specifica", "vista", "prescrizioni.15", "omissione"),
        ("quattro cinque zero", "cinque quattro zero", "prescrizioni.15.km", "inversione"),
        ("quattro cinque zero", "quattro cinque", "prescrizioni.15.km", "sostituzione"),
        ("quattro cinque zero", "quattro cinque zero zero", "prescrizioni.15.km", "sostituzione"),
        ("dodici più", "tredici più", "prescrizioni.15.km", "sostituzione"),
        ("Mio numero uno due barra tre quattro, ", "", "numero_ricevente", "omissione"),
        ("uno due barra tre quattro", "uno", "numero_ricevente", "sostituzione"),
        (", agente di condotta Rossi", "", "cognome_ricevente", "omissione"),
    ],
)
def test_one_change_fails_that_field_alone(old, new, field, error):
    verdict = judge(protezione(), changed(old, new))
    assert errors(verdict) == {field: error}
    assert verdict.outcome == "errato"
    assert verdict.field(field).message


@pytest.mark.parametrize("stretch", ["da Rovello Porro a Saronno", "a Saronno da Rovello Porro"])
def test_a_stretch_said_backwards_is_an_inversion(stretch):
    verdict = judge(protezione(), changed("da Saronno a Rovello Porro", stretch))
    assert errors(verdict) == {"prescrizioni.9.da": "inversione", "prescrizioni.9.a": "inversione"}


def test_ricevuto_alone_omits_every_field():
    verdict = judge(protezione(), "Ricevuto")
    assert {(each.error, each.heard) for each in verdict.fields} == {("omissione", None)}
    assert {"treno", "prescrizioni.5", "prescrizioni.9.da"} < {
        each.field for each in verdict.fields
    }


def test_the_heard_value_is_reported_as_a_value():
    train = judge(protezione(), changed(TRAIN, "due tre quattro sette")).field("treno")
    assert (train.expected, train.heard, train.critical) == ("23447", "2347", True)


def test_a_right_value_said_whole_is_told_that_it_was_right():
    train = judge(protezione(), changed(TRAIN, "ventitremilaquattrocentoquarantasette")).field(
        "treno"
    )
    assert "è giusto" in train.message
    assert not train.critical


def test_prescriptions_may_be_read_in_another_order():
    moved = changed(FIVE, "").replace("DCO Bianchi", f"{FIVE} DCO Bianchi")
    assert errors(judge(protezione(), moved)) == {}


def test_a_correction_may_come_at_the_very_end():
    late = changed(TRAIN, "due tre quattro sette") + f" Errore, ripeto: treno {TRAIN}."
    assert errors(judge(protezione(), late)) == {}


def test_the_form_as_written_is_a_right_read_back():
    assert errors(judge(protezione(), f"{protezione().text} {OWN}")) == {}
    assert errors(judge(protezione(), READ_BACK.upper())) == {}
