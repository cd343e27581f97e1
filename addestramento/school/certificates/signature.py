"""A PAdES signature over a certificate and what it claims, and the strict check of one."""

import io
import json
import logging
from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields

from asn1crypto import cms
from asn1crypto import keys as asn1_keys
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import signers
from pyhanko.sign.fields import MDPPerm, SigSeedSubFilter
from pyhanko.sign.validation import EmbeddedPdfSignature
from pyhanko.sign.validation.generic_cms import validate_sig_integrity
from pyhanko_certvalidator.registry import SimpleCertificateStore

from addestramento.school.certificates import keys

# Fifty times the certificate of a long exam.
MAX_PDF_BYTES = 20_000_000
PDF_HEADER = b"%PDF-"
UNTRUSTED = "la chiave che lo ha firmato non è tra quelle fidate."
_CLAIMS, _CHAIN = "/Addestramento", "/AddestramentoCatena"
_ALTERED = "il file è stato modificato dopo la firma."

# What the library logs about a damaged file is reported here, in Italian.
logging.getLogger("pyhanko").addHandler(logging.NullHandler())


@dataclass(frozen=True, slots=True)
class Claims:
    """What the pages say, in a form that a program can read. The signature covers both."""

    serial: str
    candidate: str
    exam: str
    passed: bool
    examiner: str
    issued_at: str  # ISO 8601
    demo: bool
    log_head: str
    staff_number: str = ""  # the first release's certificates have it only on the page


@dataclass(frozen=True, slots=True)
class Verification:
    """What checking a PDF found: its claims, or the problem with it."""

    problem: str = ""
    signer: str = ""
    fingerprint: str = ""
    claims: Claims | None = None  # only when valid

    @property
    def valid(self) -> bool:
        """Whether the PDF is unchanged and a trusted key signed it."""
        return self.claims is not None


def sign(pdf: bytes, claims: Claims, key: keys.SigningKey) -> bytes:
    """The PDF with the claims inside it, signed so that no later change is allowed."""
    private = key.private.private_bytes(
        Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    chain = SimpleCertificateStore()  # type: ignore[no-untyped-call]
    chain.register_multiple(map(_asn1, key.chain))
    signer = signers.SimpleSigner(
        _asn1(key.certificate),
        asn1_keys.PrivateKeyInfo.load(private),
        chain,
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    writer.root[_CLAIMS] = generic.TextStringObject(json.dumps(asdict(claims)))
    writer.root[_CHAIN] = generic.TextStringObject(_fingerprints((key.certificate, *key.chain)))
    writer.update_container(writer.root)
    settings = signers.PdfSignatureMetadata(
        field_name="Firma",
        md_algorithm="sha256",
        subfilter=SigSeedSubFilter.PADES,
        certify=True,
        docmdp_permissions=MDPPerm.NO_CHANGES,
        reason=f"Esame al simulatore n. {claims.serial}",
    )
    signed = io.BytesIO()
    signers.sign_pdf(writer, settings, signer, output=signed)
    return signed.getvalue()


def verify(pdf: bytes, also_trusted: Iterable[x509.Certificate] = ()) -> Verification:
    """Valid only if not one byte has changed, and the signer's own certificate is trusted.

    Trust is by that exact certificate, never by its issuer or its name, and asks no server.
    """
    if not pdf.startswith(PDF_HEADER):
        return Verification("non è un file PDF.")
    trusted = {*keys.trusted(), *also_trusted}
    try:
        return _verify(pdf, trusted)
    except Exception:  # a damaged PDF can fail anywhere in the parser, in any way
        return Verification("il PDF o la sua firma sono danneggiati.")


def _verify(pdf: bytes, trusted: set[x509.Certificate]) -> Verification:
    reader = PdfFileReader(io.BytesIO(pdf), strict=True)
    signatures = reader.embedded_signatures
    if not signatures:
        return Verification("il PDF non è firmato.")
    if len(signatures) > 1:
        return Verification("dopo l'emissione è stata aggiunta un'altra firma.")
    signature = signatures[0]
    certificate = x509.load_der_x509_certificate(signature.signer_cert.dump())
    signer = (keys.holder(certificate), keys.fingerprint(certificate))
    if not (_covers_all(pdf, signature) and _signature_is_intact(signature)):
        return Verification(_ALTERED, *signer)
    if certificate not in trusted:
        return Verification(UNTRUSTED, *signer)
    if _CLAIMS not in reader.root:
        return Verification("è firmato, ma non è un attestato di questo programma.", *signer)
    if not _envelope_is_unchanged(signature, str(reader.root[_CHAIN])):
        return Verification(_ALTERED, *signer)
    said = json.loads(str(reader.root[_CLAIMS]))
    known = {field.name: said[field.name] for field in fields(Claims) if field.name in said}
    return Verification("", *signer, Claims(**known))


def _signature_is_intact(signature: EmbeddedPdfSignature) -> bool:
    return all(
        validate_sig_integrity(
            signature.signer_info, signature.signer_cert, "data", signature.compute_digest()
        )
    )


def _covers_all(pdf: bytes, signature: EmbeddedPdfSignature) -> bool:
    """PDF lets a signed file grow by updates, and leaves padding unsigned. Neither may vary."""
    start, before, resumed, after = map(int, signature.sig_object["/ByteRange"])
    envelope = cms.ContentInfo.load(bytes(signature.pkcs7_content)).dump()
    gap = b"<" + envelope.hex().upper().encode().ljust(resumed - before - 2, b"0") + b">"
    return start == 0 and resumed + after == len(pdf) and pdf[before:resumed] == gap


def _envelope_is_unchanged(signature: EmbeddedPdfSignature, chain: str) -> bool:
    """The envelope's own unsigned fields must be the ones that `sign` writes."""
    info, signer = signature.signer_info, signature.signer_cert
    embedded = [choice.chosen for choice in signature.signed_data["certificates"]]
    digest = {"algorithm": "sha256"}
    scheme = "sha256_rsa" if signer.public_key.algorithm == "rsa" else "sha256_ecdsa"
    issuer = {"issuer": signer.issuer, "serial_number": signer.serial_number}
    signer_info = {
        "version": "v1",
        "sid": {"issuer_and_serial_number": issuer},
        "digest_algorithm": digest,
        "signed_attrs": info["signed_attrs"],
        "signature_algorithm": {"algorithm": scheme},
        "signature": info["signature"].native,
    }
    content = {
        "version": "v1",
        "digest_algorithms": [digest],
        "encap_content_info": {"content_type": "data"},
        "certificates": embedded,
        "signer_infos": [signer_info],
    }
    rebuilt = cms.ContentInfo({"content_type": "signed_data", "content": content}).dump()
    carried = _fingerprints(x509.load_der_x509_certificate(each.dump()) for each in embedded)
    return bytes(signature.pkcs7_content).startswith(rebuilt) and carried == chain


def _fingerprints(certificates: Iterable[x509.Certificate]) -> str:
    return " ".join(sorted(set(map(keys.fingerprint, certificates))))


def _asn1(certificate: x509.Certificate) -> asn1_x509.Certificate:
    return asn1_x509.Certificate.load(certificate.public_bytes(Encoding.DER))
