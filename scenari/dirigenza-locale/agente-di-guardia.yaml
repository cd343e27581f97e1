titolo: L'agente di guardia di una stazione disabilitata
situazione: >-
  Viaggi già con un modulo per il blocco guasto. In una stazione disabilitata l'agente di guardia
  non può aprirti il segnale, e completa le prescrizioni che hai.
livello: 3
difficolta: {canale: telefono, voce: espeak+f3}
linea: Milano-Saronno-Como
modulo: 0229/3
trasmittente: {profilo: AG}
sede: $stazione1
treno: $treno1
segnale: di partenza
localita: $stazione1
prescrizioni:
  1: {localita: $stazione1, segnale: di partenza}
  3: {da: $stazione1, a: $stazione2, binario: sinistra}
  5:
  16:
