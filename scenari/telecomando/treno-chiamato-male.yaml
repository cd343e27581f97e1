titolo: La chiamata per un altro treno
situazione: >-
  Nella zona ci sono più treni fermi, e il DCO può confonderli. Ascolta quale treno chiama: se non è il
  tuo dillo subito, prima che detti.
livello: 2
difficolta: {canale: telefono, treno_errato: 0.7}
linea: Milano-Saronno-Como
modulo: 0229/2
treno: $treno1
segnale: di protezione
localita: $stazione1
prescrizioni:
  1: {segnale: di protezione}
  5:
