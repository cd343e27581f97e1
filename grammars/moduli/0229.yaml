id: "0229"
titolo: Ordine o avviso
fonte: Repertorio dei moduli, articolo 2
regole: rfi
trasmittenti: [DM, DCO, DPC, AG, RdC, AdC, capotreno, apposito incaricato]
ricevente: AdC
numerazione: {massimo: 50}
intestazione:
  - "[~Località di servizio~ {localita},]"
  - "~Data~ {data},"
  - "~n°~ {numero} ~dell'agente trasmittente~,"
  - "~ora di trasmissione~ {ora}."
  - >-
    ~Si {tipo:ordina|dà avviso=ordina} al {ricevente.profilo}~[ ~del treno~ {treno}][ ~di~
    {destinazione:localita}]:
  - "[~fermo al segnale~ {segnale}:]"
corpo: [testo, prescrizioni]
righe_libere: 20
chiusura:
  - "~{trasmittente.profilo}~ {trasmittente.cognome}."
conferma: [numero, cognome]
avvisi:
  - profilo: [DM, DCO, DPC, RdC]
    testo: >-
      non è quello con cui un regolatore della circolazione trasmette a distanza: l'articolo 2 vuole
      «modulo: 0181»
etichette: {tipo: Ordine o avviso, destinazione: Località del ricevente}
note:
  - >-
    In caso di trasmissione del modulo, l'agente ricevente deve collazionare il dispaccio e
    trasmettere all'agente trasmittente il numero (progressivo / saltuario).
