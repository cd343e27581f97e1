esame: Esame finale
tentativi: 2
superamento: {punteggio: 70, errori_critici: contano}
prove: [marcia]
