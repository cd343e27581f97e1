titolo: Errore di trasmissione
situazione: >-
  Il DCO può accorgersi di aver dettato male. Allora ciò che hai scritto non vale più: prendi un
  modulo nuovo, di' che sei pronto, e collaziona solo la seconda dettatura.
livello: 3
procedura: [preparazione, errore di trasmissione]
linea: Terontola-Foligno
modulo: 0229/2
treno: $treno1
segnale: di protezione
localita: $stazione1
prescrizioni:
  1: {segnale: di protezione}
  5:
