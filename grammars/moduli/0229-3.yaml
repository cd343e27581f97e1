id: 0229/3
titolo: Prescrizioni ai treni - Dirigenza locale
fonte: Repertorio dei moduli, articolo 5
regole: rfi
trasmittenti: [DM, AG]
ricevente: AdC
numerazione: {massimo: 50}
intestazione:
  - "[~Località di servizio~ {sede},]"
  - "~Data~ {data},"
  - "~n°~ {numero} ~del {trasmittente.profilo}~,"
  - "~ora di trasmissione~ {ora}."
  - "~Si ordina all'agente di condotta del treno~ {treno},"
  - "~fermo al segnale~ {segnale}[ di {localita}],"
  - >-
    ~di rispettare le sotto indicate prescrizioni n°~ {prescrizioni},
    ~la cui casella è {+barrata o}da barrare{+in caso di trasmissione}, e di ritenere nulle le
    rimanenti prescrizioni.~
corpo: [prescrizioni]
prescrizioni:
  1:
    gruppo: Itinerario
    testo: "Partite da {localita} con il segnale {segnale} disposto a via impedita."
    richiamo: "*"
    richiede: [5]
    avvisi:
      - campi: {prescrizioni.1.segnale: di protezione}
        testo: serve per un segnale di partenza; per uno di protezione c'è la 2
  2:
    testo: "Superate il segnale {segnale} di {localita} disposto a via impedita."
    richiamo: "*"
    richiede: [5]
    avvisi:
      - campi: {prescrizioni.2.segnale: [di partenza, ripetitore]}
        testo: serve per un segnale di protezione; per uno di partenza c'è la 1
  3:
    testo: "Da {da} a {a} viaggiate sul binario di {binario:sinistra|destra}."
    avvisi:
      - {binari: 1, testo: 'serve sulle linee banalizzate, non a semplice binario'}
  4:
    testo: "Da {da} a {a} viaggiate sulla linea {linea:diretta|locale}."
  5:
    testo: "Marcia a vista non superando la velocità di 30 km/h sull'itinerario interessato."
    richiede_una: [1, 2]
  6:
    gruppo: Distanziamento
    testo: "Esiste via libera di blocco elettrico."
    esclude: [7, 8, 13, 14]
  7:
    testo: >-
      Blocco elettrico automatico non funziona da {da} a {a}. Su tale tratta escludete la funzione
      di ripetizione dei segnali in macchina.
    richiede_una: [14, 15]
    esclude: [8]
  8:
    testo: >-
      Blocco elettrico conta assi non funziona da {da} a {a}. Su tale tratta rispettate ugualmente
      tutti i segnali.
    richiede_una: [14, 16]
  9:
    testo: >-
      Da {da} a {a} non tenete conto dei segnali di blocco intermedi permissivi comunque disposti,
      salvo quanto eventualmente notificato dalle prescrizioni n° 10 e n° 11.
    richiede: [7]
  10:
    testo: >-
      Marcia a vista specifica in corrispondenza dei PL protetti dai segnali di blocco intermedi
      permissivi superati a via impedita o spenti.
    richiede: [9]
  11:
    testo: >-
      Osservate le cautele di cui all'articolo 35.2.3. del RS superando i segnali di blocco
      intermedi permissivi disposti a via impedita con lettera «P» accesa a luce lampeggiante.
    richiede: [9]
  12:
    testo: >-
      Osservate le cautele di cui all'articolo 35.3.2. del RS superando i segnali di protezione
      e/o di partenza di {localita:localita*} disposti a via impedita con lettera «P» accesa a
      luce fissa o lampeggiante.
    richiamo: "*"
    richiede: [7]
  13:
    testo: >-
      Non esiste via libera. Procedete con marcia a vista non superando la velocità di 30 km/h,
      salvo ricezione codice in linea, fino al successivo segnale di 1a categoria rispettando le
      relative indicazioni.
    esclude: [8, 14]
    avvisi:
      - campi: {segnale: [di protezione, di partenza interno, di PBA]}
        testo: serve per partire dal segnale di partenza unico o esterno
    divieti:
      - {profilo: DM, binari: 1, testo: sulle linee a semplice binario}
  14:
    testo: "Esiste via libera telefonica della stazione di {localita} (dispaccio n° {dispaccio})."
    divieti:
      - profilo: AG
        con: [7, 9, 10, 11, 12, 15, 18, 19, 20]
        testo: sulle tratte con il blocco elettrico automatico
  15:
    testo: "Attenetevi alle altre prescrizioni del modulo 0229/3 in vostro possesso."
    esclude: [8, 16]
    avvisi:
      - {profilo: DM, testo: serve all'AG che non può disporre a via libera il segnale}
  16:
    testo: "Esiste via libera telefonica come da modulo 0229/3 in vostro possesso."
    esclude: [7, 13]
    avvisi:
      - {profilo: DM, testo: serve all'AG che non può disporre a via libera il segnale}
  17:
    gruppo: Varie
    testo: "Marcia a vista specifica in corrispondenza PL ~progressiva km~ {km:km*}."
  18:
    testo: >-
      Proseguite la corsa dal segnale di PBA n° {segnale:sigla} con le modalità previste
      dall'articolo 35.2.2. del RS.
    esclude: [8, 19, 20]
  19:
    testo: >-
      Proseguite la corsa dal segnale di PBA n° {segnale:sigla} con le modalità previste dagli
      articoli 35.2.2. e 35.2.3. del RS.
    esclude: [8]
  20:
    testo: >-
      Proseguite dal segnale di PBA n° {segnale:sigla} disposto a via impedita con lettera «P»
      spenta da considerare accesa a luce {luce:fissa|lampeggiante}.
    richiamo: "*"
    esclude: [8]
righe_libere: 3
chiusura:
  - "~{trasmittente.profilo}~ {trasmittente.cognome}."
conferma: [numero, cognome]
avvisi:
  - campi: {segnale: [di PBA], localita: }
    testo: non indica la località quando il segnale è in linea
etichette: {sede: Località di servizio del trasmittente}
note:
  - >-
    (*) Consultare il Fascicolo linee per eventuale esistenza di avviso accoppiato al segnale da
    superare a via impedita.
  - >-
    In caso di trasmissione del modulo, l'agente ricevente deve collazionare il dispaccio e
    trasmettere all'agente trasmittente il numero (progressivo / saltuario) assunto sul proprio
    modulo.
