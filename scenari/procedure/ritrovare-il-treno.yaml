titolo: Ritrovare il treno
situazione: >-
  Sei il DCO, e la copertura radio è incerta. Dopo un'interruzione potrebbe risponderti un altro
  treno: identificati di nuovo prima di ascoltare il collazionamento.
ruolo: trasmittente
livello: 3
difficolta: {canale: telefono}
procedura: caduta della linea
linea: Milano-Saronno-Como
modulo: 0229/2
treno: $treno1
segnale: di protezione
localita: $stazione1
prescrizioni:
  1: {segnale: di protezione}
  5:
