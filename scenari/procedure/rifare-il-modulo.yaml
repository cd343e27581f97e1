titolo: Rifare il modulo
situazione: >-
  Sei il DCO. Se la trasmissione è andata storta non rattopparla: di' «errore di
  trasmissione, preparate un nuovo modulo», con il suo nome, e ridetta dall'inizio.
ruolo: trasmittente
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
