titolo: Un dispaccio annullato
situazione: >-
  Sei fermo al segnale di protezione. Finché il DCO non chiude la chiamata, l'ordine può ancora
  essere annullato: in quel caso ripeti l'annullamento, con il nome del modulo, e non muoverti.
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
