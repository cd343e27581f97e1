lezione: Scrivere il modulo
ordine: 70
obiettivo: Compilare un modulo mentre viene dettato, e rileggerlo.
spiegazione:
  - >-
    Tu e il DCO avete davanti lo stesso modulo, lo 0229/2. Gli ordini, che si chiamano
    «prescrizioni», sono già stampati e numerati: valgono solo quelli di cui barri la casella.
  - >-
    Scrivi mentre ascolti, non dopo: riempi gli spazi vuoti e barra ogni prescrizione appena ne
    senti il numero. Il tasto Tab porta allo spazio seguente. Poi leggi dal foglio, non dalla
    memoria: dopo la chiamata resta solo ciò che hai scritto.
  - >-
    Un segnale «a via impedita» è un segnale che ordina di fermarsi. Quello «di protezione» sta
    all'ingresso di una stazione, quello «di partenza» all'uscita.
norme:
  - fonte: Repertorio dei moduli, articolo 2, lettera b
    testo: Chi riceve trascrive il testo sul proprio modulo man mano che lo riceve.
rimedia: [scritto, localita, prescrizioni]
parti: [intestazione.4, intestazione.5, prescrizioni.1]
identificazione: no
scrittura: sì
esercizio:
  situazione: Scrivi treno, segnale e località, barra la prescrizione, poi rileggi dal modulo.
  difficolta: {ritmo: lento}
  linea: Milano-Saronno-Como
  modulo: 0229/2
  variabili:
    segnale: {uno_di: [di protezione, di partenza]}
  treno: $treno1
  segnale: $segnale
  localita: $stazione1
  prescrizioni:
    1: {segnale: $segnale}
    5:
