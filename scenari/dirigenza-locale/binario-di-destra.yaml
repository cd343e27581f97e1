titolo: Linea banalizzata con blocco guasto
situazione: >-
  Il binario di sinistra è interrotto per lavori e su quello di destra il conta assi non funziona,
  così il segnale imperativo di blocco resta a via impedita. Il dirigente ti esonera anche
  da un posto di blocco intermedio: segna bene quale.
livello: 4
difficolta: {canale: telefono, autocorrezioni: rare}
linea: Milano-Saronno-Como
modulo: M40 DL/BAN
localita: $stazione1
treno: $treno1
prescrizioni:
  1: {localita: $stazione1}
  5: {da: $stazione1, a: $stazione2, binario: destra}
  6: {localita: $stazione1}
  7: {itinerario: partenza}
  9: {localita: $stazione2, dispaccio: {a_caso: dispaccio}}
  11: {da: $stazione1, a: $stazione2}
  12: {da: $stazione1, a: $stazione2}
  13: {segnale: {tra: [11, 79]}}
