"""Dispatches that take seconds to say, since a browser plays and records in real time."""

import io

from PIL import Image

FORM = """\
id: B1
titolo: Modulo breve
trasmittenti: [DCO]
intestazione: ["~Treno~ {treno}."]
corpo: [prescrizioni]
prescrizioni:
  1: {testo: "Binario di {binario:sinistra|destra}."}
  2: {testo: "Esiste via libera."}
"""
_SHORT = "modulo: B1\ntreno: 412\nprescrizioni: {1: {binario: sinistra}}\n"
SCENARIOS = {
    "breve": f"titolo: Un ordine breve\ndifficolta: {{ritmo: 1.6}}\n{_SHORT}",
    "dettatura": "titolo: Da dettare\nruolo: trasmittente\n"
    f"difficolta: {{ritmo: 1.6, errori_ricevente: sempre}}\n{_SHORT}",
    "sorteggio": """\
titolo: Titolo riservato
situazione: Situazione riservata
difficolta: {ritmo: 1.6}
modulo: B1
treno: {tra: [20000, 99999]}
prescrizioni: {1: {binario: {uno_di: [sinistra, destra]}}}
""",
}
EXAM = "esame: Esame di prova\ntentativi: 100\nprove: [sorteggio]\n"


def logo(size=(300, 100), kind="PNG"):
    image, out = Image.new("RGB", size, "#1d3531"), io.BytesIO()
    image.paste("#e3b447", (0, size[1] // 3, size[0], size[1] // 2))
    image.save(out, kind)
    return out.getvalue()
