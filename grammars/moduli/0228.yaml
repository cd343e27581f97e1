id: "0228"
titolo: Riepilogo dei moduli delle prescrizioni di movimento
fonte: Repertorio dei moduli, articolo 6
regole: rfi
trasmittenti: [DM, DCO, DPC, RdC]
ricevente: AdC
# Il contenuto si comunica con il modulo 0229, di cui prende intestazione e numero.
numerazione: {registro: "0229", massimo: 50}
intestazione:
  - "[~Stazione di~ {localita},]"
  - "~Data~ {data},"
  - "~n°~ {numero} ~dell'agente trasmittente~,"
  - "~ora di trasmissione~ {ora}."
  - "~Riepilogo dei moduli delle prescrizioni di movimento.~"
  - "[~Treno~ {treno}[ del {giorno:data}],]"
  - "[da {da} a {a}.]"
corpo:
  - "[se_consegnati?~Moduli consegnati.~]"
  - tabella: consegnati
    voce: Consegna
    massimo: 6
    colonne: &colonne
      Località di servizio: localita
      Modulo 0229, quantità: mod0229
      Modulo 0229/1, quantità: mod0229_1
      Modulo 0229/2, quantità: mod0229_2
      Modulo 0229/3, quantità: mod0229_3
    riga: &riga >-
      ~località di servizio~ {localita}[, modulo 0229, quantità {mod0229:numero}][, modulo 0229/1,
      quantità {mod0229_1:numero}][, modulo 0229/2, quantità {mod0229_2:numero}][, modulo 0229/3,
      quantità {mod0229_3:numero}].
  - testo
  - "[se_vuoto?Nessuna prescrizione di movimento da consegnare.]"
  - "[Treno {treno2}[ del {giorno2:data}] da {da2} a {a2}.]"
  - {tabella: consegnati2, voce: Ulteriore consegna, massimo: 6, colonne: *colonne, riga: *riga}
chiusura:
  - "~{trasmittente.profilo}~ {trasmittente.cognome}."
conferma: [numero, cognome]
etichette:
  giorno: Data di effettuazione
  mod0229: Modulo 0229
  mod0229_1: Modulo 0229/1
  mod0229_2: Modulo 0229/2
  mod0229_3: Modulo 0229/3
  treno2: Secondo treno
  giorno2: Data del secondo treno
  da2: Origine del secondo treno
  a2: Termine corsa del secondo treno
