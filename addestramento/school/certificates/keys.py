"""The key that signs, and the keys that this machine trusts."""

import os
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from cryptography.x509.oid import NameOID
from filelock import FileLock

from addestramento import paths
from addestramento.errors import Place, UserError, quoted
from addestramento.files.text import read_bytes
from addestramento.files.writing import write_file
from addestramento.plain_text import printable

KEY_VARIABLE, PASSWORD_VARIABLE = "ADDESTRAMENTO_CHIAVE", "ADDESTRAMENTO_CHIAVE_PASSWORD"
UNNAMED_CENTRE = "Centro di addestramento"
DEMO_NAME = "Chiave dimostrativa di addestramento"
VALIDITY = timedelta(days=30 * 365)
LEAST_RSA_BITS = 2048
_MAX_COMMON_NAME_BYTES = 64
_LEAST_FINGERPRINT = 8


@dataclass(frozen=True, slots=True)
class SigningKey:
    """A private key, its certificate, and those of any authorities above it."""

    private: ec.EllipticCurvePrivateKey | rsa.RSAPrivateKey
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...] = ()


def fingerprint(certificate: x509.Certificate) -> str:
    """The SHA-256 by which people compare keys, in hexadecimal."""
    return certificate.fingerprint(hashes.SHA256()).hex().upper()


def holder(certificate: x509.Certificate) -> str:
    """The name on the certificate, safe to print."""
    names = certificate.subject.get_attributes_for_oid(NameOID.COMMON_NAME)
    name = str(names[0].value) if names else certificate.subject.rfc4514_string()
    return printable(name)


def description(certificate: x509.Certificate) -> str:
    """A key as the centre's log names it."""
    return f"{holder(certificate)}, {fingerprint(certificate)}"


def signing_key(centre: str = "", *, demo: bool = False) -> SigningKey:
    """The centre's key, made on first use. A demonstration never signs with it."""
    if not demo and (own := os.environ.get(KEY_VARIABLE)):
        key = read_key(Path(own), os.environ.get(PASSWORD_VARIABLE))
    else:
        path = _folder() / ("dimostrazione.pem" if demo else "firma.pem")
        with _lock():
            if not path.exists():
                _save_key(generate(DEMO_NAME if demo else centre or UNNAMED_CENTRE), path)
        key = read_key(path, None)
    trust(key.certificate)
    return key


def current() -> x509.Certificate | None:
    """The certificate of the centre's key, or None while there is none. It makes no key."""
    if os.environ.get(KEY_VARIABLE) or (_folder() / "firma.pem").exists():
        return signing_key().certificate
    return None


def adopt(key: SigningKey) -> None:
    """Sign with this key from now on. What the earlier one signed stays trusted."""
    path = _folder() / "firma.pem"
    with _lock():
        if path.exists():
            earlier = path.with_name(f"firma-{datetime.now(UTC):%Y%m%d-%H%M%S-%f}.pem")
            write_file(earlier, read_bytes(path), private=True)
        _save_key(key, path)
    trust(key.certificate)


def generate(name: str) -> SigningKey:
    """A new key with a self-signed certificate in this name."""
    private = ec.generate_private_key(ec.SECP256R1())
    short = name
    if len(name.encode()) > _MAX_COMMON_NAME_BYTES:
        short = name.encode()[: _MAX_COMMON_NAME_BYTES - 3].decode(errors="ignore") + "…"
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, short)])
    start = datetime.now(UTC) - timedelta(days=1)
    usage = x509.KeyUsage(
        digital_signature=True, content_commitment=True, key_encipherment=False,
        data_encipherment=False, key_agreement=False, key_cert_sign=False, crl_sign=False,
        encipher_only=False, decipher_only=False,
    )  # fmt: skip
    certificate = (
        x509.CertificateBuilder(subject, subject, private.public_key(), x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(start + VALIDITY)
        .add_extension(usage, critical=True)
        .sign(private, hashes.SHA256())
    )
    return SigningKey(private, certificate)


def read_key(path: Path, password: str | None) -> SigningKey:
    """A PKCS#12 file, or a PEM file with the private key and its certificate."""
    return parse_key(read_bytes(path), password, str(path))


def parse_key(content: bytes, password: str | None, name: str) -> SigningKey:
    """As `read_key`, from a file's content. `name` is the file that messages cite."""
    secret = password.encode() if password else None
    try:
        if b"-----BEGIN" in content:
            private: object = serialization.load_pem_private_key(content, secret)
            found = x509.load_pem_x509_certificates(content)
        else:
            private, first, others = pkcs12.load_key_and_certificates(content, secret)
            found = [first, *others] if first else others
        for certificate in found:
            holder(certificate)  # a damaged name fails only when it is read
    except (ValueError, TypeError, UnsupportedAlgorithm, x509.InvalidVersion) as error:
        cause = "la password è sbagliata, o non è un file .p12 o .pem con chiave e certificato."
        raise UserError(cause, Place(name)) from error
    if not isinstance(private, ec.EllipticCurvePrivateKey | rsa.RSAPrivateKey) or (
        isinstance(private, rsa.RSAPrivateKey) and private.key_size < LEAST_RSA_BITS
    ):
        cause = f"serve una chiave ECDSA, o RSA di almeno {LEAST_RSA_BITS} bit."
        raise UserError(cause, Place(name))
    own = next((c for c in found if c.public_key() == private.public_key()), None)
    if own is None:
        raise UserError("manca il certificato di questa chiave.", Place(name))
    if not own.not_valid_before_utc <= datetime.now(UTC) <= own.not_valid_after_utc:
        period = f"dal {own.not_valid_before_utc:%d/%m/%Y} al {own.not_valid_after_utc:%d/%m/%Y}"
        raise UserError(f"il certificato vale solo {period}: usane un altro.", Place(name))
    return SigningKey(private, own, tuple(c for c in found if c != own))


def read_certificate(path: Path) -> x509.Certificate:
    """A public key's certificate, from a PEM or DER file."""
    return parse_certificate(read_bytes(path), str(path))


def parse_certificate(content: bytes, name: str) -> x509.Certificate:
    """As `read_certificate`, from a file's content."""
    try:
        if b"-----BEGIN" in content:
            certificate = x509.load_pem_x509_certificates(content)[0]
        else:
            certificate = x509.load_der_x509_certificate(content)
        holder(certificate)  # a damaged name fails only when it is read
        return certificate
    except (ValueError, x509.InvalidVersion) as error:
        cause = (
            "non è una chiave pubblica: il centro la scarica dalla pagina «Centro», o la salva "
            "con «attestato chiave --esporta»."
        )
        raise UserError(cause, Place(name)) from error


def public_pem(certificate: x509.Certificate) -> bytes:
    """The certificate as a file to hand to those who verify."""
    return certificate.public_bytes(Encoding.PEM)


def trusted() -> list[x509.Certificate]:
    """The certificates whose signatures this machine accepts."""
    return [read_certificate(path) for path in sorted(_trusted_folder().glob("[!.]*.pem"))]


def trust(certificate: x509.Certificate) -> None:
    """Accept this certificate's signatures from now on."""
    path = _trusted_folder() / f"{fingerprint(certificate)}.pem"
    with _lock():
        if not path.exists():
            write_file(path, public_pem(certificate))


def distrust(prefix: str) -> x509.Certificate:
    """Stop trusting the one key whose fingerprint starts so."""
    wanted = "".join(filter(str.isalnum, prefix)).upper()
    files = {path: read_certificate(path) for path in _trusted_folder().glob("[!.]*.pem")}
    found = {path: c for path, c in files.items() if fingerprint(c).startswith(wanted)}
    if len(wanted) < _LEAST_FINGERPRINT or len(set(found.values())) != 1:
        cause = "non è l'inizio dell'impronta di una chiave fidata (almeno 8 caratteri)."
        raise UserError(f"{quoted(prefix)} {cause}")
    for path in found:
        path.unlink()
    return next(iter(found.values()))


def _folder() -> Path:
    return paths.data_dir() / "chiavi"


def _trusted_folder() -> Path:
    return _folder() / "fidate"


def _lock() -> FileLock:
    _folder().mkdir(parents=True, exist_ok=True, mode=0o700)
    return FileLock(_folder() / ".lock")


def _save_key(key: SigningKey, path: Path) -> None:
    private = key.private.private_bytes(
        Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    public = map(public_pem, (key.certificate, *key.chain))
    write_file(path, b"".join([private, *public]), private=True)
