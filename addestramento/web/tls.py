"""HTTPS for a classroom with no certificate of its own: browsers give no microphone without."""

import hashlib
import ipaddress
import socket
import ssl
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

import psutil
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID
from filelock import FileLock

from addestramento.errors import Place, UserError
from addestramento.files.writing import write_file

# Apple's devices refuse a server certificate that lasts more than 825 days.
LIFETIME = timedelta(days=820)
RENEW_BEFORE = timedelta(days=30)


@dataclass(frozen=True, slots=True)
class ServerCertificate:
    """The PEM files that HTTPS is served with; `authority` if they were generated here."""

    certificate: Path
    key: Path | None  # None when the certificate's file holds it
    authority: Path | None = None


def own_names() -> list[str]:
    """What others on the network may call this machine, the likeliest first."""
    addresses = [
        ipaddress.ip_address(address.address)
        for interface in psutil.net_if_addrs().values()
        for address in interface
        if address.family == socket.AF_INET
    ]
    found = [str(a) for a in addresses if not (a.is_loopback or a.is_link_local)]
    name = socket.gethostname().lower()
    return found + ([name, f"{name.partition('.')[0]}.local"] if name.isascii() else [])


def check(credentials: ServerCertificate) -> None:
    """Refuse a centre's certificate and key now, if the server could not load them."""

    def no_password() -> str:
        raise UserError("la chiave è protetta da password: salvane una copia senza.", place)

    place = Place(str(credentials.certificate))
    try:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(credentials.certificate, credentials.key, no_password)
    except OSError as error:
        cause = "servono un certificato e la sua chiave, leggibili e in formato PEM."
        raise UserError(cause, place) from error


def names_in(certificate: Path) -> set[str]:
    """The host names and addresses for which a certificate is valid."""
    with suppress(x509.ExtensionNotFound):
        extensions = x509.load_pem_x509_certificate(certificate.read_bytes()).extensions
        names = extensions.get_extension_for_class(x509.SubjectAlternativeName).value
        return {str(name.value).lower() for name in names}
    return set()


def fingerprint(certificate: Path) -> str:
    """A certificate's SHA-256, for a user to compare before trusting it."""
    der = ssl.PEM_cert_to_DER_cert(certificate.read_text("ascii"))
    return hashlib.sha256(der).digest().hex(" ").upper()


def generated(folder: Path, names: Collection[str]) -> ServerCertificate:
    """The certificate kept in `folder`, made anew if it lacks a name or is about to expire."""
    folder.mkdir(parents=True, exist_ok=True)
    kept = ServerCertificate(folder / "server.pem", None, folder / "aula.crt")
    with FileLock(folder / "lock"):
        if not _serves(kept.certificate, names) or not (folder / "aula.crt").is_file():
            authority, server = _issue(names)
            write_file(folder / "aula.crt", authority, private=True)
            write_file(kept.certificate, server, private=True)
    return kept


def _serves(certificate: Path, names: Collection[str]) -> bool:
    try:
        expiry = x509.load_pem_x509_certificate(certificate.read_bytes()).not_valid_after_utc
    except (OSError, ValueError):
        return False
    return expiry - datetime.now(UTC) > RENEW_BEFORE and set(names) <= names_in(certificate)


def _issue(names: Collection[str]) -> tuple[bytes, bytes]:
    """The authority's key is thrown away, so trusting it lets nobody vouch for another site."""
    signer, key = (ec.generate_private_key(ec.SECP256R1()) for _ in range(2))
    issuer = _subject(f"Addestramento, aula del {datetime.now(UTC):%d/%m/%Y %H:%M}")
    signs_certificates = x509.KeyUsage(*(False,) * 5, True, True, False, False)
    authority = (
        _builder(issuer, issuer, signer, signer)
        .add_extension(x509.BasicConstraints(ca=True, path_length=0), critical=True)
        .add_extension(signs_certificates, critical=True)
        .sign(signer, hashes.SHA256())
    )
    server = (
        _builder(_subject("Addestramento, aula"), issuer, key, signer)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.ExtendedKeyUsage([ExtendedKeyUsageOID.SERVER_AUTH]), critical=False)
        .add_extension(x509.SubjectAlternativeName(map(_name, sorted(names))), critical=False)
        .sign(signer, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    secret = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    return authority.public_bytes(pem), server.public_bytes(pem) + secret


def _builder(
    subject: x509.Name,
    issuer: x509.Name,
    key: ec.EllipticCurvePrivateKey,
    signer: ec.EllipticCurvePrivateKey,
) -> x509.CertificateBuilder:
    start = datetime.now(UTC) - timedelta(days=1)  # a classroom's clocks are seldom right
    signed_by = x509.AuthorityKeyIdentifier.from_issuer_public_key(signer.public_key())
    return (
        x509.CertificateBuilder(
            issuer, subject, key.public_key(), x509.random_serial_number(), start, start + LIFETIME
        )
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .add_extension(signed_by, critical=False)
    )


def _subject(name: str) -> x509.Name:
    return x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])


def _name(name: str) -> x509.GeneralName:
    try:
        return x509.IPAddress(ipaddress.ip_address(name))
    except ValueError:
        return x509.DNSName(name)
