lezione: Perché si ripete
ordine: 10
obiettivo: Ascoltare un ordine e ripeterlo tale e quale.
spiegazione:
  - >-
    Quando un segnale non si apre, l'ordine di muovere il treno arriva per telefono: è un
    «dispaccio». Lo detta chi regola la circolazione, per esempio il DCO, dirigente centrale
    operativo. Lo riceve chi guida: l'AdC, agente di condotta. Qui l'agente di condotta sei tu.
  - >-
    Al telefono una parola si perde facilmente, e chi ha capito male non lo sa. Per questo chi
    riceve ripete tutto ciò che ha sentito: si dice «collazionare». Solo così chi ha dettato può
    accorgersi dell'errore prima che il treno si muova.
  - >-
    Quando senti «collazionate», ripeti l'ordine con le stesse parole e finisci con «passo».
    Rispondere «va bene» non prova niente. Il primo ordine dice di «istradarsi», cioè di prendere
    un certo binario.
norme:
  - fonte: Repertorio dei moduli, articolo 7, comma 2
    testo: >-
      Finita la trasmissione, chi riceve ripete il dispaccio per intero. Se il collazionamento
      manca, ne rispondono tutti e due.
rimedia: [omissione, aggiunta]
esercizio:
  situazione: Il DCO ti dice su quale binario andare. Ascolta, poi ripeti le sue parole.
  modulo: libero
  difficolta: {ritmo: lento}
  variabili:
    lato: {uno_di: [sinistra, destra]}
  testo: Dovete istradarvi sul binario di $lato.
