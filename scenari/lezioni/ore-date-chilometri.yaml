lezione: Ore, date e chilometri
ordine: 40
obiettivo: Ripetere una data, un'ora e un punto della linea.
spiegazione:
  - >-
    Ogni dispaccio ha una data e un'ora: dicono quale ordine viene prima e quale dopo. La data si
    dice come si legge, «quattordici marzo duemilaventisei». Le 09:42 sono «nove e quarantadue»,
    oppure «zero nove quattro due».
  - >-
    Un punto della linea si indica con la progressiva chilometrica: 12+450 è a 12 chilometri e 450
    metri dall'origine, e si dice «dodici più quattro cinque zero». Qui indica un PL, un passaggio a
    livello: con una cifra sbagliata rallenteresti nel punto sbagliato.
norme:
  - fonte: Repertorio dei moduli, articolo 4, comma 9
    testo: Chi trasmette un modulo 0229/2 ne indica la data, il numero e l'ora di trasmissione.
  - fonte: Norme di interfaccia LFI (IPCL-IF-LFI), allegato 4, punto 1.11
    testo: Sulle linee LFI tutti i numeri si pronunciano cifra per cifra.
rimedia: [data, ora, km]
parti: [intestazione.1, intestazione.3, prescrizioni.15]
identificazione: no
esercizio:
  situazione: Tre righe di un modulo vero. Scrivi data, ora e chilometro, poi ripeti tutto.
  difficolta: {ritmo: lento}
  linea: Milano-Saronno-Como
  modulo: 0229/2
  treno: $treno1
  segnale: di partenza
  localita: $stazione1
  prescrizioni:
    15: {km: $km1}
