lezione: Dire chi sei
ordine: 50
obiettivo: Presentarti all'inizio della chiamata, e firmare a voce alla fine.
spiegazione:
  - >-
    Un ordine giusto dato al treno sbagliato è un ordine sbagliato. Prima di dettare, chi trasmette
    deve sapere con chi parla: rispondi con il tuo profilo, cioè la mansione, e il tuo cognome.
  - >-
    Alla fine ti nomini di nuovo, con il numero del tuo modulo: è la tua firma. Il numero ha due
    parti, il progressivo del foglio e un «saltuario» di due cifre scelte a caso. 06/40 si dice
    «zero sei barra quattro zero».
  - >-
    Negli esercizi interpreti un personaggio: il suo nome e il suo numero sono accanto al modulo,
    alle voci «Tu sei» e «Tuo numero».
norme:
  - fonte: Regolamento (UE) 2019/773, appendice C, punto C1
    testo: >-
      Chi guida si identifica con il numero del treno e il luogo in cui si trova. Chi regola la
      circolazione deve accertarsi di parlare con il treno giusto.
  - fonte: Repertorio dei moduli, articolo 1
    testo: Sui moduli, dove è previsto, il cognome è preceduto dal profilo professionale.
rimedia: [identificazione, controllo_chiamata, cognome, cognome_ricevente, profilo_ricevente, nome_ricevente]
parti: [intestazione.4]
esercizio:
  situazione: >-
    Il DCO ti chiama. Presentati, ripeti la riga che ti detta, poi da' il tuo numero e il tuo
    cognome.
  difficolta: {ritmo: lento}
  linea: Milano-Saronno-Como
  modulo: 0229/2
  treno: $treno1
  segnale: di protezione
  localita: $stazione1
  prescrizioni:
    1: {segnale: di protezione}
    5:
