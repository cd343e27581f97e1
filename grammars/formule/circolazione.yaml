# Velocità, ricevimento, partenza e anormalità in linea.
formule:
  riduzione-velocita:
    titolo: Riduzione di velocità
    fonte: IPCL-IF-LFI, articolo 11.6
    testo: >-
      Non superate velocità di {velocita} km/h da <{da}|cippo km {dal_cippo:numero}> a <{a}|cippo km
      {al_cippo:numero}>.
    trasmittenti: &regolatori [DCO, DM, DPC, RdC]
  riduzione-itinerario:
    titolo: Riduzione di velocità su un itinerario
    fonte: IPCL-IF-LFI, articolo 11.7
    testo: >-
      Non superate velocità di {velocita} km/h sull'itinerario di
      {itinerario:arrivo|partenza|transito} a {localita}.
    trasmittenti: *regolatori
  binario-ingombro:
    titolo: Ricevimento su binario ingombro o tronco
    fonte: IPCL-IF-LFI, articolo 15.9
    testo: "A {localita} sarete ricevuti su binario di ricevimento {binario:ingombro|tronco=ingombro}."
    trasmittenti: *regolatori
    avviso: sì
  itinerario-ingombro:
    titolo: Ingombro prima del binario di ricevimento
    fonte: IPCL-IF-LFI, articolo 15.9
    testo: "A {localita} sarete ricevuti su itinerario con ingombro prima del binario di ricevimento."
    trasmittenti: *regolatori
  persone-in-linea:
    titolo: Persone o animali lungo la linea
    fonte: IPCL-IF-LFI, articolo 28.14
    testo: >-
      Non superate velocità di 30 km/h emettendo ripetuti fischi da <{da}|cippo km
      {dal_cippo:numero}> a <{a}|cippo km {al_cippo:numero}> per {motivo}.
    trasmittenti: *regolatori
  plp:
    titolo: Mancata chiusura di un passaggio a livello privato
    fonte: IPCL-IF-LFI, articolo 14.7
    testo: "DCO {sede=Pescaiola}, rilevata mancata chiusura PLp km {km}."
    trasmittenti: [AdC]
    ricevente: DCO
    avviso: sì
  anomalie-binario:
    titolo: Sobbalzi per possibili anomalie al binario
    fonte: IPCL-IF-LFI, articolo 28.11
    testo: >-
      DCO {sede=Pescaiola}, ho riscontrato anomalie alla marcia del treno n° {treno} per possibili
      anomalie al binario <tra il cippo km {dal_cippo:numero} e cippo km
      {al_cippo:numero}|nell'ambito della stazione di {localita}>.
    trasmittenti: [AdC]
    ricevente: DCO
    avviso: sì
  partenza-senza-segnale:
    titolo: Partenza da binario sprovvisto di segnale
    fonte: Modulo 0229/3, guida alla prescrizione 1
    testo: "Partite da {localita} da binario sprovvisto di segnale di partenza."
    trasmittenti: [DM]
    moduli: [0229/3]
  licenziamento-dirigente:
    titolo: Treno licenziato dal dirigente
    fonte: RCT, articolo 6.7
    testo: "A {localita} vostro treno licenziato dal dirigente."
    trasmittenti: [DM]
  nessuna-prescrizione:
    titolo: Nessuna prescrizione da consegnare
    fonte: Modulo 0228, guida, punto 3
    testo: Nessuna prescrizione di movimento da consegnare.
    trasmittenti: [DM]
    avviso: sì
    moduli: ["0181", "0229", "0228"]
  conferma-sktm3m40:
    titolo: Conferma della sala operativa alla sala DCO
    fonte: IPCL-IF-LFI, allegato 4, modulo SKTM3M40
    testo: >-
      Si dà avviso alla sala DCO LFI che i treni ordinari e straordinari della linea
      {tratta:testo} previsti in orario per il giorno {giorno:data} sono in possesso delle
      prescrizioni comunicate dalla sala DCO LFI con M40 Riepilogo n° {dispaccio} del giorno
      {del_giorno:data} ore {delle_ore:ora} e che le prescrizioni stesse sono state regolarmente
      inserite nel sistema scheda treno in uso ~(SKTM3M40)~.
    trasmittenti: [Agente TFT]
    ricevente: DCO
    avviso: sì
    moduli: [M100b]
