titolo: Due treni attraverso un blocco guasto
situazione: >-
  Sei il DCO e il conta assi di una tratta è guasto, con due treni in coda. Fai partire il primo.
ruolo: trasmittente
livello: 5
difficolta: {canale: cabina, errori_ricevente: 0.7}
linea: Milano-Saronno-Como
variabili:
  lato: {uno_di: [sinistra, destra]}
dispacci:
  - modulo: 0229/2
    treno: $treno1
    segnale: di partenza
    localita: $stazione1
    prescrizioni: &prescrizioni
      1: {segnale: di partenza}
      3: {binario: $lato}
      5:
      9: {da: $stazione1, a: $stazione2}
  - situazione: Ti chiama il primo treno. Senza il suo giunto la tratta non è libera.
    ruolo: ricevente
    modulo: "0229"
    localita: $stazione2
    formula: giunto
    treno: $treno1
    binario: {tra: [1, 3]}
  - situazione: La tratta è libera. Il modulo è quasi uguale al primo, ed è qui che ci si distrae.
    modulo: 0229/2
    treno: $treno2
    segnale: di partenza
    localita: $stazione1
    prescrizioni: *prescrizioni
