import pytest

from addestramento.italian.clock import read_time
from addestramento.italian.tokens import tokenise
from tests.examples import lexicon


def time_in(text):
    return read_time(tokenise(text, lexicon()), lexicon().clock)


@pytest.mark.parametrize(
    ("said", "time"),
    [
        ("nove e quarantadue", "09:42"),
        ("nove quarantadue", "09:42"),
        ("zero nove quattro due", "09:42"),
        ("0942", "09:42"),
        ("venti e tre", "20:03"),
        ("nove in punto", "09:00"),
        ("nove di sera in punto", "21:00"),
        ("nove e un quarto", "09:15"),
        ("nove e mezza", "09:30"),
        ("undici e tre quarti", "11:45"),
        ("dieci meno un quarto", "09:45"),
        ("dieci meno cinque", "09:55"),
        ("un quarto alle dieci", "09:45"),
        ("venti minuti alle otto", "07:40"),
        ("una e dieci", "01:10"),
        ("mezzogiorno", "12:00"),
        ("mezzogiorno meno dieci", "11:50"),
        ("mezzanotte e cinque", "00:05"),
        ("mezzanotte meno un quarto", "23:45"),
        ("ventiquattro", "00:00"),
        ("nove di mattina", "09:00"),
        ("nove di sera", "21:00"),
        ("tre e mezza del pomeriggio", "15:30"),
        ("due di notte", "02:00"),
        ("undici di notte", "23:00"),
    ],
)
def test_a_time_is_read_as_italians_say_it(said, time):
    assert str(time_in(said)) == time


@pytest.mark.parametrize("said", ["venticinque e dieci", "nove e sessanta", "quindici di mattina"])
def test_what_no_clock_shows_is_no_time(said):
    assert time_in(said) is None


def test_a_time_knows_whether_it_was_said_digit_by_digit():
    assert time_in("nove e quarantadue").whole
    assert not time_in("zero nove quattro due").whole
