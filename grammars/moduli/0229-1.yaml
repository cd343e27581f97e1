id: 0229/1
titolo: Ordine di rallentamento
fonte: Repertorio dei moduli, articolo 3
regole: rfi
trasmittenti: [DM, DCO, DPC, RdC]
ricevente: AdC
# Si detta con il registro 0181, e l'agente di condotta lo trascrive sul modulo 0229.
numerazione: {registro: "0181", massimo: 99, barra: no, saltuario_da: 1, periodo: giornaliero}
numerazione_ricevente: {registro: "0229", massimo: 50}
intestazione:
  - "[~Stazione~ {localita},]"
  - "~Data~ {data},"
  - "~n°~ {numero} ~del {trasmittente.profilo}~,"
  - "~ora di trasmissione~ {ora}."
  - "~Si ordina all'agente di condotta~[ ~del treno~ {treno}] ~di osservare i seguenti rallentamenti.~"
corpo:
  - tabella: rallentamenti
    voce: Rallentamento
    colonne:
      Se inoltrati sul binario di: binario
      Tra le località (o nella località): {da: di, a: e di, localita: o in}
      Velocità (km/h): velocita
      Lunghezza (m): lunghezza
    riga: >-
      [se inoltrati sul binario di {binario:sinistra|destra*}~[<[se_sinistra? o legale]|[se_destra?
      o illegale]>]~, ]<tra ~le località di~ {da} e ~di~ {a}|nella località di {localita}>[, linea
      {linea:testo}], ~con inizio~ dopo cippo ~chilometrico~ {cippo:numero}, velocità
      {+km/h}{velocita} ~km/h~, lunghezza {+metri}{lunghezza:numero}
      ~metri~.[sola_testa?{+Prescrizioni aggiuntive A} Da rispettare con la sola testa del
      treno.][{+Prescrizioni aggiuntive B} Interessa anche la località di
      {anche:localita}.][{+Prescrizioni aggiuntive C} Rallentamenti n° {contiguo1:numero} e n°
      {contiguo2:numero} sono contigui.][{+Prescrizioni aggiuntive D E F} {aggiuntiva:testo}]
  - testo
  - prescrizioni
righe_libere: 20
chiusura:
  - "~{trasmittente.profilo}~ {trasmittente.cognome}."
conferma: [numero, cognome]
avvisi:
  - {profilo: [DCO, DPC], testo: è del dirigente movimento}
etichette:
  binario: Se inoltrati sul binario di
  da: Tra la località di
  a: E la località di
  cippo: Con inizio dopo cippo chilometrico
  lunghezza: Lunghezza in metri
  sola_testa: Da rispettare con la sola testa del treno
  anche: Interessa anche la località di
  contiguo1: Primo rallentamento contiguo
  contiguo2: Secondo rallentamento contiguo
  aggiuntiva: Altra prescrizione aggiuntiva
note:
  - >-
    I rallentamenti da rispettare devono essere indicati in ordine progressivo rispetto al senso di
    marcia del treno. Se il rallentamento riguarda ambedue i binari di una stessa linea banalizzata
    e ha identiche caratteristiche, deve essere utilizzata una sola riga compilando sia la colonna
    relativa al binario di sinistra sia quella relativa al binario di destra. Se il rallentamento
    riguarda le linee affiancate, anche se ha identiche caratteristiche, deve essere utilizzata una
    riga per ogni singola linea.
