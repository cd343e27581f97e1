lezione: Collazionare e chiudere
ordine: 80
obiettivo: Ricevere un modulo 0229/2 intero, dal «pronto» al «chiudo».
spiegazione:
  - >-
    Ora tutto insieme. Ti presenti, scrivi, e ripeti il modulo dall'alto in basso: data, numero,
    ora, treno, segnale, ogni prescrizione con il suo numero, e il cognome di chi ha trasmesso.
  - >-
    Poi aggiungi il numero del tuo modulo e il tuo cognome. Il DCO li scrive sul suo: sono la prova
    che hai ricevuto l'ordine. La chiamata è finita solo quando senti «collazionamento corretto».
  - >-
    «Marcia a vista» vuol dire andare così piano da potersi fermare entro il tratto di binario che
    si vede libero.
norme:
  - fonte: Repertorio dei moduli, articolo 4, comma 9
    testo: >-
      L'agente di condotta compila il modulo man mano e lo collaziona. Poi trasmette il numero
      progressivo del proprio modulo, con un saltuario di due cifre, e il proprio cognome.
rimedia: [numero_ricevente, dispaccio, ora_ricezione]
esercizio:
  situazione: >-
    Sei fermo davanti a una stazione, e il segnale non si apre. Il DCO ti detta il modulo che serve
    per entrare.
  difficolta: {ritmo: lento}
  linea: Milano-Saronno-Como
  modulo: 0229/2
  treno: $treno1
  segnale: di protezione
  localita: $stazione1
  prescrizioni:
    1: {segnale: di protezione}
    5:
