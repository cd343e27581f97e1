formato: 1
id: FT 7
titolo: Ordine di marcia
regole: trentino
trasmittenti: [DCO]
numerazione: {massimo: 25}
intestazione: ["~Treno~ {treno}.", "~Ore~ {ora}."]
corpo: [prescrizioni]
prescrizioni:
  1: {testo: "Marcia a vista sull'itinerario interessato."}
  2: {testo: "Fermate al PMV sul binario di {binario:sinistra|destra}."}
righe_libere: 1
chiusura: ["{trasmittente.cognome}."]
conferma: [numero, cognome]
