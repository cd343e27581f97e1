titolo: Coda regolare
modulo: 0181
linea: Trento-Cles
senso: dispari
formula: coda-regolare
treno: $treno1
localita: $stazione2
