id: SKTM3M40
titolo: Trasmissione alla sala operativa TFT
fonte: IPCL-IF-LFI, allegato 4, punto 3.1
regole: lfi
trasmittenti: [DCO, RdC, DM]
ricevente: Agente TFT
numerazione: {massimo: 9999}
intestazione:
  - "~Data~ {data},"
  - "~ore~ {ora},"
  - "~n°~ {numero} ~del {trasmittente.profilo} LFI~[ ~di~ {localita}]."
  - "~Si dà avviso all'Agente TFT della sala operativa TFT che i treni ordinari e straordinari~"
  - "[~n°~ {treno:treno*}]"
  - "[~della linea~ {linea:testo}]"
  - "[~previsti in orario il giorno~ {giorno:data}:]"
corpo:
  - "[se_rallentamenti?Devono essere in possesso dei seguenti rallentamenti.]"
  - tabella: rallentamenti
    voce: Rallentamento
    colonne:
      Tutti i treni: senso
      Fra le stazioni (o nella stazione di): {da: fra, a: e, localita: o in}
      Fisso con inizio dopo cippo chilometrico: cippo
      Spostabile fra i cippi chilometrici: {dal_cippo: fra, al_cippo: e}
      Velocità km/h: velocita
      Lunghezza (metri): lunghezza
      Perditempo (minuti): perditempo
    riga: >-
      [tutti i treni {senso:pari|dispari}, ]<fra ~le stazioni di~ {da} e {a}|nella stazione di
      {localita}>, <fisso ~con inizio~ dopo cippo ~chilometrico~ {cippo:numero}|spostabile fra ~i~
      cippi ~chilometrici~ {dal_cippo:numero} e {al_cippo:numero}>, velocità {+km/h}{velocita}
      ~km/h~, lunghezza {+metri}{lunghezza:numero} ~metri~[, perditempo {+minuti}{perditempo:numero}
      ~minuti~].[tutto_il_treno?{+Prescrizioni specifiche A} Da rispettare con tutto il
      treno ~(per treni viaggiatori)~.][{+Prescrizioni specifiche B} Interessa anche la stazione di
      {anche:localita}.][{+Prescrizioni specifiche C} Rallentamenti n° {contiguo1:numero} e n°
      {contiguo2:numero} sono contigui.][{+Prescrizioni specifiche D} Rallentamenti n°
      {ravvicinato1:numero} e n° {ravvicinato2:numero} sono ravvicinati.][fermata?{+Prescrizioni
      specifiche E} Preceduto da fermata.][{+Prescrizioni specifiche F} Preceduto da fermata e
      successivo {dopo_fermata:pilotaggio|nulla osta} dell'agente LFI dell'armamento che presenzia
      il rallentamento.][{+Prescrizioni specifiche G H I L} {stato:Attivo|Cessa} a partire dalle ore
      {dalle:ora}, treno {treno}, del giorno {giorno:data}.][{+Prescrizioni specifiche M N}
      {aggiuntiva:testo}]
  - prescrizioni
  - >-
    [Devono essere in possesso delle seguenti ulteriori prescrizioni.[ Treni pari: {pari:testo}][
    Treni dispari: {dispari:testo}]]
  - testo
  - "[se_vuoto?Non hanno rallentamenti ed altre prescrizioni in carico.]"
righe_libere: 20
chiusura:
  - "~{trasmittente.profilo} LFI~ {trasmittente.cognome}."
conferma: [numero, cognome]
iniziali: sì
etichette:
  giorno: Giorno
  senso: Treni pari o dispari
  da: Fra la stazione di
  a: E la stazione di
  cippo: Fisso con inizio dopo cippo
  dal_cippo: Spostabile dal cippo
  al_cippo: Spostabile al cippo
  lunghezza: Lunghezza in metri
  perditempo: Perditempo in minuti
  tutto_il_treno: Da rispettare con tutto il treno
  anche: Interessa anche la stazione di
  contiguo1: Primo rallentamento contiguo
  contiguo2: Secondo rallentamento contiguo
  ravvicinato1: Primo rallentamento ravvicinato
  ravvicinato2: Secondo rallentamento ravvicinato
  fermata: Preceduto da fermata
  dopo_fermata: Pilotaggio o nulla osta
  stato: Attivo o cessa
  dalle: A partire dalle ore
  aggiuntiva: Altra prescrizione specifica
  pari: Prescrizioni per i treni pari
  dispari: Prescrizioni per i treni dispari
note:
  - I treni sono quelli previsti in orario il 2° giorno successivo alla data di trasmissione.
  - Il DCO LFI trasmittente e l'Agente TFT ricevente si indicano con Cognome N.
