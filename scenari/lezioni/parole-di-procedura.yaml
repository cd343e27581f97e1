lezione: Le parole di procedura
ordine: 60
obiettivo: Guidare la chiamata con poche parole fisse.
spiegazione:
  - >-
    Al telefono non ci si vede, e si parla uno alla volta. Poche parole, sempre le stesse, dicono a
    chi tocca e che cosa deve succedere. «Passo» cede la parola; «chiudo» finisce la chiamata.
  - >-
    Usarle non è mai un errore. In questo esercizio, dopo la dettatura di' «attendete», come se ti
    fosse caduta la penna. Riprendi con «pronto», chiedi «più lentamente», e solo allora ripeti.
norme:
  - fonte: Regolamento (UE) 2019/773, appendice C, punto C1
    testo: >-
      Fissa i termini per cedere la parola, confermare, far ripetere, segnalare un errore, far
      attendere e chiudere. Le parole italiane usate qui sono tradotte dal testo inglese.
tavole: [procedura]
richieste: [attendete, lentamente]
esercizio:
  situazione: >-
    Dopo la dettatura di' «attendete», poi «pronto», poi «più lentamente». Alla fine ripeti
    l'ordine.
  modulo: libero
  variabili:
    lato: {uno_di: [sinistra, destra]}
  testo: Dovete istradarvi sul binario di $lato.
