titolo: Richiamare il treno
situazione: >-
  Sei il DCO. Se l'agente di condotta non può scrivere, non dettare: di' «vi richiamo». Alla nuova
  chiamata identificati da capo.
ruolo: trasmittente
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
