formule:
  coda-regolare:
    titolo: Coda regolare
    testo: "Treno {treno} transitato completo da {localita}."
