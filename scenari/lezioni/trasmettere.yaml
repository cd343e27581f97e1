lezione: Trasmettere e cogliere l'errore
ordine: 100
obiettivo: Dettare un ordine, e accorgerti se viene ripetuto male.
spiegazione:
  - >-
    Ora sei all'altro capo del telefono. Il modulo è già scritto: dettalo parola per parola, con
    calma, perché l'altro sta scrivendo.
  - >-
    Il difficile viene dopo: si tende a sentire ciò che ci si aspetta. Segui il collazionamento con
    il dito sul foglio. Se è identico di' «corretto»; altrimenti «errore, ripeto» e la parte giusta.
    In questo esercizio chi riceve sbaglia sempre qualcosa.
norme:
  - fonte: Repertorio dei moduli, articolo 7, comma 2
    testo: Di un collazionamento sbagliato e non rettificato risponde chi ha trasmesso.
rimedia: [trasmittente]
parti: [intestazione.4, prescrizioni.3]
identificazione: no
esercizio:
  situazione: Sei il DCO. Detta le righe del modulo, poi ascolta chi le ripete e correggilo.
  ruolo: trasmittente
  difficolta: {ritmo: lento, errori_ricevente: sempre}
  linea: Milano-Saronno-Como
  modulo: 0229/2
  treno: $treno1
  segnale: di partenza
  localita: $stazione1
  prescrizioni:
    3: {binario: {uno_di: [sinistra, destra]}}
