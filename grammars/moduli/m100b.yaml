id: M100b
titolo: Protocollo dei fonogrammi
fonte: IPCL-IF-LFI, allegato 4, punto 3.6
regole: lfi
trasmittenti:
  [DCO, DM, DPC, AG, RdC, AdC, capotreno, apposito incaricato, agente treno,
   agente della manutenzione, Agente TFT]
ricevente: AdC
numerazione: {massimo: 9999, saltuario_da: 1, periodo: mensile}
intestazione:
  - "~Data~ {data},"
  - "~fonogramma n°~ {numero},"
  - "~ore {ora}.~"
  - "~Al {ricevente.profilo}~[ ~del treno~ {treno}][ ~di~ {destinazione:localita}],"
  - "[~fermo al segnale~ {segnale},]"
  - "[~dal posto telefonico di~ {localita}:]"
corpo: [testo, prescrizioni]
righe_libere: 20
chiusura:
  - "~{trasmittente.profilo}~ {trasmittente.cognome}[ {trasmittente.nome}]."
conferma: [profilo, cognome, nome, ora, numero]
etichette: {destinazione: Posto destinatario}
note:
  - >-
    Il ricevente, ultimata la trascrizione, ripeterà per intero il fonogramma e alla fine indicherà
    il proprio profilo, cognome e nome, l'ora della ricezione e il numero progressivo e saltuario
    che il fonogramma assume nel modulo del proprio posto. Il trasmittente riporterà sul proprio
    modulo tali indicazioni, senza le quali il fonogramma deve essere considerato come non trasmesso.
