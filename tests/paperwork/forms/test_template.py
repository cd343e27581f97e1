import pytest

from addestramento.authoring.ways import ways
from addestramento.errors import UserError
from addestramento.paperwork.forms.template import Text, elided, names, parse_template, resolve

ROUTE = parse_template("Andate <al {binario}|verso {verso}>[ col {treno}][piano? piano].")


def said(template, *given):
    items = (item for item, present in resolve(template, given) if present)
    return "".join(item.text if isinstance(item, Text) else item.name.upper() for item in items)


def test_the_blanks_that_are_given_choose_the_wording():
    assert said(ROUTE, "binario") == "Andate al BINARIO."
    assert said(ROUTE, "verso", "treno", "piano") == "Andate verso VERSO col TRENO piano."


@pytest.mark.parametrize("given", [(), ("binario", "verso")])
def test_exactly_one_branch_must_be_filled(given):
    with pytest.raises(UserError, match="vuole «binario» oppure «verso»"):
        said(ROUTE, *given)


def test_the_ways_of_a_template_reach_every_part_of_it():
    assert ways(ROUTE) == [("binario",), ("verso",), ("binario", "treno"), ("binario", "piano")]


def test_a_condition_is_no_key_of_a_scenario():
    template = parse_template("<del|[se_plurale?dei]> PL {km:km*}")
    assert names(template) == ["km"]
    assert said(template, "km", "se_plurale") == "dei PL KM"


def test_an_article_is_elided_before_a_vowel():
    assert said(elided(parse_template("Al {nome}"), "nome"), "nome") == "All'NOME"


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("[{treno}", "«[» senza chiusura"),
        ("<a|b", "«<» senza chiusura"),
        ("~a", "«~» senza chiusura"),
        ("a]", "fuori posto"),
        ("[parole]", "vuole un nome"),
        ("{x:trenno}", "Intendevi «treno»?"),
        ("{Treno}", "va scritto"),
        ("[a?" * 9, "annidate"),
    ],
)
def test_a_malformed_template_says_what_is_wrong(source, message):
    with pytest.raises(UserError) as refusal:
        parse_template(source)
    assert message in str(refusal.value)


def test_a_caption_belongs_to_what_follows_it_and_is_not_its_text():
    text, blank = parse_template("{+Nota A}velocità {+km/h}{velocita}")
    assert (text.text, text.caption, blank.caption) == ("velocità ", "Nota A", "km/h")
    with pytest.raises(UserError, match="dopo la didascalia"):
        parse_template("[fermata? Fermate.{+Nota A}]")
