titolo: Un avviso a testo libero
situazione: >-
  Il treno che ti precede ha segnalato un'anormalità. Il dirigente detta dal registro 0181 e tu
  scrivi sul modulo 0229, dove non c'è nulla di prestampato: scrivi ogni parola.
livello: 2
difficolta: {ritmo: lento}
linea: Bologna-Piacenza
modulo: "0181"
trasmittente: {profilo: DM}
tipo: dà avviso
localita: $stazione1
treno: $treno1
testo:
  uno_di:
    - Il segnale di avviso di $stazione2 è spento.
    - Il segnale di protezione di $stazione2 è spento.
