formato: 1
abbreviazioni:
  PMV: {detto: pi emme vu, varianti: [posto di manovra a valle]}
sinonimi:
  fermate: [sostate]
pronunce:
  Lavis: lavìs
