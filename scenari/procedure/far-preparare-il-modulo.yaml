titolo: Far preparare il modulo
situazione: >-
  Sei il DCO. Dopo esserti identificato di' «preparate il modulo», con il suo nome, e detta solo
  quando l'agente di condotta risponde che è pronto.
ruolo: trasmittente
livello: 2
procedura: preparazione
linea: Milano-Saronno-Como
modulo: 0229/2
treno: $treno1
segnale: di protezione
localita: $stazione1
prescrizioni:
  1: {segnale: di protezione}
  5:
