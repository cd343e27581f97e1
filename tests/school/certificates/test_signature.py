import io
from dataclasses import replace
from random import Random

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, pkcs12
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import signers
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext
from reportlab.pdfgen.canvas import Canvas

from addestramento.cli import main
from addestramento.school.certificates import keys
from addestramento.school.certificates.signature import Claims, sign, verify

CLAIMS = Claims("1", "Anna Rossi", "Finale", True, "Ugo Verdi", "2026-03-14T09:42:00", False, "")


@pytest.fixture
def page():
    out = io.BytesIO()
    canvas = Canvas(out, pageCompression=0)
    canvas.drawString(100, 700, "Anna Rossi ha superato")
    canvas.save()
    return out.getvalue()


@pytest.fixture
def pdf(page):
    return sign(page, CLAIMS, keys.signing_key("Centro di Saronno"))


@pytest.fixture
def check(tmp_path, capsys):
    def run(content, *options):
        (tmp_path / "a.pdf").write_bytes(content)
        code = main(["attestato", "verifica", str(tmp_path / "a.pdf"), *map(str, options)])
        return code, capsys.readouterr().out

    return run


def as_pkcs12(key, path, password=b"segreta"):
    encryption = BestAvailableEncryption(password)
    path.write_bytes(
        pkcs12.serialize_key_and_certificates(
            None, key.private, key.certificate, key.chain, encryption
        )
    )
    return path


def test_an_unaltered_certificate_is_valid_names_its_signer_and_is_pades(pdf, check):
    code, said = check(pdf)
    assert code == 0
    assert "Centro di Saronno" in said
    (signature,) = PdfFileReader(io.BytesIO(pdf)).embedded_signatures
    assert signature.sig_object["/SubFilter"] == "/ETSI.CAdES.detached"
    context = ValidationContext(trust_roots=[signature.signer_cert])
    assert validate_pdf_signature(signature, context).bottom_line


def test_no_byte_can_change_not_even_in_the_signatures_own_unsigned_room(pdf):
    (signature,) = PdfFileReader(io.BytesIO(pdf)).embedded_signatures
    _, start, end, _ = signature.sig_object["/ByteRange"]
    used = len(pdf[start : end - 1].rstrip(b"0"))
    rng = Random(0)
    places = [
        *rng.sample(range(len(pdf)), 80),
        *rng.sample(range(start, start + used), 120),
        *range(start + 40, start + 90),
        end - 2,
    ]
    for at in places:
        altered = pdf[:at] + (b"2" if pdf[at] == ord("1") else b"1") + pdf[at + 1 :]
        assert not verify(altered).valid, at


def test_anything_added_or_cut_after_signing_fails(pdf, check):
    writer, updated = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    writer.root["/Lang"] = generic.TextStringObject("it")
    writer.update_root()
    writer.write(updated)
    for altered in (updated.getvalue(), pdf + b"\n", pdf[:-1], pdf.replace(b"Rossi", b"Russo")):
        code, said = check(altered)
        assert (code, said[:10]) == (1, "NON VALIDO")


def test_another_key_fails_though_it_bears_the_same_name(page, pdf, check, tmp_path):
    impostor = keys.generate("Centro di Saronno")
    code, said = check(sign(page, replace(CLAIMS, candidate="Altri"), impostor))
    assert code == 1
    assert "non è tra quelle fidate" in said
    signer = signers.SimpleSigner.load_pkcs12(
        as_pkcs12(impostor, tmp_path / "k.p12"), passphrase=b"segreta"
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    # An honest signer would refuse a document that allows no change.
    del writer.root["/Perms"]
    countersigned = signers.sign_pdf(writer, signers.PdfSignatureMetadata("Altra"), signer)
    assert "un'altra firma" in check(countersigned.getvalue())[1]


def test_another_document_that_the_centre_signed_is_no_certificate(page, check, tmp_path):
    path = as_pkcs12(keys.signing_key(), tmp_path / "k.p12")
    signer = signers.SimpleSigner.load_pkcs12(path, passphrase=b"segreta")
    writer = IncrementalPdfFileWriter(io.BytesIO(page))
    letter = signers.sign_pdf(writer, signers.PdfSignatureMetadata("Firma"), signer)
    code, said = check(letter.getvalue())
    assert code == 1
    assert "non è un attestato" in said


def test_what_is_not_a_signed_pdf_exits_1(page, check, tmp_path):
    for content in (page, b"", b"Egregio direttore", b"%PDF-1.7\n", bytes(range(256))):
        assert check(content)[0] == 1
    assert main(["attestato", "verifica", str(tmp_path / "assente.pdf")]) == 1


def test_another_machine_trusts_the_centres_key_only_while_told_to(
    pdf, check, tmp_path, monkeypatch
):
    public = tmp_path / "centro.pem"
    assert main(["attestato", "chiave", "--esporta", str(public)]) == 0
    assert b"PRIVATE" not in public.read_bytes()
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(tmp_path / "altrove"))
    assert [check(pdf)[0], check(pdf, "--chiave", public)[0], check(pdf)[0]] == [1, 0, 1]
    assert main(["attestato", "fidate", "--aggiungi", str(public)]) == 0
    assert check(pdf)[0] == 0
    assert main(["attestato", "fidate", "--togli", verify(pdf).fingerprint[:8]]) == 0
    assert check(pdf)[0] == 1


def test_the_centres_own_key_signs_and_the_earlier_one_stays_trusted(
    page, pdf, tmp_path, monkeypatch
):
    authority, private = keys.generate("Autorità"), rsa.generate_private_key(65537, 2048)
    issuer = authority.certificate
    certificate = x509.CertificateBuilder(
        issuer.subject, x509.Name.from_rfc4514_string("CN=Scuola"), private.public_key(), 7,
        issuer.not_valid_before_utc, issuer.not_valid_after_utc,
    ).sign(authority.private, hashes.SHA256())  # fmt: skip
    path = as_pkcs12(keys.SigningKey(private, certificate, (issuer,)), tmp_path / "centro.p12")
    for password, code in (("sbagliata", 2), ("segreta", 0)):
        monkeypatch.setenv(keys.PASSWORD_VARIABLE, password)
        assert main(["attestato", "chiave", "--importa", str(path)]) == code
    found = verify(sign(page, CLAIMS, keys.signing_key()))
    assert (found.valid, found.signer, verify(pdf).valid) == (True, "Scuola", True)
