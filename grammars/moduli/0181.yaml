id: "0181"
titolo: Registro dei dispacci
fonte: Repertorio dei moduli, articolo 7
regole: rfi
trasmittenti: [DCO, DM, DPC, AG, RdC, AdC, capotreno, apposito incaricato, agente treno]
ricevente: AdC
numerazione: {massimo: 99, barra: no, saltuario_da: 1, periodo: giornaliero}
# L'agente di condotta non ha il registro: trascrive sul modulo 0229.
numerazione_adc: {registro: "0229", massimo: 50}
intestazione:
  - "~Dispaccio n°~ {numero},"
  - "~data~ {data},"
  - "~ora di trasmissione~ {ora},"
  - "[~Posto di provenienza~ {localita},]"
  # Un ordine o un avviso dice quale dei due è: chi lo trascrive sul modulo 0229 depenna l'altro.
  - >-
    ~[si {tipo:ordina|dà avviso} ]al {ricevente.profilo}~[ ~del treno~ {treno}][ ~di~
    {destinazione:localita}]:
  - "[~fermo al segnale~ {segnale}:]"
corpo: [testo, prescrizioni]
righe_libere: 20
chiusura:
  - "~{trasmittente.profilo}~ {trasmittente.cognome}."
conferma: [numero, cognome]
etichette: {tipo: Ordine o avviso, destinazione: Posto di destinazione}
note:
  - >-
    Nel testo del dispaccio, il numero dei treni deve essere indicato in lettere cifra per cifra
    isolatamente, ripetendo poi in cifre il numero stesso.
