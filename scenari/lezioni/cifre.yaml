lezione: Cifre e numeri di treno
ordine: 30
obiettivo: Dire il numero di un treno una cifra alla volta.
spiegazione:
  - >-
    Il numero dice per quale treno vale l'ordine. Detto per intero si confonde: tra «sessantasei» e
    «settantasei» cambia un solo suono.
  - >-
    Di' una cifra alla volta, ben staccate: il treno 23447 è «due, tre, quattro, quattro, sette».
    Mai «ventitré», e mai «doppio quattro». Un numero giusto, ma detto per intero, va ripetuto.
norme:
  - fonte: Regolamento (UE) 2019/773, appendice C, punto C1
    testo: I numeri si pronunciano cifra per cifra.
  - fonte: Repertorio dei moduli, articolo 7, comma 2
    testo: Nel testo di un dispaccio il numero del treno si indica cifra per cifra, isolatamente.
tavole: [cifre]
rimedia: [non_cifra_per_cifra, treno]
esercizio:
  situazione: Sentirai il numero di un treno. Scrivilo mentre lo senti, e ripetilo cifra per cifra.
  modulo: libero
  difficolta: {ritmo: lento}
  variabili:
    numero: {tra: [10000, 99999]}
  testo: Treno $numero
