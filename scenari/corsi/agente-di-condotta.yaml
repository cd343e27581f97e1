corso: Agente di condotta
destinatari: Chi riceve le prescrizioni in cabina
descrizione: >-
  Dall'alfabeto fonetico al soccorso in linea: ricevere, scrivere e collazionare ogni modulo, e
  trasmettere i dispacci che partono dal treno.
lezioni:
  - titolo: Lettere e cifre
    obiettivo: Dire sigle e numeri di treno nel modo prescritto.
    lezione: [collazionamento, alfabeto, cifre, ore-date-chilometri]
    scenari: [riscaldamento, numeri-di-treno, alfabeto]
  - titolo: Il primo modulo
    obiettivo: Collazionare uno 0229/2 breve e chiudere con il proprio numero e cognome.
    lezione: [identificarsi, parole-di-procedura, scrivere-il-modulo, collazionare-e-chiudere]
    scenari: [ingresso-a-via-impedita, partenza-a-via-impedita, protezione]
  - titolo: Telecomando e dirigenza locale
    obiettivo: Distinguere segnali, binari e prescrizioni che si somigliano.
    lezione: [chiedere-e-correggersi, coppie-pericolose]
    scenari:
      - avanzamento-in-manovra
      - passaggi-a-livello
      - posto-di-blocco
      - arrivo-in-stazione
      - segnalamento-plurimo
      - avviso-di-segnale-spento
  - titolo: La chiamata è per me?
    obiettivo: Accorgersi che il trasmittente chiama un altro treno o nomina un altro segnale, e dirlo.
    scenari: [treno-chiamato-male, segnale-nominato-male]
  - titolo: La rete LFI
    obiettivo: Dire ogni numero cifra per cifra, e trasmettere i primi dispacci.
    lezione: trasmettere
    scenari:
      - ingresso-in-casentino
      - riepilogo-di-inizio-turno
      - animali-in-linea
      - riduzione-improvvisa
      - giunto
      - passaggio-privato-aperto
  - titolo: Guasti al blocco
    obiettivo: Non perdere negazioni, tratte e progressive.
    scenari:
      - conta-assi-guasto
      - linee-affiancate
      - agente-di-guardia
      - blocco-guasto-in-valdichiana
      - lettera-spenta
  - titolo: Quando la chiamata non fila liscia
    obiettivo: Rispondere a un annullamento, a un richiamo, a una linea che cade, a un'emergenza.
    lezione: emergenza
    scenari:
      - pronto-per-il-modulo
      - vi-richiamo
      - linea-caduta
      - errore-di-trasmissione
      - dispaccio-annullato
      - ricevere-un-emergenza
      - lanciare-un-emergenza
  - titolo: Testo libero e tabelle
    obiettivo: Scrivere sotto dettatura ciò che non è prestampato.
    scenari:
      - binario-senza-segnale
      - tre-ordini-numerati
      - rallentamenti
      - riepilogo-non-emesso
      - ricevimento-su-ingombro
      - sobbalzi
      - cifre-in-inglese
  - titolo: Condizioni difficili
    obiettivo: Chiedere di ripetere invece di indovinare, anche nei dispacci lunghi.
    scenari:
      - linea-disturbata
      - ora-di-punta
      - blocco-telefonico
      - binario-di-destra
      - cantieri-di-armamento
      - partenza-con-blocco-radio
  - titolo: Un'anormalità per intero
    obiettivo: Reggere più dispacci di seguito, ai due capi del telefono.
    scenari:
      - guasto-al-blocco
      - retrocessione
      - blocco-automatico-guasto
      - cifre-inglesi-sul-modulo
      - soccorso
