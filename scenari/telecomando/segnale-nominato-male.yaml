titolo: Fermo a un altro segnale
situazione: >-
  La stazione ha due segnali di protezione, e il DCO può crederti fermo all'altro. Un ordine di
  superare il segnale sbagliato non vale per te: se non nomina il tuo, dillo prima che detti.
livello: 2
difficolta: {canale: telefono, segnale_errato: 0.7}
linea: Milano-Saronno-Como
modulo: 0229/2
variabili:
  segnale: {uno_di: [di protezione esterno, di protezione interno]}
treno: $treno1
segnale: $segnale
localita: $stazione1
prescrizioni:
  1: {segnale: $segnale}
  5:
