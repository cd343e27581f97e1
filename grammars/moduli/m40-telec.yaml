id: M40 TELEC
altri_nomi: [M40 TELEC (Bca), M40 Telecomando]
titolo: Prescrizioni su linee telecomandate con blocco conta-assi
fonte: IPCL-IF-LFI, allegato 4, punto 3.4
regole: lfi
trasmittenti: [DCO, RdC]
ricevente: AdC
numerazione: {massimo: 75}
intestazione:
  - "~Data~ {data},"
  - "~n°~ {numero} ~del {trasmittente.profilo} LFI~,"
  - "~ora di trasmissione~ {ora}."
  - "~Si ordina all'agente di condotta ed al capotreno del treno~ {treno},"
  - "~fermo al segnale~ {segnale}[ di {localita}],"
  - >-
    ~di rispettare le sotto indicate prescrizioni n°~ {prescrizioni},
    ~la cui casella è da barrare, e di ritenere nulle le rimanenti prescrizioni.~
corpo: [prescrizioni]
prescrizioni:
  1:
    gruppo: Itinerario
    testo: "Dovete istradarvi <sul binario n° {binario}|verso {verso}>."
    avvisi:
      - campi: {segnale: di partenza, prescrizioni.1.binario: }
        testo: indica il binario per gli arrivi; per le partenze vuole «verso»
  2:
    testo: "Dovete istradarvi sul binario di {binario:sinistra|destra}."
    avvisi:
      - {binari: 1, testo: 'serve sulle linee banalizzate, non a semplice binario'}
  3:
    testo: "Dovete percorrere linea {linea:testo}."
  4:
    testo: "Superate il segnale {segnale} disposto a via impedita."
    richiamo: "*"
    richiede_una: [5, 6]
  5:
    testo: "Marcia a vista non superando la velocità di 30 km/h sull'itinerario interessato."
    esclude: [6]
  6:
    testo: >-
      Avanzate in manovra sull'itinerario interessato, fermando oltre ciascun picchetto speciale
      senza impegnare i deviatoi e superate gli scambi a valle di ogni picchetto solo dopo averne
      accertato l'integrità e la regolare disposizione secondo quanto previsto dalle IET punti
      1.2.5 e 1.2.5bis. Accertate anche l'integrità e la regolare disposizione dei deviatoi non
      centralizzati esistenti sull'itinerario.
    richiede: [1]
  7:
    gruppo: Distanziamento
    testo: "Esiste via libera di blocco elettrico."
    esclude: [8]
  8:
    testo: >-
      Blocco elettrico non funziona da {da} a {a}. Su tale tratta che è libera da treni rispettate
      ugualmente tutti i segnali.
  9:
    testo: >-
      Siete autorizzati a riprendere la corsa dai segnali di blocco dei posti n° {segnale:sigla*}
      disposti a via impedita con lettera «A» spenta.
    richiamo: "*"
    richiede: [8]
  10:
    testo: >-
      Proseguite dal segnale di PBI n° {segnale:sigla} disposto a via impedita con lettera «A»
      spenta. Tratto da {da} a {a} libero da treni[in_possesso? come da M.40 TELEC in vostro
      possesso].
    richiamo: "*"
  11:
    gruppo: Varie
    testo: "Marcia a vista in corrispondenza <del|[se_plurale?dei]> PL ~km~ {km:km*}."
righe_libere: 8
chiusura:
  - "~{trasmittente.profilo} LFI~ {trasmittente.cognome}."
conferma: [numero, profilo, cognome]
iniziali: sì
avvisi:
  - campi: {segnale: [di PBI], localita: }
    testo: non indica la località quando il segnale è in linea
etichette: {in_possesso: Come da M.40 TELEC in vostro possesso}
note:
  - >-
    (*) Consultare la fiancata principale del FL per eventuale esistenza di avviso accoppiato al
    segnale da superare a via impedita.
  - >-
    Nel caso la prescrizione n° 4 sia riferita ad un segnale ripetitore o sussidiario di partenza,
    l'itinerario interessato è il percorso fino al successivo segnale di partenza.
  - >-
    Il ricevente deve ripetere il dispaccio e comunicare al trasmittente il numero (progressivo /
    saltuario), facendolo seguire dal suo profilo e Cognome N.
