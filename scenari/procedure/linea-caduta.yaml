titolo: Cade la linea
situazione: >-
  La copertura radio è incerta. Dopo un'interruzione nessuno sa più chi c'è all'altro capo: prima di
  ogni altra cosa identificati di nuovo.
livello: 3
difficolta: {canale: telefono}
procedura: caduta della linea
linea: Terontola-Foligno
modulo: "0181"
treno: $treno1
localita: $stazione1
variabili:
  limite: {tra: [30, 80], passo: 10}
testo: Non superate la velocità di $limite km/h tra $stazione1 e $stazione2.
