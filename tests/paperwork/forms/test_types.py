"""Each field type writes, says and reads its own values."""

from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.italian.tokens import tokenise
from addestramento.paperwork.forms.rules import RuleSet
from addestramento.paperwork.forms.types import Kind, field_type
from tests.examples import lexicon

VALUES = {
    "treno": st.from_regex(r"[1-9][0-9]{0,5}( bis| ter)?", fullmatch=True),
    "dispaccio": st.from_regex(r"[0-4][1-9]/[1-9][0-9]", fullmatch=True),
    "data": st.dates()
    .filter(lambda d: d.day < 29)
    .map(lambda d: f"{d:%d/%m}/20{d.year % 60 + 20}"),
    "ora": st.times().map(lambda t: f"{t:%H:%M}"),
    "km": st.from_regex(r"[1-9][0-9]{0,2}\+[0-9]{3}", fullmatch=True),
    "velocita": st.integers(1, 300).map(str),
    "binario": st.integers(1, 30).map(str),
    "articolo": st.from_regex(r"[1-9][0-9]?\.[1-9]\.[1-9]", fullmatch=True),
    "sigla": st.from_regex(r"[A-Z]{1,3} [0-9]{1,4}", fullmatch=True),
    "segnale": st.sampled_from(["di partenza", "di protezione interno n° 2", "di PBA n° 412"]),
}


def kind_of(name):
    return field_type(Kind(name), lexicon())


@pytest.mark.parametrize("name", VALUES)
@given(data=st.data(), english=st.booleans())
def test_a_value_is_read_as_it_was_said_and_a_near_one_is_not(name, data, english):
    kind, value = kind_of(name), data.draw(VALUES[name])
    rules = RuleSet("", digit_by_digit={name: "errore"} if english else {}, english_digits=english)
    for each in (value, kind.near(value, Random(0))):
        reading = kind.read(tokenise(kind.say(each, rules), lexicon()))
        assert (kind.key(reading.value) == kind.key(value)) is (each is value)
    assert kind.parse(value) == value


@pytest.mark.parametrize(
    ("name", "written", "value"),
    [
        ("data", "14.3.2026", "14/03/2026"),
        ("data", "2026-03-14", "14/03/2026"),
        ("data", "sabato 14 Marzo 2026", "14/03/2026"),
        ("data", "1-mag-26", "01/05/2026"),
        ("ora", "9.42", "09:42"),
        ("ora", "09:42:00", "09:42"),
        ("dispaccio", "7/53", "07/53"),
        ("protocollo", "07/53", "0753"),
        ("km", "km 12,450", "12+450"),
        ("treno", "412BIS", "412 bis"),
        ("binario", "II", "2"),
        ("segnale", "Protezione Interno n. 2", "di protezione interno n° 2"),
    ],
)
def test_a_value_is_taken_as_instructors_write_it(name, written, value):
    assert kind_of(name).parse(written) == value


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("data", "29/02/2026"),
        ("data", "03/14/2026"),
        ("ora", "24:10"),
        ("dispaccio", "00/53"),
        ("km", "12+45"),
        ("treno", "1234567"),
        ("velocita", "0"),
        ("segnale", "di protezzione"),
    ],
)
def test_an_impossible_value_is_refused_by_name(name, written):
    with pytest.raises(UserError) as refusal:
        kind_of(name).parse(written)
    assert written in str(refusal.value)
