titolo: Il DCO richiama
situazione: >-
  Il DCO ha molti treni da seguire, e può doverti lasciare con «vi richiamo». Dagli il ricevuto.
  Quando richiama è una chiamata nuova: identificati da capo.
livello: 3
procedura: richiamo
linea: Milano-Saronno-Como
modulo: 0229/2
treno: $treno1
segnale: di protezione
localita: $stazione1
prescrizioni:
  1: {segnale: di protezione}
  5:
