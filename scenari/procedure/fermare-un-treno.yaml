titolo: Fermare un treno in emergenza
situazione: >-
  Sei il regolatore, e un treno corre verso un pericolo. Apri con «mayday» detto tre volte, poi
  chiama il treno, di' chi sei e dai l'ordine.
ruolo: trasmittente
livello: 3
procedura: emergenza
linea: Milano-Saronno-Como
modulo: libero
variabili:
  pericolo: {uno_di: [Ostacolo sul binario, Persone sul binario, Passaggio a livello aperto]}
testo: Treno $treno1, qui dirigente di $stazione1. Fermate subito. $pericolo prima di $stazione2.
