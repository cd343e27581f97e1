titolo: Pronto per il modulo
situazione: >-
  Prima di dettare, il DCO ti dice quale modulo preparare. Prendilo e rispondi «pronto per il
  modulo», con il suo nome: così sa che scriverai su quello giusto.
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
