# Ciò che il riconoscimento della voce si aspetta di sentire, oltre alle diciture dei moduli. Non
# cambia il giudizio di un testo.
riconoscimento:
  # Possono venire ovunque, e perderne una costa caro all'allievo.
  procedura: [passo, corretto, ricevuto, ripetete, allora, dunque]
  # Dopo una di queste si ricomincia, da un punto qualsiasi.
  ripartenze: [errore, ripeto, correggo, anzi]

  # Le voci che seguono si scrivono come le righe di un modulo, con i campi tra graffe.
  # Ciò che riempie un campo di tipo «segnale», prima del suo numero.
  segnali:
    - di protezione
    - di protezione interno
    - di protezione esterno
    - di partenza
    - di partenza interno
    - di partenza esterno
    - ripetitore di partenza
    - di PBA
    - di PBI
  # Con cui può cominciare un turno, oltre che con una riga di un modulo.
  aperture:
    - "{sigla}"
    - "pronto qui {trasmittente.profilo} {cognome} treno {treno}"
    - "mio numero {n}"
    - manca il vostro numero
    - "ripetete la prescrizione {n}"
    - ripetete tutto
    # L'identificazione.
    - "qui treno {treno} a {localita}"
    - "treno {treno} fermo a {localita}"
    - "qui {ricevente.profilo} {cognome} del treno {treno}"
    - "{ricevente.profilo} {cognome}"
    - "sono il {ricevente.profilo} {cognome}"
    - "parla {ricevente.profilo} {cognome}"
    - "treno {treno} qui {trasmittente.profilo} {cognome}"
    - "negativo qui treno {treno}"
    - "sono fermo al segnale {segnale}"
    - chi parla
    - buongiorno
    # Le richieste e le domande. Che cosa vogliono dire sta in conversazione.yaml.
    - come dice
    - cosa ha detto
    - me lo ripete
    - mi ripete
    - può ripetere
    - potete ripetere
    - mi rilegge
    - rilegga
    - ricominci da capo
    - non la sento bene
    - non ti sento
    - non vi sento
    - non si sente niente
    - non si capisce
    - non capisco
    - si sente male
    - la linea è disturbata
    - mi sono perso
    - sono rimasto indietro
    - vada piano
    - vada più piano
    - più adagio
    - troppo veloce
    - parli più forte
    - parlate più forte
    - alzi la voce
    - come si scrive
    - che treno ha detto
    - quale binario
    - qual è
    - avete detto
    - mi conferma
    - "{binario:sinistra|destra} o {binario:sinistra|destra}"
    - protezione o partenza
    - oppure
    # Le attese, e il ritorno.
    - un attimo
    - un attimino
    - un momento
    - un secondo
    - un istante
    - aspetti
    - aspetta
    - resti in linea
    - restate in linea
    - sto scrivendo
    - finisco di scrivere
    - prendo la penna
    - prendo il modulo
    - ci sono
    - ci siete
    - mi sente
    - mi sentite
    - mi dica
    - scusi l'attesa
    - possiamo continuare
    - "siete pronto a scrivere"
    - avete scritto
    - preparate un modulo
    - ricomincio da capo
    - ho finito
  # In qualunque punto del turno.
  ovunque:
    - "{n} virgola {n}"
    - "{n} ante"
    - "{n} minuti"
    - "{n} {cognome}"
    - "{n} {sigla}"
    - "ricevuto alle ore {ora}"
    - "ora di ricezione {ora}"
