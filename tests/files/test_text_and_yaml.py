import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from addestramento.errors import UserError
from addestramento.files.text import decode
from addestramento.files.writing import write_file
from addestramento.files.yaml import parse_yaml, read_yaml

TEXT = "località: Sant'Ilario\nsegnale: di protezione interno n° 2\n"


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(e) for e in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *(TEXT.encode(e) for e in ("cp1252", "mac_roman", "cp850")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.replace("'", "’").replace(" ", "\u00a0").encode("cp1252"),
        TEXT.encode().replace("°".encode(), "°".encode("cp1252")),
        unicodedata.normalize("NFD", TEXT).encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(content):
    assert decode(content, "prova") == TEXT


def test_every_scalar_stays_text():
    root = parse_yaml("a: 0229\nb: 09:42\nc: 07/53\nd: No\n", "prova")
    assert root.plain() == {"a": "0229", "b": "09:42", "c": "07/53", "d": "No"}


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 10)
)
REFUSED = {
    "empty": (b"", "vuoto"),
    "comments": (b"# solo un commento\n", "vuoto"),
    "binary": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "non è un file di testo"),
    "repeated": (b"treno: 1\nTRENO: 2\n", ":2: chiave ripetuta «TRENO»: c'è già alla riga 1"),
    "bracket": (b"a: 1\nb: {c: 2\nd: 3\n", ":2: il file non è YAML valido: manca una virgola"),
    "tab": (b"a:\n\tb: 1\n", ":2: il file non è YAML valido"),
    "documents": (b"a: 1\n---\nb: 2\n", "più documenti"),
    "cycle": (b"a: &a [*a]\n", "l'alias «a» non è definito"),
    "bomb": (BOMB.encode(), "troppi valori"),
    "deep": (b"a: " + b"[" * 50 + b"]" * 50, "troppi livelli"),
    "large": (b"#" * 1_000_001, "troppo grande"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_file_that_is_no_document_is_refused_with_its_cause(tmp_path, case):
    content, message = REFUSED[case]
    path = tmp_path / "prova.yaml"
    path.write_bytes(content)
    with pytest.raises(UserError) as refusal:
        read_yaml(path)
    assert str(refusal.value).startswith(str(path))
    assert message in str(refusal.value)


@given(
    st.binary(max_size=40) | st.text(" \n\t:-[]{},&*!|>'\"%\\?#aè1", max_size=30).map(str.encode)
)
def test_any_bytes_give_a_tree_or_a_refusal_that_has_a_line(content):
    try:
        place = parse_yaml(decode(content, "prova"), "prova").place
    except UserError as error:
        place = error.place
    assert place.line >= 1


def test_a_file_is_kept_unless_it_may_be_overwritten(tmp_path):
    path = tmp_path / "nuova" / "prova.yaml"
    write_file(path, "così")
    with pytest.raises(UserError, match="esiste già"):
        write_file(path, "altro", overwrite=False)
    assert path.read_bytes() == "così".encode()
    assert list(path.parent.iterdir()) == [path]


def test_text_copied_with_its_code_fence_is_read_and_keeps_its_line_numbers():
    train = parse_yaml("```yaml\r\ntreno: 512\r\n```\r\n", "prova.yaml").require("treno")
    assert (train.text(), train.place.line) == ("512", 2)
