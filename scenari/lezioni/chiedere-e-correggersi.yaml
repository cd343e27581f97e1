lezione: Chiedere di nuovo e correggersi
ordine: 90
obiettivo: Non indovinare mai, e rimediare subito a una svista.
spiegazione:
  - >-
    Se la linea copre una parola, non ricostruirla: di' «ripetete». Puoi chiedere anche una parte
    sola, «ripetete il numero del treno». Chiedere non costa niente; indovinare è un errore, anche
    quando ci azzecchi.
  - >-
    Se ti accorgi di aver detto male, fermati: di' «errore, ripeto» e poi il valore da capo. Vale
    l'ultima cosa che hai detto. Due valori di fila, senza «errore», lasciano nel dubbio chi ascolta.
norme:
  - fonte: Regolamento (UE) 2019/773, appendice C, punto C2
    testo: >-
      Se uno dei due non capisce del tutto un messaggio, il messaggio va ripetuto. Chi scopre un
      proprio errore lo dichiara, e ripete.
rimedia: [richiesta_ripetizione]
richieste: [ripetete]
modello: {autocorrezione: sì}
parti: [intestazione.4]
identificazione: no
esercizio:
  situazione: La linea va e viene, e un pezzo si perderà. Chiedilo con «ripetete», poi collaziona.
  difficolta: {ritmo: lento, canale: telefono, interruzioni: sempre}
  linea: Milano-Saronno-Como
  modulo: 0229/2
  treno: $treno1
  segnale: di protezione
  localita: $stazione1
  prescrizioni:
    1: {segnale: di protezione}
    5:
