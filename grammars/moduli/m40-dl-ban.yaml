id: M40 DL/BAN
altri_nomi: [M40 DL/BAN (B.ca), M40 DL, M40 BAN]
titolo: Prescrizioni su linee banalizzate con blocco conta-assi
fonte: Modulo M.40 D.L./BAN (B.ca) e guida sul retro
regole: rfi
trasmittenti: [DM, AG]
ricevente: AdC
intestazione:
  - "[~Stazione di~ {localita},]"
  - "~Data~ {data},"
  - "~n°~ {numero} ~dell'agente trasmittente~,"
  - "~ora di trasmissione~ {ora}."
  - "~Si ordina al macchinista ed al capotreno del treno~ {treno},"
  - >-
    ~di rispettare le sottoindicate prescrizioni n°~ {prescrizioni},
    ~la cui casella è {+barrata o}da barrare{+in caso di trasmissione}, e di ritenere nulle le
    rimanenti prescrizioni.~
corpo: [prescrizioni]
prescrizioni:
  1:
    gruppo: Itinerario
    testo: >-
      Partite da {localita} <con segnale disposto a via impedita|[senza_segnale?da binario
      sprovvisto di segnale di partenza]>.
    richiamo: "*"
    richiede: [7]
  2:
    testo: "Partite da {localita} con segnale di partenza esterno disposto a via impedita."
    richiamo: "*"
    richiede: [7]
  3:
    testo: >-
      Superate il segnale di partenza interno[ n° {segnale:sigla}] di {localita} disposto a via
      impedita.
    richiede: [7]
  4:
    testo: >-
      Superate il segnale di protezione[ {segnale:esterno|interno}[ n° {numero:sigla}]] di
      {localita} disposto a via impedita.
    richiede: [7]
  5:
    testo: "Viaggiate da {da} a {a} sul binario di {binario:sinistra|destra}."
    competenza: [DM]
    richiede_una: [1, 2]
    avvisi:
      - con: [11]
        senza: [6]
        campi: {prescrizioni.5.binario: destra}
        testo: va insieme alla 6 sul binario di destra, quando il blocco non funziona
  6:
    testo: >-
      Siete autorizzati a superare il segnale imperativo di blocco in uscita dalla stazione di
      {localita} disposto a via impedita o spento.
    richiamo: "*"
    competenza: [DM]
    richiede_una: [1, 2]
    avvisi:
      - campi: {prescrizioni.5.binario: sinistra}
        testo: serve al treno inoltrato sul binario di destra
  7:
    testo: >-
      Marcia a vista non superando la velocità di 30 km/h sull'itinerario di
      {itinerario:arrivo|partenza} interessato.
    richiede_una: [1, 2, 3, 4]
    avvisi:
      - con: [1, 2]
        campi: {prescrizioni.7.itinerario: arrivo}
        testo: per un treno che parte indica l'itinerario di partenza
  8:
    gruppo: Distanziamento
    testo: "Esiste via libera di blocco elettrico."
    richiede_una: [1, 2]
    esclude: [9, 11]
  9:
    testo: "Esiste via libera telefonica di {localita} (dispaccio n° {dispaccio})."
  10:
    testo: "Esiste via libera come da Mod. M40 D.L.~/~BAN ~(B.ca)~ in vostro possesso."
    competenza: [AG]
  11:
    testo: "Blocco elettrico non funziona da {da} a {a}."
    richiede: [12]
    richiede_una: [9, 10]
  12:
    testo: >-
      Da {da} a {a} rispettate ugualmente tutti i segnali, salvo quanto eventualmente prescritto ai
      punti 13 e 14.
    richiede: [11]
  13:
    testo: "Non tenete conto dei segnali di blocco dei posti n° {segnale:sigla*}."
    richiamo: "*"
    competenza: [DM]
    richiede: [12]
  14:
    testo: >-
      Non tenete conto del segnale di partenza della stazione di {localita} disabilitata osservando
      marcia a vista non superando la velocità di 30 km/h sull'itinerario di partenza.
    richiamo: "*"
    competenza: [DM]
    richiede: [12]
  15:
    gruppo: Varie
    testo: "Marcia a vista in corrispondenza <del|[se_plurale?dei]> PL ~km~ {km:km*}."
  16:
    testo: "A {localita} vostro treno licenziato dal capotreno."
    competenza: [DM]
    richiede_una: [1, 2, 3]
righe_libere: 4
chiusura:
  - "~{trasmittente.profilo}~ {trasmittente.cognome}."
conferma: [numero, cognome]
avvisi:
  - {binari: 1, testo: si usa solo sulle linee a doppio binario banalizzate}
etichette: {senza_segnale: Da binario sprovvisto di segnale}
note:
  - >-
    (*) Consultare la fiancata principale del F.L. per eventuale esistenza di avviso accoppiato ai
    segnali (di partenza da stazioni, fermate, bivi, ecc.) da superare a via impedita.
  - >-
    In caso di trasmissione del modulo, il ricevente deve ripetere il dispaccio e comunicare al
    trasmittente il numero (progressivo / saltuario).
