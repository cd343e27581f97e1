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
separatori: [barra, sbarra, trattino, lineetta, slash, punto, barrato]
nella_data: [di, del, dell, e, mese, anno]

# Tra un valore e l'altro di un elenco: «il treno 2345 e il treno 2347».
tra_i_valori: [e, ed, km, numero, di, al, treno, virgola, il, la, trattino]

# Le ore e i minuti che hanno un nome.
ore: {mezzogiorno: 12, mezzodì: 12, mezzanotte: 0, una: 1}
minuti: {un quarto: 15, quarto: 15, mezza: 30, mezzo: 30, mezz'ora: 30, tre quarti: 45, un: 1}

# «Le nove di sera» sono le 21.
parti_del_giorno:
  mattina: {dalle: 1, alle: 12, varianti: [mattino, stamattina, antimeridiane]}
  pomeriggio: {dalle: 12, alle: 23, varianti: [pomeridiane]}
  sera: {dalle: 16, alle: 23, varianti: [stasera]}
  notte: {dalle: 21, alle: 5, varianti: [stanotte]}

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
