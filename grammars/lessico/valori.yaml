# Le parole di cui sono fatti i valori.

# La funzione di un segnale. Quelli in linea non appartengono a una località, e hanno un numero.
segnali:
  - di protezione
  - di protezione esterno
  - di protezione interno
  - di partenza
  - di partenza interno
  - di partenza esterno
  - ripetitore di partenza
  - sussidiario di partenza
segnali_in_linea: [di PBA, di PBI]

# Dopo il numero di un treno, di un segnale o di un articolo.
suffissi: [bis, ter, quater, ante]

# Tra il progressivo e il saltuario, o tra giorno, mese e anno.
separatori: [barra, sbarra, trattino, lineetta, slash, punto]

# Con cui si presenta chi riceve.
profili: [AdC, DCO, DM, DPC, AG, RdC, capotreno, dirigente, agente, ricevente]

# Fanno un cognome solo con la parola che le segue.
particelle: [de, di, del, dello, della, dell, dei, degli, delle, d, da, dal, dalla, dall, la, lo, li,
             san, van, von, el, al]

# Nel testo libero, la parola che precede un numero ne dà il tipo, e quindi il modo di dirlo. Dopo un
# plurale («elenco») il tipo vale per tutti i numeri che seguono.
annunci:
  treno: [treno, treni]
  binario: [binario, binari]
  sigla: [segnale, segnali, PBA, PBI, posto, posti, interno, deviatoi]
  dispaccio: [dispaccio, fonogramma]
  ora: [ore, alle, dalle]
  velocita: [km/h]
  km: [km]
  articolo: [articolo, articoli, punto, punti, comma, paragrafo]
  elenco: [treni, binari, segnali, posti]
