"""The interface that shows only in use: exit codes, JSON keys, variables and socket messages.

Each function works in a fresh copy of the released data folder, and maps a name to its facts.
"""

import json
import shlex
import socket
import sqlite3
import zipfile
from contextlib import chdir, closing
from pathlib import Path

import numpy as np
import soundfile
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

from addestramento import api

from .product import RELEASE, environment, line, printed, run, station

RATE = 16_000
RIGHT = (
    "Treno 412. Ore 11:45. Marcia a vista sull'itinerario interessato. "
    "Fermate al PMV sul binario di sinistra. Bianchi. Mio numero 12/34, Rossi."
)
_ENDINGS = (
    "--versione",
    "comando-che-non-esiste",
    "valuta marcia --testo giusto.txt",
    "valuta marcia --testo sbagliato.txt",
    "valuta marcia --audio silenzio.wav",
    "valuta marcia --testo manca.txt",
    "valuta --lotto lotto.csv --json",
    "verifica scenari/esami/finale.yaml",
    "verifica rotto.yaml",
    "microfono --audio silenzio.wav",
    "esercizio marcia --tastiera",
    "esame svolgi finale --allievo Neri --tastiera",
    "attestato verifica attestato.pdf",
    "attestato verifica alterato.pdf",
    "archivio verifica",
)
_LISTINGS = (
    "valuta marcia --testo sbagliato.txt --json",
    "valuta --lotto lotto.csv --json",
    "moduli --json",
    "moduli --formule --json",
    "moduli --linee --json",
)


def _write_inputs(folder):
    texts = {
        "giusto.txt": RIGHT,
        "sbagliato.txt": RIGHT.replace("412", "413"),
        "lotto.csv": "scenario,testo\nmarcia,sbagliato.txt\nmarcia,manca.txt\n",
        "rotto.yaml": "modulo: nessuno\n",
    }
    for name, text in texts.items():
        (folder / name).write_text(text, "utf-8")
    soundfile.write(folder / "silenzio.wav", np.zeros(RATE), RATE)
    certificate = (RELEASE / "attestato.pdf").read_bytes()
    (folder / "attestato.pdf").write_bytes(certificate)
    (folder / "alterato.pdf").write_bytes(certificate + b"%")


def exit_codes(folder):
    """Standard input is empty, so a drill or an exam is interrupted."""
    _write_inputs(folder)
    with chdir(folder):
        found = {command: [run(*shlex.split(command)).code] for command in _ENDINGS}
    with closing(sqlite3.connect(folder / "archivio.sqlite")) as archive, archive:
        archive.execute("UPDATE decisions SET reason = 'altro'")
    found["archivio verifica, of an altered archive"] = [run("archivio", "verifica").code]
    return found


def _keys(value, depth=2):
    """The paths of a JSON value's keys. The items of a list share theirs."""
    found = set()
    if isinstance(value, list):
        for item in value:
            found.update(_keys(item, depth))
    elif isinstance(value, dict) and depth:
        for key, inner in value.items():
            found.add(key)
            found.update(f"{key}.{path}" for path in _keys(inner, depth - 1))
    return sorted(found)


def json_keys(folder):
    _write_inputs(folder)
    found = {}
    with chdir(folder):
        for command in _LISTINGS:
            text = run(*shlex.split(command)).out
            documents = text.splitlines() if "--lotto" in command else [text]
            found[command] = _keys([json.loads(document) for document in documents])
    found["api.Judge.text"] = _keys(api.Judge().text("marcia", RIGHT))
    found["schema, its properties"] = sorted(json.loads(printed("schema"))["properties"])
    printed("archivio", "estrai", "007", folder / "persona.zip")
    with zipfile.ZipFile(folder / "persona.zip") as bundle:
        for name in ("persona.json", "chiamate/1/chiamata.json", "esami/1/seduta.json"):
            found[f"archivio estrai, {name}"] = _keys(json.loads(bundle.read(name)))
    return found


def variables(folder):
    found = {"ADDESTRAMENTO_DATI": {"holds the archive": str(folder) in printed("archivio")}}
    with environment(ADDESTRAMENTO_DATABASE=folder / "altro.sqlite"):
        run("archivio")
    found["ADDESTRAMENTO_DATABASE"] = {"names the archive": (folder / "altro.sqlite").exists()}
    with environment(ADDESTRAMENTO_VOCE="nessuna"):
        refusal = run("detta", "marcia", "-o", folder / "detta.wav").err
    found["ADDESTRAMENTO_VOCE"] = {"names the voice": "nessuna" in refusal}
    with environment(ADDESTRAMENTO_CHIAVE=_key_file(folder, "Centro esterno", b"segreta")):
        locked = run("attestato", "chiave")
        with environment(ADDESTRAMENTO_CHIAVE_PASSWORD="segreta"):
            opened = run("attestato", "chiave")
    found["ADDESTRAMENTO_CHIAVE"] = {"names the signing key": locked.code == 2}
    found["ADDESTRAMENTO_CHIAVE_PASSWORD"] = {"opens it": "Centro esterno" in opened.out}
    return {name: _those_true(facts) for name, facts in found.items()}


def _those_true(facts):
    return [fact for fact, holds in facts.items() if holds]


def _key_file(folder, holder, password):
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name.from_rfc4514_string(f"CN={holder}")
    (trusted,) = (folder / "chiavi" / "fidate").iterdir()
    dates = x509.load_pem_x509_certificate(trusted.read_bytes())
    certificate = x509.CertificateBuilder(
        name, name, key.public_key(), 1, dates.not_valid_before_utc, dates.not_valid_after_utc
    ).sign(key, hashes.SHA256())
    lock = serialization.BestAvailableEncryption(password)
    path = folder / "centro.p12"
    path.write_bytes(pkcs12.serialize_key_and_certificates(None, key, certificate, None, lock))
    return path


def _start_drill(client):
    return Path(client.post("/chiamate", data={"scenario": "marcia"}).headers["location"]).name


def station_without_model(folder):
    """The cache is empty and the mirror never answers, so the station stays loading."""
    cache = folder / "cache"
    with socket.create_server(("127.0.0.1", 0)) as mirror:
        mirror.settimeout(30)
        address = f"http://127.0.0.1:{mirror.getsockname()[1]}"
        # With the mirror as the proxy too, nothing leaves this machine if HF_ENDPOINT is ignored.
        proxy = {"HTTPS_PROXY": address, "https_proxy": address}
        proxy |= {"NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1"}
        with (
            # Or ONNX Runtime's telemetry may reach the proxy ahead of the download.
            environment(ORT_DISABLE_TELEMETRY=1),
            environment(ADDESTRAMENTO_CACHE=cache, HF_ENDPOINT=address, **proxy),
            station() as client,
            mirror.accept()[0] as download,
            line(client, _start_drill(client)) as call,
        ):
            mirrored = download.recv(100).startswith(b"GET /openai/")
            first = call.wait_for("waiting", "speaking")
            health = client.get("/salute").status_code
    return {
        "ADDESTRAMENTO_CACHE": _those_true({"holds the models": cache.exists()}),
        "HF_ENDPOINT": _those_true({"names the mirror": mirrored}),
        "GET /salute": [health],
        f"server sends {first['type']}": _keys(first),
    }


def station_with_model(folder):
    with station() as client:
        return _messages(client, folder) | _json_replies(client, folder)


def _json_replies(client, folder):
    draft = {"text": (folder / "scenari" / "marcia.yaml").read_text("utf-8")}
    octets = {"content-type": "application/octet-stream"}
    replies = (
        client.get("/salute"),
        client.get("/manca", headers={"accept": "application/json"}),
        client.post(f"/microfono?frequenza={RATE}", content=bytes(2 * RATE), headers=octets),
        client.post("/scenari/bozza", json=draft),
        client.post("/scenari/salva", json=draft),
    )
    return {
        f"{reply.request.method} {reply.url.path}": [reply.status_code, *_keys(reply.json(), 1)]
        for reply in replies
    }


def _messages(client, folder):
    """One drill that takes every message of the browser's, and draws the server's."""
    printed("voce", "prova", "espeak", "-o", folder / "voce.wav")
    speech = soundfile.read(folder / "voce.wav", dtype="int16")[0][: 2 * RATE].tobytes()
    speech_then_silence = [speech, *[bytes(2 * RATE)] * 12]
    call_id = _start_drill(client)
    with line(client, call_id) as refused:
        refused.wait_for("turn")
        refused.send("sconosciuto")
        refused.wait_for()
    with line(client, call_id) as call:
        call.wait_for("turn")
        call.send("text", text="Pronto, qui agente di condotta Rossi. Passo.")
        typed = call.wait_for("heard")
        call.wait_for("turn")
        call.send("written", entries={"treno": "98765"})
        call.send("start", rate=RATE, hands_free=True)
        for frame in speech_then_silence:
            call.socket.send(frame)
        ended = call.wait_for("enough")
        call.send("end", samples=sum(map(len, speech_then_silence)) // 2, lost=True)
        spoken = call.wait_for("heard")
        call.wait_for("turn")
        sheet = client.get(f"/chiamate/{call_id}").text
        call.send("text", text=RIGHT)
        while call.wait_for("turn")["type"] == "turn":
            call.send("text", text="Ricevuto.")
    with line(client, call_id) as late:
        late.wait_for()
    accepted = {
        "text (text)": "Rossi" in typed.get("text", ""),
        "written (entries)": "98765" in sheet,
        "start (rate, hands_free), then binary samples": ended["type"] == "enough",
        "end (samples, lost)": spoken.get("outcome") == "incerto",
    }
    found = {"browser sends": _those_true(accepted)}
    for message in (*refused.received, *call.received, *late.received):
        # Whether this call had to wait for the model is a matter of timing.
        if message["type"] != "waiting":
            found[f"server sends {message['type']}"] = _keys(message)
    return found
