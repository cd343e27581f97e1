id: M3
titolo: Rallentamenti
fonte: IPCL-IF-LFI, allegato 4, punto 3.2
regole: lfi
trasmittenti: [DCO, DM, RdC]
ricevente: AdC
numerazione: {massimo: 9999, cifre: 4}
intestazione:
  - "[~Codice~ {codice:sigla},]"
  - "~Data~ {data},"
  - "~n°~ {numero} ~del dirigente~,"
  - "~ora~ {ora}."
  - "[~Linea~ {linea:testo}.]"
  - "~Trasmesso dal {trasmittente.profilo} LFI~[, ~stazione di~ {localita}]."
  - "~Si ordina al macchinista dei treni sotto indicati di osservare i seguenti rallentamenti.~"
  - "[~Treni[<[se_pari? pari]|[se_dispari? dispari]>] n°~ {treno:treno*}.]"
corpo:
  - tabella: rallentamenti
    voce: Rallentamento
    colonne:
      Treni pari o dispari: {senso: "", treni: n°}
      Fra le stazioni (o nella stazione di): {da: fra, a: e, localita: o in}
      Fisso con inizio dopo cippo chilometrico: cippo
      Spostabile fra i cippi chilometrici: {dal_cippo: fra, al_cippo: e}
      Velocità km/h: velocita
      Lunghezza (metri): lunghezza
      Perditempo (minuti): perditempo
    riga: >-
      [treni[ {senso:pari|dispari}][ n° {treni:treno*}], ]<fra ~le stazioni di~ {da} e {a}|nella
      stazione di {localita}>, <fisso ~con inizio~ dopo cippo ~chilometrico~
      {cippo:numero}|spostabile fra ~i~ cippi ~chilometrici~ {dal_cippo:numero} e
      {al_cippo:numero}>, velocità {+km/h}{velocita} ~km/h~, lunghezza {+metri}{lunghezza:numero}
      ~metri~[, perditempo {+minuti}{perditempo:numero} ~minuti~].[tutto_il_treno?{+Prescrizioni
      specifiche A} Da rispettare con tutto il treno ~(per treni
      viaggiatori)~.][{+Prescrizioni specifiche B} Interessa anche
      la stazione di {anche:localita}.][{+Prescrizioni specifiche C} Rallentamenti n°
      {contiguo1:numero} e n° {contiguo2:numero} sono contigui.][{+Prescrizioni specifiche D}
      Rallentamenti n° {ravvicinato1:numero} e n° {ravvicinato2:numero} sono
      ravvicinati.][fermata?{+Prescrizioni specifiche E} Preceduto da fermata.][{+Prescrizioni
      specifiche F} Preceduto da fermata e successivo {dopo_fermata:pilotaggio|nulla osta}
      dell'agente LFI dell'armamento che presenzia il rallentamento.][{+Prescrizioni specifiche G H}
      {aggiuntiva:testo}]
  - testo
  - prescrizioni
righe_libere: 20
chiusura:
  - "~Il dirigente {trasmittente.profilo}~ {trasmittente.cognome}."
conferma: [numero, cognome]
etichette:
  senso: Pari o dispari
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
  aggiuntiva: Altra prescrizione specifica
note:
  - >-
    In caso di trasmissione telefonica, il Ricevente deve collazionare il dispaccio e trasmettere al
    Dirigente il numero (progressivo / saltuario).
