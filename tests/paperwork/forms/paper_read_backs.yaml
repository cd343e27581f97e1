# Scenarios in the blanks' plain names, and read-backs worded from the paper forms rather than from
# the dictation. Each of `wrong` is: the words, their replacement, and the field that must fail.
- scenario: |
    modulo: 0229
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    prescrizioni:
      1: {testo: Non superate la velocità di 50 km/h da Modena a Rubiera.}
      2: {testo: Fermate al segnale di protezione di Rubiera comunque disposto.}
  right: >-
    Modena, DATE, NUMBER dell'agente trasmittente, TIME. Si ordina all'agente di condotta del treno
    due quattro cinque uno. Uno: non superate la velocità di cinquanta chilometri orari da Modena a
    Rubiera. Due: fermate al segnale di protezione di Rubiera comunque disposto. DM Bianchi. OWN
  wrong:
    - [cinquanta, sessanta, prescrizioni.1.testo]
    - [Si ordina, Si dà avviso]
- scenario: |
    modulo: 0229
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    tipo: dà avviso
    testo: Il segnale di avviso di Rubiera è spento.
  right: >-
    Stazione di Modena, DATE, NUMBER del DM, TIME. Si dà avviso all'agente di condotta del treno due
    quattro cinque uno: il segnale di avviso di Rubiera è spento. DM Bianchi. OWN
  wrong:
    - [Rubiera, Parma, testo]
    - [Modena, Parma, localita]
- scenario: |
    modulo: 0229/1
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    prescrizioni:
      1: {da: Modena, a: Rubiera, km: 41, velocita: 30, lunghezza: 400, binario: sinistra}
  right: >-
    Stazione Modena, DATE, NUMBER, TIME. Si ordina all'agente di condotta del treno due quattro
    cinque uno di osservare i seguenti rallentamenti. Numero d'ordine uno, se inoltrati sul binario
    di sinistra o legale, tra le località di Modena e di Rubiera, con inizio dopo cippo chilometrico
    quarantuno, velocità trenta chilometri orari, lunghezza quattrocento metri. Dirigente movimento
    Bianchi. OWN
  wrong:
    - [quarantuno, quaranta, prescrizioni.1.km]
    - [trenta, venti, prescrizioni.1.velocita]
- scenario: |
    modulo: 0229/1
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    rallentamenti:
      - {da: Modena, a: Rubiera, cippo: 41, velocita: 30, lunghezza: 400 m, binario: destra, sola_testa: sì}
  right: >-
    Stazione Modena, DATE, NUMBER, TIME. Si ordina all'agente di condotta del treno due quattro
    cinque uno di osservare i seguenti rallentamenti. Numero d'ordine uno, se inoltrati sul binario
    di destra o illegale, tra le località di Modena e di Rubiera, con inizio dopo cippo chilometrico
    quarantuno, velocità trenta chilometri orari, lunghezza quattrocento metri. A, da rispettare con
    la sola testa del treno. Dirigente movimento Bianchi. OWN
  wrong:
    - [quattrocento, trecento, rallentamenti.1.lunghezza]
    - [destra o illegale, sinistra o legale, rallentamenti.1.binario]
    - [o illegale, o legale]
- scenario: |
    modulo: 0229/2
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 2451
    segnale: di partenza
    localita: Modena
    prescrizioni:
      1: {segnale: di partenza}
      2: {verso: Rubiera}
      4: {linea: diretta}
      6:
      8: {da: Modena, a: Parma}
      10: {da: Modena, a: Parma}
      11:
      12:
      13: {localita: Rubiera}
  right: >-
    DATE, NUMBER del DCO, TIME. Si ordina all'agente di condotta del treno due quattro cinque uno
    fermo al segnale di partenza di Modena di rispettare le sotto indicate prescrizioni numero uno,
    due, quattro, sei, otto, dieci, undici, dodici e tredici la cui casella è da barrare e di
    ritenere nulle le rimanenti prescrizioni. Uno: superate il segnale di partenza disposto a via
    impedita. Due: dovete istradarvi verso Rubiera. Quattro: dovete percorrere la linea diretta.
    Sei: avanzate in manovra sull'itinerario interessato, fermando oltre ciascun picchetto speciale
    senza impegnare i deviatoi e superate gli stessi a valle di ogni picchetto solo dopo averne
    accertato l'integrità e la regolare disposizione secondo quanto previsto dall'articolo sei comma
    quattro delle DET. Accertate anche l'integrità e la regolare disposizione dei deviatoi non
    centralizzati esistenti sull'itinerario. Otto: blocco elettrico automatico non funziona da
    Modena a Parma. Su tale tratta, che è libera da treni, escludete la funzione di ripetizione dei
    segnali in macchina. Dieci: da Modena a Parma non tenete conto dei segnali di blocco intermedi
    permissivi comunque disposti, salvo quanto eventualmente notificato dalle prescrizioni numero
    undici e numero dodici. Undici: marcia a vista specifica in corrispondenza dei PL protetti dai
    segnali di blocco intermedi permissivi superati a via impedita o spenti. Dodici: osservate le
    cautele di cui all'articolo trentacinque due tre del RS superando i segnali di blocco intermedi
    permissivi disposti a via impedita con lettera P accesa a luce lampeggiante. Tredici: osservate
    le cautele di cui all'articolo trentacinque punto tre punto due del regolamento segnali
    superando i segnali di protezione e/o di partenza di Rubiera disposti a via impedita con lettera
    pi accesa a luce fissa o lampeggiante. DCO Bianchi. OWN
  wrong:
    - [diretta, locale, prescrizioni.4.linea]
    - [partenza di Rubiera, partenza di Fidenza, prescrizioni.13.localita]
- scenario: |
    modulo: 0229/3
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    segnale: di partenza
    localita: Modena
    prescrizioni:
      1: {localita: Modena, segnale: di partenza}
      3: {da: Modena, a: Rubiera, binario: destra}
      5:
      8: {da: Modena, a: Rubiera}
      14: {localita: Rubiera, numero: 1245}
      17: {km: 41+200}
  right: >-
    DATE, NUMBER del DM, TIME, località di servizio Modena. Si ordina all'agente di condotta del
    treno due quattro cinque uno fermo al segnale di partenza di Modena di rispettare le sotto
    indicate prescrizioni numero uno, tre, cinque, otto, quattordici, diciassette la cui casella è
    barrata e di ritenere nulle le rimanenti prescrizioni. Prescrizione uno: partite da Modena con
    il segnale di partenza disposto a via impedita. Prescrizione tre: da Modena a Rubiera viaggiate
    sul binario di destra. Prescrizione cinque: marcia a vista non superando la velocità di trenta
    chilometri orari sull'itinerario interessato. Prescrizione otto: blocco elettrico conta assi non
    funziona da Modena a Rubiera. Su tale tratta rispettate ugualmente tutti i segnali. Prescrizione
    quattordici: esiste via libera telefonica della stazione di Rubiera, dispaccio numero uno due
    quattro cinque. Prescrizione diciassette: marcia a vista specifica in corrispondenza PL
    progressiva chilometro quarantuno più duecento. DM Bianchi. OWN
  wrong:
    - [destra, sinistra, prescrizioni.3.binario]
    - [uno due quattro cinque., uno due quattro sei., prescrizioni.14.numero]
    - [servizio Modena, servizio Parma]
- scenario: |
    modulo: 0229/3
    trasmittente: {profilo: AG, cognome: Bianchi}
    treno: 2451
    segnale: di protezione
    localita: Modena
    prescrizioni:
      2: {segnale: di protezione, localita: Modena}
      5:
      15:
  right: >-
    Località di servizio Modena, DATE, NUMBER dell'agente di guardia, TIME. Si ordina all'agente di
    condotta del treno due quattro cinque uno fermo al segnale di protezione di Modena di rispettare
    le sotto indicate prescrizioni numero due, cinque, quindici. Due: superate il segnale di
    protezione di Modena disposto a via impedita. Cinque: marcia a vista non superando la velocità
    di trenta chilometri orari sull'itinerario interessato. Quindici: attenetevi alle altre
    prescrizioni del modulo zero due due nove barra tre in vostro possesso. Agente di guardia
    Bianchi. OWN
  wrong:
    - [Modena disposto, Parma disposto, prescrizioni.2.localita]
- scenario: |
    modulo: 0228
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    da: Modena
    a: Parma
  right: >-
    DATE, NUMBER, TIME. Si dà avviso all'agente di condotta: riepilogo dei moduli delle prescrizioni
    di movimento. Stazione di Modena. Treno due quattro cinque uno del quattordici marzo
    duemilaventisei da Modena a Parma. Nessuna prescrizione di movimento da consegnare. Dirigente
    movimento Bianchi. OWN
  wrong:
    - [a Parma, a Fidenza, a]
- scenario: |
    modulo: 0228
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    testo: Consegnati 2 moduli 0229.
  right: >-
    Modena, DATE, NUMBER, TIME. Si dà avviso all'agente di condotta del treno due quattro cinque
    uno: consegnati due moduli zero due due nove. Dirigente movimento Bianchi. OWN
  wrong:
    - [due moduli, tre moduli, testo]
- scenario: |
    modulo: 0181
    trasmittente: {profilo: DCO, cognome: Bianchi}
    testo: N.O. partenza treno 2451 dal binario 3
  right: >-
    Dispaccio numero zero sette cinque tre, DATE, TIME. Nulla osta partenza treno due quattro cinque
    uno dal binario tre. DCO Bianchi. Mio numero uno due tre quattro, dirigente movimento Rossi.
  wrong:
    - [binario tre, binario due, testo]
- scenario: |
    modulo: M40 DL/BAN
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    prescrizioni:
      1: {localita: Modena}
      5: {da: Modena, a: Rubiera, binario: destra}
      6: {localita: Modena}
      7: {itinerario: partenza}
      9: {localita: Rubiera, dispaccio: 12/45}
      11: {da: Modena, a: Rubiera}
      12: {da: Modena, a: Rubiera}
      15: {km: 41+200}
  right: >-
    Stazione di Modena, DATE, NUMBER dell'agente trasmittente, TIME. Si ordina al macchinista ed al
    capotreno del treno due quattro cinque uno di rispettare le sottoindicate prescrizioni numero
    uno, cinque, sei, sette, nove, undici, dodici, quindici la cui casella è barrata e di ritenere
    nulle le rimanenti prescrizioni. Uno: partite da Modena con segnale disposto a via impedita.
    Cinque: viaggiate da Modena a Rubiera sul binario di destra. Sei: siete autorizzati a superare
    il segnale imperativo di blocco in uscita dalla stazione di Modena disposto a via impedita o
    spento. Sette: marcia a vista non superando la velocità di trenta chilometri orari
    sull'itinerario di partenza interessato. Nove: esiste via libera telefonica di Rubiera,
    dispaccio numero dodici barra quarantacinque. Undici: blocco elettrico non funziona da Modena a
    Rubiera. Dodici: da Modena a Rubiera rispettate ugualmente tutti i segnali, salvo quanto
    eventualmente prescritto ai punti tredici e quattordici. Quindici: marcia a vista in
    corrispondenza del passaggio a livello chilometro quarantuno più duecento. DM Bianchi. OWN
  wrong:
    - [di partenza interessato, di arrivo interessato, prescrizioni.7.itinerario]
    - [più duecento, più trecento, prescrizioni.15.km]
- scenario: |
    modulo: M.40 D.L./BAN
    trasmittente: {profilo: AG, cognome: Bianchi}
    treno: 2451
    localita: Modena
    prescrizioni:
      4: {segnale: di protezione interno n° 2, localita: Modena}
      7: {itinerario: arrivo}
      10:
  right: >-
    Stazione di Modena, DATE, NUMBER, TIME. Si ordina al macchinista ed al capotreno del treno due
    quattro cinque uno di rispettare le sottoindicate prescrizioni numero quattro, sette, dieci.
    Quattro: superate il segnale di protezione interno numero due di Modena disposto a via impedita.
    Sette: marcia a vista non superando la velocità di trenta chilometri orari sull'itinerario di
    arrivo interessato. Dieci: esiste via libera come da modulo emme quaranta di elle barra ban in
    vostro possesso. AG Bianchi. OWN
  wrong:
    - [interno, esterno, prescrizioni.4.segnale]
- scenario: |
    modulo: M40 DL/BAN
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    prescrizioni:
      3: {segnale: di partenza interno, localita: Modena}
      4: {segnale: di protezione, localita: Modena}
  right: >-
    Stazione di Modena, DATE, NUMBER, TIME. Si ordina al macchinista ed al capotreno del treno due
    quattro cinque uno di rispettare le sottoindicate prescrizioni numero tre, quattro. Tre:
    superate il segnale di partenza interno di Modena disposto a via impedita. Quattro: superate il
    segnale di protezione di Modena disposto a via impedita. DM Bianchi. OWN
  wrong:
    - [interno, esterno, prescrizioni.3]
- scenario: |
    modulo: M40 TELEC
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    segnale: Partenza
    localita: Poppi
    prescrizioni:
      1: {a: Bibbiena}
      4: {segnale: Partenza}
      6:
      8: {da: Poppi, a: Bibbiena}
      9: {segnale: 12}
      11: {km: 33+100}
  right: >-
    DATE, NUMBER del DCO LFI, TIME. Si ordina all'agente di condotta ed al capotreno del treno uno
    uno cinque tre fermo al segnale di partenza di Poppi di rispettare le sotto indicate
    prescrizioni numero uno, quattro, sei, otto, nove, undici la cui casella è da barrare e di
    ritenere nulle le rimanenti prescrizioni. Uno: dovete istradarvi verso Bibbiena. Quattro:
    superate il segnale di partenza disposto a via impedita. Sei: avanzate in manovra
    sull'itinerario interessato, fermando oltre ciascun picchetto speciale senza impegnare i
    deviatoi e superate gli scambi a valle di ogni picchetto solo dopo averne accertato l'integrità
    e la regolare disposizione secondo quanto previsto dalle IET punti uno punto due punto cinque e
    uno punto due punto cinque bis. Accertate anche l'integrità e la regolare disposizione dei
    deviatoi non centralizzati esistenti sull'itinerario. Otto: blocco elettrico non funziona da
    Poppi a Bibbiena. Su tale tratta che è libera da treni rispettate ugualmente tutti i segnali.
    Nove: siete autorizzati a riprendere la corsa dai segnali di blocco dei posti numero uno due
    disposti a via impedita con lettera Alpha spenta. Undici: marcia a vista in corrispondenza del
    PL chilometro tre tre più uno zero zero. DCO Bianchi. OWN
  wrong:
    - [uno due disposti, uno tre disposti, prescrizioni.9.segnale]
    - [verso Bibbiena, verso Porrena, prescrizioni.1.a]
- scenario: |
    modulo: M40 TELEC
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    segnale: PBI n° 12
    prescrizioni:
      10: {segnale: PBI n° 12, da: Poppi, a: Bibbiena}
  right: >-
    DATE, NUMBER del DCO LFI, TIME. Si ordina all'agente di condotta ed al capotreno del treno uno
    uno cinque tre fermo al segnale di PBI numero uno due di rispettare le sotto indicate
    prescrizioni numero uno zero. Prescrizione uno zero: proseguite dal segnale di PBI numero uno
    due disposto a via impedita con lettera Alpha spenta. Tratto da Poppi a Bibbiena libero da
    treni. DCO Bianchi. OWN
  wrong:
    - [a Bibbiena, a Porrena, prescrizioni.10.a]
- scenario: |
    modulo: M40-T
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    testo: NON SUPERATE VELOCITÀ DI 30 KM/H DA POPPI A BIBBIENA
  right: >-
    NUMBER del DCO Pescaiola, DATE, TIME. Si ordina all'agente di condotta ed al capotreno del treno
    uno uno cinque tre: non superate velocità di tre zero chilometri orari da Poppi a Bibbiena. DCO
    LFI Bianchi. OWN
  wrong:
    - [tre zero, sei zero, testo]
- scenario: |
    modulo: M40
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 1153
    localita: Poppi
    testo: A Bibbiena sarete ricevuti su binario di ricevimento ingombro
    tipo: dà avviso
  right: >-
    NUMBER, stazione Poppi, DATE, TIME. Si dà avviso al macchinista ed al capotreno del treno uno
    uno cinque tre: a Bibbiena sarete ricevuti su binario di ricevimento ingombro. Il dirigente
    Bianchi. OWN
  wrong:
    - [ingombro, tronco, testo]
- scenario: |
    modulo: M40a
    trasmittente: {profilo: macchinista, cognome: Bianchi}
    treno: 1153
    testo: DCO Pescaiola rilevata mancata chiusura PLp km 33+100
  right: >-
    NUMBER, treno uno uno cinque tre del quattordici marzo duemilaventisei, TIME. Si dà avviso al
    DCO: DCO Pescaiola rilevata mancata chiusura PLp chilometro tre tre più uno zero zero. Il
    macchinista Bianchi. Mio numero uno due barra tre quattro, DCO Rossi.
  wrong:
    - [tre tre più, tre due più, testo]
- scenario: |
    modulo: M40 Riepilogo
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    m3: 2
    m40: 1
  right: >-
    Trasmesso da DCO Pescaiola, DATE, NUMBER del dirigente, TIME. Si dà avviso all'agente di
    condotta ed al capotreno che i treni numero uno uno cinque tre odierni devono essere in possesso
    delle seguenti prescrizioni: numero due emme tre, numero uno emme quaranta, il cui contenuto è
    già stato notificato collazionandolo verbalmente. Il dirigente Bianchi. Mio numero zero zero
    zero uno barra tre quattro, capotreno Rossi.
  wrong:
    - [numero due emme, numero tre emme, m3]
- scenario: |
    modulo: M3
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    linea: Arezzo-Stia
    prescrizioni:
      1: {da: Poppi, a: Bibbiena, km: 33, velocita: 30, lunghezza: 400, perditempo: 2}
  right: >-
    DATE, numero zero zero zero sette barra cinque tre del dirigente, TIME. Linea Arezzo Stia.
    Trasmesso da DCO LFI. Si ordina al macchinista dei treni sotto indicati di osservare i seguenti
    rallentamenti. Treni dispari numero uno uno cinque tre. Numero progressivo uno, fra le stazioni
    di Poppi e Bibbiena, fisso con inizio dopo cippo chilometrico tre tre, velocità tre zero
    chilometri orari, lunghezza quattro zero zero metri, perditempo due minuti. Il dirigente
    Bianchi. OWN
  wrong:
    - [quattro zero zero, cinque zero zero, prescrizioni.1.lunghezza]
    - [dispari, pari]
- scenario: |
    modulo: M3
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    linea: Arezzo-Stia
    rallentamenti:
      - {da: Poppi, a: Bibbiena, cippo: 33, velocita: 30, lunghezza: 400, perditempo: 2, fermata: sì}
  right: >-
    DATE, NUMBER del dirigente, TIME. Linea Arezzo Stia. Trasmesso da DCO LFI. Si ordina al
    macchinista dei treni sotto indicati di osservare i seguenti rallentamenti. Treni dispari numero
    uno uno cinque tre. Numero progressivo uno, fra le stazioni di Poppi e Bibbiena, fisso con
    inizio dopo cippo chilometrico tre tre, velocità tre zero chilometri orari, lunghezza quattro
    zero zero metri, perditempo due minuti. Preceduto da fermata. Il dirigente Bianchi. OWN
  wrong:
    - [quattro zero zero, cinque zero zero, rallentamenti.1.lunghezza]
- scenario: |
    modulo: SKTM3M40
    trasmittente: {profilo: DCO, cognome: Bianchi}
    linea: Arezzo-Sinalunga
    giorno: 16/03/2026
  right: >-
    Trasmissione alla sala operativa TFT. DATE, TIME, NUMBER del DCO LFI. Si dà avviso all'agente
    TFT della sala operativa TFT che i treni ordinari e straordinari della linea Arezzo Sinalunga
    previsti in orario il giorno sedici marzo duemilaventisei non hanno rallentamenti ed altre
    prescrizioni in carico. DCO LFI trasmittente Bianchi. Agente TFT ricevente Rossi, numero uno due
    barra tre quattro di conferma ricevimento prescrizioni.
  wrong:
    - [sedici, quindici, giorno]
- scenario: |
    modulo: M100b
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    localita: Pescaiola
    testo: Treno 1153 siete autorizzato a riprendere la marcia
  right: >-
    DATE, fonogramma NUMBER, TIME, all'agente di condotta del treno uno uno cinque tre, da
    Pescaiola: treno uno uno cinque tre siete autorizzato a riprendere la marcia. DCO Bianchi
    Giuseppe. Agente di condotta Rossi Mario, ore nove quattro cinque, numero uno due barra tre
    quattro.
  wrong:
    - [Bianchi Giuseppe, Verdi, trasmittente.cognome]
    - [Rossi Mario, Rossi, nome_ricevente]
- scenario: |
    modulo: M100b
    trasmittente: {profilo: DCO, cognome: Bianchi, nome: Luca}
    testo: Treno 1153 siete autorizzato a riprendere la marcia
  right: >-
    DATE, NUMBER, TIME. Treno uno uno cinque tre siete autorizzato a riprendere la marcia. DCO
    Bianchi Luca. Agente di condotta Rossi Mario, ora di ricezione nove quattro cinque, numero uno
    due barra tre quattro.
  wrong:
    - [Luca, Marco, trasmittente.nome]
    - [Bianchi Luca, Bianchi, trasmittente.nome]
- scenario: |
    modulo: M100b
    trasmittente: {profilo: AdC, cognome: Bianchi}
    formula: giunto
    treno: 1153
    binario: 2
  right: >-
    DATE, NUMBER, TIME. Al DCO: treno uno uno cinque tre giunto in binario due. Macchinista Bianchi.
    DCO Rossi Mario, ore nove quattro cinque, numero uno due barra tre quattro.
  wrong:
    - [binario due, binario tre, binario]
- scenario: |
    modulo: 0229/2
    trasmittente: {profilo: DPC, cognome: Bianchi}
    treno: 2451
    segnale: di PBA n° 412
    prescrizioni:
      18: {segnale: 412, luce: fissa}
      19: {testo: Fermate a Parma.}
  right: >-
    DATE, NUMBER del DPC, TIME. Si ordina all'agente di condotta del treno due quattro cinque uno
    fermo al segnale di PBA numero quattro uno due di rispettare le sotto indicate prescrizioni
    numero diciotto e diciannove. Diciotto: proseguite dal segnale di PBA numero quattro uno due
    disposto a via impedita con lettera P spenta da considerare accesa a luce fissa. Diciannove:
    fermate a Parma. Agente trasmittente DPC Bianchi. Agente ricevente macchinista Rossi, numero uno
    due barra tre quattro.
  wrong:
    - [fissa, lampeggiante, prescrizioni.18.luce]
# Note A, with and without its bracket.
- scenario: |
    modulo: M3
    trasmittente: {profilo: DCO, cognome: Bianchi}
    rallentamenti:
      - {localita: Poppi, cippo: 33, velocita: 30, lunghezza: 400, tutto_il_treno: sì}
  right: >-
    DATE, NUMBER, TIME. Uno, nella stazione di Poppi, fisso con inizio dopo cippo chilometrico tre
    tre, velocità tre zero chilometri orari, lunghezza quattro zero zero metri. Da rispettare con
    tutto il treno, per treni viaggiatori. Il dirigente Bianchi. OWN
  wrong:
    - [tutto il treno, la sola testa]
    - [viaggiatori, merci]
- scenario: |
    modulo: M3
    trasmittente: {profilo: DCO, cognome: Bianchi}
    rallentamenti:
      - {localita: Poppi, cippo: 33, velocita: 30, lunghezza: 400, tutto_il_treno: sì}
  right: >-
    DATE, NUMBER, TIME. Uno, nella stazione di Poppi, fisso con inizio dopo cippo chilometrico tre
    tre, velocità tre zero chilometri orari, lunghezza quattro zero zero metri. Da rispettare con
    tutto il treno. Il dirigente Bianchi. OWN
  wrong:
    - [tutto il treno, la sola testa]
    - [tutto il treno, tutto il treno per treni merci]
- scenario: |
    modulo: SKTM3M40
    trasmittente: {profilo: DCO, cognome: Bianchi}
    rallentamenti:
      - {localita: Poppi, cippo: 33, velocita: 30, lunghezza: 400, tutto_il_treno: sì}
  right: >-
    DATE, TIME, NUMBER. Devono essere in possesso dei seguenti rallentamenti. Uno, nella stazione di
    Poppi, fisso con inizio dopo cippo chilometrico tre tre, velocità tre zero chilometri orari,
    lunghezza quattro zero zero metri. Da rispettare con tutto il treno, per treni viaggiatori. DCO
    LFI Bianchi. Agente TFT Rossi M., numero uno due barra tre quattro.
  wrong:
    - [tutto il treno, la sola testa]
    - [viaggiatori, merci]
# The operations room's confirmation, with and without the system's name.
- scenario: |
    modulo: M100b
    trasmittente: {cognome: Bianchi}
    formula: conferma-sktm3m40
    tratta: Arezzo-Sinalunga
    giorno: 16/03/2026
    dispaccio: 21/45
    del_giorno: 13/03/2026
    delle_ore: 08:15
  right: >-
    DATE, NUMBER, TIME. Si dà avviso alla sala DCO LFI che i treni ordinari e straordinari della
    linea Arezzo Sinalunga previsti in orario per il giorno sedici marzo duemilaventisei sono in
    possesso delle prescrizioni comunicate dalla sala DCO LFI con M40 Riepilogo numero due uno barra
    quattro cinque del giorno tredici marzo duemilaventisei ore otto e quindici e che le
    prescrizioni stesse sono state regolarmente inserite nel sistema scheda treno in uso SKTM3M40.
    Agente TFT Bianchi. DCO Rossi Mario, ore nove quattro cinque, numero uno due barra tre quattro.
  wrong:
    - [sedici, quindici, giorno]
- scenario: |
    modulo: M100b
    trasmittente: {cognome: Bianchi}
    formula: conferma-sktm3m40
    tratta: Arezzo-Sinalunga
    giorno: 16/03/2026
    dispaccio: 21/45
    del_giorno: 13/03/2026
    delle_ore: 08:15
  right: >-
    DATE, NUMBER, TIME. Si dà avviso alla sala DCO LFI che i treni ordinari e straordinari della
    linea Arezzo Sinalunga previsti in orario per il giorno sedici marzo duemilaventisei sono in
    possesso delle prescrizioni comunicate dalla sala DCO LFI con M40 Riepilogo numero due uno barra
    quattro cinque del giorno tredici marzo duemilaventisei ore otto e quindici e che le
    prescrizioni stesse sono state regolarmente inserite nel sistema scheda treno in uso. Agente TFT
    Bianchi. DCO Rossi Mario, ore nove quattro cinque, numero uno due barra tre quattro.
  wrong:
    - [sedici, quindici, giorno]
# «Profilo e Cognome N.»: the receiver's initial, typed, named and spelled.
- scenario: |
    modulo: M40 TELEC
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    segnale: di protezione
    localita: Poppi
    prescrizioni: {7: }
  right: >-
    DATE, NUMBER, TIME. Treno uno uno cinque tre fermo al segnale di protezione di Poppi,
    prescrizioni numero sette. Sette: esiste via libera di blocco elettrico. DCO Bianchi. Mio numero
    uno due barra tre quattro, agente di condotta Rossi M.
  wrong:
    - [Bianchi, Verdi, trasmittente.cognome]
- scenario: |
    modulo: M40 TELEC
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    segnale: di protezione
    localita: Poppi
    prescrizioni: {7: }
  right: >-
    DATE, NUMBER, TIME. Treno uno uno cinque tre fermo al segnale di protezione di Poppi,
    prescrizioni numero sette. Sette: esiste via libera di blocco elettrico. DCO Bianchi. Mio numero
    uno due barra tre quattro, agente di condotta Rossi emme.
  wrong:
    - [Bianchi, Verdi, trasmittente.cognome]
- scenario: |
    modulo: M40 TELEC
    trasmittente: {profilo: DCO, cognome: Bianchi}
    treno: 1153
    segnale: di protezione
    localita: Poppi
    prescrizioni: {7: }
  right: >-
    DATE, NUMBER, TIME. Treno uno uno cinque tre fermo al segnale di protezione di Poppi,
    prescrizioni numero sette. Sette: esiste via libera di blocco elettrico. DCO Bianchi. Mio numero
    uno due barra tre quattro, agente di condotta Rossi Mike.
  wrong:
    - [Bianchi, Verdi, trasmittente.cognome]
# The header's bracket, which is printed and not dictated.
- scenario: |
    modulo: 0229/2
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    segnale: di partenza
    localita: Modena
    prescrizioni: {7: }
  right: >-
    DATE, NUMBER, TIME. Treno due quattro cinque uno fermo al segnale di partenza di Modena, di
    rispettare le sotto indicate prescrizioni numero sette la cui casella è da barrare o barrata in
    caso di consegna diretta e di ritenere nulle le rimanenti prescrizioni. Sette: esiste via libera
    di blocco elettrico. DM Bianchi. OWN
  wrong:
    - [esiste, non esiste, prescrizioni.7]
- scenario: |
    modulo: 0229/3
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    segnale: di partenza
    localita: Modena
    prescrizioni: {6: }
  right: >-
    DATE, NUMBER, TIME. Treno due quattro cinque uno fermo al segnale di partenza di Modena, di
    rispettare le sotto indicate prescrizioni numero sei la cui casella è barrata o da barrare in
    caso di trasmissione e di ritenere nulle le rimanenti prescrizioni. Sei: esiste via libera di
    blocco elettrico. DM Bianchi. OWN
  wrong:
    - [esiste, non esiste, prescrizioni.6]
- scenario: |
    modulo: M40 DL/BAN
    trasmittente: {profilo: DM, cognome: Bianchi}
    treno: 2451
    localita: Modena
    prescrizioni: {8: }
  right: >-
    Stazione di Modena, DATE, NUMBER, TIME. Treno due quattro cinque uno, di rispettare le sotto
    indicate prescrizioni numero otto la cui casella è barrata o da barrare in caso di trasmissione
    e di ritenere nulle le rimanenti prescrizioni. Otto: esiste via libera di blocco elettrico. DM
    Bianchi. OWN
  wrong:
    - [esiste, non esiste, prescrizioni.8]
# Sent from register 0181, and read back from the driver's 0229.
- scenario: |
    modulo: 0181
    trasmittente: {profilo: DM, cognome: Bianchi}
    tipo: dà avviso
    treno: 2451
    localita: Modena
    testo: Il segnale di avviso di Rubiera è spento.
  right: >-
    Modena, DATE, numero zero sette cinque tre dell'agente trasmittente, TIME. Si dà avviso
    all'agente di condotta del treno due quattro cinque uno: il segnale di avviso di Rubiera è
    spento. DM Bianchi. OWN
  wrong:
    - [Rubiera, Parma, testo]
    - [Si dà avviso, Si ordina]
