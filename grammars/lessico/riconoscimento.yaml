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
  # In qualunque punto del turno.
  ovunque:
    - "{n} virgola {n}"
    - "{n} ante"
    - "{n} minuti"
    - "{n} {cognome}"
    - "{n} {sigla}"
    - "ricevuto alle ore {ora}"
    - "ora di ricezione {ora}"
