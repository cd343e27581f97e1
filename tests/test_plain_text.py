from pathlib import Path

from addestramento.plain_text import one_line, printable


def test_each_unprintable_character_becomes_one_space():
    assert printable("a\x1b[2J\x00b\n\u202e\ud800c") == "a [2J b   c"


def test_accents_and_spacing_are_kept():
    assert printable("  Cantù  «binario 2°» ") == "  Cantù  «binario 2°» "


def test_a_value_that_is_not_text_is_shown_as_text():
    assert printable(Path("a\nb")) == "a b"


def test_one_line_leaves_one_space_between_words():
    assert one_line(" via\r\n\tlibera\x00 ") == "via libera"
