corso: Ripasso trentino
destinatari: Agenti di condotta
lezioni:
  - titolo: Ordini brevi
    obiettivo: Non perdere il binario.
    scenari: [marcia, coda]
