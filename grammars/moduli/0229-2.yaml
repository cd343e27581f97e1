id: 0229/2
titolo: Prescrizioni ai treni - Telecomando
fonte: Repertorio dei moduli, articolo 4
regole: rfi
trasmittenti: [DCO, DPC, DM]
ricevente: AdC
numerazione: {massimo: 50}
intestazione:
  - "~Data~ {data},"
  - "~n°~ {numero} ~del {trasmittente.profilo}~,"
  - "~ora di trasmissione~ {ora}."
  - "~Si ordina all'agente di condotta del treno~ {treno},"
  - "~fermo al segnale~ {segnale}[ di {localita}],"
  - >-
    ~di rispettare le sotto indicate prescrizioni n°~ {prescrizioni},
    ~la cui casella è da barrare{+o barrata in caso di consegna diretta}, e di ritenere nulle le
    rimanenti prescrizioni.~
corpo: [prescrizioni]
prescrizioni:
  1:
    gruppo: Itinerario
    testo: "Superate il segnale {segnale} disposto a via impedita."
    richiamo: "*"
  2:
    testo: "Dovete istradarvi <sul binario n° {binario}|verso {verso}>."
    avvisi:
      - campi: {segnale: di partenza, prescrizioni.2.binario: }
        testo: indica il binario per gli arrivi; per le partenze vuole «verso»
  3:
    testo: "Dovete istradarvi sul binario di {binario:sinistra|destra}."
    avvisi:
      - {binari: 1, testo: 'serve sulle linee banalizzate, non a semplice binario'}
  4:
    testo: "Dovete percorrere la linea {linea:diretta|locale}."
  5:
    testo: "Marcia a vista non superando la velocità di 30 km/h sull'itinerario interessato."
    esclude: [6]
  6:
    testo: >-
      Avanzate in manovra sull'itinerario interessato, fermando oltre ciascun picchetto speciale
      senza impegnare i deviatoi e superate gli stessi a valle di ogni picchetto solo dopo averne
      accertato l'integrità e la regolare disposizione secondo quanto previsto dall'articolo 6.
      comma 4. delle DET. Accertate anche l'integrità e la regolare disposizione dei deviatoi non
      centralizzati esistenti sull'itinerario.
    richiede: [2]
  7:
    gruppo: Distanziamento
    testo: "Esiste via libera di blocco elettrico."
    esclude: [8, 9, 14]
  8:
    testo: >-
      Blocco elettrico automatico non funziona da {da} a {a}. Su tale tratta, che è libera da
      treni, escludete la funzione di ripetizione dei segnali in macchina.
    esclude: [9, 14]
  9:
    testo: >-
      Blocco elettrico conta assi non funziona da {da} a {a}. Su tale tratta, che è libera da
      treni, rispettate ugualmente tutti i segnali.
    esclude: [14]
  10:
    testo: >-
      Da {da} a {a} non tenete conto dei segnali di blocco intermedi permissivi comunque disposti,
      salvo quanto eventualmente notificato dalle prescrizioni n° 11 e n° 12.
    richiede: [8]
  11:
    testo: >-
      Marcia a vista specifica in corrispondenza dei PL protetti dai segnali di blocco intermedi
      permissivi superati a via impedita o spenti.
    richiede: [10]
  12:
    testo: >-
      Osservate le cautele di cui all'articolo 35.2.3. del RS superando i segnali di blocco
      intermedi permissivi disposti a via impedita con lettera «P» accesa a luce lampeggiante.
    richiede: [10]
  13:
    testo: >-
      Osservate le cautele di cui all'articolo 35.3.2. del RS superando i segnali di protezione
      e/o di partenza di {localita:localita*} disposti a via impedita con lettera «P» accesa a
      luce fissa o lampeggiante.
    richiamo: "*"
    richiede: [8]
  14:
    testo: >-
      Non esiste via libera. Procedete con marcia a vista non superando la velocità di 30 km/h,
      salvo ricezione codice in linea, fino al successivo segnale di 1a categoria rispettando le
      relative indicazioni.
    avvisi:
      - {binari: 1, testo: serve solo sulle tratte a doppio binario}
      - campi: {segnale: [di protezione, di partenza interno, di PBA]}
        testo: serve per partire dal segnale di partenza unico o esterno
  15:
    gruppo: Varie
    testo: "Marcia a vista specifica in corrispondenza PL ~progressiva km~ {km:km*}."
  16:
    testo: >-
      Proseguite la corsa dal segnale di PBA n° {segnale:sigla} con le modalità previste
      dall'articolo 35.2.2. del RS.
    esclude: [9, 17, 18]
  17:
    testo: >-
      Proseguite la corsa dal segnale di PBA n° {segnale:sigla} con le modalità previste dagli
      articoli 35.2.2. e 35.2.3. del RS.
    esclude: [9]
  18:
    testo: >-
      Proseguite dal segnale di PBA n° {segnale:sigla} disposto a via impedita con lettera «P»
      spenta da considerare accesa a luce {luce:fissa|lampeggiante}.
    richiamo: "*"
    esclude: [9]
righe_libere: 3
chiusura:
  - "~{trasmittente.profilo}~ {trasmittente.cognome}."
conferma: [numero, cognome]
avvisi:
  - campi: {segnale: [di PBA], localita: }
    testo: non indica la località quando il segnale è in linea
note:
  - >-
    (*) Consultare il Fascicolo linee per eventuale esistenza di avviso accoppiato al segnale da
    superare a via impedita.
  - >-
    In caso di trasmissione del modulo, l'agente ricevente deve collazionare il dispaccio e
    trasmettere all'agente trasmittente il numero (progressivo / saltuario) assunto sul proprio
    modulo.
