titolo: Lanciare un'emergenza
situazione: >-
  Sei l'agente di condotta e hai visto un pericolo per gli altri treni. Non c'è tempo per un modulo:
  apri con «mayday» detto tre volte, poi di' chi sei, dove sei e che cosa serve.
ruolo: trasmittente
livello: 3
procedura: emergenza
linea: Bologna-Piacenza
modulo: libero
trasmittente: {profilo: AdC}
ricevente: {profilo: DCO}
variabili:
  pericolo: {uno_di: [Ostacolo sul binario, Persone sul binario, Incendio sulla linea]}
testo: Qui treno $treno1 tra $stazione1 e $stazione2. $pericolo. Fermate tutti i treni.
