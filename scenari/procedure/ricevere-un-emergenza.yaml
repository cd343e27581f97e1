titolo: Ricevere un'emergenza
situazione: >-
  Sei in marcia. Un messaggio che comincia con «mayday» si esegue subito: basta il ricevuto, ma se lo
  ripeti dev'essere giusto.
livello: 3
procedura: emergenza
linea: Bologna-Piacenza
modulo: libero
variabili:
  pericolo: {uno_di: [Ostacolo sul binario, Persone sul binario, Incendio sulla linea]}
testo: Treno $treno1, qui dirigente di $stazione1. Fermate subito. $pericolo prima di $stazione2.
