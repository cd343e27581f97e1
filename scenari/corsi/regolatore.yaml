corso: Regolatore della circolazione
destinatari: DCO e dirigenti movimento
descrizione: >-
  Dettare con chiarezza e sorvegliare il collazionamento: di un errore non rettificato risponde chi
  trasmette.
lezioni:
  - titolo: Dettare e ascoltare
    obiettivo: Dettare un testo breve, poi confermare o correggere chi lo ripete.
    lezione: [collazionamento, alfabeto, cifre, parole-di-procedura, trasmettere]
    scenari: [riscaldamento, dettare-sigle, dettare-un-ingresso]
  - titolo: Il registro dei dispacci
    obiettivo: Scambiare le formule di incrocio, precedenza e nulla osta.
    scenari: [ricevere-un-incrocio, nulla-osta-alla-partenza, precedenza, dettare-una-partenza]
  - titolo: Condurre la chiamata
    obiettivo: Far preparare un modulo, annullarlo o rifarlo, richiamare, fermare un treno in emergenza.
    lezione: emergenza
    scenari:
      - far-preparare-il-modulo
      - richiamare-il-treno
      - ritrovare-il-treno
      - rifare-il-modulo
      - annullare-un-dispaccio
      - fermare-un-treno
  - titolo: Guasti e rallentamenti
    obiettivo: Cogliere una cifra scambiata o una negazione persa in un collazionamento lungo.
    scenari:
      - dettare-un-blocco-guasto
      - dettare-un-rallentamento
      - dettare-sulle-linee-lfi
      - ricevere-una-richiesta-di-soccorso
  - titolo: Un turno difficile
    obiettivo: Restare attenti con il rumore, e da un dispaccio al successivo.
    scenari: [dettare-sulla-banalizzata, sala-operativa, stazione-esclusa, due-treni-nel-guasto]
