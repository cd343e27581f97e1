titolo: Annullare un dispaccio
situazione: >-
  Sei il DCO. Se mentre detti l'ordine non serve più, non lasciarlo a metà in cabina: di' «annullate
  il modulo», con il suo nome.
ruolo: trasmittente
livello: 3
procedura: [preparazione, annullamento]
linea: Milano-Saronno-Como
modulo: 0229/2
treno: $treno1
segnale: di protezione
localita: $stazione1
prescrizioni:
  1: {segnale: di protezione}
  5:
